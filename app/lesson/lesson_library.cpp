// The lessons that are built in. The file "assets/lessons/04-camera.toml" has the number 4 and the id "camera".
#include "base/embedded.hpp"
#include "lesson/lesson_file.hpp"
#include "lesson/step_words.hpp"
#include "text/text.hpp"

namespace viewlab {
namespace {

constexpr std::string_view lessonFolder = "assets/lessons/";

std::string idOf(const EmbeddedFile& file) {
    const std::string stem = textOf(pathFromText(file.name).stem());
    return stem.substr(stem.find('-') + 1);
}

std::string numberOfLesson(const EmbeddedFile& file) {
    const std::string stem = textOf(pathFromText(file.name).stem());
    const std::size_t first = stem.find_first_not_of('0');
    return stem.substr(first, stem.find('-') - first);
}

std::vector<LessonEntry> entriesOfLessons(const std::vector<EmbeddedFile>& files) {
    std::vector<LessonEntry> entries;
    for (const EmbeddedFile& file : files) {
        TomlTable keys = TomlTable::parse(std::string(file.bytes), idOf(file));
        LessonEntry entry{idOf(file), numberOfLesson(file), keys.text("title").value_or(""),
                          keys.text("about").value_or("")};
        for (TomlTable& step : keys.tables("step"))
            entry.stepIds.push_back(step.text("id").value_or(""));
        entries.push_back(std::move(entry));
    }
    return entries;
}

} // namespace

std::string LessonEntry::shownTitle() const {
    return lessonWords(title, title);
}

std::string LessonEntry::shownAbout() const {
    return lessonWords(title, about);
}

const std::vector<LessonEntry>& builtInLessons() {
    static const std::vector<LessonEntry> entries = entriesOfLessons(embeddedFolder(lessonFolder));
    return entries;
}

LessonPointer builtInLesson(std::string_view id) {
    const std::vector<EmbeddedFile> files = embeddedFolder(lessonFolder);
    std::vector<std::string> ids;
    for (const EmbeddedFile& file : files) {
        ids.push_back(idOf(file));
        if (lowerCase(id) == numberOfLesson(file) || id == textOf(pathFromText(file.name).stem()))
            return builtInLesson(ids.back());
    }
    const EmbeddedFile& file = files[indexOfName(id, ids, phraseIn("a kind of name", "lesson"))];
    Progress progress;
    ModelLibrary library(progress);
    Lesson lesson = readLesson(std::string(file.bytes), std::string(file.name), {std::nullopt, library});
    lesson.id = idOf(file);
    return std::make_shared<const Lesson>(std::move(lesson));
}

} // namespace viewlab
