#include "ui/files/file_actions.hpp"

#include "document/link.hpp"
#include "scene_io/scene_file.hpp"
#include "text/text.hpp"
#include "ui/dialogs.hpp"
#include "ui/files/background.hpp"
#include "ui/files/recovery.hpp"
#include "ui/files/reloading.hpp"
#include "ui/language_choice.hpp"
#include "ui/my_code/pasting.hpp"
#include "workspace/languages.hpp"

#include <set>

namespace viewlab {
namespace {

void openPath(Ui& ui, const Path& path) {
    if (isLanguageFile(textOf(path)))
        return chooseLanguage(ui, textOf(absolutePath(path)));
    if (isPasteFile(path))
        return openCodeFile(ui, path);
    inBackground(
        ui, tr("Opening {}", textOf(path.filename())), [=](Progress& progress) { return openDocument(path, progress); },
        showDocument);
}

std::optional<std::string> missingModel(const Scene& scene) {
    std::set<std::string> files;
    for (const Object& object : scene.objects)
        if (std::error_code unknown; object.source.isFile && files.insert(object.source.name).second &&
                                     !std::filesystem::exists(pathFromText(object.source.name), unknown))
            return object.source.name;
    return std::nullopt;
}

void saveTo(Ui& ui, const Path& path) {
    Workspace& work = ui.work;
    Progress progress;
    ModelLibrary library(progress, work.models);
    SourceFile saved = saveScene(work.scene(), path, work.lesson() ? SourceFile() : work.sceneAsRead, library);
    if (!work.lesson()) {
        work.savedScene = work.scene();
        work.sceneFile = std::move(saved);
        work.overrides = {};
        ui.watch.isAhead = false;
    }
    reportWritten(ui, path);
    if (const auto model = missingModel(work.scene()))
        ui.complain(tr("Saved {}, but its model {} has gone. Put that back before you open the scene again.",
                       textOf(path.filename()), *model));
}

} // namespace

void chooseFile(Ui& ui, const FileRequest& request, std::function<void(Ui&, const Path&)> then, Dialog back) {
    ui.whenFileIsChosen = std::move(then);
    if (!ui.host.chooseFile(request))
        ui.dialog = fileChooser(request, ui.lastFolder.empty() ? ui.work.openFile().path.parent_path() : ui.lastFolder,
                                std::move(back));
}

void reportWritten(Ui& ui, const Path& path) {
    ui.host.deliver(path);
    ui.tell(tr("Saved {}", textOf(path.filename())));
}

void showDocument(Ui& ui, const Document& document) {
    const bool replacesWork = !document.lesson && !document.exercise && ui.work.hasUnsavedWork();
    const std::string kept = replacesWork ? WorkStore::putAside(ui.host, ui.work) : "";
    ui.work.open(document);
    ui.notice.reset();
    if (document.hasCameraToOffer())
        offerModelCamera(ui, document);
    else if (replacesWork)
        offerUnsavedWork(ui, tr("The scene that you had was not saved, so a copy is kept."), {kept});
}

void askToOpen(Ui& ui) {
    std::vector<std::string> extensions = modelExtensions();
    extensions.insert(extensions.begin(), ".toml");
    extensions.emplace_back(".po");
    chooseFile(ui, {tr("Open a scene, a lesson or a model"), extensions}, openPath);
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
            later.work.modelCameras.push_back(view);
        later.work.rememberModels(loaded);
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

void offerModelCamera(Ui& ui, const Document& document) {
    const ModelView& view = document.cameras.front();
    ui.notice = {tr("This model comes with a camera. The View menu lists all that it has."),
                 false,
                 HUGE_VAL,
                 {{phrase("Look through it"), [view](Ui& later) {
                       later.work.animate();
                       lookThrough(later.work.scene(), view);
                   }}}};
}

void save(Ui& ui) {
    if (const Path path = ui.work.sceneFile.path; !path.empty() && !ui.work.lesson())
        whenSceneFileIsOurs(ui, [=](Ui& later) { saveTo(later, path); });
    else
        askToSave(ui);
}

void askToSave(Ui& ui) {
    const Path path = ui.work.lesson() ? Path() : ui.work.sceneFile.path;
    chooseFile(ui, {tr("Save the scene"), {".toml"}, path.empty() ? "scene.toml" : textOf(path.filename())}, saveTo);
}

void copyLink(Ui& ui) {
    const std::string address = ui.host.pageAddress().empty() ? ui.settings.pageAddress : ui.host.pageAddress();
    ui.host.setClipboard(address.substr(0, address.find('#')) + "#" + linkFragment(ui.work.document()));
    ui.tell(sentences(
        {tr("The link is on the clipboard."),
         usesModelFiles(ui.work.scene()) ? tr("A link cannot carry a model file, so a box stands in for it.") : ""}));
    if (address.empty())
        ui.notice = {tr("Copied. Pasted into viewlab, it opens this view. For a link that opens in a browser too, give "
                        "the address of your course's viewlab page."),
                     false,
                     HUGE_VAL,
                     {{phrase("Give the address"), [](Ui& later) {
                           later.dialog = pageAddressDialog(later.settings, tr("Keep it and copy the link"), copyLink);
                       }}}};
}

} // namespace viewlab
