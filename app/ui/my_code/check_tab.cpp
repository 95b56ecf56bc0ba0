#include "base/decode.hpp"
#include "base/numbers.hpp"
#include "base/text.hpp"
#include "check/catalogue.hpp"
#include "ui/panels.hpp"
#include "widgets/buttons.hpp"
#include "widgets/equation.hpp"
#include "widgets/fields.hpp"
#include "widgets/menu.hpp"
#include "widgets/sections.hpp"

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
    Rect choices = room.takeBottom(gui.target(26), 5);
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

    Rect head = room.takeTop(gui.target(24), 2);
    const auto action = links(gui, "pasted", head, Align::Right, {"paste", "example", "clear"}, -1);
    if (action && !(action == 0 && ui.host.pasteLater())) {
        display.pasted = action == 0   ? withValidCharacters(decodeText(ui.host.clipboard()))
                         : action == 1 ? exampleOf(ui.work.moment().scene.viewing)
                                       : "";
        display.pastedOrder.reset();
        display.pastedRole.reset();
    }
    gui.text(head, head.width() > 30 ? "Text" : "", {ui.palette().ink, 14, Align::Left, Face::Heading});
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
    const double size = std::clamp(std::floor(cell.x / 4.2), smallestType, 16.0);
    const auto characters = static_cast<std::size_t>((cell.x - 3) / (0.6 * smallestType));
    bool edited = false;
    for (int row = 0; row < 4; ++row)
        for (int column = 0; column < 4; ++column) {
            const Rect entry = Rect::at(box.low + cell * Vec2(column, row), cell);
            double& value = matrix[column][row];
            if (diagnosis.differs[row][column] && diagnosis.verdict == Verdict::Wrong) {
                gui.fill(entry.grown(-0.5), palette.tint(mark), 4);
                gui.outline(entry.grown(-0.5), mark, 4);
            }
            NumberStyle style{0.01, {}, "", false, true, size, true};
            style.title = "row " + std::to_string(row + 1) + ", column " + std::to_string(column + 1);
            if (diagnosis.expected)
                style.normal = (*diagnosis.expected)[column][row];
            if (isTheirs && fitsFloat(value))
                edited |= numberField(gui, "yours/" + std::to_string(10 * row + column + 11), entry, value, style);
            else
                gui.text(entry.grown(-2, 0), fitsFloat(value) ? formatCompact(value, characters) : "?",
                         {withoutDust(value) == 0 ? palette.faint : palette.ink, size, Align::Right, Face::Digits});
        }
    return edited ? std::optional(matrix) : std::nullopt;
}

void drawComparison(Ui& ui, Rect& room, double seen, const Diagnosis& diagnosis) {
    Gui& gui = ui.gui;
    Display& display = ui.work.display;
    const double height = std::max(std::clamp(seen * 0.42, 108.0, 220.0), 30 + 4 * gui.leastTarget);
    const bool areSideBySide = room.width() >= 350;
    Rect row = room.takeTop(height, 6);
    const Rect theirs = row.takeLeft(areSideBySide ? row.width() / 2 - 5 : row.width(), 10);
    if (const auto edited = drawCheckedMatrix(ui, theirs, diagnosis, diagnosis.matrix, true)) {
        display.pasted = gridText(*edited, digitsPrinted(diagnosis.matrix));
        display.pastedOrder = MatrixOrder::Rows;
        display.pastedRole = diagnosis.role;
    }
    if (diagnosis.expected)
        drawCheckedMatrix(ui, areSideBySide ? row : room.takeTop(108, 6), diagnosis, *diagnosis.expected, false);
    checkbox(gui, "homework rasteriser", room, "Only divide by $w$, as homework does", display.homeworkRasteriser);
    checkbox(gui, "walk pasted", room, "Walk and trace with my matrix", display.walkPasted);
    gui.paragraph(room, "*What it does.* " + diagnosis.behaviour, {ui.palette().ink, 13}, 4);
    gui.paragraph(room, diagnosis.reading, {ui.palette().quiet, 12}, 0);
}

