#include "ui/explore/step_list.hpp"

#include "pipeline/transform/sequence_text.hpp"
#include "widgets/buttons.hpp"
#include "widgets/fields.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

constexpr double stepRowHeight = 25;

NumberStyle stepNumber(const std::string& title, double step, std::optional<double> normal = {},
                       const char* unit = "") {
    return NumberStyle{step, normal, unit, false, false, 13, true}.titled(title);
}

void drawShearFields(Gui& gui, const Label& label, Rect row, TransformStep& step) {
    const auto labelFor = [](int to, int from) {
        // Translators: the coordinate that a shear changes, and the one that it changes it by.
        return Label(fmt::format("{} by {}", "xyz"[to], "xyz"[from]),
                     trIn("a shear", "{} by {}", "xyz"[to], "xyz"[from]));
    };
    if (Menu menu = dropDown(gui, label.name + " axes", row.takeLeft(std::max(row.width() / 2, 76.0), 3),
                             labelFor(step.to, step.from).words, DropLook::Field, 220))
        for (int to = 0; to < 3; ++to)
            for (const int from : {(to + 1) % 3, (to + 2) % 3})
                if (menu.item(labelFor(to, from), to == step.to && from == step.from,
                              tr("adds k {} to {}", "xyz"[from], "xyz"[to])))
                    std::tie(step.to, step.from) = std::pair(to, from);
    numberField(gui, label.name + " factor", row, step.amount,
                stepNumber(trIn("of a step", "{} factor", label.words), 0.01, 0));
}

void drawMatrixFields(Gui& gui, const Label& label, Rect box, Mat4& matrix) {
    const Vec2 cell = box.size() / 4.0;
    for (int row = 0; row < 4; ++row)
        for (int column = 0; column < 4; ++column)
            numberField(
                gui, fmt::format("{} entry {}{}", label.name, row + 1, column + 1),
                Rect::at(box.low + cell * Vec2(column, row), cell - (gui.leastTarget > 0 ? Vec2(2, 0) : Vec2(2))),
                matrix[column][row],
                stepNumber(trIn("of a step", "{} entry {}{}", label.words, row + 1, column + 1), 0.01,
                           row == column ? 1 : 0));
}

/// Returns the height that they took.
double drawStepFields(Gui& gui, const Label& label, Rect room, TransformStep& step) {
    const double rowHeight = gui.target(stepRowHeight);
    Rect row = Rect(room).takeTop(rowHeight).grown(0, gui.leastTarget > 0 ? 0 : -1.5);
    switch (step.kind) {
    case StepKind::Rotate:
        numberField(gui, label.name + " angle", row.takeLeft(std::max(0.29 * row.width(), gui.leastTarget), 4),
                    step.amount, stepNumber(trIn("of a step", "{} angle", label.words), 1, 0, "°"));
        vectorField(gui, label.name, row, step.vector, {0, 0, 1}, stepNumber(label.words, 0.02));
        break;
    case StepKind::Shear:
        drawShearFields(gui, label, row, step);
        break;
    case StepKind::Matrix:
        drawMatrixFields(gui, label, room.takeTop(4 * gui.target(21)), step.matrix);
        return 4 * gui.target(21) + 2;
    case StepKind::Inverse: {
        const double top = room.low.y;
        room.takeTop((rowHeight - 18) / 2);
        gui.paragraph(room, trIn("after 'inverse'", "of {}", escapeMarkup(sequenceText(step.inverted, 4))),
                      {gui.palette.ink, 13}, 3);
        return std::max(room.low.y - top, rowHeight);
    }
    default:
        vectorField(gui, label.name, row, step.vector,
                    step.kind == StepKind::Mirror ? Vec3(1, 0, 0) : Vec3(step.kind == StepKind::Scale ? 1 : 0),
                    stepNumber(label.words, 0.02));
    }
    return rowHeight;
}

bool drawSwitch(Gui& gui, const std::string& name, const Rect& box, bool isOn) {
    const Touch touch = gui.touch(name, box);
    const Rect square = Rect::around(box.centre(), Vec2(15));
    const Colour colour = gui.palette[MatrixKind::Model];
    gui.fill(square, isOn ? colour : gui.palette.field, 4);
    if (isOn)
        drawTick(gui, square.centre(), gui.palette.card);
    else
        gui.outline(square, touch.lit() ? colour : gui.palette.faint, 4);
    if (touch.hovered && gui.leastTarget == 0)
        gui.hint(isOn ? tr("Switch this step off") : tr("Switch this step on"));
    return touch.clicked;
}

