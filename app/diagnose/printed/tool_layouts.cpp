#include "diagnose/printed/tool_layouts.hpp"

#include "text/text.hpp"

#include <algorithm>
#include <cctype>
#include <vector>

namespace viewlab {
namespace {

bool isColumnsHeading(std::string_view line) {
    std::string rest = lowerCase(trim(line));
    const bool startsSo = rest.starts_with("column");
    for (const char* word : {"columns", "column", "through", "and"})
        rest = replaceAll(rest, word, "");
    const bool namesOneOrARange = split(trim(rest), ' ').size() <= 3;
    return startsSo && namesOneOrARange && !rest.empty() && rest.find_first_not_of("0123456789: ") == std::string::npos;
}

std::string withBlocksJoined(std::string_view text) {
    std::vector<std::vector<std::string>> blocks(1);
    for (const std::string& line : split(text, '\n'))
        if (isColumnsHeading(line))
            blocks.emplace_back();
        else if (!trim(line).empty())
            blocks.back().push_back(line);
    if (blocks.size() < 3)
        return std::string(text);
    const std::size_t rows = blocks[1].size();
    const bool areFourColumnsAsLines = blocks.size() == 5 && rows == 1 && text.find("through") == std::string::npos;
    const auto isWhole = [&](const std::vector<std::string>& block) { return block.size() == rows; };
    if (areFourColumnsAsLines || !std::all_of(blocks.begin() + 1, blocks.end() - 1, isWhole) ||
        blocks.back().size() < rows)
        return std::string(text);
    std::vector<std::string> lines = blocks.front();
    for (std::size_t row = 0; row < blocks.back().size(); ++row) {
        lines.emplace_back();
        for (std::size_t block = row < rows ? 1 : blocks.size() - 1; block < blocks.size(); ++block)
            lines.back() += " " + blocks[block][row];
    }
    return join(lines, "\n");
}

/// As in glm::vec<4,float,0>.
void hideTemplateNumbers(std::string& text) {
    for (std::size_t open = text.find('<', 1); open != std::string::npos; open = text.find('<', open + 1)) {
        const std::size_t close = text.find_first_of("<>.\n", open + 1);
        if (close == std::string::npos || text[close] != '>' ||
            !std::isalpha(static_cast<unsigned char>(text[open - 1])))
            continue;
        const std::string inside = text.substr(open, close - open);
        if (inside.find("float") != std::string::npos || inside.find("double") != std::string::npos)
            std::replace_if(text.begin() + open, text.begin() + close, isDigit, 'n');
    }
}

/// gdb prints each number of a GLM vector under its three names: {x = 1, r = 1, s = 1}.
void removeOtherNames(std::string& text) {
    for (const auto& [second, third] :
         {std::pair(", r = ", ", s = "), {", g = ", ", t = "}, {", b = ", ", p = "}, {", a = ", ", q = "}})
        for (std::size_t at = text.find(second); at != std::string::npos; at = text.find(second, at + 1)) {
            const std::size_t begin = text.rfind(' ', at) + 1;
            const std::string number = text.substr(begin, std::min<std::size_t>(at - begin, 40));
            const std::string repeats = std::string(second).append(number).append(third).append(number);
            if (text.compare(at, repeats.size() + 1, repeats + "}") == 0)
                text.erase(at, repeats.size());
        }
}

/// A browser's console prints "main.js:42 (4) [1, 0, 0, 0]".
void removeConsoleNumbers(std::string& text) {
    text = replaceAll(text, "(4) [", "[");
    for (const std::string_view file : {".js:", ".ts:", ".html:"})
        for (std::size_t at = text.find(file); at != std::string::npos; at = text.find(file, at + 1)) {
            const std::size_t line = at + file.size();
            const std::size_t end = text.find_first_not_of("0123456789", line);
            if (end != std::string::npos && text[end] == ' ')
                text.erase(line, end - line);
        }
}

} // namespace

std::string withPlainLayout(std::string_view text) {
    std::string plain = withBlocksJoined(text);
    hideTemplateNumbers(plain);
    removeOtherNames(plain);
    removeConsoleNumbers(plain);
    return plain;
}

} // namespace viewlab
