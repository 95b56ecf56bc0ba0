// A report says no more than the printed digits support.
#include "diagnose/mistakes/diagnosis.hpp"
#include "support/command.hpp"
#include "support/generators.hpp"
#include "support/labels.hpp"
#include "support/printed.hpp"
#include "text/text.hpp"

#include <fmt/format.h>

#include <regex>

namespace viewlab::test {
namespace {

std::string withDecimals(const Mat4& matrix, int decimals) {
    std::string text;
    for (int i = 0; i < 16; ++i)
        text += fmt::format("{:.{}f}{}", matrix[i % 4][i / 4], decimals, i % 4 == 3 ? "\n" : " ");
    return text;
}

/// Whether what follows `lead` in the report is true of the real value: within its "±", or else its last digit.
bool claimHolds(const std::string& report, const std::string& lead, double truth) {
    const std::string number = "(-?[0-9]+(?:\\.([0-9]+))?(?:e(-?[0-9]+))?)";
    const std::string text = replaceAll(report, "−", "-");
    std::smatch found;
    if (!std::regex_search(
            text, found,
            std::regex(lead + "(?:unknown|(somewhere beyond )?" + number + "(?: ± " + number + ")?( behind)?)")))
        return text.find("more digits are needed") != std::string::npos;
    if (!found[2].matched)
        return true;
    const double claim = std::stod(found[2]) * (found[8].matched ? -1 : 1);
    if (found[1].matched)
        return std::abs(truth) >= claim * (1 - 1e-9);
    const double lastDigit = std::pow(10.0, (found[4].matched ? std::stoi(found[4]) : 0) - found[3].length());
    const double fourthDigit = 1e-3 * std::abs(claim);
    return std::abs(truth - claim) <=
           1.001 * (found[5].matched ? std::stod(found[5]) : 0.55 * std::max(lastDigit, fourthDigit));
}

Outcome checkPrintedAt45(const std::string& text, const Words& more = {}) {
    return run(
        Words{"check", "--matrix=-", "--convention=opengl", "--fovy=45", "--aspect=1", "--near=0.1", "--far=100"} +
            more,
        text);
}

} // namespace

TEST(PrintedDigits, TwoDecimalsCannotTellTheFarPlane) {
    const std::string report =
        checkPrintedAt45("2.41 0.00 0.00 0.00\n0.00 2.41 0.00 0.00\n0.00 0.00 -1.00 -0.20\n0.00 0.00 -1.00 0.00").out;
    EXPECT_THAT(report, testing::StartsWith("correct"));
    EXPECT_THAT(report, HasSubstr("near 0.1 and far somewhere beyond 19")); // 0.195 / 0.01
    EXPECT_THAT(report, Not(testing::AnyOf(HasSubstr("infinity"), HasSubstr("behind"))));
}

TEST(PrintedDigits, AScaleThatRoundsToZeroIsNotCalledFlat) {
    const std::string text = "0.00 0.00 0.00 -1.00\n0.00 0.00 0.00 -1.00\n0.00 0.00 -1.00 0.00\n0.00 0.00 0.00 1.00";
    const Outcome outcome = run({"check", "--matrix=-", "--convention=opengl", "--projection=ortho",
                                 "--frustum=0,800,0,600", "--near=-1", "--far=1"},
                                text);
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.error, HasSubstr("too few digits"));
    const Outcome alone = run({"explain", "--matrix=-", "--which=projection"}, text);
    EXPECT_EQ(alone.status, 0);
    EXPECT_THAT(alone.out, HasSubstr("more digits are needed"));
}

TEST(PrintedDigits, RoundingIsNoMultiple) {
    // The scale is 2.414214, and here its last digit is one too high.
    const Outcome outcome = checkPrintedAt45("2.4143 0 0 0\n0 2.4143 0 0\n0 0 -1.0020 -0.2002\n0 0 -1 0");
    EXPECT_THAT(outcome.out, testing::StartsWith("correct: Every entry agrees, to within one in the last digit"));
    EXPECT_THAT(checkPrintedAt45("2.414455 0 0 0\n0 2.414455 0 0\n0 0 -1.002102 -0.200220\n0 0 -1.000100 0").out,
                HasSubstr("1.0001 times"));
}

TEST_LABELS(Long | NotSanitized)
RC_GTEST_PROP(PrintedDigits, EveryClaimAboutAProjectionIsTrueOfTheUnroundedOne, ()) {
    Viewing viewing = anyViewing();
    Projection& projection = viewing.projection;
    projection.kind = ProjectionKind::Perspective;
    projection.use(FieldOfView{anyBetween(10, 140), anyBetween(0.5, 2.5)});
    projection.nearDistance = std::pow(10.0, anyBetween(-3, 1));
    projection.farDistance = projection.nearDistance * std::pow(10.0, anyBetween(0.3, 5));
    const std::string text =
        withDecimals(derivePipeline(viewing)[MatrixKind::Projection].whole.matrix, 2 + anyIndex(6));
    const Diagnosis diagnosis = diagnose(onlyMatrixIn(text), viewing, MatrixKind::Projection);
    RC_LOG() << text << diagnosis.behaviour;
    RC_ASSERT(diagnosis.verdict == Verdict::Correct);
    RC_ASSERT(claimHolds(diagnosis.behaviour, "field of view of ", projection.fieldOfView->degrees));
    RC_ASSERT(claimHolds(diagnosis.behaviour, "aspect ", projection.fieldOfView->aspect.value_or(0)));
    RC_ASSERT(claimHolds(diagnosis.behaviour, "clips at near ", projection.nearDistance));
    RC_ASSERT(claimHolds(diagnosis.behaviour, "clips at near .*? and far ", projection.farDistance));
    RC_ASSERT(claimHolds(diagnosis.behaviour, "get depths ", viewing.convention().depthAtNear));
}

RC_GTEST_PROP(PrintedDigits, ARoundedViewMatrixIsNotSaidToScaleOrShear, ()) {
    const Viewing viewing = anyViewing();
    const std::string text = withDecimals(derivePipeline(viewing)[MatrixKind::View].whole.matrix, 2 + anyIndex(5));
    const std::string report = diagnose(onlyMatrixIn(text), viewing, MatrixKind::View).behaviour;
    RC_LOG() << text << report;
    RC_ASSERT(report.find("the scene") == std::string::npos);
    RC_ASSERT(claimHolds(report, "eye at \\(", viewing.camera.eye.x));
    RC_ASSERT(claimHolds(report, "gaze \\([^,]*, ", glm::normalize(viewing.camera.gaze()).y));
}

} // namespace viewlab::test