/// Whether this step is the T(c) of T(c) · M · T(−c). The other translation then follows it.
bool opensAboutAPoint(const Sequence& steps, std::size_t index) {
    const auto translates = [&](std::size_t i) { return steps[i].kind == StepKind::Translate; };
    return index + 2 < steps.size() && translates(index) && !translates(index + 1) && translates(index + 2) &&
           steps[index + 2].vector == -steps[index].vector;
}

void moveStep(Sequence& steps, std::size_t from, std::size_t to) {
    const TransformStep step = steps[from];
    steps.erase(steps.begin() + static_cast<std::ptrdiff_t>(from));
    steps.insert(steps.begin() + static_cast<std::ptrdiff_t>(to), step);
}

void replaceStep(Sequence& steps, std::size_t index, const Sequence& others) {
    const auto after = steps.erase(steps.begin() + static_cast<std::ptrdiff_t>(index));
    steps.insert(after, others.begin(), others.end());
}

void fillStepMenu(Menu& menu, Sequence& edited, std::size_t index, const TransformStep& step, std::size_t count) {
    if (menu.item(phrase("Move up"), false, tr("acts later"), index > 0))
        moveStep(edited, index, index - 1);
    if (menu.item(phrase("Move down"), false, tr("acts sooner"), index + 1 < count))
        moveStep(edited, index, index + 1);
    menu.section();
    if (step.kind != StepKind::Translate && menu.item(phrase("About a point"), false, tr("adds two translations")))
        replaceStep(edited, index, aboutPoint(step, {1, 0, 0}));
    if (menu.item(step.kind == StepKind::Inverse ? phrase("Without the inverse") : phrase("Invert")))
        replaceStep(edited, index,
                    step.kind == StepKind::Inverse ? step.inverted
                                                   : Sequence{{.kind = StepKind::Inverse, .inverted = {step}}});
    if (menu.item(phrase("Remove")))
        replaceStep(edited, index, {});
}

/// The handle by which a step is dragged, and which opens its menu.
Touch drawGrip(Gui& gui, const std::string& name, const Rect& box, const TransformStep& step, std::size_t index,
               bool hasWord) {
    const Touch touch = gui.touch(name, box);
    const Colour colour = step.isOn ? gui.palette[MatrixKind::Model] : gui.palette.faint;
    if (touch.lit())
        gui.fill(faceOf(box), gui.palette.tint(gui.palette.ink, 0.08F), 5);
    if (touch.hovered && !touch.held && gui.leastTarget == 0)
        gui.hint(tr("Drag it up or down, or click for more"));
    Rect rest = box;
    const Vec2 dots = rest.takeLeft(11).centre();
    for (int i = 0; i < 6; ++i)
        gui.disc(dots + Vec2(i < 3 ? -1.7 : 1.7, 4 * (i % 3 - 1)), 1.1, gui.palette.faint);
    gui.text(rest.takeLeft(hasWord ? 29 : rest.width()), maths(stepName(step, index)), {colour, 15});
    if (hasWord)
        gui.text(rest, stepKindWords[step.kind], {step.isOn ? gui.palette.ink : gui.palette.faint, 13});
    return touch;
}

/// A line shows where the dragged step would go, and it goes there when it is let go.
void followDrag(Ui& ui, const std::vector<Rect>& rows, bool isHeld, Sequence& edited) {
    std::optional<std::size_t>& dragged = ui.arrangement.stepEditing.dragged;
    if (!dragged || *dragged >= rows.size() || edited.size() != rows.size())
        return dragged.reset();
    const std::size_t from = *dragged;
    const auto isPassed = [&](const Rect& row) { return &row != &rows[from] && row.centre().y < ui.gui.pointer().y; };
    const auto to = static_cast<std::size_t>(std::count_if(rows.begin(), rows.end(), isPassed));
    if (!isHeld) {
        moveStep(edited, from, to);
        return dragged.reset();
    }
    ui.gui.outline(rows[from], ui.palette()[MatrixKind::Model], 5, 1.5);
    if (const double y = to < from ? rows[to].low.y : rows[to].high.y; to != from)
        ui.gui.fill({{rows[to].low.x, y - 1.5}, {rows[to].high.x, y + 1.5}}, ui.palette()[MatrixKind::Model], 1.5);
}

} // namespace

