#include "lesson/step_words.hpp"

#include "base/text.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

std::string liveNumbersOf(std::string_view matrix) {
    std::string text = "\\matrix{";
    for (int i = 0; i < 16; ++i)
        text += fmt::format("{}{{{{round(entry('{}', {}, {}), 2)}}}}",
                            i == 0       ? ""
                            : i % 4 == 0 ? "\\\\"
                                         : "&",
                            matrix, i / 4 + 1, i % 4 + 1);
    return text + "}";
}

/// A letter or a vector, with its subscript and its prime.
std::string_view takeSymbol(std::string_view& text) {
    const std::string_view before = text;
    takeCommand(text, "\\vec");
    takeArgument(text);
    if (text.starts_with('_')) {
        text.remove_prefix(1);
        takeArgument(text);
    }
    if (text.starts_with("′"))
        takeCharacter(text);
    return before.substr(0, before.size() - text.size());
}

/// Takes what is not a symbol off the front of some mathematics, and gives it as markup knows it.
std::string takeOtherThanSymbol(std::string_view& text) {
    const std::string_view before = text;
    const auto live = [&] { return "{{{" + std::string(takeArgument(text)) + "}}}"; };
    if (takeCommand(text, "\\numbers"))
        return liveNumbersOf(takeArgument(text));
    if (takeCommand(text, "\\when"))
        return "\\when" + live();
    if (takeCommand(text, "\\compare")) {
        const std::string left = live();
        return "\\compare" + left + live();
    }
    if (takeCommand(text, "\\color")) {
        if (const std::string_view name = takeArgument(text); !name.starts_with("{{") && !inkNamed(name))
            throw InputError(fmt::format("unknown colour '{}'. {}", name, suggestName(name, inkNames.all())));
    } else if (takeCommand(text, "\\text") || takeCommand(text, "\\blank")) {
        takeArgument(text);
    } else if (text.starts_with("\\\\")) {
        text.remove_prefix(2);
    } else if (text.starts_with('\\') && !text.starts_with("\\vec")) {
        text.remove_prefix(std::min(text.find_first_not_of("abcdefghijklmnopqrstuvwxyz", 1), text.size()));
    } else if (text.starts_with("{{") && !text.starts_with("{{{")) {
        text.remove_prefix(std::min(text.find("}}"), text.size() - 2) + 2);
    } else if (text.starts_with("sin") || text.starts_with("cos") || text.starts_with("tan")) {
        text.remove_prefix(3);
    } else if (text.find_first_of("{}^()[] ") == 0) {
        text.remove_prefix(1);
    }
    return std::string(before.substr(0, before.size() - text.size()));
}

/// Colours the symbols, and writes the commands that take expressions with live values.
std::string expandedText(std::string_view text, const SymbolInks& symbols) {
    std::string result;
    bool inMaths = false;
    while (!text.empty()) {
        const bool isEscape = !inMaths && text.front() == '\\';
        if (text.front() == '$' || !inMaths) {
            const std::size_t length = isEscape || text.starts_with("$$") ? std::min<std::size_t>(2, text.size()) : 1;
            inMaths = inMaths != (text.front() == '$');
            result += text.substr(0, length);
            text.remove_prefix(length);
        } else if (const std::string other = takeOtherThanSymbol(text); !other.empty()) {
            result += other;
        } else {
            const std::string_view symbol = takeSymbol(text);
            const auto found = symbols.find(symbol);
            result += found == symbols.end() ? std::string(symbol)
                                             : fmt::format("\\color{{{}}}{{{}}}", inkNames[found->second], symbol);
        }
    }
    return result;
}

} // namespace

std::optional<Expression> StepWords::condition(TomlTable& keys) const {
    const auto when = keys.text("when");
    return when ? std::optional(expression(keys, "when", *when, &Value::number)) : std::nullopt;
}

LiveText StepWords::text(const TomlTable& keys, const char* key, const std::string& source) const {
    // Between double quotes, TOML has read the \t of \text as a tab, and the \f of \frac as a new page.
    std::string typed = replaceAll(replaceAll(trim(source), "\text{", "\\text{"), "\frac{", "\\frac{");
    // Single line breaks are only the file's layout.
    typed = replaceAll(replaceAll(replaceAll(typed, "\n\n", "\r"), "\n", " "), "\r", "\n\n");
    return keys.at(key, [&] {
        LiveText live(expandedText(typed, symbols));
        live.evaluate(vocabulary);
        return live;
    });
}

std::string requiredText(TomlTable& keys, const char* key) {
    const auto text = keys.text(key);
    if (!text)
        keys.fail(key, fmt::format("this section needs '{}'.", key));
    return *text;
}

void readSymbols(TomlTable& parent, SymbolInks& symbols) {
    auto keys = parent.table("symbols");
    if (!keys)
        return;
    for (const std::string& colour : inkNames.all())
        for (const std::string& symbol : split(keys->text(colour).value_or(""), ' '))
            symbols[symbol] = inkNames.parse(colour);
    keys->finish();
}

} // namespace viewlab
