#include "base/decode.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "check/catalogue.hpp"
#include "ui/panels.hpp"
#include "widgets/buttons.hpp"
#include "widgets/equation.hpp"
#include "widgets/fields.hpp"
#include "widgets/menu.hpp"

namespace viewlab {
namespace {

/// What this camera's projection comes to with the likeliest mistake that it allows.
std::string exampleOf(const Viewing& viewing) {
    Mat4 example(1);
    auto likeliest = std::optional<Frequency>();
    visitOutcomes(viewing, Role::Projection, 1, [&](const Mat4& matrix, const std::vector<const Cause*>& causes) {
        if (!causes.empty() && fitsFloat(matrix) && (!likeliest || causes[0]->frequency < likeliest)) {
            likeliest = causes[0]->frequency;
            example = matrix;
        }
    });
    return gridText(example, 4);
}

/// An edited entry must not make the others look more precise than they were printed.
int digitsPrinted(const Mat4& matrix) {
    int digits = 1;
    for (int i = 0; i < 16; ++i) {
        const double value = matrix[i / 4][i % 4];
        while (digits < 9 && value != std::round(value) && parseNumber(formatShort(value, digits)) != value)
            ++digits;
    }
    return digits < 3 ? 6 : digits;
}

void drawPasteBox(Ui& ui, Rect room) {
    Gui& gui = ui.gui;
    Display& display = ui.work.display;
    Rect choices = room.takeBottom(26, 5);
    const auto choose = [&]<class Enum>(const char* name, const Rect& box, std::optional<Enum>& value,
                                        const std::vector<std::pair<Enum, std::string>>& options) {
        std::string shown = std::string("any ") + name;
        for (const auto& [option, label] : options)
            shown = option == value ? label : shown;
        if (Menu menu = dropDown(gui, std::string("pasted ") + name, box, shown, DropLook::Field, 210)) {
            if (menu.item("tell it from the text", !value))
                value.reset();
            for (const auto& [option, label] : options)
                value = menu.item(label, option == value) ? option : value;
        }
    };
    choose("kind", choices.takeLeft(choices.width() / 2 - 2, 4), display.pastedRole,
           {{Role::Projection, "projection"}, {Role::View, "view"}, {Role::Viewport, "viewport"}});
    choose("order", choices, display.pastedOrder, {{MatrixOrder::Rows, "rows"}, {MatrixOrder::Columns, "columns"}});

    Rect head = room.takeTop(24, 2);
    const auto action = links(gui, "pasted", head, Align::Right, {"paste", "example", "clear"}, -1);
    if (action && !(action == 0 && ui.host.pasteLater())) {
        display.pasted = action == 0   ? withValidCharacters(decodeText(ui.host.clipboard()))
                         : action == 1 ? exampleOf(ui.work.moment().scene.viewing)
                                       : "";
        display.pastedOrder.reset();
        display.pastedRole.reset();
    }
    gui.text(head, "Text", {ui.palette().ink, 14, Align::Left, Face::Heading});
    textField(gui, "pasted text", room, display.pasted, {true, true});
}

/// Returns the matrix if an entry was edited.
std::optional<Mat4> drawCheckedMatrix(Ui& ui, Rect box, const Diagnosis& diagnosis, Mat4 matrix, bool isTheirs) {
    Gui& gui = ui.gui;
    const Palette& palette = ui.palette();
    const Colour mark = isTheirs ? palette.bad : palette.good;
    gui.text(box.takeTop(24, 2), isTheirs ? "Yours, as read" : "Expected",
             {palette.ink, 14, Align::Centre, Face::Heading});
    drawBrackets(gui, box, palette[diagnosis.role]);
    box = box.grown(-4, -2);
    const Vec2 cell = box.size() / 4.0;
    const double size = std::clamp(std::floor(cell.x / 3.9), 10.0, 18.0);
    bool edited = false;
    for (int row = 0; row < 4; ++row)
        for (int column = 0; column < 4; ++column) {
            const Rect entry = Rect::at(box.low + cell * Vec2(column, row), cell).grown(-0.5);
            double& value = matrix[column][row];
            if (diagnosis.differs[row][column] && diagnosis.verdict == Verdict::Wrong) {
                gui.fill(entry, palette.tint(mark), 4);
                gui.outline(entry, mark, 4);
            }
            NumberStyle style{0.01, {}, "", false, true, size, true};
            if (diagnosis.expected)
                style.normal = (*diagnosis.expected)[column][row];
            if (isTheirs && fitsFloat(value))
                edited |= numberField(gui, "yours/" + std::to_string(10 * row + column + 11), entry, value, style);
            else
                gui.text(entry.grown(-3, 0), fitsFloat(value) ? formatCompact(value) : "?",
                         {withoutDust(value) == 0 ? palette.faint : palette.ink, size, Align::Right, Face::Digits});
        }
    return edited ? std::optional(matrix) : std::nullopt;
}

void drawComparison(Ui& ui, Rect room, const Diagnosis& diagnosis) {
    Gui& gui = ui.gui;
    Display& display = ui.work.display;
    Rect matrices = room.takeTop(std::clamp(room.height() * 0.42, 108.0, 220.0), 6);
    if (const auto edited =
            drawCheckedMatrix(ui, matrices.takeLeft(matrices.width() / 2 - 5, 10), diagnosis, diagnosis.matrix, true)) {
        display.pasted = gridText(*edited, digitsPrinted(diagnosis.matrix));
        display.pastedOrder = MatrixOrder::Rows;
        display.pastedRole = diagnosis.role;
    }
    if (diagnosis.expected)
        drawCheckedMatrix(ui, matrices, diagnosis, *diagnosis.expected, false);
    checkbox(gui, "walk pasted", room.takeBottom(24), "Walk and trace with my matrix", display.walkPasted);
    checkbox(gui, "homework rasteriser", room.takeBottom(24, 2), "Only divide by $w$, as homework does",
             display.homeworkRasteriser);
    ScrollArea area("behaviour", room, 0);
    area.room.takeRight(10);
    gui.paragraph(area.room, "*What it does.* " + diagnosis.behaviour, {ui.palette().ink, 13}, 4);
    gui.paragraph(area.room, diagnosis.reading, {ui.palette().quiet, 12}, 0);
}

void drawDiagnosis(Ui& ui, const Rect& box, const Diagnosis& diagnosis) {
    Gui& gui = ui.gui;
    const Palette& palette = ui.palette();
    ScrollArea area("diagnosis", box, 0);
    Rect& room = area.room;
    room.takeRight(10);
    const auto verdict = static_cast<std::size_t>(diagnosis.verdict);
    gui.paragraph(room, std::array{"*Correct.* ", "*Equivalent.* ", "*Wrong.* "}.at(verdict) + diagnosis.summary,
                  {diagnosis.verdict == Verdict::Wrong ? palette.bad : palette.good, 14}, 6);
    for (const Cause& cause : diagnosis.causes()) {
        gui.paragraph(room, "*" + cause.id + "*  " + cause.message, {palette.ink}, 2);
        gui.paragraph(room, "*On screen:* " + cause.symptom + "\n*Fix:* " + cause.fix, {palette.quiet, 13});
    }
    if (const auto& spot = diagnosis.blindSpot) {
        gui.paragraph(room, escapeMarkup(spot->message), {palette[Role::Model], 13}, 4);
        const char* label = "Use a camera that hides nothing";
        if (button(gui, "revealing camera", room.takeTop(28, 4).takeLeft(buttonWidth(gui, label)), label)) {
            ui.work.animate();
            ui.work.viewing() = spot->revealing;
            ui.tell("Give your program this camera, and paste what it prints then.");
        }
    }
    gui.paragraph(room, alternativesOf(diagnosis), {palette.quiet, 13});
}

} // namespace

void drawCheckTab(Ui& ui, Rect body) {
    const CheckedText& checked = ui.work.checked();
    drawPasteBox(ui, body.takeLeft(std::clamp(0.215 * body.width(), 190.0, 380.0) + (checked.diagnosis ? 0 : 160), 14));
    if (checked.diagnosis) {
        drawComparison(ui, body.takeLeft(std::clamp(0.52 * body.width(), 300.0, 640.0), 16), *checked.diagnosis);
        return drawDiagnosis(ui, body, *checked.diagnosis);
    }
    body = body.grown(-6).takeLeft(620);
    if (!checked.error.empty())
        return ui.gui.fitted(body, escapeMarkup(checked.error), {ui.palette().bad, 15});
    ui.gui.fitted(
        body,
        "*1.* Set the camera, the volume and the convention that your program is meant to have.\n\n"
        "*2.* Have it print its projection, view or viewport matrix, and paste that here (Ctrl+V). GLM, "
        "Eigen, numpy, three.js, Unity, MATLAB, LaTeX and plain numbers all work, with any text around them.\n\n"
        "*3.* Read what is wrong, and see your picture beside the right one.",
        {ui.palette().ink, 15});
}

} // namespace viewlab
