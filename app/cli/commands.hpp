// The commands, each in a file of its own, and the statuses that they end with.
#pragma once

#include "cli/arguments.hpp"

#include <iosfwd>

namespace viewlab {

enum class Exit { Done = 0, MatrixIsWrong = 1, BadInput = 2, NoDisplay = 3 };

struct Streams {
    std::istream& in;
    std::ostream& out;
    std::ostream& error;
};

/// The whole program. Every error is caught, and written to the error stream. Both streams get only text: see
/// TerminalStream.
Exit runCommandLine(std::vector<std::string> words, const Streams& given);

Exit runWindow(const Arguments& arguments, const Streams& streams);
Exit runMatrices(const Arguments& arguments, const Streams& streams);
Exit runTrace(const Arguments& arguments, const Streams& streams);
Exit runCheck(const Arguments& arguments, const Streams& streams);
Exit runExplain(const Arguments& arguments, const Streams& streams);
Exit runRender(const Arguments& arguments, const Streams& streams);
Exit runExercises(const Arguments& arguments, const Streams& streams);
Exit runLessons(const Arguments& arguments, const Streams& streams);

/// On standard error.
void warn(const Streams& streams, const std::vector<std::string>& warnings);

} // namespace viewlab