void drawStepList(Ui& ui, Rect& room, Sequence& steps, std::optional<std::size_t> current) {
    Gui& gui = ui.gui;
    const double rowHeight = gui.target(stepRowHeight);
    Sequence edited = steps;
    std::vector<Rect> rows;
    bool isHeld = false;
    for (std::size_t i = 0; i < steps.size() && edited.size() == steps.size(); ++i) {
        const std::string name = fmt::format("step {}", i + 1);
        Rect rest = room;
        const auto take = [&](double width) { return rest.takeLeft(gui.target(width)).takeTop(rowHeight); };
        if (current == i)
            gui.fill(faceOf(Rect(room).takeTop(rowHeight).grown(2, 0), 36),
                     ui.palette().tint(ui.palette()[MatrixKind::Model], 0.16F), 6);
        edited[i].isOn ^= drawSwitch(gui, name + " on", take(20), steps[i].isOn);
        const Rect removeBox = gui.leastTarget > 0 ? Rect{} : rest.takeRight(20).takeTop(rowHeight);
        // The numbers come first: the step's word gives way to them, or else they get a row of their own.
        const bool hasFour = steps[i].kind == StepKind::Rotate || steps[i].kind == StepKind::Matrix;
        const bool areBelow = rest.width() - 42 <
                              (hasFour ? std::max(186.0, 5 * gui.leastTarget) : std::max(140.0, 3.5 * gui.leastTarget));
        const bool hasWord = areBelow || rest.width() - 100 >= std::max(186.0, 5 * gui.leastTarget);
        const Rect gripBox = take(hasWord ? 100 : 42);
        const Touch grip = drawGrip(gui, name, gripBox, steps[i], i, hasWord);
        isHeld = isHeld || grip.held;
        if (grip.dragged)
            ui.arrangement.stepEditing.dragged = i;
        const double above = areBelow ? rowHeight : 0;
        const Rect fields = areBelow ? Rect{room.low + Vec2(0, above), room.high} : rest;
        rows.push_back(room.takeTop(
            above + drawStepFields(gui, {name, trIn("of a transform", "step {}", i + 1)}, fields, edited[i])));
        if (opensAboutAPoint(steps, i) && edited[i].vector != steps[i].vector)
            edited[i + 2].vector = Vec3(0) - edited[i].vector;
        if (gui.isOn(rows.back()))
            ui.work.frame.pointedAt |= {Parameter::Steps};
        if (!removeBox.empty() && iconButton(gui, name + " remove", removeBox, Icon::Close, tr("Remove this step")))
            replaceStep(edited, i, {});
        else if (Menu menu{gui, name, gripBox, grip.clicked || grip.rightClicked, 270})
            fillStepMenu(menu, edited, i, steps[i], steps.size());
    }
    followDrag(ui, rows, isHeld, edited);
    if (steps.empty())
        gui.paragraph(room, tr("There are no steps, so the model matrix is the identity. Add one, or type them."),
                      {ui.palette().quiet, 13});
    steps = std::move(edited);
}

void fillAddStepMenu(Ui& ui, Menu& menu, Sequence& steps) {
    const bool goesLast = ui.work.display().movingFrame;
    const auto add = [&](const Sequence& more) {
        steps.insert(goesLast ? steps.end() : steps.begin(), more.begin(), more.end());
    };
    const TransformStep rotation{StepKind::Rotate, {0, 0, 1}, 45};
    for (const auto& [step, note] : {std::pair{TransformStep{StepKind::Translate, {1, 0, 0}}, std::string()},
                                     {rotation, tr("about any axis")},
                                     {{StepKind::Scale, {2, 1, 1}}, ""},
                                     {{StepKind::Shear, {}, 0.5, 0, 1}, ""},
                                     {{StepKind::Mirror, {1, 0, 0}}, tr("in any plane")},
                                     {{StepKind::Matrix}, tr("16 numbers")}})
        if (menu.item({stepKindNames[step.kind], stepKindWords[step.kind]}, false, note))
            add({step});
    menu.section();
    if (menu.item(phrase("About a point"), false, tr("a rotation, in three steps")))
        add(aboutPoint(rotation, {1, 0, 0}));
    if (menu.item(phrase("Invert them all"), false, "", !steps.empty()))
        steps = steps.size() == 1 && steps[0].kind == StepKind::Inverse
                    ? Sequence(steps[0].inverted)
                    : Sequence{{.kind = StepKind::Inverse, .inverted = steps}};
}

} // namespace viewlab