void drawDiagnosis(Ui& ui, Rect& room, const Diagnosis& diagnosis) {
    Gui& gui = ui.gui;
    const Palette& palette = ui.palette();
    const auto verdict = static_cast<std::size_t>(diagnosis.verdict);
    gui.paragraph(room, std::array{"*Correct.* ", "*Equivalent.* ", "*Wrong.* "}.at(verdict) + diagnosis.summary,
                  {diagnosis.verdict == Verdict::Wrong ? palette.bad : palette.good, 14}, 6);
    for (const Cause& cause : diagnosis.causes()) {
        gui.paragraph(room, "*" + cause.id + "*  " + cause.message, {palette.ink}, 2);
        gui.paragraph(room, "*On screen:* " + cause.symptom + "\n*Fix:* " + cause.fix, {palette.quiet, 13});
    }
    if (const auto& spot = diagnosis.blindSpot) {
        gui.paragraph(room, escapeMarkup(spot->message), {palette[Role::Model], 13}, 4);
        const std::string label =
            gui.firstThatFits({"Use a camera that hides nothing", "Use a better camera"}, room.width() - 24);
        if (button(gui, "revealing camera", room.takeTop(gui.target(28), 4).takeLeft(buttonWidth(gui, label)), label)) {
            ui.work.animate();
            ui.work.viewing() = spot->revealing;
            ui.tell("Give your program this camera, and paste what it prints then.");
        }
    }
    gui.paragraph(room, alternativesOf(diagnosis), {palette.quiet, 13});
}

void drawHowTo(Ui& ui, Rect& room) {
    if (const std::string& error = ui.work.checked().error; !error.empty())
        return ui.gui.paragraph(room, escapeMarkup(error), {ui.palette().bad, 15});
    ui.gui.paragraph(
        room,
        "*1.* Set the camera, the volume and the convention that your program is meant to have.\n\n"
        "*2.* Have it print its projection, view or viewport matrix, and paste that here (Ctrl+V). GLM, "
        "Eigen, numpy, three.js, Unity, MATLAB, LaTeX and plain numbers all work, with any text around them.\n\n"
        "*3.* Read what is wrong, and see your picture beside the right one.",
        {ui.palette().ink, ui.layout.isDesk() ? 15.0 : 14.0});
}

} // namespace

void drawCheckTab(Ui& ui, Rect& room, double height) {
    const Section paste{196, 380,
                        [&](Rect& column, double seen) { drawPasteBox(ui, column.takeTop(std::max(seen, 150.0))); }};
    const std::optional<Diagnosis>& diagnosis = ui.work.checked().diagnosis;
    bool& isBeingWritten = ui.arrangement.pastedTextComesFirst;
    isBeingWritten = !diagnosis || (isBeingWritten && ui.gui.isTyping());
    if (!diagnosis)
        return drawSections(room, height, {paste, {300, 620, [&](Rect& column, double) { drawHowTo(ui, column); }}});
    const Section comparison{380, 640,
                             [&](Rect& column, double seen) { drawComparison(ui, column, seen, *diagnosis); }};
    const Section verdict{260, HUGE_VAL, [&](Rect& column, double) { drawDiagnosis(ui, column, *diagnosis); }};
    // Where they do not all fit in a row, the verdict is what should be seen without scrolling. But what is
    // being typed in, or mended in a lesson, must not move with the verdict's length.
    drawSections(room, height,
                 room.width() >= 864                     ? std::vector{paste, comparison, verdict}
                 : room.width() >= 470 || isBeingWritten ? std::vector{paste, verdict, comparison}
                 : ui.work.lesson                        ? std::vector{comparison, verdict, paste}
                                                         : std::vector{verdict, comparison, paste});
}

} // namespace viewlab
