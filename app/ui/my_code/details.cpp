// Below the verdict: what the matrix does, what it was judged against, and where to go from here.

#include "diagnose/review/call_meaning.hpp"
#include "text/text.hpp"
#include "ui/actions.hpp"
#include "ui/my_code/verdict.hpp"
#include "widgets/buttons.hpp"
#include "widgets/menu.hpp"

namespace viewlab {
namespace {

template <class Enum, std::size_t Count>
void chooseOrTell(Gui& gui, const Label& what, const Rect& box, std::optional<Enum>& value,
                  const EnumWords<Enum, Count>& words) {
    const std::string current =
        value ? words[*value] : gui.firstThatFits({tr("{}: automatic", what.words), what.words}, box.width() - 30);
    if (Menu menu = dropDown(gui, "pasted " + what.name, box, current, DropLook::Field, 210)) {
        if (menu.item(phrase("tell it from the text"), !value))
            value.reset();
        for (std::size_t i = 0; i < Count; ++i)
            if (const auto option = static_cast<Enum>(i); menu.item(words.phrases[i], option == value))
                value = option;
    }
}

/// Explore's panels, with the scene of My code.
void showPipeline(Ui& ui, CodeWork& myCode, const Scene& scene) {
    myCode.lend(scene);
    myCode.bench.display.tab = Tab::Matrices;
    myCode.bench.display.observer = reframed(scene.viewing);
    ui.tell(tr("Explore keeps its own scene. Choose My code to go back to the text."));
}

Scene withCameraMeant(const Workspace& work) {
    Scene scene = work.scene();
    scene.viewing = sceneMeantBy(work.review(), work.settled(), false).viewing;
    return scene;
}

void showSteps(Ui& ui, CodeWork& myCode, Sequence steps) {
    for (TransformStep& step : steps) {
        step.amount = asTyped(step.amount);
        step.vector = {asTyped(step.vector.x), asTyped(step.vector.y), asTyped(step.vector.z)};
    }
    checkSequence(steps);
    Scene scene = ui.work.scene();
    scene.objects[ui.work.display().chosen].transform = Transform::of(std::move(steps));
    showPipeline(ui, myCode, scene);
    ui.work.display().movingFrame = true; // the order of the calls
    openSteps(ui);
}

void drawWaysOn(Ui& ui, Rect& room, const ReviewedMatrix& shown, const Diagnosis& diagnosis) {
    Gui& gui = ui.gui;
    Workspace& work = ui.work;
    Paste& paste = work.code()->paste;
    CodeWork* myCode = work.myCode();
    ButtonRows rows(gui, room);
    const auto offer = [&](const char* name, const std::vector<std::string>& labels) {
        const std::string label = gui.firstThatFits(labels, room.width() - 24);
        return button(gui, name, rows.take(buttonWidth(gui, label)), label);
    };
    if (!myCode) {
        checkbox(gui, "walk pasted", room, tr("Walk and trace with my matrix"), paste.isWalked);
        return;
    }
    if (offer("walk pasted", {tr("Walk the pipeline with my matrix"), tr("Walk the pipeline")})) {
        Scene scene = withCameraMeant(work);
        scene.objects = sceneMeantBy(work.review(), work.settled(), true).objects;
        showPipeline(ui, *myCode, scene);
        openMatrixPage(ui, shown.which == MatrixKind::Product ? MatrixKind::Projection : shown.which);
        paste.isWalked = true;
    }
    if (shown.steps && work.scene().has(work.display().chosen) &&
        offer("pasted steps", {tr("Show its calls on the timeline"), tr("Show its calls")}))
        showSteps(ui, *myCode, shown.steps->steps);
    if (!work.review().isCode && !paste.meansScene && (shown.isWrong() || !diagnosis.expected) &&
        shown.which != MatrixKind::Model && offer("scene camera", {tr("Use the scene's camera")})) {
        paste.meansScene = true;
        return;
    }
    if (!offer("pasted camera", {paste.meansScene ? tr("Take the camera from the paste") : tr("Change the camera")}))
        return;
    paste.meansScene = !paste.meansScene;
    if (!paste.meansScene)
        myCode->follow(work.explore().bench);
    else if (ui.layout.isDesk())
        myCode->lend(withCameraMeant(work));
    else // there is no room for the controls beside the text
        showPipeline(ui, *myCode, withCameraMeant(work));
}

void drawBlindSpot(Ui& ui, Rect& room, const BlindSpot& spot) {
    Gui& gui = ui.gui;
    gui.paragraph(room, escapeMarkup(spot.message), {ui.palette()[MatrixKind::Model], 13}, 4);
    const std::string label =
        gui.firstThatFits({tr("Use a camera that hides nothing"), tr("Use a better camera")}, room.width() - 24);
    if (button(gui, "revealing camera", room.takeTop(gui.target(28), 8).takeLeft(buttonWidth(gui, label)), label)) {
        ui.work.animate();
        ui.work.viewing() = spot.revealing;
        ui.work.code()->paste.meansScene = !ui.work.lesson();
        ui.tell(tr("Give your program this camera, and paste what it prints then."));
    }
}

} // namespace

void drawDetails(Ui& ui, Rect& room, const ReviewedMatrix& shown, const Diagnosis& diagnosis) {
    Gui& gui = ui.gui;
    const Palette& palette = ui.palette();
    Display& display = ui.work.display();
    Paste& paste = ui.work.code()->paste;
    const Review& review = ui.work.review();
    gui.paragraph(room, trim(shown.cameraNote), {palette.quiet, 13}, 6);
    drawWaysOn(ui, room, shown, diagnosis);
    checkbox(gui, "homework rasteriser", room, tr("Only divide by $w$, as homework does"), display.homeworkRasteriser);
    gui.paragraph(room, sentences({tr("*What it does.*"), diagnosis.behaviour}), {palette.ink, 13}, 6);
    if (!review.nextSteps.empty())
        gui.paragraph(room, sentences({tr("*If the picture is still wrong.*"), join(review.nextSteps, "\n")}),
                      {palette.ink, 13}, 6);
    if (diagnosis.blindSpot)
        drawBlindSpot(ui, room, *diagnosis.blindSpot);
    std::vector<std::string> ids;
    for (const Cause& cause : shown.problems)
        ids.push_back(cause.id);
    const std::string account =
        shown.isWrong() ? sentences({diagnosis.summary, tr("The catalogue calls it {}.", listWithAnd(ids))}) : "";
    gui.paragraph(room, trim(sentences({account, alternativesOf(diagnosis), diagnosis.reading})), {palette.quiet, 13},
                  6);
    Rect choices = room.takeTop(gui.target(26), 8).takeLeft(340);
    const std::optional<MatrixKind> before = paste.kind;
    chooseOrTell(gui, phraseIn("of a matrix", "kind"), choices.takeLeft(choices.width() / 2 - 2, 4), paste.kind,
                 matrixKindWords);
    chooseOrTell(gui, phraseIn("of a matrix's numbers", "order"), choices, paste.settled.order, matrixOrderWords);
    if (paste.kind != before && review.matrices.size() > 1)
        paste.name = shown.name;
}

} // namespace viewlab
