#include "lesson/lesson_file.hpp"

#include "base/limits.hpp"
#include "lesson/step_reader.hpp"
#include "pipeline/problems.hpp"
#include "practice/exercise.hpp"
#include "scene/built_in.hpp"
#include "scene_io/display_file.hpp"
#include "text/decode.hpp"
#include "text/markup.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <utility>

namespace viewlab {
namespace {

void readFollows(TomlTable& keys, std::optional<std::vector<ConventionId>>& follows) {
    if (keys.has("follows"))
        follows.emplace();
    for (const std::string& name : keys.texts("follows"))
        for (const std::string& one : canonicalName(name) == "all" ? conventionNames.all() : std::vector{name})
            if (follows)
                follows->push_back(keys.at("follows", [&] { return conventionNames.parse(one); }));
}

} // namespace

LessonStep StepReader::read() {
    snapshot_.scene = keys_.flag("reset").value_or(false) ? defaultScene() : std::move(carried_.scene);
    readKnobs();
    readBlanks();
    readSymbols(keys_, words_.symbols);
    words_.vocabulary = vocabularyOf(state_, variablesOf(step_, snapshot_.knobs, {}));
    changeScene(keys_);
    snapshot_.display.observer = reframed(snapshot_.scene.viewing);
    readShowSection(keys_, snapshot_.scene, snapshot_.display, snapshot_.paste);
    readControls();
    requireCamera(keys_);
    readDrives();
    step_.start = kept();
    readNames();
    readWords();
    readReplacement();
    for (TomlTable& keys : keys_.tables("draw")) {
        step_.drawings.push_back(readDrawing(keys, words_, snapshot_.knobs));
        step_.drawings.back().style.source = static_cast<int>(step_.drawings.size()) - 1;
    }
    readPrediction();
    readTask();
    keys_.finish();
    carried_.scene = std::move(snapshot_.scene);
    return std::move(step_);
}

KeptSnapshot StepReader::kept() {
    const Scene& scene = snapshot_.scene;
    return {{scene.viewing, carried_.pool.share(scene.objects), scene.light},
            snapshot_.display,
            snapshot_.knobs,
            snapshot_.paste};
}

/// Objects that the keys leave alone are set aside, so that thousands are not checked again at every step.
void StepReader::changeScene(TomlTable& keys) {
    if (keys.has("object") || keys.has("edit"))
        return readSceneKeys(keys, snapshot_.scene, folder_);
    std::vector<Object> objects = std::exchange(snapshot_.scene.objects, {});
    readSceneKeys(keys, snapshot_.scene, folder_);
    snapshot_.scene.objects = std::move(objects);
}

void StepReader::requireCamera(const TomlTable& keys) {
    if (const auto problem = findProblem(snapshot_.scene.viewing))
        keys.fail(cameraProblem(snapshot_.scene.viewing.camera) ? "camera" : "projection", plainText(problem->message));
    state_ = frameStateOf(snapshot_.scene, snapshot_.display, {});
    state_.paste = snapshot_.paste;
}

void StepReader::readNames() {
    step_.title = lessonWords(carried_.title, keys_.text("title").value_or(""));
    step_.id = keys_.text("id").value_or("");
    if (const TomlValue* was = keys_.find("was"))
        for (const double number : keys_.numbers("was", was->items.size()).value_or(std::vector<double>()))
            step_.wasNumbers.push_back(static_cast<int>(std::clamp(number, 0.0, 1e6)));
    step_.follows = carried_.follows;
    readFollows(keys_, step_.follows);
    if (const auto kind = keys_.choice("practice", exerciseKindNames))
        step_.practice = exerciseKindNames[*kind];
}

void StepReader::readWords() {
    step_.text = words_.text(keys_, "text");
    for (const std::string& line : keys_.texts("lines"))
        step_.lines.push_back(words_.text(keys_, "lines", line));
    if (keys_.has("caption"))
        step_.caption = words_.text(keys_, "caption");
    for (const std::string& point : keys_.texts("frame"))
        step_.frame.push_back(words_.expression(keys_, "frame", point, &Value::vector));
}

void StepReader::readControls() {
    for (const std::string& name : keys_.texts("controls"))
        step_.controls |= {keys_.at("controls", [&] { return parameterNames.parse(name); })};
}

void StepReader::readKnobs() {
    for (TomlTable& keys : keys_.tables("knob")) {
        const std::string name = requiredText(keys, "name");
        const Knob knob{name,
                        lessonWords(carried_.title, keys.text("label").value_or(maths(name))),
                        keys.number("min").value_or(0),
                        keys.number("max").value_or(1),
                        keys.number("step").value_or(0),
                        keys.flag("slider").value_or(true),
                        keys.choice("color", inkNames).value_or(Ink::Point)};
        if (knob.least >= knob.most)
            keys.fail("max", tr("a knob's max must be above its min."));
        snapshot_.knobs[name] = keys.number("value").value_or(knob.least);
        step_.knobs.push_back(knob);
        keys.finish();
    }
}

void StepReader::readDrives() {
    auto keys = keys_.table("drive");
    if (!keys)
        return;
    for (const std::string& name : drivenNames.all())
        if (const auto source = keys->text(name)) {
            step_.drives.emplace_back(drivenNames.parse(name), words_.expression(*keys, name, *source, &Value::text));
            Snapshot trial = snapshot_;
            keys->at(name, [&] { applyDrives(step_, trial); });
        }
    if (const auto source = keys->text("transform"))
        step_.drivenSteps = keys->at("transform", [&] { return LiveText(*source); });
    keys->finish();
    keys->at("transform", [&] { applyDrives(step_, snapshot_); });
    requireCamera(keys_);
}

void StepReader::readReplacement() {
    auto keys = keys_.table("replace");
    if (!keys)
        return;
    const std::string name = requiredText(*keys, "factor");
    Replacement replacement{keys->at("factor", [&] { return factorNamed(state_.pipeline, name).plainName(); })};
    const std::vector<std::string> entries = keys->texts("entries");
    if (entries.size() != 16 && entries.size() != 4)
        keys->fail("entries", tr("a matrix has 16 entries, row by row, or 4 rows, but there are {}.", entries.size()));
    for (const std::string& source : entries)
        replacement.entries.push_back(words_.expression(*keys, "entries", source, [&](const Value& value) {
            if (entries.size() == 16)
                value.number();
            else if (value.size != 4)
                throw InputError(tr("a matrix has 16 entries, row by row, or 4 rows such as [1, 0, 0, 0]."));
        }));
    replacement.when = words_.condition(*keys);
    keys->finish();
    step_.replacement = std::move(replacement);
}

KeptSnapshot StepReader::changed(TomlTable& parent, const char* key) {
    auto keys = parent.table(key);
    if (!keys)
        return kept();
    changeScene(*keys);
    readShowSection(*keys, snapshot_.scene, snapshot_.display, snapshot_.paste);
    if (auto knobs = keys->table("knobs")) {
        for (auto& [name, value] : snapshot_.knobs)
            assignIfGiven(value, knobs->number(name));
        knobs->finish();
        keys->at("knobs", [&] { applyDrives(step_, snapshot_); });
    }
    keys->finish();
    requireCamera(*keys);
    return kept();
}

Lesson readLesson(std::string bytes, const std::string& fileName, const ModelFolder& folder) {
    Lesson lesson{"", "", withValidCharacters(decodeText(bytes))};
    TomlTable file = TomlTable::parse(std::move(bytes), fileName);
    file.requireVersion(lessonFormatVersion);
    CarriedOn carried{defaultScene()};
    carried.title = file.text("title").value_or("");
    lesson.title = file.has("title") ? lessonWords(carried.title, carried.title) : trIn("a title", "Lesson");
    file.text("about");
    carried.isStrict = file.whole("version", 1, lessonFormatVersion).value_or(1) > 1;
    readSceneKeys(file, carried.scene, folder);
    readSymbols(file, carried.symbols);
    readFollows(file, carried.follows);
    std::vector<TomlTable> steps = file.tables("step");
    file.finish();
    if (steps.empty() || steps.size() > limits::lessonSteps)
        file.fail("step", tr("a lesson has 1 to {} steps, each begun by [[step]], but this has {}.",
                             limits::lessonSteps, steps.size()));
    for (TomlTable& keys : steps)
        lesson.steps.push_back(StepReader(keys, folder, carried).read());
    return lesson;
}

} // namespace viewlab
