// Whatever can be opened: a scene, a lesson, a model, code, a link or kept work.
#pragma once

#include "diagnose/review/review.hpp"
#include "document/project.hpp"
#include "lesson/lesson.hpp"
#include "practice/exercise.hpp"
#include "scene/viewing_change.hpp"
#include "scene_io/model_view.hpp"
#include "scene_io/scene_file.hpp"

namespace viewlab {

/// Where in the window a piece of work is done. Lessons and practice are the two halves of Learn.
enum class Place { Explore, Lesson, Practice, MyCode };

struct Document {
    Snapshot snapshot;
    LessonPointer lesson; ///< if there is one, the snapshot belongs to its step
    int step = 0;
    SourceFile file;                    ///< of a scene, a lesson or code. A model and a link have none.
    SceneChange overrides;              ///< what flags have changed in the file's scene
    LoadedModels models;                ///< all that was read for it
    std::vector<ModelView> cameras;     ///< those that came with a model
    bool isModel = false;               ///< a model alone, which says nothing of the camera
    bool isOfEarlierLesson = false;     ///< its snapshot was made for the step that this one has replaced
    std::optional<ExerciseId> exercise; ///< a practice problem, which then is all that it holds
    std::optional<TomlTable> work;      ///< only in kept work: the answers and the history that no link carries
    Project project;                    ///< of code that has a file. That file then stands for all of these.

    Place place() const;
};

/// Whether the code or its matrices are on the screen. Only then may it leave in a link or a lesson's step.
bool showsPaste(const Display& display, const Paste& paste);

/// Homework with Eigen draws with a rasteriser of its own, which clips nothing.
bool looksLikeHomework(const std::string& code);

Document documentOf(const Scene& scene);
Document documentOfCode(std::string text);
Document documentOfProject(Project project);
/// Throws an InputError if the lesson has no such step, counted from 0.
Document documentOf(const LessonPointer& lesson, int step);
/// The same lesson, from the same file.
Document atStep(Document document, int step);

/// A model takes the house's place in the default scene. Throws an InputError with the file's name and the cause.
Document openDocument(const Path& path, Progress& progress);

/// The lesson read once more, for its words in the spoken language. Null if its models have gone meanwhile.
LessonPointer retranslated(const Lesson& lesson, const Path& file, const LoadedModels& known);

/// A scene, a lesson at its first step, or kept work that was downloaded.
Document readDocument(SourceFile file, Progress& progress);

/// A folder, or by its extension source code or printed text. These open in My code.
bool isPasteFile(const Path& path);
std::vector<std::string> pasteExtensions();

/// All that a frame state is made from.
struct FrameSources {
    const Scene& scene; ///< its camera must have no problem
    const Display& display;
    const Paste& paste;
    const Review& review; ///< of the paste; it is used only while that is walked
    const Variables& knobs;
    const LessonStep* step = nullptr;
    const StepState* progress = nullptr; ///< if null, the step is shown finished
};

/// With the pasted matrices at work, and all that a lesson's step adds. Throws an InputError if an expression of the
/// step has no value.
FrameState frameStateOf(const FrameSources& sources, const Palette& palette);
FrameState frameStateOf(const Document& document, const Palette& palette);

} // namespace viewlab
