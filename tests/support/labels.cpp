#include "support/labels.hpp"

#include <fmt/core.h>

#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

namespace viewlab::test {
namespace {

struct Rule {
    std::string place;
    std::function<std::optional<Labels>(const testing::TestInfo&)> labelsOf; ///< nothing for another test
    bool hasTest = false;
};

/// Filled before main(), as GoogleTest's own list of tests is.
std::vector<Rule>& rules() {
    static std::vector<Rule> all;
    return all;
}

std::string labelNamesOf(const testing::TestInfo& test) {
    Labels labels = 0;
    for (Rule& rule : rules())
        if (const std::optional<Labels> more = rule.labelsOf(test)) {
            labels |= *more;
            rule.hasTest = true;
        }
    std::string names;
    for (const auto& [label, name] :
         {std::pair{Long, ";long"}, {NotSanitized, ";not-sanitized"}, {OneImGui, ";one-imgui"}})
        if (labels & label)
            names += name;
    return names;
}

} // namespace

Labelling::Labelling(const char* file, int line, Labels labels) {
    rules().push_back({fmt::format("{}:{}", file, line), [=](const testing::TestInfo& test) {
                           const bool isThere = test.line() == line && std::string(test.file()) == file;
                           return isThere ? std::optional(labels) : std::nullopt;
                       }});
}

Labelling::Labelling(const char* suite, LabelChooser chooser) {
    rules().push_back({suite, [suite, chooser = std::move(chooser)](const testing::TestInfo& test) {
                           const std::string name = test.test_suite_name(); // "Prefix/Suite" if it has parameters
                           const bool isOfSuite = name.substr(name.rfind('/') + 1) == suite;
                           return isOfSuite ? std::optional(chooser(test.name())) : std::nullopt;
                       }});
}

std::string testsForCTest(const std::string& program, const std::string& commonLabel) {
    const testing::UnitTest& all = *testing::UnitTest::GetInstance();
    std::string commands;
    for (int i = 0; i < all.total_test_suite_count(); ++i) {
        const testing::TestSuite& suite = *all.GetTestSuite(i);
        for (int j = 0; j < suite.total_test_count(); ++j) {
            const testing::TestInfo& test = *suite.GetTestInfo(j);
            commands += fmt::format("add_test({0}.{1} [==[{2}]==] --gtest_filter={0}.{1})\n"
                                    "set_tests_properties({0}.{1} PROPERTIES LABELS \"{3}{4}\" TIMEOUT 900\n"
                                    "    SKIP_REGULAR_EXPRESSION [==[\\[  SKIPPED \\]]==])\n",
                                    suite.name(), test.name(), program, commonLabel, labelNamesOf(test));
        }
    }
    for (const Rule& rule : rules())
        if (!rule.hasTest)
            throw std::runtime_error(rule.place + " has labels, but is no test. TEST_LABELS goes on the line above a "
                                                  "test, and SUITE_LABELS takes the name of a suite.");
    return commands;
}

} // namespace viewlab::test
