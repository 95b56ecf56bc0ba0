#include "export/latex_width.hpp"

#include "text/latex_scanner.hpp"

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
double formulaWidth(std::string_view formula, bool isScript) {
    double width = 0;
    for (LatexScanner text(formula); !text.atEnd();) {
        const std::string_view token = text.takeToken();
        if (token == "_" || token == "^") {
            width += 0.5 + scriptScale * formulaWidth(text.takeArgument(), true);
        } else if (token == "\\frac") {
            const double above = formulaWidth(text.takeArgument(), true);
            width += 2.4 + scriptScale * std::max(above, formulaWidth(text.takeArgument(), true));
        } else if (token.starts_with('\\')) {
            width += token == "\\cos" || token == "\\sin" ? 16.8 : token == "\\times" ? 12.3 : 6.6;
        } else {
            const bool isOperator = (token == "+" || token == "-") && width > 0 && !isScript;
            width += characterWidth(token.front()) + (isOperator ? 4.5 : 0);
        }
    }
    return width;
}

} // namespace

double latexWidth(std::string_view formula) {
    return formulaWidth(formula, false);
}

} // namespace viewlab
