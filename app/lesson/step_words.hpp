// Reads a step's expressions and texts, and tries each at once, so that a mistake is reported with its line.
#pragma once

#include "lesson/lesson_text.hpp"
#include "lesson/live_drawing.hpp"
#include "scene_io/toml_table.hpp"

namespace viewlab {

/// A lesson's words in the spoken language. They are looked up under the title that its file gives it.
std::string lessonWords(std::string_view lessonTitle, std::string_view source);

struct StepWords {
    Vocabulary vocabulary;
    SymbolInks symbols;
    bool isStrict = false; ///< version 1 showed faulty mathematics as it was typed, and its files must still open
    std::string lessonTitle;

    /// `use` stands for what will be done with the value, so that one of the wrong kind is found now.
    template <class Use>
    Expression expression(const TomlTable& keys, std::string_view key, const std::string& source, Use use) const {
        return keys.at(key, [&] {
            Expression parsed(source);
            std::invoke(use, parsed.evaluate(vocabulary));
            return parsed;
        });
    }

    /// The value of the key "when", if there is one.
    std::optional<Expression> condition(TomlTable& keys) const;
    LiveText text(TomlTable& keys, const char* key) const { return text(keys, key, keys.text(key).value_or("")); }
    LiveText text(const TomlTable& keys, const char* key, const std::string& source) const;
};

std::string requiredText(TomlTable& keys, const char* key);
/// Adds those of the section "symbols", if there is one.
void readSymbols(TomlTable& parent, SymbolInks& symbols);

/// `knobs` are those that may be dragged.
LiveDrawing readDrawing(TomlTable& keys, const StepWords& words, const Variables& knobs);

} // namespace viewlab
