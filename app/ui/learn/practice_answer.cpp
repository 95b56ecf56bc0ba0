// One part of a practice problem: its question, the cells to type in, their marks and the worked solution.

#include "lesson/lesson_file.hpp"
#include "practice/hand_text.hpp"
#include "text/text.hpp"
#include "ui/actions.hpp"
#include "ui/dialogs.hpp"
#include "ui/learn/practice_panes.hpp"
#include "widgets/answer_cell.hpp"
#include "widgets/buttons.hpp"
#include "widgets/equation.hpp"
#include "widgets/passage.hpp"

#include <fmt/format.h>

#include <utility>

namespace viewlab {
namespace {

Colour colourOfMark(const Palette& palette, EntryMark mark) {
    return mark == EntryMark::Right            ? palette.good
           : mark == EntryMark::FollowsThrough ? palette[MatrixKind::Model]
                                               : palette.bad;
}

EntryMark markOfWhole(const PartMark& mark) {
    return mark.credit < 1                             ? EntryMark::Wrong
           : mark.count(EntryMark::FollowsThrough) > 0 ? EntryMark::FollowsThrough
                                                       : EntryMark::Right;
}

/// A tick or a cross, so that colour is not the only cue.
void drawMarkSign(Gui& gui, const Vec2& centre, EntryMark mark) {
    const Colour colour = colourOfMark(gui.palette, mark);
    if (mark == EntryMark::Right || mark == EntryMark::FollowsThrough)
        return drawTick(gui, centre, colour);
    gui.line({centre - 3.5, centre + 3.5}, colour, 2);
    gui.line({centre + Vec2(-3.5, 3.5), centre + Vec2(3.5, -3.5)}, colour, 2);
}

class AnswerPanel {
public:
    AnswerPanel(Ui& ui, PracticeRun& run, Rect& room)
        : ui_(ui), gui_(ui.gui), run_(run), room_(room), size_(practiceTextSize(ui)) {}

    void draw() {
        drawPartTabs();
        const ExercisePart& part = run_.part();
        gui_.paragraph(room_, "*" + partLetter(run_.index) + "* " + part.question, {gui_.palette.ink, size_ + 1});
        drawEarlierAnswers();
        part.form == AnswerForm::Choice ? drawOptions() : drawCells();
        drawMark();
        drawButtons();
    }

private:
    void drawPartTabs() {
        Rect row = room_.takeTop(gui_.target(ui_.arrangement.presenting ? 22 : 28), 8);
        const std::vector<PartAttempt>& attempts = run_.attempts();
        const double width = std::min((row.width() + 2) / static_cast<double>(attempts.size()) - 2, 60.0);
        const bool isNarrow = width < 50;
        for (std::size_t i = 0; i < attempts.size(); ++i) {
            Rect box = row.takeLeft(width, 2);
            const std::string letter(1, static_cast<char>('a' + i));
            const Touch touch = gui_.touch("part/" + letter, box);
            const bool isOpen = i == run_.index;
            gui_.fill(faceOf(box),
                      isOpen || touch.lit() ? gui_.palette.tint(gui_.palette[MatrixKind::View]) : gui_.palette.field,
                      5);
            if (isOpen)
                gui_.outline(faceOf(box), gui_.palette[MatrixKind::View], 5, 1.5);
            if (const std::optional<PartMark>& mark = attempts[i].mark)
                drawMarkSign(gui_, box.takeRight(isNarrow ? 14 : 18).centre() - Vec2(2, 0), markOfWhole(*mark));
            gui_.text(box, isNarrow ? letter : partLetter(i), {gui_.palette.ink, size_, Align::Centre});
            if (touch.clicked)
                run_.index = i;
        }
    }

    /// Those that this part is worked out from, so that nobody has to turn back for them.
    void drawEarlierAnswers() {
        std::vector<std::string> shown;
        for (const std::size_t earlier : run_.part().uses) {
            const ExercisePart& part = run_.exercise.parts.at(earlier);
            const Entries& given = run_.answers().at(earlier);
            if (part.form == AnswerForm::Choice ||
                std::any_of(given.begin(), given.end(), [](double value) { return std::isnan(value); }))
                continue;
            shown.push_back(part.symbol + " = " +
                            (part.form == AnswerForm::Matrix   ? displayedPiece(handMatrix(asMatrix(given)))
                             : part.form == AnswerForm::Vector ? handTuple(given)
                                                               : handNumber(given[0])));
        }
        if (!shown.empty() && !ui_.arrangement.presenting)
            drawPassage(gui_, room_, tr("You found:") + "$$" + join(shown, " \\quad ") + "$$",
                        {gui_.palette.quiet, 13});
    }

