#include "lesson/step_words.hpp"

#include "text/line_breaks.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

/// A single line break is only the file's layout. It is a space, except in Chinese, which has none.
std::string withoutLayout(std::string_view source) {
    // Between double quotes, TOML has read the \t of \text as a tab, and the \f of \frac as a new page.
    const std::string typed = replaceAll(replaceAll(trim(source), "\text{", "\\text{"), "\frac{", "\\frac{");
    return replaceAll(joinedWithSpaces(split(replaceAll(typed, "\n\n", "\r"), '\n')), "\r", "\n\n");
}

} // namespace

std::string lessonWords(std::string_view lessonTitle, std::string_view source) {
    return tr(Phrase{withoutLayout(source), "lesson: " + std::string(lessonTitle)});
}

std::optional<Expression> StepWords::condition(TomlTable& keys) const {
    const auto when = keys.text("when");
    return when ? std::optional(expression(keys, "when", *when, &Value::number)) : std::nullopt;
}

LiveText StepWords::text(const TomlTable& keys, const char* key, const std::string& source) const {
    const auto tried = [&](const std::string& words) {
        LiveText live(markupOfLessonText(words, symbols, isStrict));
        live.evaluate(vocabulary);
        return live;
    };
    const std::string own = withoutLayout(source);
    LiveText original = keys.at(key, [&] { return tried(own); });
    const std::string translated = lessonWords(lessonTitle, source);
    try {
        return translated == own ? original : tried(translated);
    } catch (const InputError&) { // a translator's slip in a formula must not stop the class
        return original;
    }
}

std::string requiredText(TomlTable& keys, const char* key) {
    const auto text = keys.text(key);
    if (!text)
        keys.fail(key, tr("this section needs '{}'.", key));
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
