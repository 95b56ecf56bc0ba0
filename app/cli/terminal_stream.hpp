// Code, names and paths come from other people, and a terminal takes control characters for commands: to clear the
// screen, say, or to show a line backwards, and so to change the verdict that a teacher sees.
#pragma once

#include <ostream>
#include <sstream>

namespace viewlab {

/// Passes everything on at once, with each control character but the tab and the line feed spelt out, as in \u001b.
/// That is JSON's own spelling, so JSON keeps its values. A byte that is not UTF-8 is spelt as in \x9b.
class TerminalStream : private std::stringbuf, public std::ostream {
public:
    explicit TerminalStream(std::ostream& terminal);

private:
    int sync() override;

    std::ostream& terminal_;
};

} // namespace viewlab
