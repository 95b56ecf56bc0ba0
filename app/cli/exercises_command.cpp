#include "cli/commands.hpp"

#include <ostream>

namespace viewlab {

Exit runExercises(const Arguments& arguments, const Streams& streams) {
    const Engine convention = arguments.change.convention.value_or(ExerciseId().convention);
    streams.out << worksheetAs(arguments.worksheetFormat,
                               makeExercises(arguments.kind, arguments.seed, arguments.count, convention));
    return Exit::Done;
}

} // namespace viewlab
