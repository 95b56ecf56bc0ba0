#include "ui/files/file_actions.hpp"

#include "document/link.hpp"
#include "document/project_edits.hpp"
#include "scene_io/scene_file.hpp"
#include "text/decode.hpp"
#include "text/source_kinds.hpp"
#include "text/text.hpp"
#include "ui/dialogs.hpp"
#include "ui/files/background.hpp"
#include "ui/files/recovery.hpp"
#include "ui/files/reloading.hpp"
#include "ui/language_choice.hpp"
#include "workspace/languages.hpp"

#include <algorithm>
#include <iterator>
#include <set>
#include <utility>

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

bool losesGbk(const std::string& before, const std::string& after) {
    return readEncoding(after).encoding.byteOrderMarks != readEncoding(before).encoding.byteOrderMarks;
}

std::string savedAsUtf8(const std::string& name) {
    return tr("Saved {} as UTF-8, since it could not be written as GBK.", name);
}

void saveProject(Ui& ui) {
    CodeWork& work = *ui.work.myCode();
    std::vector<std::string> names;
    std::vector<std::string> recoded;
    for (const ProjectFile& saved : filesToSave(work.code.paste.text, work.project)) {
        writeTextFile(saved.path, saved.bytes);
        ui.host.deliver(saved.path);
        Project project = work.project; // taken at once, since the next file may fail
        for (ProjectFile& file : project.files)
            if (file.path == saved.path)
                (losesGbk(std::exchange(file.bytes, saved.bytes), saved.bytes) ? recoded : names).push_back(file.name);
        work.adopt(std::move(project));
    }
    work.savedText = work.code.paste.text;
    if (names.empty() && recoded.empty())
        return ui.tell(tr("No file has changed, so there is nothing to save."));
    ui.tell(sentences({recoded.empty() ? "" : savedAsUtf8(listWithAnd(recoded)),
                       names.empty() ? "" : tr("Saved {}", listWithAnd(names))}),
            recoded.empty() ? 5 : 10);
}

/// Several files go into one, under their headings.
void saveCodeTo(Ui& ui, const Path& path) {
    if (!ui.work.code())
        return;
    CodeWork* myCode = ui.work.myCode();
    const bool isOneFile = myCode && !myCode->project.hasHeadings();
    if (myCode && absolutePath(path) == myCode->file.path && !myCode->project.files.empty())
        return saveProject(ui);
    const std::string original = isOneFile ? myCode->file.bytes : "";
    const std::string bytes = savedLike(original, ui.work.code()->paste.text, false);
    writeTextFile(path, bytes);
    reportWritten(ui, path);
    if (!myCode)
        return;
    if (losesGbk(original, bytes))
        ui.tell(savedAsUtf8(textOf(path.filename())), 10);
    myCode->adopt(gatherProject({path}));
    myCode->code.replace(myCode->savedText); // it may now find the files that it includes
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
    if (const std::string& leftOut = document.project.leftOut; !leftOut.empty() && ui.notice)
        ui.notice->markup += "\n" + escapeMarkup(leftOut);
    else if (!leftOut.empty())
        ui.tell(leftOut, 12);
}

void openPath(Ui& ui, const Path& path) {
    if (isLanguageFile(textOf(path)))
        return chooseLanguage(ui, textOf(absolutePath(path)));
    inBackground(
        ui, tr("Opening {}", textOf(path.filename())), [=](Progress& progress) { return openDocument(path, progress); },
        showDocument);
}

void askForCode(Ui& ui, Wanted wanted) {
    chooseFile(ui,
               {.title = wanted == Wanted::Folder ? tr("Open a folder of code") : tr("Open your code"),
                .extensions = pasteExtensions(),
                .wanted = wanted},
               openPath);
}

void askToOpen(Ui& ui) {
    if (ui.work.myCode())
        return askForCode(ui);
    std::vector<std::string> extensions = modelExtensions();
    extensions.insert(extensions.begin(), ".toml");
    extensions.emplace_back(".po");
    chooseFile(ui, {tr("Open a scene, a lesson or a model"), extensions}, openPath);
}

void openLink(Ui& ui, const std::string& link) {
    showDocument(ui, documentOfLink(link));
}

void openDropped(Ui& ui, const Dropped& dropped) {
    if (looksLikeLink(trim(dropped.text)))
        return openLink(ui, dropped.text);
    std::vector<Path> paths{pathFromText(dropped.text)};
    std::transform(dropped.others.begin(), dropped.others.end(), std::back_inserter(paths), pathFromText);
    std::vector<Path> code;
    std::copy_if(paths.begin(), paths.end(), std::back_inserter(code), isProjectPart);
    // A folder beside a model holds its textures.
    const auto isSource = [](const Path& path) { return sourceKindOf(textOf(path)) != SourceKind::Other; };
    const auto isModel = [models = modelExtensions()](const Path& path) {
        return extensionOf(path) == ".toml" || std::count(models.begin(), models.end(), extensionOf(path)) > 0;
    };
    const auto model = std::find_if(paths.begin(), paths.end(), isModel);
    if (code.empty() || (model != paths.end() && std::none_of(code.begin(), code.end(), isSource)))
        return openPath(ui, model != paths.end() ? *model : paths.front());
    inBackground(
        ui, tr("Opening {}", textOf(code.front().filename())),
        [=](Progress&) { return documentOfProject(gatherProject(code)); }, showDocument);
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
    if (std::error_code unknown; ui.work.myCode() && ui.work.myCode()->project.files.empty() &&
                                 !std::filesystem::exists(file->path, unknown) && !isPasteFile(file->path))
        return askToSave(ui); // its folder has gone
    whenOpenFileIsOurs(
        ui, [path = file->path, write = savesCode(ui) ? saveCodeTo : saveSceneTo](Ui& later) { write(later, path); });
}

void askToSave(Ui& ui) {
    if (ui.work.practice())
        return ui.tell(tr("Your answers are kept as you type, so there is nothing to save."));
    const SourceFile* file = ui.work.lesson() ? nullptr : ui.work.openFile();
    const bool isSeveral = file && ui.work.myCode() && ui.work.myCode()->project.hasHeadings();
    const std::string name = !file       ? ""
                             : isSeveral ? textOf(file->path.stem()) + ".txt"
                                         : textOf(file->path.filename());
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
