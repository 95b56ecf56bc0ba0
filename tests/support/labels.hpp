// The labels by which ./run and .ci/run choose tests. A test without one runs everywhere.
//
//     TEST_LABELS(Long | NotSanitized)
//     TEST(Check, ExplainsStackedPairs) {
#pragma once

#include <gtest/gtest.h>

#include <functional>
#include <string>

namespace viewlab::test {

using Labels = unsigned;

enum Label : Labels {
    Long = 1,         ///< "long": `./run test` leaves it to `./run test long`
    NotSanitized = 2, ///< "not-sanitized": too slow to repeat under ASan and UBSan
    OneImGui = 4,     ///< "one-imgui": too slow to repeat with Dear ImGui 1.90
};

/// Takes the name of one test of a suite, such as "OfEveryTab/en_1280x720".
using LabelChooser = std::function<Labels(const std::string& name)>;

/// Says which tests have which labels. The macros below make these.
class Labelling {
public:
    Labelling(const char* file, int line, Labels labels);
    Labelling(const char* suite, LabelChooser chooser);
};

/// Writes the CMake commands that tell CTest of this program's tests and their labels. Throws if a Labelling has lost
/// its test.
std::string testsForCTest(const std::string& program, const std::string& commonLabel);

} // namespace viewlab::test

// __COUNTER__, since the files of a unity build share their line numbers.
#define VIEWLAB_LABELLING(...)                                                                                         \
    static const ::viewlab::test::Labelling GTEST_CONCAT_TOKEN_(labelling, __COUNTER__)(__VA_ARGS__);

/// For the test that is defined on the next line.
#define TEST_LABELS(labels) VIEWLAB_LABELLING(__FILE__, __LINE__ + 1, labels)

/// For a suite whose labels depend on its parameter.
#define SUITE_LABELS(suite, chooser) VIEWLAB_LABELLING(#suite, chooser)
