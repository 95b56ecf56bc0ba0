// What a step asks of the student: a prediction, with options or with blanks, and a task.

#include "lesson/step_reader.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {

/// Their names come first, since all that the step says and draws may use them.
void StepReader::readBlanks() {
    auto keys = keys_.table("predict");
    if (!keys)
        return;
    Prediction& prediction = step_.prediction.emplace();
    for (TomlTable& blank : keys->tables("blanks"))
        prediction.blanks.push_back({requiredText(blank, "name"),
                                     {},
                                     blank.number("within").value_or(AnswerBlank().within),
                                     blank.number("value").value_or(0)});
}

void StepReader::readTypedAnswer(TomlTable& keys, Prediction& prediction) {
    std::vector<TomlTable> blanks = keys.tables("blanks");
    const std::string question = requiredText(keys, "question");
    for (std::size_t i = 0; i < blanks.size(); ++i) {
        AnswerBlank& blank = prediction.blanks.at(i);
        const TomlValue* answer = blanks[i].find("answer");
        const bool isNumber = answer && answer->kind == TomlValue::Kind::Number;
        blank.answer = words_.expression(
            blanks[i], "answer", isNumber ? fmt::format("{:.12f}", answer->number) : requiredText(blanks[i], "answer"),
            &Value::number);
        for (const char* key : {"name", "within", "value"})
            blanks[i].find(key);
        blanks[i].finish();
        if (question.find("\\blank{" + blank.name + "}") == std::string::npos ||
            question.find("$$") == std::string::npos)
            keys.fail("question",
                      tr("the question has no place for '{0}'. Write $$ \\blank{{{0}}} $$ in it.", blank.name));
    }
    for (TomlTable& mistake : keys.tables("mistakes")) {
        prediction.mistakes.push_back({words_.condition(mistake), words_.text(mistake, "why")});
        mistake.finish();
    }
}

void StepReader::readOptions(TomlTable& keys, Prediction& prediction) {
    const TomlValue* list = keys.find("options");
    const bool areTables = list && !list->items.empty() && list->items.front().kind == TomlValue::Kind::Table;
    for (const std::string& text : areTables ? std::vector<std::string>() : keys.texts("options"))
        prediction.options.push_back({lessonWords(carried_.title, text)});
    const Snapshot start = snapshot_;
    for (TomlTable& one : areTables ? keys.tables("options") : std::vector<TomlTable>()) {
        Option option{words_.text(one, "text", requiredText(one, "text")).evaluate(words_.vocabulary),
                      words_.text(one, "why")};
        if (one.has("then"))
            option.played = changed(one, "then");
        snapshot_ = start;
        one.finish();
        prediction.options.push_back(std::move(option));
    }
    const auto answer = keys.whole("answer", 1, std::max(1, static_cast<int>(prediction.options.size())));
    if (prediction.options.size() < 2 || !answer)
        keys.fail("options", tr("a prediction needs two or more options, and the number of the right one as its "
                                "answer. Or give it blanks."));
    prediction.answer = *answer - 1;
}

void StepReader::readPrediction() {
    auto keys = keys_.table("predict");
    if (!keys || !step_.prediction)
        return;
    Prediction& prediction = *step_.prediction;
    prediction.question = words_.text(*keys, "question", requiredText(*keys, "question"));
    prediction.blanks.empty() ? readOptions(*keys, prediction) : readTypedAnswer(*keys, prediction);
    prediction.changesSnapshot = keys->has("then");
    prediction.revealed = changed(*keys, "then");
    prediction.explanation = words_.text(*keys, "explain");
    keys->finish();
}

void StepReader::readTask() {
    auto keys = keys_.table("task");
    if (!keys)
        return;
    requiredText(*keys, "ask");
    Task task{words_.text(*keys, "ask"),
              words_.expression(*keys, "check", requiredText(*keys, "check"), &Value::number),
              words_.text(*keys, "hint"), words_.text(*keys, "done"), changed(*keys, "solution")};
    keys->finish();
    step_.task = std::move(task);
}

} // namespace viewlab
