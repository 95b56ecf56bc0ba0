// A document in the fragment of an address: "v", a version, ".", a checksum, ".", and its TOML, deflated, in base64url.
#pragma once

#include "document/document.hpp"

namespace viewlab {

/// What follows the "#". Model files cannot travel, so a cube stands in for each.
std::string linkFragment(const Document& document);

/// Takes a whole address or only its fragment. Throws an InputError if it is damaged. It never opens a file.
Document documentOfLink(std::string_view link);

bool looksLikeLink(std::string_view text);
bool usesModelFiles(const Scene& scene);

/// The TOML inside a link. With a folder it may name model files, as the copy of unsaved work does.
std::string documentText(const Document& document);
Document readDocumentText(std::string text, const std::string& name, const std::optional<Path>& folder,
                          Progress& progress);

/// The oldest version of links and unsaved work that can hold it.
int formatVersionFor(const Document& document);

} // namespace viewlab
