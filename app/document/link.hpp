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
/// Whether it came in a link that had to put boxes in place of its models.
bool hasStandIns(const Scene& scene);

} // namespace viewlab
