#include "export/latex_text.hpp"

#include "export/comment.hpp"
#include "text/catalogue.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

constexpr std::size_t codeLength = 9; // of "[U+1F3E0]"

/// ASCII, and the accented letters of Latin-1 that need no further font.
bool pdflatexHas(char32_t c) {
    return c < 0x80 || (c >= 0xC0 && c <= 0xFF && std::u32string_view(U"Ð×Þð÷þ").find(c) == std::u32string_view::npos);
}

/// Chinese characters, with the quotation marks, dashes and dots that go with them.
bool isSpokenChinese(char32_t c) {
    const bool isChinese = (c >= 0x4E00 && c <= 0x9FFF) || (c >= 0x3000 && c <= 0x301F) ||
                           (c >= 0xFF01 && c <= 0xFF5E) ||
                           std::u32string_view(U"“”‘’—…").find(c) != std::u32string_view::npos;
    return isChinese && spokenLanguage() && spokenLanguage()->tag.starts_with("zh");
}

std::size_t printedWidth(char32_t c) {
    return pdflatexHas(c) ? 1 : isSpokenChinese(c) ? 2 : codeLength;
}

std::string latexCharacter(char32_t c) {
    switch (c) {
    case '\\':
        return "\\textbackslash{}";
    case '<':
        return "\\textless{}";
    case '>':
        return "\\textgreater{}";
    case '|':
        return "\\textbar{}";
    case '^':
        return "\\textasciicircum{}";
    case '~':
        return "\\textasciitilde{}";
    case '"':
        return "\\texttt{\\char34}";
    default:
        break;
    }
    std::string text = std::u32string_view(U"#$%&_{}").find(c) != std::u32string_view::npos ? "\\" : "";
    appendUtf8(text, c < 0x20 || (c >= 0x7F && c < 0xA0) ? ' ' : c);
    return pdflatexHas(c) || isSpokenChinese(c)
               ? text
               : fmt::format(R"(\ifdefined\Umathcode{{}}{}\else[U+{:04X}]\fi{{}})", text, static_cast<unsigned>(c));
}

} // namespace

std::string latexText(std::string_view text) {
    std::string escaped;
    std::size_t unbroken = 0;
    for (char32_t previous = 0; !text.empty();) {
        const char32_t c = takeCharacter(text).value_or(U'\uFFFD');
        if (c == '`' || (c == previous && (c == '-' || c == '\'')))
            escaped += "{}"; // or the two would join into a dash, a quote or a "¡"
        const bool breaksByItself = c == ' ' || isSpokenChinese(c);
        if (unbroken >= 22 && !breaksByItself) {
            escaped += "\\allowbreak%\n";
            unbroken = 0;
        }
        escaped += latexCharacter(c);
        unbroken = breaksByItself ? 0 : unbroken + printedWidth(c);
        previous = c;
    }
    return escaped;
}

bool needsChinesePackage(std::string_view latex) {
    while (!latex.empty())
        if (isSpokenChinese(takeCharacter(latex).value_or(0)))
            return true;
    return false;
}

std::string packageNoteFor(std::string_view latex) {
    return needsChinesePackage(latex) ? commentOf("% ", tr("The Chinese below needs the package ctex or CJKutf8."))
                                      : "";
}

std::size_t printedLength(std::string_view text) {
    std::size_t length = 0;
    while (!text.empty())
        length += printedWidth(takeCharacter(text).value_or(U'\uFFFD'));
    return length;
}

} // namespace viewlab
