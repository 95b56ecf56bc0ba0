// A piece of work as TOML: its document, and then a section [work] for the rest. docs/files.md describes it.
#pragma once

#include "workspace/work.hpp"

namespace viewlab {

/// `name` is the one under which the work is kept.
std::string workText(const Work& work, const std::string& name);

/// Also finds the work's own file, so the text must be one that this user's viewlab wrote. It may be called on another
/// thread, and throws an InputError if the text is faulty or a model has gone.
Document readWorkText(const std::string& text, Progress& progress);

/// The document's work, as far on as its section [work] says.
Work resumedWork(const Document& document);

/// The same work, in which each object whose model file has gone is an empty frame.
std::string withoutMissingModels(const std::string& text);

/// Whether its scene is as it was opened or saved, and it is kept only for a traced point or the like.
bool isViewOnly(const std::string& text);

/// A few words by which the user knows the work, as plain text. No model is read for it.
std::string describeWork(const std::string& text);

} // namespace viewlab
