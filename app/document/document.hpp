// Whatever can be opened: a scene, a lesson, a model or a link.
#pragma once

#include "lesson/lesson.hpp"
#include "practice/exercise.hpp"
#include "scene/viewing_change.hpp"
#include "scene_io/model_view.hpp"
#include "scene_io/scene_file.hpp"

namespace viewlab {

struct Document {
    Snapshot snapshot;
    LessonPointer lesson; ///< if there is one, the setting belongs to its step
    int step = 0;
    SourceFile file;                    ///< of a scene or a lesson; a model, a link and what is built in have none
    SceneChange overrides;              ///< what flags have changed in the file's scene
    LoadedModels models;                ///< all that was read for it
    std::vector<ModelView> cameras;     ///< those that came with a model
    bool isOfEarlierLesson = false;     ///< its setting was made for the step that this one has replaced
    std::optional<ExerciseId> exercise; ///< a practice problem, which then is all that it holds

    /// A scene has a camera of its own, and a model alone has not.
    bool hasCameraToOffer() const { return !cameras.empty() && file.path.empty(); }
};

Document documentOf(const Scene& scene);
/// Throws an InputError if the lesson has no such step, counted from 0.
Document documentOf(const LessonPointer& lesson, int step);
/// The same lesson, from the same file.
Document atStep(Document document, int step);

/// A model takes the house's place in the default scene. Throws an InputError with the file's name and the cause.
Document openDocument(const Path& path, Progress& progress);

/// The lesson read once more, for its words in the spoken language. Null if its models have gone meanwhile.
LessonPointer retranslated(const Lesson& lesson, const Path& file, const LoadedModels& known);

/// A scene, or a lesson at its first step.
Document readDocument(SourceFile file, Progress& progress);

/// By its extension: source code or printed text, which opens in My code.
bool isPasteFile(const Path& path);
std::vector<std::string> pasteExtensions();
/// Throws an InputError if it cannot be read, or is too large.
std::string readPasteFile(const Path& path);

/// The frame state that the document shows, with all that its lesson step adds. Its camera must have no problem.
FrameState frameStateOf(const Document& document, const Palette& palette);

} // namespace viewlab
