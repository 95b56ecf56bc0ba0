#include "document/document.hpp"

#include "base/limits.hpp"
#include "document/pasted_frame.hpp"
#include "lesson/lesson_file.hpp"
#include "scene/built_in.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

Document documentOfModel(const Path& path, Progress& progress) {
    ModelLibrary library(progress);
    const Model& model = library.load(path);
    Scene scene = defaultScene();
    const std::vector<Object> furniture(scene.objects.begin() + 1, scene.objects.end());
    scene.objects.clear();
    const int root = addFitted(scene, model);
    addObjects(scene, furniture);
    checkLimits(scene);
    Document document = documentOf(scene);
    document.models = library.loaded();
    document.cameras = viewsOf(model, scene, root);
    return document;
}

} // namespace

Document documentOf(const Scene& scene) {
    Document document{{scene}};
    document.snapshot.display.observer = reframed(scene.viewing);
    return document;
}

Document documentOf(const LessonPointer& lesson, int step) {
    if (step < 0 || step >= static_cast<int>(lesson->steps.size()))
        throw InputError(tr("there is no step {}: this lesson has steps 1 to {}.", step + 1, lesson->steps.size()));
    return {lesson->steps[step].start, lesson, step};
}

Document atStep(Document document, int step) {
    document.snapshot = documentOf(document.lesson, step).snapshot;
    document.step = step;
    document.isOfEarlierLesson = false;
    return document;
}

std::vector<std::string> pasteExtensions() {
    return {".cpp", ".c",   ".cc", ".cxx", ".h",  ".hpp", ".hh",   ".inl",
            ".txt", ".log", ".py", ".js",  ".ts", ".cs",  ".java", ".rs"};
}

bool isPasteFile(const Path& path) {
    const std::vector<std::string> known = pasteExtensions();
    const std::vector<std::string> models = modelExtensions();
    const std::string inner = extensionOf(path.stem());
    return std::count(known.begin(), known.end(), extensionOf(path)) > 0 && inner != ".toml" &&
           std::count(models.begin(), models.end(), inner) == 0;
}

std::string readPasteFile(const Path& path) {
    return pastedTextOf(readFile(path, limits::pastedBytes));
}

Document openDocument(const Path& path, Progress& progress) {
    if (isPasteFile(path)) {
        Document document = documentOf(defaultScene());
        replacePasted(document.snapshot.display, readPasteFile(path));
        return document;
    }
    // Notepad adds ".txt" to a name unless it is told not to.
    if (extensionOf(path) != ".toml" && extensionOf(path.stem()) != ".toml")
        return documentOfModel(path, progress);
    return readDocument({path, readFile(path, limits::textFileBytes)}, progress);
}

Document readDocument(SourceFile file, Progress& progress) {
    ModelLibrary library(progress);
    const ModelFolder folder{file.path.parent_path(), library};
    TomlTable keys = TomlTable::parse(file.bytes, textOf(file.path));
    Document document =
        keys.has("step")
            ? documentOf(std::make_shared<const Lesson>(readLesson(file.bytes, textOf(file.path), folder)), 0)
            : documentOf(readScene(keys, folder));
    document.file = {absolutePath(file.path), std::move(file.bytes)};
    document.models = library.loaded();
    document.cameras = viewsOf(document.models, document.snapshot.scene);
    return document;
}

LessonPointer retranslated(const Lesson& lesson, const Path& file, const LoadedModels& known) {
    if (!lesson.id.empty())
        return builtInLesson(lesson.id);
    Progress progress;
    ModelLibrary library(progress, known);
    try {
        const ModelFolder folder{file.empty() ? std::nullopt : std::optional(file.parent_path()), library};
        return std::make_shared<const Lesson>(readLesson(lesson.source, textOf(file), folder));
    } catch (const InputError&) {
        return nullptr;
    }
}

FrameState frameStateOf(const Document& document, const Palette& palette) {
    FrameState state = frameStateOf(document.snapshot.scene, document.snapshot.display, palette);
    if (state.display.walkPasted)
        usePasted(state, reviewPaste(state.display.pasted,
                                     requestFor(state.scene, state.display, document.lesson != nullptr)));
    if (document.lesson && !document.isOfEarlierLesson) {
        const LessonStep& step = document.lesson->steps[document.step];
        const Variables& knobs = document.snapshot.knobs;
        decorate(state, step, variablesOf(step, knobs, finishedState(step, state, knobs)));
    }
    return state;
}

} // namespace viewlab
