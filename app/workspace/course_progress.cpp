#include "workspace/course_progress.hpp"

#include "scene_io/toml_table.hpp"

#include <fmt/format.h>

namespace viewlab {

constexpr int progressFormatVersion = 1;

void CourseProgress::visit(const std::string& lesson, const std::string& step, bool isFinished) {
    lastLesson = lesson;
    lastStep = step;
    if (isFinished)
        finished[lesson].insert(step);
}

bool CourseProgress::has(const std::string& lesson, const std::string& step) const {
    return finished.contains(lesson) && finished.at(lesson).contains(step);
}

CourseProgress readProgress(std::string bytes) {
    TomlTable file = TomlTable::parse(std::move(bytes), "progress.toml");
    file.requireVersion(progressFormatVersion);
    CourseProgress progress{{}, file.text("lesson").value_or(""), file.text("step").value_or("")};
    if (auto lessons = file.table("finished"))
        for (const std::string& lesson : lessons->keys())
            for (const std::string& step : lessons->texts(lesson))
                progress.finished[lesson].insert(step);
    file.finish();
    return progress;
}

std::string progressText(const CourseProgress& progress) {
    // untranslated: TOML
    std::string text = fmt::format("version = {}\nlesson = {}\nstep = {}\n\n[finished]\n", progressFormatVersion,
                                   tomlText(progress.lastLesson), tomlText(progress.lastStep));
    for (const auto& [lesson, steps] : progress.finished) {
        text += tomlText(lesson) + " = [";
        for (const std::string& step : steps)
            text += (step == *steps.begin() ? "" : ", ") + tomlText(step);
        text += "]\n";
    }
    return text;
}

} // namespace viewlab
