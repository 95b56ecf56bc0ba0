#include "ui/files/file_actions.hpp"

#include "document/link.hpp"
#include "scene_io/scene_file.hpp"
#include "text/decode.hpp"
#include "text/text.hpp"
#include "ui/dialogs.hpp"
#include "ui/files/background.hpp"
#include "ui/files/recovery.hpp"
#include "ui/files/reloading.hpp"
#include "ui/language_choice.hpp"
#include "workspace/languages.hpp"

#include <set>

namespace viewlab {
namespace {

std::optional<std::string> missingModel(const Scene& scene) {
    std::set<std::string> files;
    for (const Object& object : scene.objects)
        if (std::error_code unknown; object.source.isFile && files.insert(object.source.name).second &&
                                     !std::filesystem::exists(pathFromText(object.source.name), unknown))
            return object.source.name;
    return std::nullopt;
}

void saveSceneTo(Ui& ui, const Path& path) {
    Workspace& work = ui.work;
    ExploreWork& explore = work.explore();
    const bool isExplores = work.place() == Place::Explore;
    Progress progress;
    ModelLibrary library(progress, work.bench().models);
    SourceFile saved = saveScene(work.scene(), path, isExplores ? explore.fileAsRead : SourceFile(), library);
    if (isExplores) {
        explore.savedScene = work.scene();
        explore.savedDisplay = work.display();
        explore.file = std::move(saved);
        explore.overrides = {};
        ui.watch.isAhead = false;
    }
    reportWritten(ui, path);
    if (const auto model = missingModel(work.scene()))
        ui.complain(tr("Saved {}, but its model {} has gone. Put that back before you open the scene again.",
                       textOf(path.filename()), *model));
}

void saveCodeTo(Ui& ui, const Path& path) {
    if (!ui.work.code())
        return;
    CodeWork* myCode = ui.work.myCode();
    const std::string& text = ui.work.code()->paste.text;
    const std::string bytes =
        myCode ? savedLike(myCode->file.bytes, text, absolutePath(path) == myCode->file.path) : text;
    writeTextFile(path, bytes);
    reportWritten(ui, path);
    if (!myCode)
        return;
    if (readEncoding(bytes).encoding.byteOrderMarks != readEncoding(myCode->file.bytes).encoding.byteOrderMarks)
        ui.tell(tr("Saved {} as UTF-8, since it could not be written as GBK.", textOf(path.filename())), 10);
    myCode->file = {absolutePath(path), bytes};
    myCode->savedText = text;
}

void offerModelCamera(Ui& ui, const ModelView& view) {
    ui.notice = {tr("This model comes with a camera. The View menu lists all that it has."),
                 false,
                 HUGE_VAL,
                 {{phrase("Look through it"), [view](Ui& later) {
                       later.work.places.goTo(Place::Explore);
                       later.work.animate();
                       lookThrough(later.work.scene(), view);
                   }}}};
}

} // namespace

void chooseFile(Ui& ui, const FileRequest& request, std::function<void(Ui&, const Path&)> then, Dialog back) {
    ui.whenFileIsChosen = std::move(then);
    const SourceFile* open = ui.work.openFile();
    if (!ui.host.chooseFile(request))
        ui.dialog = fileChooser(request, ui.lastFolder.empty() && open ? open->path.parent_path() : ui.lastFolder,
                                std::move(back));
}

void reportWritten(Ui& ui, const Path& path) {
    ui.host.deliver(path);
    ui.tell(tr("Saved {}", textOf(path.filename())));
}

void showDocument(Ui& ui, const Document& document) {
    const std::optional<std::string> replaced = ui.work.places.open(document);
    ui.notice.reset();
    if (document.isModel && !document.cameras.empty())
        offerModelCamera(ui, document.cameras.front());
    else if (hasStandIns(document.snapshot.scene) && document.file.path.empty())
        ui.tell(tr("A link cannot carry a model file, so a box stands in for it."), 12);
    else if (replaced && !document.exercise) // a problem's answers come back with the problem
        offerReplacedWork(ui, *replaced);
}

void openPath(Ui& ui, const Path& path) {
    if (isLanguageFile(textOf(path)))
        return chooseLanguage(ui, textOf(absolutePath(path)));
    inBackground(
        ui, tr("Opening {}", textOf(path.filename())), [=](Progress& progress) { return openDocument(path, progress); },
        showDocument);
}

void askToOpen(Ui& ui) {
    std::vector<std::string> extensions = modelExtensions();
    extensions.insert(extensions.begin(), ".toml");
    extensions.emplace_back(".po");
    chooseFile(ui,
               ui.work.myCode() ? FileRequest{tr("Open your code"), pasteExtensions()}
                                : FileRequest{tr("Open a scene, a lesson or a model"), extensions},
               openPath);
}

void openLink(Ui& ui, const std::string& link) {
    showDocument(ui, documentOfLink(link));
}

void openPathOrLink(Ui& ui, const std::string& text) {
    if (looksLikeLink(trim(text)))
        openLink(ui, text);
    else
        openPath(ui, pathFromText(text));
}

void askToAddModel(Ui& ui) {
    const auto add = [](Ui& later, const LoadedModels& loaded) {
        const Model& model = *loaded.begin()->second;
        Scene scene = later.work.scene();
        const int root = addFitted(scene, model);
        checkLimits(scene);
        for (const ModelView& view : viewsOf(model, scene, root))
            later.work.bench().cameras.push_back(view);
        later.work.bench().rememberModels(loaded);
        later.work.scene() = std::move(scene);
        later.work.display().chosen = root;
    };
    chooseFile(ui, {tr("Add a model"), modelExtensions()}, [=](Ui& later, const Path& path) {
        const auto load = [=](Progress& progress) {
            ModelLibrary library(progress);
            library.load(path);
            return library.loaded();
        };
        inBackground(later, tr("Opening {}", textOf(path.filename())), load, add);
    });
}

bool savesCode(const Ui& ui) {
    return ui.work.myCode() || (ui.work.lesson() && ui.work.display().tab == Tab::Check);
}

void save(Ui& ui) {
    const SourceFile* file = ui.work.lesson() ? nullptr : ui.work.openFile();
    if (!file)
        return askToSave(ui);
    whenOpenFileIsOurs(
        ui, [path = file->path, write = savesCode(ui) ? saveCodeTo : saveSceneTo](Ui& later) { write(later, path); });
}

void askToSave(Ui& ui) {
    if (ui.work.practice())
        return ui.tell(tr("Your answers are kept as you type, so there is nothing to save."));
    const SourceFile* file = ui.work.lesson() ? nullptr : ui.work.openFile();
    const std::string name = file ? textOf(file->path.filename()) : "";
    if (!savesCode(ui))
        return chooseFile(ui, {tr("Save the scene"), {".toml"}, file ? name : "scene.toml"}, saveSceneTo);
    if (ui.work.code()->paste.text.empty())
        return ui.tell(tr("There is no code to save yet."));
    chooseFile(ui,
               {tr("Save the code"), pasteExtensions(),
                file                                                           ? name
                : ui.work.review().matrices.empty() || ui.work.review().isCode ? "code.cpp"
                                                                               : "matrices.txt"},
               saveCodeTo);
}

} // namespace viewlab
