// Which steps of the course a student has finished, and where they were last.
#pragma once

#include <map>
#include <set>
#include <string>

namespace viewlab {

/// Which steps of the built-in lessons a student has finished, and where they stopped. docs/files.md describes its
/// file.
struct CourseProgress {
    std::map<std::string, std::set<std::string>> finished; ///< the ids of steps, by their lesson's
    std::string lastLesson;
    std::string lastStep;

    void visit(const std::string& lesson, const std::string& step, bool isFinished);
    bool has(const std::string& lesson, const std::string& step) const;
    bool operator==(const CourseProgress&) const = default;
};

/// Throws an InputError with the line and the cause.
CourseProgress readProgress(std::string bytes);
std::string progressText(const CourseProgress& progress);

} // namespace viewlab
