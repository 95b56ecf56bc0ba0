// A piece of work: all that the user has done in one place.
#pragma once

#include "workspace/code_work.hpp"
#include "workspace/explore_work.hpp"
#include "workspace/lesson_work.hpp"
#include "workspace/practice_run.hpp"

#include <variant>

namespace viewlab {

/// In the order of Place.
using Work = std::variant<ExploreWork, LessonWork, PracticeRun, CodeWork>;

inline Place placeOf(const Work& work) {
    return static_cast<Place>(work.index());
}

/// The work that begins with this document.
Work workOf(const Document& document);
/// All of it that a link could hold, whether or not it is on the screen.
Document documentOf(const Work& work);
/// Whether the user would lose anything without it.
bool holdsWork(const Work& work);

/// The word with which the keys of a place begin.
std::string keyOf(Place place);
/// Work with the same key is about the same thing: one lesson, one problem, or just any scene or any code.
std::string keyOf(const Document& document);

} // namespace viewlab
