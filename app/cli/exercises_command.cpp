#include "cli/commands.hpp"

#include <ostream>

namespace viewlab {

Exit runExercises(const Arguments& arguments, const Streams& streams) {
    const Engine convention = arguments.change.convention.value_or(ExerciseId().convention);
    streams.out << worksheetAs(arguments.worksheetFormat,
                               makeExercises(arguments.kind, arguments.seed.value_or(1), arguments.count, convention));
    return Exit::Done;
}

} // namespace viewlab
