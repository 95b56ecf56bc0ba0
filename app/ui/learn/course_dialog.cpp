// The course: every lesson with how much of it is done, and the way back to where the student stopped.

#include "lesson/lesson_file.hpp"
#include "ui/actions.hpp"
#include "ui/dialogs.hpp"
#include "ui/learn/practice_panes.hpp"
#include "widgets/buttons.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

struct PlaceInCourse {
    std::string lesson;
    int step = 0;
};

/// The first step that is not finished, or else the first of all.
int firstOpenStep(const LessonEntry& entry, const CourseProgress& course) {
    const auto open = std::find_if(entry.stepIds.begin(), entry.stepIds.end(),
                                   [&](const std::string& id) { return !course.has(entry.id, id); });
    return open == entry.stepIds.end() ? 0 : static_cast<int>(open - entry.stepIds.begin());
}

/// Returns whether it was clicked.
bool drawLessonCard(Ui& ui, Rect box, const LessonEntry& entry, bool hasRoomForAbout) {
    Gui& gui = ui.gui;
    const Palette& palette = gui.palette;
    const CourseProgress& course = ui.work.course;
    const auto done = std::count_if(entry.stepIds.begin(), entry.stepIds.end(),
                                    [&](const std::string& id) { return course.has(entry.id, id); });
    const Touch touch = gui.touch("course/" + entry.id, box);
    gui.fill(box, touch.lit() ? palette.tint(palette[MatrixKind::View], 0.12F) : palette.field, 6);
    if (entry.id == course.lastLesson)
        gui.outline(box, palette[MatrixKind::View], 6);
    box = box.grown(box.width() < 240 ? -4 : -8, -3);
    const bool isNarrow = box.width() < 240;
    gui.text(box.takeLeft(isNarrow ? 24 : 30, 2), entry.number, {palette.quiet, 14});
    const Rect count = box.takeRight(isNarrow ? 28 : 38, 2);
    if (done == std::ssize(entry.stepIds))
        drawTick(gui, count.centre() + Vec2(5, 0), palette.good);
    else if (done > 0)
        gui.text(count, fmt::format("{}/{}", done, entry.stepIds.size()), {palette.quiet, smallestType, Align::Right});
    if (hasRoomForAbout)
        gui.text(box.takeBottom(box.height() / 2 - 1), entry.shownAbout(), {palette.quiet, smallestType});
    const std::string title = entry.shownTitle();
    if (gui.widthOf(title, smallestType) > box.width()) // on a phone that presents
        gui.paragraph(box, title, {palette.ink, smallestType});
    else
        gui.text(box, title, {palette.ink, 14, Align::Left, hasRoomForAbout ? Face::Heading : Face::Text});
    return touch.clicked;
}

std::optional<PlaceInCourse> drawLessonCards(Ui& ui, Rect& room) {
    const std::vector<LessonEntry>& lessons = builtInLessons();
    const std::size_t columns = room.width() >= 640 ? 2 : 1;
    const std::size_t rows = (lessons.size() + columns - 1) / columns;
    const double width = (room.width() + 10) / static_cast<double>(columns) - 10;
    const bool isRoomy = width >= 380 && !ui.arrangement.presenting;
    std::optional<PlaceInCourse> chosen;
    for (std::size_t row = 0; row < rows; ++row) {
        Rect line = room.takeTop(ui.gui.target(isRoomy ? 46 : width < 240 ? 40 : 30), 5);
        for (std::size_t i = row; i < lessons.size(); i += rows)
            if (drawLessonCard(ui, line.takeLeft(width, 10), lessons[i], isRoomy))
                chosen = {lessons[i].id, firstOpenStep(lessons[i], ui.work.course)};
    }
    return chosen;
}

} // namespace

Dialog courseDialog() {
    return [isSure = false](Ui& ui) mutable {
        Gui& gui = ui.gui;
        CourseProgress& course = ui.work.course;
        DialogFrame frame(ui, tr("From a point to a pixel"), {880, 0});
        std::optional<PlaceInCourse> chosen = drawLessonCards(ui, frame.room);
        const std::string clearing =
            isSure ? tr("Click again to clear all ticks and answers") : tr("Clear my progress");
        if (!course.finished.empty() &&
            link(gui, "course/clear", frame.room.takeTop(gui.target(24)).takeLeft(linkWidth(gui, clearing)),
                 clearing)) {
            if (isSure) {
                course = {};
                ui.work.places.discardCourse();
            }
            isSure = !isSure;
        }

        PlaceInCourse resumed{builtInLessons().front().id};
        std::string label = trIn("the course", "Start");
        for (const LessonEntry& entry : builtInLessons())
            if (entry.id == course.lastLesson) {
                const auto step = std::find(entry.stepIds.begin(), entry.stepIds.end(), course.lastStep);
                resumed = {entry.id, step == entry.stepIds.end() ? 0 : static_cast<int>(step - entry.stepIds.begin())};
                // Translators: the first {} is the number of a lesson.
                label = tr("Resume {}, step {}", entry.number, resumed.step + 1);
            }
        if (frame.accepted(label))
            chosen = resumed;
        const std::string practice = tr("Practice");
        if (button(gui, "course/practice", Rect(frame.foot).takeLeft(buttonWidth(gui, practice)), practice)) {
            startPractice(ui);
            return false;
        }
        if (chosen)
            startLesson(ui, chosen->lesson, chosen->step);
        return !chosen && !frame.dismissed();
    };
}

} // namespace viewlab
