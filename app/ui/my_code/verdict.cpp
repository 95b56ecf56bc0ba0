#include "ui/my_code/verdict.hpp"

#include "base/error.hpp"
#include "diagnose/review/examples.hpp"
#include "text/text.hpp"
#include "ui/my_code/pasting.hpp"
#include "widgets/buttons.hpp"
#include "widgets/fields.hpp"

namespace viewlab {
namespace {

void drawWelcome(Ui& ui, Rect& room) {
    Gui& gui = ui.gui;
    const bool isRoomy = ui.layout.isDesk() && !ui.work.lesson();
    gui.paragraph(room, tr("See which line is wrong"),
                  {ui.palette().ink, isRoomy ? 20.0 : 16.0, Align::Left, Face::Heading});
    gui.paragraph(room,
                  tr("Paste the C or C++ that makes your matrices: one function, a few lines, or a whole file. GLM, "
                     "Eigen, old OpenGL and your own types all work.\n"
                     "In any other language, print the matrices and paste that."),
                  {ui.palette().ink, isRoomy ? 15.0 : 14.0}, 14);
    const std::vector<CodeExample> examples = codeExamples(ui.work.scene(), ui.work.display().chosen);
    for (std::size_t i = 0; i < examples.size(); ++i) {
        if (i < 2)
            gui.paragraph(
                room, i == 0 ? tr("Or play with code that works:") : tr("Or find the mistake in one that does not:"),
                {ui.palette().quiet}, 6);
        const std::string title = tr(examples[i].title);
        const Rect box = room.takeTop(gui.target(30), i == 0 ? 14 : 6).takeLeft(buttonWidth(gui, title, 270));
        if (button(gui, "example/" + std::to_string(i), box, title))
            pasteExample(ui, examples[i].source);
    }
}

std::string shortened(const std::string& name, std::size_t most) {
    std::string_view rest = name;
    for (std::size_t count = 0; !rest.empty() && count < most; ++count)
        takeCharacter(rest);
    return escapeMarkup(rest.empty() ? name : name.substr(0, name.size() - rest.size()) + "…");
}

void drawChoiceOfMatrix(Ui& ui, Rect& room, const ReviewedMatrix& shown) {
    Gui& gui = ui.gui;
    const std::vector<ReviewedMatrix>& all = ui.work.review().matrices;
    if (std::count_if(all.begin(), all.end(), [](const ReviewedMatrix& one) { return one.isWhole; }) < 2)
        return;
    ButtonRows rows(gui, room);
    std::set<std::string> offered;
    for (const ReviewedMatrix& one : all) {
        if (!one.isWhole || !offered.insert(one.name).second)
            continue;
        const std::string name = shortened(one.shownName(), 22);
        const std::string label = one.isWrong() ? trIn("a matrix", "{}: wrong", name)
                                  : one.matrix  ? name
                                                : trIn("a matrix", "{}: unknown", name);
        const bool isRight = one.matrix && !one.isWrong();
        Rect box = rows.take(gui.widthOf(label) + (isRight ? 38 : 20));
        const Colour colour = one.isWrong() ? ui.palette().bad : isRight ? ui.palette().good : ui.palette().quiet;
        const Touch touch = gui.touch("matrix/" + one.name, box);
        gui.fill(faceOf(box), ui.palette().tint(colour, touch.lit() ? 0.2F : 0.1F), 6);
        if (one.name == shown.name)
            gui.outline(faceOf(box), colour, 6, 1.5);
        if (isRight)
            drawTick(gui, box.takeLeft(18).centre() + Vec2(6, 0), colour);
        gui.text(box, label, {ui.palette().ink, 14, Align::Centre});
        if (touch.clicked) {
            ui.work.code()->paste.name = one.name;
            ui.work.code()->paste.kind.reset();
        }
    }
    room.takeTop(2);
}

void drawBlanks(Ui& ui, Rect& room) {
    Gui& gui = ui.gui;
    auto& values = ui.work.code()->paste.values;
    const std::vector<Blank>& blanks = ui.work.review().blanks;
    gui.paragraph(room, blanks.empty() ? "" : tr("These are not in the paste. Give a number, or x, y, z for a vector:"),
                  {ui.palette().quiet, 13}, 4);
    ButtonRows rows(gui, room);
    for (std::size_t i = 0; i < blanks.size() && i < 24; ++i) {
        const std::string& name = blanks[i].name;
        const std::string label = shortened(name, 20);
        const double width = gui.widthOf(label, 13, Face::Digits) + 2;
        Rect box = rows.take(width + 110);
        gui.text(box.takeLeft(width, 6), label, {ui.palette().ink, 13, Align::Left, Face::Digits});
        box.takeRight(8);
        std::string& typed = ui.arrangement.codeEditing.blanks
                                 .try_emplace(name, values.contains(name) ? pastedValueText(values[name]) : "")
                                 .first->second;
        if (textField(gui, "blank/" + name, box, typed, {false, true})) {
            try {
                values[name] = readPastedValue(typed);
            } catch (const InputError&) { // it is still being typed
                values.erase(name);
            }
        }
        if (!values.contains(name))
            gui.outline(box, typed.empty() ? ui.palette()[MatrixKind::Model] : ui.palette().bad, 5);
    }
}

void drawWarning(Ui& ui, Rect& room, const std::string& markup) {
    Rect box = room.takeTop(ui.gui.measure(markup, 14, Face::Text, room.width() - 16).size.y + 10, 8);
    ui.gui.fill(box, ui.palette().tint(ui.palette()[MatrixKind::Model]), 5);
    box = box.grown(-8, -5);
    ui.gui.paragraph(box, markup, {ui.palette().ink});
}

void drawCause(Ui& ui, Rect& room, const Cause& cause, const Explanation& all, bool lineIsSure) {
    const bool isFirst = &cause == &all.front();
    // Several mistakes together do not look like any one of them.
    const bool hasSymptom = all.size() == 1 && cause.id != "unexplained";
    Gui& gui = ui.gui;
    const bool isRoomy = ui.layout.isDesk() && !ui.work.lesson();
    gui.paragraph(room, cause.line > 0 && lineIsSure ? tr("Line {}: {}", cause.line, cause.message) : cause.message,
                  {ui.palette().bad, isFirst && isRoomy ? 17.0 : 14.0, Align::Left, Face::Heading}, 4);
    gui.paragraph(room, (hasSymptom ? tr("*On screen:* {}", cause.symptom) + "\n" : "") + tr("*Fix:* {}", cause.fix),
                  {ui.palette().ink, isRoomy ? 14.0 : 13.0});
}

void drawMending(Ui& ui, Rect& room, const ReviewedMatrix& shown) {
    Gui& gui = ui.gui;
    if (shown.mendedLines.empty())
        return gui.paragraph(
            room,
            shown.suspectLines.empty() ? "" : tr("No one line is sure. Those that feed the wrong entries are amber."),
            {ui.palette().quiet, 13});
    const std::string label = tr("Make this change");
    const bool isBeside = room.width() > 560;
    Rect lines = room;
    const Rect beside = isBeside ? lines.takeRight(buttonWidth(gui, label), 8).takeTop(28) : Rect();
    for (const auto& [line, text] : shown.mendedLines) {
        const std::string markup = escapeMarkup(std::to_string(line) + "  ") + shortened(text, 160);
        const double height = gui.measure(markup, 13, Face::Digits, lines.width() - 16).size.y;
        Rect box = lines.takeTop(std::max(height + 8, 28.0), 3);
        gui.fill(box, ui.palette().tint(ui.palette().good, 0.12F), 5);
        box = box.grown(-8, (height - box.height()) / 2);
        gui.paragraph(box, markup, {ui.palette().ink, 13, Align::Left, Face::Digits});
    }
    room.low.y = lines.low.y + 3;
    if (button(gui, "mend code", isBeside ? beside : room.takeTop(gui.target(28), 8).takeLeft(buttonWidth(gui, label)),
               label))
        ui.work.mendCode(shown);
}

void drawJudgement(Ui& ui, Rect& room, const ReviewedMatrix& shown) {
    Gui& gui = ui.gui;
    const Palette& palette = ui.palette();
    const TextStyle headline{palette.good, ui.layout.isDesk() && !ui.work.lesson() ? 17.0 : 14.0, Align::Left,
                             Face::Heading};
    const bool needsName = ui.work.review().isCode || ui.work.review().matrices.size() > 1;
    const auto named = [&](const std::string& words) {
        return needsName ? tr("{}: {}", shortened(shown.shownName(), 30), words) : words;
    };
    if (!shown.matrix && shown.problems.empty()) {
        gui.paragraph(room, named(tr("it cannot be worked out.")),
                      {palette.ink, headline.size, Align::Left, Face::Heading}, 4);
        gui.paragraph(room, tr("Line {}: {}", shown.unknownLine, shown.whyUnknown), {palette.ink});
    }
    if (shown.matrix && !shown.diagnosis)
        gui.paragraph(room, named(shown.behaviour), {palette.ink});
    if (shown.diagnosis && !shown.isWrong()) {
        gui.paragraph(room,
                      named(shown.diagnosis->verdict == Verdict::Equivalent ? tr("Equivalent.")
                            : shown.diagnosis->expected                     ? tr("Correct.")
                                                                            : tr("No fault found.")),
                      headline, 4);
        gui.paragraph(room, shown.diagnosis->summary, {palette.ink});
    }
    if (shown.diagnosis && shown.diagnosis->suspectsFovy)
        gui.paragraph(room,
                      // Translators: it goes on "fovy is in degrees, and 0.8 looks like 46° in radians."
                      tr("The camera may be at fault, and not the matrix: its {}", fovyInRadiansHint(shown.viewing)),
                      {palette[MatrixKind::Model]});
    for (const Cause& cause : shown.problems)
        drawCause(ui, room, cause, shown.problems, !shown.mendedLines.empty() || shown.suspectLines.empty());
    drawMending(ui, room, shown);
}

} // namespace

void drawVerdict(Ui& ui, Rect& room) {
    const Review& review = ui.work.review();
    const Paste& paste = ui.work.code()->paste;
    if (trim(paste.text).empty())
        return drawWelcome(ui, room);
    const ReviewedMatrix* shown = review.chosen(paste.name, paste.kind);
    if (shown)
        drawChoiceOfMatrix(ui, room, *shown);
    drawBlanks(ui, room);
    for (const std::string& warning : review.warnings)
        drawWarning(ui, room, warning);
    for (const Cause& cause : review.problems)
        drawCause(ui, room, cause, review.problems, true);
    if (shown)
        return drawJudgement(ui, room, *shown);
    const std::vector<std::string> lines = split(review.error, '\n');
    for (std::size_t i = 0; i < lines.size(); ++i)
        ui.gui.paragraph(room, escapeMarkup(lines[i]),
                         i == 0 ? TextStyle{ui.palette().bad, 15}
                                : TextStyle{ui.palette().ink, 13, Align::Left, Face::Digits});
    const std::string copy = tr("Copy this line");
    if (lines.size() > 1 &&
        button(ui.gui, "copy line", room.takeTop(ui.gui.target(28), 6).takeLeft(buttonWidth(ui.gui, copy)), copy))
        ui.host.setClipboard(lines.back());
}

} // namespace viewlab
