#include "ui/my_code/listing_pieces.hpp"

#include "text/numbers.hpp"
#include "workspace/text_editing.hpp"

#include <algorithm>

namespace viewlab {
namespace {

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

/// A wide character is a word by itself, since a run of them is narrower than its columns.
std::size_t endOfPiece(std::string_view text, std::size_t begin, std::size_t end) {
    std::size_t at = begin;
    while (at != end && static_cast<unsigned char>(text[at]) > ' ') {
        const std::size_t next = std::min(afterCharacter(text, at), end);
        if (takesTwoColumns(text.substr(at, next - at)))
            return at == begin ? next : at;
        at = next;
    }
    return at;
}

} // namespace

void ListingPieces::forgetFrom(std::size_t byte) {
    while (stops_.size() > 1 && stops_.back() >= byte)
        stops_.pop_back();
    while (!tokens_.empty() && tokens_.back().begin >= stops_.back())
        tokens_.pop_back();
}

void ListingPieces::scanOn(std::string_view text) {
    const std::size_t from = stops_.back();
    std::string_view part;
    std::vector<cpp::Token> tokens;
    // Only a token that goes on in the next line holds the line feed that a part ends with.
    const auto isCut = [&] { return !tokens.empty() && tokens.back().span.end == std::ssize(part); };
    for (std::size_t size = 4096; part.empty() || (isCut() && from + part.size() < text.size()); size *= 4) {
        part = text.substr(from, std::min(text.find('\n', from + size), text.size()) + 1 - from);
        tokens = cpp::scan(part);
    }
    int numbers = tokens_.empty() ? 0 : tokens_.back().ordinal;
    for (const cpp::Token& token : withSignedNumbers(tokens)) {
        numbers += token.kind == cpp::TokenKind::Number;
        tokens_.push_back({token.kind, from + token.span.begin, from + token.span.end, numbers});
    }
    stops_.push_back(from + part.size());
}

std::vector<ListingPiece> ListingPieces::of(const ListingRows& rows, const ListingRow& row) {
    while (stops_.back() < row.end)
        scanOn(rows.text());
    std::vector<ListingPiece> pieces;
    const auto isBefore = [&](const ListingPiece& token) { return token.end <= row.begin; };
    for (auto token = std::partition_point(tokens_.begin(), tokens_.end(), isBefore);
         token != tokens_.end() && token->begin < row.end; ++token) {
        const std::size_t end = std::min(token->end, row.end);
        for (std::size_t at = std::max(token->begin, row.begin); at < end;) {
            const std::size_t next = endOfPiece(rows.text(), at, end);
            const int column = pieces.empty() ? rows.columnOf(row, at)
                                              : rows.columnAfter(pieces.back().begin, at, pieces.back().column);
            if (next > at)
                pieces.push_back({token->kind, at, next, token->ordinal, column,
                                  rows.columnAfter(at, next, column) - column,
                                  at == token->begin && next == token->end});
            at = std::max(next, at + 1);
        }
    }
    return pieces;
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
