#include "workspace/work.hpp"

#include "base/checksum.hpp"

#include <fmt/format.h>

namespace viewlab {

Work workOf(const Document& document) {
    if (document.exercise)
        return PracticeRun(*document.exercise);
    if (document.lesson)
        return LessonWork(document);
    if (document.place() == Place::MyCode)
        return CodeWork(document);
    return ExploreWork(document);
}

Document documentOf(const Work& work) {
    return std::visit([](const auto& one) { return one.document(); }, work);
}

bool holdsWork(const Work& work) {
    return std::visit([](const auto& one) { return one.holdsWork(); }, work);
}

std::string keyOf(Place place) {
    return std::array{"scene", "lesson", "practice", "code"}.at(static_cast<std::size_t>(place));
}

std::string keyOf(const Document& document) {
    std::string place = keyOf(document.place());
    if (const auto& id = document.exercise)
        return fmt::format("{}.{}.{}.{}", place, exerciseKindNames[id->kind], id->seed, id->convention.name);
    if (!document.lesson)
        return place;
    if (!document.lesson->id.empty())
        return place + ".course." + document.lesson->id;
    return place + ".own." +
           checksumOf(document.file.path.empty() ? document.lesson->source : textOf(document.file.path));
}

} // namespace viewlab
