// The lessons that are built in. The file "assets/lessons/04-camera.toml" is the fourth, and its id is "camera".
#include "base/embedded.hpp"
#include "lesson/lesson_file.hpp"

namespace viewlab {
namespace {

constexpr std::string_view lessonFolder = "assets/lessons/";

std::string idOf(const EmbeddedFile& file) {
    return textOf(pathFromText(file.name).stem()).substr(3);
}

} // namespace

std::vector<LessonEntry> builtInLessons() {
    std::vector<LessonEntry> entries;
    for (const EmbeddedFile& file : embeddedFolder(lessonFolder)) {
        const std::string heading(file.bytes.substr(0, file.bytes.find("[[step]]")));
        entries.push_back({idOf(file), TomlTable::parse(heading, idOf(file)).text("title").value_or("")});
    }
    return entries;
}

LessonPointer builtInLesson(std::string_view id) {
    const std::vector<EmbeddedFile> files = embeddedFolder(lessonFolder);
    std::vector<std::string> ids;
    for (const EmbeddedFile& file : files) {
        ids.push_back(idOf(file));
        if (id == std::to_string(ids.size()) || id == textOf(pathFromText(file.name).stem()))
            return builtInLesson(ids.back());
    }
    const EmbeddedFile& file = files[indexOfName(id, ids, "lesson")];
    Progress progress;
    ModelLibrary library(progress);
    Lesson lesson = readLesson(std::string(file.bytes), std::string(file.name), {std::nullopt, library});
    lesson.id = idOf(file);
    return std::make_shared<const Lesson>(std::move(lesson));
}

} // namespace viewlab
