// The chosen object's model matrix: its steps, the product so far, and what the whole comes to.

#include "base/error.hpp"
#include "pipeline/transform/sequence_text.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "ui/explore/copy_menu.hpp"
#include "ui/explore/page_matrices.hpp"
#include "ui/explore/step_list.hpp"
#include "ui/panels.hpp"
#include "ui/spotlight.hpp"
#include "widgets/buttons.hpp"
#include "widgets/equation.hpp"
#include "widgets/fields.hpp"
#include "widgets/sections.hpp"
#include "widgets/widths.hpp"

namespace viewlab {
namespace {

/// Each text that can be read takes effect at once. One that cannot leaves the steps as they were.
void drawSequenceField(Ui& ui, const Rect& box, Sequence& steps) {
    StepEditing& editing = ui.arrangement.stepEditing;
    if (editing.textIsFor != steps)
        editing = {sequenceText(steps, 9), steps, "", editing.dragged};
    const bool isChanged = textField(ui.gui, "sequence", box, editing.text, {false, true});
    if (const auto before = editing.beforeTyping; before && (ui.gui.pressed(Key::Escape) || !ui.gui.isTyping())) {
        editing.beforeTyping.reset();
        if (ui.gui.pressed(Key::Escape)) {
            steps = *before;
            editing.textIsFor.reset();
            return;
        }
    }
    if (!isChanged)
        return;
    if (!editing.beforeTyping)
        editing.beforeTyping = steps;
    try {
        const TypedSequence typed = readSequence(editing.text);
        editing.textIsFor = steps = typed.steps;
        // Translators: it goes on "1.57 looks like 90° in radians. …"
        editing.complaint = typed.doubt.empty() ? "" : escapeMarkup(tr("Angles are in degrees, and {}", typed.doubt));
    } catch (const InputError& error) {
        // Translators: it goes on "at character 3 of the sequence …"
        editing.complaint = escapeMarkup(tr("It cannot be read yet, {}", error.what()));
    }
}

/// Possible if nothing shears, since the three rows cannot.
void offerThreeRows(Ui& ui, Menu& menu, Transform& transform) {
    const Decomposition parts = decompose(parentFromObject(transform));
    const bool isPossible = !transform.sequence || (parts.hasFactors() && glm::length(parts.shear) < 1e-9);
    menu.section();
    if (!menu.item(phrase("Back to translate, rotate, scale"), false,
                   isPossible ? "" : trIn("beside a menu item", "cannot"), isPossible))
        return;
    const Mat4 matrix = parentFromObject(transform);
    if (transform.sequence) {
        transform = transformOf(matrix / matrix[3].w);
        for (Vec3* numbers : {&transform.translate, &transform.rotateDegrees, &transform.scale})
            for (int i = 0; i < 3; ++i) // 29.999999999999996 was 30
                (*numbers)[i] = parseNumber(formatShort(snapToZero((*numbers)[i]), 12)).value_or(0);
    }
    ui.work.display().walkSteps = false;
    ui.work.display().page = MatrixKind::Model;
    ui.work.display().stage = std::max(ui.work.display().stage, positionOf(Stage::World));
}

void drawStepsHead(Ui& ui, Rect& room, Sequence& steps, Transform& transform) {
    Gui& gui = ui.gui;
    const double rowHeight = gui.target(26);
    const bool isOneRow = room.width() > 560;
    Rect row = room.takeTop(rowHeight, 4);
    const std::string back = tr("‹ matrices");
    if (link(gui, "page/back", row.takeLeft(linkWidth(gui, back), 4), back))
        spotlightMatrix(ui, MatrixKind::Model);
    const std::string add = tr("add a step");
    const Rect addBox = row.takeRight(widthOfDropDown(gui, {add}, 108, DropLook::Field), 6);
    if (isOneRow || !ui.arrangement.presenting) // on a wall the list says the same, and the room is dear
        drawSequenceField(ui, isOneRow ? row : room.takeTop(rowHeight, 4), steps);
    if (Menu menu = dropDown(gui, "add step", addBox, add, DropLook::Field, 310)) {
        fillAddStepMenu(ui, menu, steps);
        offerThreeRows(ui, menu, transform);
    }
    if (const std::string& complaint = ui.arrangement.stepEditing.complaint; !complaint.empty())
        gui.paragraph(room, complaint, {ui.palette().bad, 13}, 4);
}

void drawWalkControls(Ui& ui, Rect row) {
    Gui& gui = ui.gui;
    Workspace& work = ui.work;
    for (const auto& [direction, icon] : {std::pair{-1, Icon::Previous}, {1, Icon::Next}})
        if (iconButton(gui, direction < 0 ? "walk/back" : "walk/on", row.takeLeft(gui.target(22)), icon,
                       direction < 0 ? tr("One step back (←)") : tr("The next step (→)")) &&
            (direction < 0 || work.display().stage < endOfModelSteps)) {
            work.display().stage = std::min(work.display().stage, endOfModelSteps);
            work.playback.step(work.display().stage, direction, work.now());
        }
    row.takeLeft(4);
    if (const auto reading = segments(gui, "reading", row.takeLeft(250), {phrase("world axes"), phrase("moving frame")},
                                      work.display().movingFrame ? 1 : 0, ui.palette()[MatrixKind::Model]))
        work.display().movingFrame = reading == 1;
}

void drawProductSoFar(Ui& ui, Rect& room, double height, const std::vector<ShownMatrix>& shown) {
    Gui& gui = ui.gui;
    const FrameState& state = ui.work.shown();
    const Colour colour = ui.palette()[MatrixKind::Model];
    drawWalkControls(ui, room.takeTop(gui.target(24), 2));
    const ShownMatrix& soFar = shown.front();
    const bool beside = shown.size() == 2;
    CopyableMatrices matrices(ui);
    std::vector parts{matrices.partOf(soFar, colour, {}, "so far")};
    const std::string name = maths(soFar.whole().name);
    const std::string title = soFar.steps ? name : trIn("a product", "{} so far", name);
    parts.front().title = soFar.transposed ? trIn("a matrix", "{}, transposed", title) : title;
    parts.front().hasAxisColours = !soFar.transposed;

    const Rect box = room.takeTop(std::clamp(height - 84, 92.0, 170.0), 4);
    std::vector both = parts;
    if (beside)
        both.insert(both.end(), {signPart(" ", colour), matrices.partOf(shown.back(), colour)});
    for (EquationPart& part : both) { // two must fit, so no column is wider than it needs
        part.mostCharacters = 6;
        part.varies.assign(4, false);
    }
    const bool areSideBySide = fittingSize(gui, both, box.size()) >= smallestType;
    const auto show = [&](const Rect& place, std::vector<EquationPart> row) {
        makeFit(gui, row, place.width(), row.front().name);
        matrices.draw(place, row, std::min(fittingSize(gui, row, place.size()), 22.0));
    };
    show(box, areSideBySide ? both : parts);
    if (!areSideBySide && beside)
        show(room.takeTop(box.height(), 4), {both.back()});
    gui.paragraph(room,
                  sentences({state.display.movingFrame
                                 ? tr("Top to bottom, as GL calls are written: each step moves the object's own frame.")
                                 : tr("Bottom to top: each step moves the object in the world's fixed axes."),
                             soFar.transposed ? tr("The rows are $x′$, $y′$, $z′$ and its origin.")
                                              : tr("The columns are $x′$, $y′$, $z′$ and its origin.")}),
                  {ui.palette().quiet, 13}, 0);
}

void drawWhatItIs(Ui& ui, Rect& room) {
    const Decomposition parts = decompositionOf(ui.work.shown().pipeline[MatrixKind::Model]);
    const std::vector<std::string> lines = describe(parts);
    ui.gui.paragraph(room, lines.front(), {ui.palette().ink, 13}, 5);
    if (lines.size() > 1)
        ui.gui.paragraph(room, tr("It comes to $T·R·H·S$, with"), {ui.palette().quiet, 13}, 1);
    for (std::size_t i = 1; i < lines.size(); ++i)
        ui.gui.paragraph(room, lines[i], {ui.palette().ink, 13}, 1);
}

} // namespace

void drawStepsPage(Ui& ui, Rect& room, double height) {
    Workspace& work = ui.work;
    if (!work.scene().has(work.display().chosen)) {
        work.display().page = MatrixKind::Model;
        return;
    }
    const std::vector<ShownMatrix> matrices = matricesOfPage(ui, stepsPage);
    Transform& transform = work.scene().objects[work.display().chosen].transform;
    const Sequence before = asSequence(transform);
    Sequence steps = before;
    const double top = room.low.y;
    drawStepsHead(ui, room, steps, transform);

    const auto& walk = work.shown().walk;
    const bool isOnAStep = walk && walk->current() >= 0 && work.shown().timeline <= endOfModelSteps;
    const auto current = isOnAStep ? walk->entries[walk->current()].index : std::nullopt;
    const bool areSideBySide = room.width() >= 870;
    const auto drawList = [&](Rect& column, double seen) {
        const double start = column.low.y;
        if (const int parent = work.scene().objects[work.display().chosen].parent; parent != noObject)
            ui.gui.paragraph(column,
                             tr("$M_{{parent}}$, the model matrix of the {}, times:",
                                escapeMarkup(shownName(work.scene().objects[parent]))),
                             {isOnAStep && !current ? ui.palette()[MatrixKind::Model] : ui.palette().quiet, 13}, 2);
        seen -= column.low.y - start;
        if (!areSideBySide)
            return drawStepList(ui, column, steps, current);
        ScrollArea area(ui.gui, "step list", column.takeTop(seen).grown(8, 0), 8); // so that the product stays in view
        drawStepList(ui, area.room, steps, current);
    };
    drawSections(room, height - (room.low.y - top),
                 {{330, 350, drawList},
                  {330, 620, [&](Rect& column, double seen) { drawProductSoFar(ui, column, seen, matrices); }},
                  {180, 300, [&](Rect& column, double) { drawWhatItIs(ui, column); }}});
    if (steps == before)
        return;
    // A number may be dragged through a value that has no matrix. Any other change that leads to none is refused.
    try {
        if (steps.size() != before.size() || !ui.gui.pointerIsDown())
            checkSequence(steps);
        transform = Transform::of(std::move(steps));
    } catch (const InputError& error) {
        ui.complain(tr("The steps are left as they were: {}", error.what()));
    }
}

} // namespace viewlab