    void drawOptions() {
        const ExercisePart& part = run_.part();
        Rect row;
        for (std::size_t i = 0; i < part.labels.size(); ++i) {
            row = i % 3 == 0 ? room_.takeTop(gui_.target(28), 5) : row;
            const Rect box = row.takeLeft(std::min(room_.width() / 3 - 4, 110.0), 5);
            const std::optional<PartMark>& mark = run_.attempt().mark;
            const bool isChosen = mark && run_.attempt().typed[0] == std::to_string(i);
            if (button(gui_, "answer/" + part.labels[i], box, part.options.at(i),
                       isChosen ? std::optional(colourOfMark(gui_.palette, markOfWhole(*mark))) : std::nullopt)) {
                run_.type(0, std::to_string(i));
                run_.check();
            }
        }
        room_.takeTop(4);
    }

    void drawCells() {
        const ExercisePart& part = run_.part();
        const bool isMatrix = part.form == AnswerForm::Matrix;
        const auto columns = static_cast<double>(isMatrix ? 4 : part.answer.size());
        const double labelHeight = part.form == AnswerForm::Vector ? size_ + 6 : 0;
        const std::string name = maths(part.symbol + " =");
        const double nameWidth = gui_.widthOf(name, size_ + 1) + 8;
        const bool hasName = room_.width() - nameWidth - 10 >= 62 * columns;
        const Vec2 cell(std::floor(std::min((room_.width() - 10 - (hasName ? nameWidth : 0)) / columns, 92.0)),
                        gui_.target(size_ + 13) + 2);
        room_.takeTop(labelHeight);
        Rect row = room_.takeTop((isMatrix ? 4 : 1) * cell.y + 4, 8);
        if (hasName)
            gui_.text(row.takeLeft(nameWidth), name, {gui_.palette.ink, size_ + 1});
        const Rect grid = row.takeLeft(columns * cell.x + 10);
        if (isMatrix)
            drawBrackets(gui_, grid, gui_.palette[part.role.value_or(MatrixKind::Model)]);
        for (std::size_t i = 0; i < part.answer.size(); ++i) {
            const Vec2 place = glm::ivec2(i % 4, i / 4);
            const Rect box = Rect::at(grid.low + Vec2(5, 2) + cell * place, cell).grown(-1);
            if (labelHeight > 0)
                gui_.text(Rect::at(box.low - Vec2(0, labelHeight + 1), {box.width(), labelHeight}), entryName(part, i),
                          {gui_.palette.quiet, size_, Align::Centre});
            drawCell(i, box);
        }
        if (gui_.typeInNextField && gui_.wasPressed(Key::Enter)) // in the last cell
            run_.check();
    }

    void drawCell(std::size_t entry, const Rect& box) {
        const ExercisePart& part = run_.part();
        const bool isMatrix = part.form == AnswerForm::Matrix;
        const std::optional<PartMark>& mark = run_.attempt().mark;
        const EntryMark entryMark = mark ? mark->entries.at(entry) : EntryMark::Blank;
        CellStyle style{part.form == AnswerForm::Number ? maths(part.symbol) : entryName(part, entry),
                        isMatrix ? fmt::format("{}", untypedEntry(entry)) : "", size_};
        if (entryMark != EntryMark::Blank)
            style.tint = colourOfMark(gui_.palette, entryMark);
        const std::string name = fmt::format("answer/{}", isMatrix ? 10 * (entry / 4) + entry % 4 + 11 : entry + 1);
        std::string text = run_.attempt().typed.at(entry);
        if (answerCell(gui_, name, box, text, style))
            run_.type(entry, text);
        else if (style.tint && !(gui_.typing && gui_.typing->name == name))
            drawMarkSign(gui_, {box.low.x + 9, box.centre().y}, entryMark);
    }

    void drawMark() {
        const Palette& palette = gui_.palette;
        const std::optional<PartMark>& mark = run_.attempt().mark;
        if (const std::string unreadable = run_.unreadable(); !unreadable.empty() && !gui_.typing)
            return gui_.paragraph(room_, escapeMarkup(unreadable), {palette.bad, size_});
        if (!mark) {
            if (run_.part().form != AnswerForm::Choice && !ui_.arrangement.presenting)
                gui_.paragraph(room_,
                               sentences({tr("Type fractions such as -2/3, or at least two decimals."),
                                          run_.part().form == AnswerForm::Matrix
                                              ? tr("A cell that you leave counts as its pale number.")
                                              : ""}),
                               {palette.quiet, 13});
            return;
        }
        const EntryMark whole = markOfWhole(*mark);
        gui_.paragraph(room_, sentences({mark->reason, tr("*Credit: {:.0f}%*", 100 * mark->credit)}),
                       {whole == EntryMark::FollowsThrough ? palette.ink : colourOfMark(palette, whole), size_}, 5);
        for (const Cause& cause : mark->causes)
            gui_.paragraph(room_, sentences({tr("*Likely mistake.*"), cause.message}), {palette.ink, size_}, 5);
        if (mark->credit < 1 && run_.part().form == AnswerForm::Matrix && !ui_.arrangement.presenting)
            gui_.paragraph(room_, tr("Only the entries that differ from the identity earn credit."),
                           {palette.quiet, 13}, 5);
        if (const auto score = run_.score())
            gui_.paragraph(room_, tr("You have {:.0f}% of the whole problem.", 100 * *score), {palette.quiet, size_},
                           5);
        room_.takeTop(3);
    }

