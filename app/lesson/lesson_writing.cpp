#include "base/limits.hpp"
#include "base/markup.hpp"
#include "lesson/lesson_file.hpp"
#include "scene/display_file.hpp"

#include <fmt/format.h>

namespace viewlab {

std::size_t appendStep(const Path& path, const NewStep& step) {
    const Path folder = std::filesystem::absolute(path).parent_path();
    Progress progress;
    ModelLibrary library(progress);
    const auto read = [&](const std::string& bytes) { return readLesson(bytes, textOf(path), {folder, library}); };

    std::error_code missing;
    std::string text = std::filesystem::exists(path, missing)
                           ? read(readFile(path, limits::textFileBytes)).source
                           : fmt::format("version = {}\ntitle = {}\n", lessonFormatVersion,
                                         tomlText(escapeMarkup(textOf(path.stem()))));
    text += fmt::format("\n[[step]]\ntitle = {}\ntext = {}\nreset = true\n{}", tomlText(step.title),
                        tomlText(step.text), sceneKeysText(step.scene, {folder, "step.", true}));
    if (const std::string show = displayKeysText(step.scene, step.display); !show.empty())
        text += "\n[step.show]\n" + show;
    const std::size_t count = read(text).steps.size(); // never write a lesson that would not open
    writeFileAtomically(path, text);
    return count;
}

} // namespace viewlab
