// Words, such as an object's name or a translation, inside LaTeX.
#pragma once

#include <string>
#include <string_view>

namespace viewlab {

/// Text that LaTeX prints as it is, and can break even if it has no spaces. A character that pdflatex lacks is
/// printed by XeLaTeX and LuaLaTeX, and as its code, [U+623F], by pdflatex. While Chinese is spoken its characters
/// stay as they are, and the document needs a package for them.
std::string latexText(std::string_view text);

/// Whether latexText has left Chinese in this.
bool needsChinesePackage(std::string_view latex);
/// For a part of someone else's document: a comment that names the package, if these words need one.
std::string packageNoteFor(std::string_view latex);

/// How many characters pdflatex prints for it.
std::size_t printedLength(std::string_view text);

} // namespace viewlab
