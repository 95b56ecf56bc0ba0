// A student's answers, marked entry by entry. Right work on an earlier wrong answer earns full credit.
#pragma once

#include "practice/exercise.hpp"

namespace viewlab {

/// Two decimals are enough, whether they were rounded or cut off.
inline constexpr double answerTolerance = 0.0099;

enum class EntryMark { Blank, Right, FollowsThrough, Wrong };

struct PartMark {
    std::vector<EntryMark> entries;
    double credit = 0;  ///< from 0 to 1
    std::string reason; ///< markup
    std::vector<Cause> causes;

    std::size_t count(EntryMark mark) const { return std::count(entries.begin(), entries.end(), mark); }
};

/// `answers` has one list for each part, which is empty or holds NaN where nothing was given.
PartMark markPart(const Exercise& exercise, std::size_t index, const Answers& answers);

/// The answers that one known mistake gives, the likeliest first. None of them would be marked right.
std::vector<WrongAnswer> knownWrongAnswers(const Exercise& exercise, const ExercisePart& part);

} // namespace viewlab
