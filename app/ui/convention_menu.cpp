#include "ui/convention_menu.hpp"

#include "pipeline/camera_moves.hpp"
#include "pipeline/engines.hpp"

namespace viewlab {
namespace {

constexpr auto firstOfAnEngine = ConventionId::Unity;

std::vector<std::string> extrasOf(bool reversedZ, bool infiniteFar) {
    std::vector<std::string> extras;
    if (reversedZ)
        extras.emplace_back(tr("reversed Z"));
    if (infiniteFar)
        extras.emplace_back(tr("far ∞"));
    return extras;
}

bool showsPastesCamera(const Ui& ui) {
    return ui.work.myCode() && ui.work.showsListing() && !ui.work.code()->paste.meansScene;
}

/// Beside a verdict it is the verdict's, which need not be the scene's.
const Viewing& viewingInUse(Ui& ui) {
    if (!showsPastesCamera(ui))
        return ui.work.viewing();
    const ReviewedMatrix* judged = ui.work.judged();
    if (judged && judged->which == MatrixKind::Model) // which is the same in every convention
        judged = ui.work.review().lastWhole(MatrixKind::Projection);
    return judged ? judged->viewing : ui.work.review().isCode ? ui.work.settled().scene.viewing : ui.work.viewing();
}

/// A paste is held to a convention that is chosen while it is shown, and to no earlier one.
void settlePaste(Ui& ui) {
    if (CodeWork* myCode = ui.work.myCode())
        myCode->code.paste.settled.add({ui.work.viewing().conventionId, ui.work.viewing().reversedZ});
}

void chooseConvention(Ui& ui, ConventionId id) {
    Viewing& viewing = ui.work.viewing();
    const bool wasLeftHanded = viewing.convention().isLeftHanded();
    viewing.conventionId = id;
    settlePaste(ui);
    ui.arrangement.engine.reset();
    ui.work.display().rowVectors = false;
    if (viewing.convention().isLeftHanded() != wasLeftHanded)
        ui.work.display().observer = reframed(viewing, ui.work.display().observer.vantage);
}

void setInfiniteFar(Ui& ui, bool isInfinite) {
    Viewing& viewing = ui.work.viewing();
    ui.work.animate();
    viewing.projection.farDistance = isInfinite ? HUGE_VAL : finiteFar(viewing);
}

/// Unlike the flag, this also switches off what the engine lacks. It keeps the picture, and so the up vector.
void chooseEngine(Ui& ui, const Engine& engine) {
    Viewing& viewing = ui.work.viewing();
    Projection& projection = viewing.projection;
    viewing.reversedZ = engine.reversedZ;
    chooseConvention(ui, engine.convention);
    setInfiniteFar(ui, engine.infiniteFar && projection.isPerspective());
    const Sides sides = viewing.sides();
    if (engine.horizontalAngle && projection.isPerspective() && sides.left == -sides.right &&
        sides.bottom == -sides.top && sides.right > 0 && sides.top > 0)
        projection.use(viewing.fieldOfView(true));
    if (engine.zUp && viewing.camera.up != Vec3(0, 0, 1))
        ui.tell(tr("In {} the world's z is up, so its cameras have up (0, 0, 1). This one is left as it was.",
                   engine.title),
                8);
    ui.arrangement.engine = engine;
}

} // namespace

void fillConventionMenu(Ui& ui, Menu& menu) {
    const Viewing viewing = viewingInUse(ui);
    for (int i = 0; i < static_cast<int>(firstOfAnEngine); ++i) {
        const auto id = static_cast<ConventionId>(i);
        const Convention convention = conventionOf(id);
        if (menu.item(convention.name, id == viewing.conventionId, tr(convention.hallmark))) {
            ui.work.viewing().reversedZ = viewing.reversedZ;
            chooseConvention(ui, id);
        }
    }
    if (menu.leadsOn(phrase("Engines and libraries"), tr("Unity, OpenCV… ›")))
        ui.arrangement.menuPage = MenuPage::Engines;
    menu.section();
    bool isReversed = viewing.reversedZ;
    menu.toggle(phrase("Reversed Z"), isReversed);
    if (isReversed != viewing.reversedZ) {
        ui.work.viewing().conventionId = viewing.conventionId;
        ui.work.viewing().reversedZ = isReversed;
        settlePaste(ui);
    }
    const bool isInfinite = viewing.projection.isInfinite();
    if (menu.item(phrase("Far plane at infinity"), isInfinite, "",
                  !showsPastesCamera(ui) && (isInfinite || viewing.projection.isPerspective())))
        setInfiniteFar(ui, !isInfinite);
}

void fillEnginesMenu(Ui& ui, Menu& menu) {
    const auto offer = [&](const Engine& engine, const std::string& note) {
        if (menu.item(engine.title, isAsIn(engine, viewingInUse(ui)), note))
            chooseEngine(ui, engine);
    };
    for (auto id = static_cast<std::size_t>(firstOfAnEngine); id < conventionNames.names.size(); ++id)
        offer(engineNamed(conventionNames.names.at(id)), tr(conventionOf(static_cast<ConventionId>(id)).hallmark));
    menu.section(tr("Names for combinations"));
    for (const Engine& engine : engines) {
        std::vector<std::string> parts = extrasOf(engine.reversedZ, engine.infiniteFar);
        parts.emplace(parts.begin(), tr(conventionOf(engine.convention).name));
        offer(engine, listWithCommas(parts));
    }
}

void drawConventionChoice(Ui& ui, const Rect& box) {
    const Viewing& viewing = viewingInUse(ui);
    const Convention current = viewing.convention();
    const std::vector<std::string> extras = extrasOf(viewing.reversedZ, viewing.projection.isInfinite());
    const auto& engine = ui.arrangement.engine;
    const std::string name = tr(engine && isAsIn(*engine, viewing) && !extras.empty() ? engine->title : current.name);
    const std::string shown =
        ui.gui.firstThatFits({tr("{} ({})", name, extras.empty() ? tr(current.hallmark) : listWithCommas(extras)),
                              name + (extras.empty() ? "" : " +")},
                             box.width() - 30, smallestType);
    MenuPage& page = ui.arrangement.menuPage;
    Menu menu = dropDown(ui.gui, "convention", box, shown, DropLook::Field, 340);
    if (!menu) {
        page = MenuPage::Top;
    } else if (page != MenuPage::Engines) {
        fillConventionMenu(ui, menu);
    } else {
        if (menu.leadsOn(phrase("‹ Back"), ""))
            page = MenuPage::Top;
        fillEnginesMenu(ui, menu);
    }
}

} // namespace viewlab