    void drawButtons() {
        Rect row = room_.takeTop(gui_.target(ui_.arrangement.presenting ? 24 : 30), 10);
        const std::optional<PartMark>& mark = run_.attempt().mark;
        const bool isDone = mark && mark->credit == 1;
        const bool isLast = run_.index + 1 == run_.exercise.parts.size();
        const Colour accent = gui_.palette[MatrixKind::View];
        const double width = std::min(row.width() / 3 - 4, 124.0);
        const auto fitting = [&](const std::vector<std::string>& labels) {
            return gui_.firstThatFits(labels, width - 10);
        };
        if (run_.part().form != AnswerForm::Choice &&
            button(gui_, "answer/check", row.takeLeft(width, 6), trIn("an answer", "Check"),
                   isDone ? std::nullopt : std::optional(accent)))
            run_.check();
        if (button(gui_, "answer/solution", row.takeLeft(width, 6),
                   run_.attempt().showsSolution ? fitting({tr("Hide solution"), trIn("a solution", "Hide")})
                                                : fitting({tr("Show solution"), tr("Solution")})))
            run_.toggleSolution();
        if (button(gui_, "answer/next", row.takeLeft(width),
                   isLast ? fitting({tr("Another problem"), trIn("a problem", "Another")})
                          : fitting({tr("Next part"), trIn("part of a problem", "Next")}),
                   isDone ? std::optional(accent) : std::nullopt)) {
            if (isLast)
                setAnotherProblem(ui_);
            else
                ++run_.index;
        }
    }

    Ui& ui_;
    Gui& gui_;
    PracticeRun& run_;
    Rect& room_;
    double size_;
};

/// Returns the lesson that the student wants to go on with.
std::optional<std::string> drawWayOn(Ui& ui, Rect row) {
    Gui& gui = ui.gui;
    const std::string back = tr("‹ The course");
    if (link(gui, "practice/course", row.takeLeft(linkWidth(gui, back), 8), back))
        ui.dialog = courseDialog();
    const std::optional<std::string> next = lessonAfter(ui.arrangement.lessonBeforePractice);
    const std::string on = tr("Next lesson ›");
    return next && link(gui, "practice/next lesson", row.takeLeft(linkWidth(gui, on)), on) ? next : std::nullopt;
}

} // namespace

void drawAnswerPane(Ui& ui, Rect card) {
    if (ui.layout.problem.empty())
        drawTitleOnWall(ui, card);
    if (!ui.work.practice())
        return;
    PracticeRun& run = *ui.work.practice();
    ScrollArea area(ui.gui, "answer", card.grown(-1), ui.layout.isDesk() ? 14 : 12);
    area.room.takeTop(ui.layout.isDesk() ? 12 : 6);
    if (ui.layout.problem.empty())
        drawProblem(ui, run, area.room);
    const double partBegins = ui.layout.problem.empty() ? area.used() - 4 : 0;
    AnswerPanel(ui, run, area.room).draw();
    const double partEnds = area.used();
    if (run.attempt().showsSolution) {
        ui.gui.fill(area.room.takeTop(1, 8), ui.palette().border);
        drawWorkedSolution(ui.gui, run.part(), area.room, practiceTextSize(ui));
    }

    if (ui.layout.problem.empty()) // they are long, and before the question they would push it off the screen
        drawRules(ui, run.exercise, area.room);
    if (const auto lesson = drawWayOn(ui, area.room.takeTop(ui.gui.target(26), 4)))
        return startLesson(ui, *lesson);

    // Whatever has just appeared is brought into view, once a pass has found how far the card can scroll.
    const PracticeShown now{run.index, run.attempt().mark.has_value(), run.attempt().showsSolution};
    std::optional<PracticeShown>& shown = run.shown;
    if (shown == now || std::exchange(run.measured, now) != now) {
        ui.gui.wantsAnotherPass |= shown != now;
        return;
    }
    if (!shown)
        area.scrollTo(0);
    else if (shown->index != now.index)
        area.scrollTo(partBegins);
    else if (now.hasSolution && !shown->hasSolution)
        area.scrollDownTo(std::min(area.used() - card.height() + 4, partEnds - ui.gui.target(30) - 16));
    else if (now.hasMark)
        area.scrollDownTo(partEnds - card.height());
    shown = now;
}

void turnPracticePage(Ui& ui, int direction) {
    if (!ui.work.practice())
        return;
    PracticeRun& run = *ui.work.practice();
    const bool hidesSolution = ui.arrangement.presenting && !run.attempt().showsSolution;
    if ((run.index == 0 && hidesSolution && ui.gui.turnPage("problem", direction)) ||
        ui.gui.turnPage("answer", direction))
        return;
    if (direction < 0) {
        run.index -= run.index > 0 ? 1 : 0;
    } else if (hidesSolution) {
        run.toggleSolution();
        ui.gui.turnPage("problem", -1); // back from the convention to the numbers
    } else if (run.index + 1 < run.exercise.parts.size()) {
        ++run.index;
    }
}

} // namespace viewlab
