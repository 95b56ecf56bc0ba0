#include "document/document.hpp"

#include "base/limits.hpp"
#include "diagnose/cpp/scanner.hpp"
#include "diagnose/cpp/words.hpp"
#include "document/document_text.hpp"
#include "document/pasted_frame.hpp"
#include "lesson/lesson_file.hpp"
#include "scene/built_in.hpp"
#include "text/source_kinds.hpp"
#include "text/translation.hpp"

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
    document.isModel = true;
    return document;
}

} // namespace

Place Document::place() const {
    return exercise                                       ? Place::Practice
           : lesson                                       ? Place::Lesson
           : showsPaste(snapshot.display, snapshot.paste) ? Place::MyCode
                                                          : Place::Explore;
}

bool showsPaste(const Display& display, const Paste& paste) {
    return display.tab == Tab::Check || paste.isWalked;
}

bool looksLikeHomework(const std::string& code) {
    bool hasEigen = false;
    for (const cpp::Token& token : cpp::scan(code)) {
        if (token.isWord() && cpp::startsWithAny(token.text, {"glUniform", "glLoadMatrix", "glDraw", "glfw", "glut"}))
            return false;
        hasEigen = hasEigen || token.is("Eigen") || token.is("Matrix4f");
    }
    return hasEigen;
}

Document documentOf(const Scene& scene) {
    Document document{{scene}};
    document.snapshot.display.observer = reframed(scene.viewing);
    return document;
}

Document documentOfCode(std::string text) {
    Document document = documentOf(defaultScene());
    Snapshot& snapshot = document.snapshot;
    snapshot.display.tab = Tab::Check;
    snapshot.display.homeworkRasteriser = looksLikeHomework(text);
    snapshot.paste.text = std::move(text);
    return document;
}

Document documentOfProject(Project project) {
    Document document = documentOfCode(project.validText());
    document.file = {project.path(), project.bytes()};
    document.project = std::move(project);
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
    std::vector<std::string> all;
    for (const std::vector<std::string>& some :
         {extensionsOf(SourceKind::Source), extensionsOf(SourceKind::Header), extensionsOf(SourceKind::Shader),
          std::vector<std::string>{".txt", ".log", ".py", ".js", ".ts", ".cs", ".java", ".rs"}})
        all.insert(all.end(), some.begin(), some.end());
    return all;
}

bool isPasteFile(const Path& path) {
    if (std::error_code unknown; std::filesystem::is_directory(path, unknown))
        return true;
    const std::vector<std::string> known = pasteExtensions();
    const std::vector<std::string> models = modelExtensions();
    const std::string inner = extensionOf(path.stem());
    return std::count(known.begin(), known.end(), extensionOf(path)) > 0 && inner != ".toml" &&
           std::count(models.begin(), models.end(), inner) == 0;
}

Document openDocument(const Path& path, Progress& progress) {
    if (isPasteFile(path))
        return documentOfProject(gatherProject({path}));
    // Notepad adds ".txt" to a name unless it is told not to.
    if (extensionOf(path) != ".toml" && extensionOf(path.stem()) != ".toml")
        return documentOfModel(path, progress);
    return readDocument({path, readFile(path, limits::textFileBytes)}, progress);
}

Document readDocument(SourceFile file, Progress& progress) {
    ModelLibrary library(progress);
    const ModelFolder folder{file.path.parent_path(), library};
    TomlTable keys = TomlTable::parse(file.bytes, textOf(file.path));
    if (keys.has("work"))
        return readDocumentText(std::move(file.bytes), textOf(file.path), folder.path, progress);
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

FrameState frameStateOf(const FrameSources& sources, const Palette& palette) {
    FrameState state = frameStateOf(sources.scene, sources.display, palette);
    state.paste = sources.paste;
    if (sources.paste.isWalked)
        usePasted(state, sources.review);
    if (const LessonStep* step = sources.step)
        decorate(state, *step,
                 variablesOf(*step, sources.knobs,
                             sources.progress ? *sources.progress : finishedState(*step, state, sources.knobs)));
    return state;
}

FrameState frameStateOf(const Document& document, const Palette& palette) {
    const auto& [scene, display, knobs, paste] = document.snapshot;
    const Review review =
        paste.isWalked ? reviewPaste(paste.text, requestFor(scene, display.chosen, paste, document.lesson != nullptr))
                       : Review();
    const bool hasStep = document.lesson && !document.isOfEarlierLesson;
    return frameStateOf(
        {scene, display, paste, review, knobs, hasStep ? &document.lesson->steps[document.step] : nullptr}, palette);
}

} // namespace viewlab
