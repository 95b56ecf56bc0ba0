// Reading lessons, listing those that are built in, and adding a step to one.
#pragma once

#include "lesson/lesson.hpp"
#include "scene_io/scene_file.hpp"

namespace viewlab {

inline constexpr int lessonFormatVersion = 2;

/// Every expression is tried once, so that a mistake is reported now, with its line, and not in front of a class.
Lesson readLesson(std::string bytes, const std::string& fileName, const ModelFolder& folder);

struct LessonEntry {
    std::string id;
    std::string number; ///< "7", or "2b" for one that stands between two others
    std::string title;
    std::string about;
    std::vector<std::string> stepIds;

    /// In the spoken language. The two above are the file's.
    std::string shownTitle() const;
    std::string shownAbout() const;
};

/// In the order of the course.
const std::vector<LessonEntry>& builtInLessons();
/// By its id or its number. Throws an InputError if there is none.
LessonPointer builtInLesson(std::string_view id);

struct NewStep {
    std::string title;
    std::string text;
    Scene scene;
    Display display;
    Paste paste;
};

/// Throws an InputError if the step's words have a mistake, such as an unknown live value.
void checkWords(const NewStep& step);

/// Adds a step to the end of a lesson file, which is made if it does not exist, and else keeps its every byte.
/// Returns its number of steps.
std::size_t appendStep(const Path& path, const NewStep& step, const LoadedModels& known = {});

} // namespace viewlab
