#include "lesson/step_words.hpp"

#include "base/text.hpp"

#include <fmt/format.h>

namespace viewlab {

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
        LiveText live(markupOfLessonText(typed, symbols, isStrict));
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
