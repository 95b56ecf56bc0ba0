#include "ui/my_code/listing_rows.hpp"

#include "text/numbers.hpp"
#include "text/text.hpp"

#include <algorithm>
#include <array>

namespace viewlab {
namespace {

constexpr int columnsOfATab = 4;

std::vector<cpp::Token> withSignedNumbers(const std::vector<cpp::Token>& tokens) {
    std::vector<cpp::Token> joined;
    for (const cpp::Token& token : tokens) {
        const std::size_t count = joined.size();
        const bool followsMinus = token.kind == cpp::TokenKind::Number && count > 0 && joined.back().is("-") &&
                                  joined.back().span.end == token.span.begin;
        const bool subtracts =
            count > 1 && (joined[count - 2].kind == cpp::TokenKind::Number || joined[count - 2].is(")") ||
                          joined[count - 2].is("]") || (joined[count - 2].isWord() && !joined[count - 2].is("return")));
        if (followsMinus && !subtracts)
            joined.back() = {token.kind, "", {joined.back().span.begin, token.span.end, token.span.line}};
        else
            joined.push_back(token);
    }
    return joined;
}

/// Takes letters off the text, up to a space, and returns their columns. A wide character is a word by itself: Chinese
/// has no spaces to wrap at, and a run of it is narrower than its columns.
int takeWord(std::string_view& text, int mostColumns) {
    int width = 0;
    while (!text.empty() && static_cast<unsigned char>(text.front()) > ' ' && width < mostColumns) {
        std::string_view rest = text;
        const bool standsAlone = isWide(takeCharacter(rest).value_or('?'));
        if (standsAlone && width > 0)
            break;
        text = rest;
        if (standsAlone)
            return 2;
        ++width;
    }
    return width;
}

/// A row should not begin with one.
bool isClosingSign(std::string_view word) {
    constexpr std::array signs{";", ",", ")", "；", "，", "）", "。", "、", "：", "？", "！"};
    return std::find(signs.begin(), signs.end(), word) != signs.end();
}

} // namespace

std::vector<ListingRow> listingRows(const std::string& text, int columns, int overhang) {
    const std::vector<std::string> lines = split(text, '\n');
    const bool isCrowded = std::any_of(lines.begin(), lines.end(), [&](const std::string& line) {
        return static_cast<int>(columnsOf(line)) > columns;
    });
    std::vector<ListingRow> rows{{1}};
    int column = 0;
    int indent = 0;
    int shift = 0;
    bool startsStatement = true;
    int numbers = 0;
    int at = 0;
    const auto wrap = [&] {
        rows.push_back({rows.back().line, at, true});
        column = std::min(indent + 2, columns / 4);
    };
    const auto passSpace = [&](int until) {
        for (; at < until; ++at) {
            column =
                text[at] == '\t' ? (column / columnsOfATab + 1) * columnsOfATab : column + ((text[at] & 0xC0) != 0x80);
            if (text[at] == '\n') {
                rows.back().end = at;
                rows.push_back({rows.back().line + 1, at + 1});
                column = 0;
            }
        }
    };
    for (const cpp::Token& token : withSignedNumbers(cpp::scan(text))) {
        passSpace(token.span.begin);
        numbers += token.kind == cpp::TokenKind::Number;
        // A comment or a string is set word by word, so that it can wrap.
        while (at < token.span.end) {
            std::string_view rest = std::string_view(text).substr(at, token.span.end - at);
            const int width = takeWord(rest, columns * 3 / 4 - 1);
            ListingPiece piece{token.kind, at, token.span.end - static_cast<int>(rest.size()), 0, width, numbers};
            if (piece.width == 0) {
                passSpace(at + 1);
                continue;
            }
            if (rows.back().pieces.empty() && !rows.back().continues) {
                shift = !isCrowded ? 0 : startsStatement ? column / 2 : shift; // the rows of a grid stay in line
                indent = column = std::clamp(column - shift, 0, std::max(columns - piece.width, 0));
            }
            const bool closes = isClosingSign(std::string_view(text).substr(at, piece.end - at));
            if (column + piece.width > columns + (closes ? overhang : 0))
                wrap();
            piece.column = column;
            column += piece.width;
            rows.back().end = at = piece.end;
            rows.back().pieces.push_back(piece);
        }
        startsStatement = token.kind == cpp::TokenKind::Comment
                              ? startsStatement
                              : token.is(";") || token.is("{") || token.is("}") || token.is(")");
    }
    passSpace(static_cast<int>(text.size()));
    for (auto first = rows.begin(); first != rows.end();) {
        const auto end = std::find_if(first + 1, rows.end(), [](const ListingRow& row) { return !row.continues; });
        std::min_element(first, end, [](const ListingRow& a, const ListingRow& b) {
            return a.width() < b.width();
        })->hasMargin = true;
        first = end;
    }
    return rows;
}

std::string literalFor(double value, std::string_view old, int decimals) {
    std::string digits = formatFixed(value, decimals);
    while (decimals > 0 && digits.ends_with('0'))
        digits.pop_back();
    const bool wasReal = old.find_first_of(".eE") != std::string_view::npos;
    if (digits.ends_with('.'))
        digits = wasReal ? digits + "0" : digits.substr(0, digits.size() - 1);
    else if (wasReal && decimals == 0)
        digits += ".0";
    return digits + (wasReal && (old.ends_with('f') || old.ends_with('F')) ? "f" : "");
}

} // namespace viewlab
