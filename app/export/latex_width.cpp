#include "export/latex_width.hpp"

#include "text/markup.hpp"

#include <algorithm>

namespace viewlab {
namespace {

constexpr double scriptScale = 0.8;

double characterWidth(char c) {
    if (c >= '0' && c <= '9')
        return 5;
    if (c == 'm' || (c >= 'A' && c <= 'Z'))
        return c == 'm' ? 8.8 : 11;
    if (c == '+' || c == '-')
        return 7.8;
    return c == ' ' || c == '{' || c == '}' ? 0 : c == '.' ? 2.8 : c == 'w' ? 7.5 : 6;
}

/// Scripts and the parts of a fraction are set without spaces round their signs.
double formulaWidth(std::string_view text, bool isScript) {
    double width = 0;
    while (!text.empty()) {
        const char c = text.front();
        text.remove_prefix(1);
        if (c == '_' || c == '^') {
            width += 0.5 + scriptScale * formulaWidth(takeArgument(text), true);
        } else if (c == '\\') {
            const std::string_view name = text.substr(0, text.find_first_not_of("abcdefghijklmnopqrstuvwxyz"));
            text.remove_prefix(name.size());
            if (name == "frac") {
                const double above = formulaWidth(takeArgument(text), true);
                width += 2.4 + scriptScale * std::max(above, formulaWidth(takeArgument(text), true));
            } else {
                width += name == "cos" || name == "sin" ? 16.8 : name == "times" ? 12.3 : 6.6;
            }
        } else {
            const bool isOperator = (c == '+' || c == '-') && width > 0 && !isScript;
            width += characterWidth(c) + (isOperator ? 4.5 : 0);
        }
    }
    return width;
}

} // namespace

double latexWidth(std::string_view formula) {
    return formulaWidth(formula, false);
}

} // namespace viewlab
