// A division of whole numbers is blamed, and an edit is offered only if it really mends the code.
#include "diagnose/review/review.hpp"
#include "support/command.hpp"

#include <glm/gtc/matrix_transform.hpp>

namespace viewlab::test {
namespace {

ReviewedMatrix modelMatrixIn(const std::string& code) {
    return reviewPaste(code, {.kind = PasteKind::Code}).matrices.at(0);
}

TEST(IntegerDivision, TheEditThatIsOfferedGivesTheMatrixThatWasMeant) {
    for (const auto& [angle, radians] : {std::pair("1 / 2", 0.5),
                                         {"a / 180 * 3.0f", 0.75},
                                         {"2 * a / 180", 0.5},
                                         {"a / 2 / 180", 0.125},
                                         {"a / 2 * 3 / 180", 0.375},
                                         {"(a / 2) * 9 / 180", 1.1},
                                         {"a % 36 / 180 * 3.0f", 0.15}}) {
        const ReviewedMatrix faulty =
            modelMatrixIn("int a = 45;\nfloat angle = " + std::string(angle) +
                          ";\nglm::mat4 model = glm::rotate(glm::mat4(1), angle, glm::vec3(0, 1, 0));");
        ASSERT_TRUE(hasCause(faulty.problems, "integer-division")) << angle;
        const Mat4 meant = glm::rotate(Mat4(1), radians, Vec3(0, 1, 0));
        EXPECT_TRUE(near(faulty.diagnosis.value_or(Diagnosis()).expected.value_or(Mat4(0)), meant, 1e-6)) << angle;
        EXPECT_TRUE(near(modelMatrixIn(faulty.mendedCode).matrix.value_or(Mat4(0)), meant, 1e-6)) << faulty.mendedCode;
    }
}

TEST(IntegerDivision, InsideAMacroItIsBlamedAndNoEditIsOffered) {
    const ReviewedMatrix faulty =
        modelMatrixIn("#define HALF 1 / 2\nglm::mat4 model = glm::scale(glm::mat4(1), glm::vec3(HALF, 1, 1));");
    EXPECT_TRUE(hasCause(faulty.problems, "integer-division"));
    EXPECT_THAT(faulty.mendedLines, testing::IsEmpty());
}

} // namespace
} // namespace viewlab::test
