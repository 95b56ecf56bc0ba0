// What earlier releases stored, turned into what this one uses. tests/samples has a sample of every version.
//
// Scenes, settings and progress have only gained keys, so they need nothing here. A lesson of version 1 differs in one
// way, which its reader is told: mathematics with a mistake is shown as it was typed, and is not refused.
#pragma once

#include "document/document.hpp"

namespace viewlab {

/// Version 1 named a built-in lesson's step by a number, when the lessons had other steps.
void migrateStepNumber(Document& document, int number);

/// Up to version 2, a link to Explore also held the text of My code. This is that text, as a document of its own.
std::optional<Document> migrateHiddenCode(const Document& document);

/// Up to version 2, unsaved work named its scene's file in a comment. The bytes are left out if they have changed.
SourceFile migrateFileComment(const std::string& keptText);

} // namespace viewlab
