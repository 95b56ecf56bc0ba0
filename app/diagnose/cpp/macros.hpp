// The macros of one translation unit: defining them, expanding them, and asking about them in an #if.
#pragma once

#include "diagnose/cpp/tree.hpp"

namespace viewlab::cpp {

class Macros {
public:
    using Tokens = std::vector<Token>;

    /// `allowance` is how many more tokens may be made. All the units of a program share it.
    Macros(Directives& directives, const SourceMap& files, long& allowance)
        : directives_(directives), files_(files), allowance_(allowance) {}

    /// These take a directive without its "#".
    Macro& define(const Tokens& line);
    bool holds(const Tokens& line);
    bool isDefined(const std::string& name);

    /// What a macro expands to has the span of its use. Throws an InputError if it expands beyond the limit.
    void expand(const Tokens& tokens, Tokens& output);

private:
    Tokens substituted(const Macro& macro, const std::vector<Tokens>& arguments);

    Directives& directives_;
    const SourceMap& files_;
    long& allowance_;
    std::set<std::string> inUse_;
    int depth_ = 0;
};

} // namespace viewlab::cpp
