#include "diagnose/review/code_patterns.hpp"

#include "text/text.hpp"

#include <algorithm>

namespace viewlab {

CodePatterns::CodePatterns(std::string_view text) {
    const std::string unfenced = replaceAll(text, "```", "");
    std::string_view closingQuote;
    int commentLine = 0;
    for (cpp::Token& token : cpp::scan(unfenced)) {
        const std::string_view rest = std::string_view(unfenced).substr(token.span.begin);
        const bool wasQuoted = !closingQuote.empty();
        for (const std::string_view quote : {"`", R"(""")", "'''"})
            if (rest.starts_with(quote) && (!wasQuoted || quote == closingQuote))
                closingQuote = wasQuoted ? "" : quote;
        if (token.startsLine && (rest.starts_with("# ") || token.is("%")))
            commentLine = token.span.line; // of Python or of MATLAB
        if (wasQuoted || token.span.line == commentLine || token.kind == cpp::TokenKind::Comment)
            continue;
        if (!tokens_.empty() && tokens_.back().is("#") && tokens_.back().span.end == token.span.begin)
            tokens_.back().text += token.text;
        else
            tokens_.push_back(std::move(token));
    }
}

bool CodePatterns::matches(const std::vector<std::vector<std::string>>& parts, std::size_t part,
                           std::size_t token) const {
    constexpr std::size_t mostSkipped = 80;
    if (part == parts.size() || token == tokens_.size())
        return part == parts.size();
    const cpp::Token& here = tokens_[token];
    if (parts[part].front() == "^")
        return here.startsLine && matches(parts, part + 1, token);
    if (parts[part].front() == "...") {
        for (std::size_t next = token; next < std::min(token + mostSkipped, tokens_.size()); ++next)
            if (tokens_[next].span.line == tokens_[token - 1].span.line && matches(parts, part + 1, next))
                return true;
        return false;
    }
    const auto fits = [&](std::string_view wanted) {
        if (wanted == "$")
            return here.isWord() && !here.is("return") && !here.is("else");
        return wanted.ends_with('*') ? here.text.starts_with(wanted.substr(0, wanted.size() - 1)) : here.is(wanted);
    };
    return std::any_of(parts[part].begin(), parts[part].end(), fits) && matches(parts, part + 1, token + 1);
}

bool CodePatterns::has(std::string_view pattern) const {
    constexpr std::string_view both = " and ";
    if (const std::size_t at = pattern.find(both); at != std::string_view::npos)
        return has(pattern.substr(0, at)) && has(pattern.substr(at + both.size()));
    std::vector<std::vector<std::string>> parts;
    for (const std::string& part : split(pattern, ' '))
        parts.push_back(split(part, '|'));
    for (std::size_t token = 0; token < tokens_.size(); ++token)
        if (matches(parts, 0, token))
            return true;
    return false;
}

bool CodePatterns::hasAny(const std::vector<std::string_view>& patterns) const {
    return std::any_of(patterns.begin(), patterns.end(), [&](std::string_view pattern) { return has(pattern); });
}

} // namespace viewlab
