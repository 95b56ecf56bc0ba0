#include "cli/commands.hpp"
#include "lesson/lesson_file.hpp"

#include <ostream>

namespace viewlab {

Exit runLessons(const Arguments& /*arguments*/, const Streams& streams) {
    for (const LessonEntry& entry : builtInLessons())
        streams.out << entry.id << '\t' << entry.stepIds.size() << '\t' << entry.shownTitle() << '\n';
    return Exit::Done;
}

} // namespace viewlab
