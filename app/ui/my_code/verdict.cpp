#include "ui/my_code/verdict.hpp"

#include "base/error.hpp"
#include "diagnose/review/examples.hpp"
#include "diagnose/review/verdict_words.hpp"
#include "text/text.hpp"
#include "ui/my_code/pasting.hpp"
#include "widgets/buttons.hpp"
#include "widgets/fields.hpp"
#include "widgets/menu.hpp"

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

std::string labelOf(const ReviewedMatrix& one, const std::string& name) {
    return one.isWrong() ? trIn("a matrix", "{}: wrong", name)
           : one.matrix  ? name
                         : trIn("a matrix", "{}: unknown", name);
}

void show(Ui& ui, const ReviewedMatrix& one) {
    ui.work.code()->paste.name = one.name;
    ui.work.code()->paste.kind.reset();
}

void drawMatrixButton(Ui& ui, ButtonRows& rows, const ReviewedMatrix& one, bool isShown) {
    Gui& gui = ui.gui;
    const std::string label = labelOf(one, shortened(one.shownName(), 22));
    const bool isRight = one.matrix && !one.isWrong();
    Rect box = rows.take(gui.widthOf(label) + (isRight ? 38 : 20));
    const Colour colour = one.isWrong() ? ui.palette().bad : isRight ? ui.palette().good : ui.palette().quiet;
    const Touch touch = gui.touch("matrix/" + one.name, box);
    gui.fill(faceOf(box), ui.palette().tint(colour, touch.lit() ? 0.2F : 0.1F), 6);
    if (isShown)
        gui.outline(faceOf(box), colour, 6, 1.5);
    if (isRight)
        drawTick(gui, box.takeLeft(18).centre() + Vec2(6, 0), colour);
    gui.text(box, label, {ui.palette().ink, 14, Align::Centre});
    if (touch.clicked)
        show(ui, one);
}

/// Of many matrices, the wrong ones get buttons first, and a list holds the rest.
void drawChoiceOfMatrix(Ui& ui, Rect& room, const ReviewedMatrix& shown) {
    const std::size_t mostButtons = room.width() < 480 ? 3 : 5; // in a narrow pane, each takes a row from the verdict
    const Review& review = ui.work.review();
    std::vector<const ReviewedMatrix*> all;
    std::set<std::string> offered;
    for (const ReviewedMatrix& one : review.matrices)
        if (one.isWhole && offered.insert(one.name).second)
            all.push_back(review.chosen(one.name, {}));
    if (all.size() < 2)
        return;
    const std::size_t buttons = all.size() > mostButtons ? mostButtons - 1 : all.size();
    if (buttons < all.size())
        std::stable_sort(all.begin(), all.end(), [](const ReviewedMatrix* a, const ReviewedMatrix* b) {
            return std::pair(!a->isWrong(), !a->matrix) < std::pair(!b->isWrong(), !b->matrix);
        });
    ButtonRows rows(ui.gui, room);
    for (std::size_t i = 0; i < buttons; ++i)
        drawMatrixButton(ui, rows, *all[i], all[i]->name == shown.name);
    if (buttons < all.size()) {
        const std::string more = trIn("matrices", "{} more", all.size() - buttons);
        if (Menu menu =
                dropDown(ui.gui, "more matrices", rows.take(ui.gui.widthOf(more) + 40), more, DropLook::Field, 340))
            for (std::size_t i = buttons; i < all.size(); ++i)
                if (const ReviewedMatrix& one = *all[i];
                    menu.symbol(one.name, labelOf(one, shortened(one.shownName(), 22)), one.name == shown.name,
                                review.files.lineName(one.line)))
                    show(ui, one);
    }
    room.takeTop(2);
}

/// The guess and the other readings, each of which a click settles. Later, what was settled.
void drawGuesses(Ui& ui, Rect& room, const ReviewedMatrix& shown) {
    Gui& gui = ui.gui;
    Interpretation& settled = ui.work.code()->paste.settled;
    ButtonRows rows(gui, room);
    const auto say = [&](const std::string& words) {
        gui.text(rows.take(gui.widthOf(words, 13) + 2), words, {ui.palette().quiet, 13});
    };
    const auto offer = [&](const std::string& name, const std::string& label) {
        return button(gui, name, rows.take(buttonWidth(gui, label)), label);
    };
    if (shown.guess) {
        say(tr("That is a guess. Which is yours?"));
        if (offer("guess/0", wordsFor(*shown.guess)))
            settled.add(*shown.guess);
        for (std::size_t i = 0; i < shown.otherGuesses.size(); ++i)
            if (offer("guess/" + std::to_string(i + 1), wordsFor(shown.otherGuesses[i])))
                settled.add(shown.otherGuesses[i]);
    }
    // The order has a list of its own, and so has the scene's convention.
    const Interpretation chosen{
        ui.work.code()->paste.meansScene ? std::nullopt : settled.convention, settled.reversedZ, {}, settled.unit};
    if ((chosen.convention || chosen.unit) && !ui.work.lesson()) {
        say(tr("You chose: {}.", wordsFor(chosen)));
        if (offer("guess again", tr("Take that back")))
            settled = {.order = settled.order};
    }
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

std::string onLine(Ui& ui, int line, const std::string& markup) {
    const std::string place = ui.work.review().files.leadingLineName(line);
    return tr("{}: {}", escapeMarkup(place.substr(place.rfind('/') + 1)), markup); // a long path would fill the pane
}

void drawCause(Ui& ui, Rect& room, const Cause& cause, const Explanation& all, bool lineIsSure) {
    const bool isFirst = &cause == &all.front();
    // Several mistakes together do not look like any one of them.
    const bool hasSymptom = all.size() == 1 && cause.id != "unexplained";
    Gui& gui = ui.gui;
    const bool isRoomy = ui.layout.isDesk() && !ui.work.lesson();
    gui.paragraph(room, cause.line > 0 && lineIsSure ? onLine(ui, cause.line, cause.message) : cause.message,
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
        const std::string markup =
            escapeMarkup(ui.work.review().files.shortLineName(line) + "  ") + shortened(text, 160);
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
    const auto stated = [&](const std::string& verdict) {
        return named(trIn("a verdict as a sentence", "{}.", underGuess(verdict, shown)));
    };
    if (!shown.matrix && shown.problems.empty()) {
        gui.paragraph(room, named(tr("it cannot be worked out.")),
                      {palette.ink, headline.size, Align::Left, Face::Heading}, 4);
        gui.paragraph(room, onLine(ui, shown.unknownLine, shown.whyUnknown), {palette.ink});
    }
    if (shown.matrix && !shown.diagnosis)
        gui.paragraph(room, named(shown.behaviour), {palette.ink});
    if (shown.diagnosis && !shown.isWrong()) {
        gui.paragraph(room,
                      stated(shown.diagnosis->verdict == Verdict::Equivalent ? trIn("a headline", "Equivalent")
                             : shown.diagnosis->expected                     ? trIn("a headline", "Correct")
                                                                             : trIn("a headline", "No fault found")),
                      headline, 4);
    } else if (shown.guess) {
        gui.paragraph(room, stated(trIn("a headline", "Wrong")),
                      {palette.bad, headline.size, Align::Left, Face::Heading}, 4);
    }
    drawGuesses(ui, room, shown);
    if (shown.diagnosis && !shown.isWrong())
        gui.paragraph(room, shown.diagnosis->summary, {palette.ink});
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
