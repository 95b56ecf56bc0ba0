// Two mistakes at once, made as a student with GLM would make them. GLM works out the faulty matrices, and the ids are
// those of docs/check.md, so nothing that is expected here comes from the catalogue.
#include "support/command.hpp"
#include "support/labels.hpp"

#include <fmt/format.h>
#include <glm/gtc/matrix_transform.hpp>

#include <set>

namespace viewlab::test {
namespace {

/// What goes into GLM's calls, and what is done to the matrix afterwards.
struct Homework {
    double fovy = glm::radians(50.0), aspect = 1.6, zNear = 0.7, zFar = 30;
    Mat4 (*perspective)(double, double, double, double) = glm::perspectiveRH_NO;
    Vec3 eye{4, 3, 5}, target{-0.5, 0.7, -0.3};
    Mat4 (*lookAt)(const Vec3&, const Vec3&, const Vec3&) = glm::lookAtRH;
    Vec2 size{641, 481};
    double ySign = 1;
};

struct MadeMistake {
    const char* id;
    void (*inArguments)(Homework&) = [](Homework&) {};
    void (*inResult)(Mat4&) = [](Mat4&) {};
};

MadeMistake afterwards(const char* id, void (*change)(Mat4&)) {
    return {.id = id, .inResult = change};
}

Mat4 matrixOfHomework(const std::string& which, const Homework& h) {
    if (which == "projection")
        return h.perspective(h.fovy, h.aspect, h.zNear, h.zFar);
    if (which == "view")
        return h.lookAt(h.eye, h.target, {0, 1, 0});
    return glm::scale(glm::translate(Mat4(1), Vec3(h.size / 2.0, 0.5)), Vec3(h.size.x, h.ySign * h.size.y, 1) / 2.0);
}

void expectBothNamed(const std::string& which, const MadeMistake& first, const MadeMistake& second) {
    Homework homework;
    first.inArguments(homework);
    second.inArguments(homework);
    Mat4 matrix = matrixOfHomework(which, homework);
    first.inResult(matrix);
    second.inResult(matrix);
    std::string text;
    for (int i = 0; i < 16; ++i)
        text += fmt::format("{:.6f}{}", matrix[i % 4][i / 4], i % 4 == 3 ? '\n' : ' ');

    const Json answer =
        run({"check", "--matrix=-", "--format=json", "--which", which, "--convention=opengl", "--fovy=50",
             "--aspect=1.6", "--near=0.7", "--far=30", "--eye=4,3,5", "--target=-0.5,0.7,-0.3", "--viewport=641x481"},
            text)
            .json();
    auto explanations = answer["alternatives"].get<std::vector<std::set<std::string>>>();
    explanations.emplace_back();
    for (const Json& cause : answer["causes"])
        explanations.back().insert(cause["id"].get<std::string>());
    EXPECT_EQ(answer["verdict"], "wrong") << text;
    EXPECT_THAT(explanations, testing::Contains(std::set<std::string>{first.id, second.id})) << text;
}

/// The mistakes of one group are made in the same step, so that one would hide another. Each pair is from two groups.
void expectPairsNamed(const std::string& which, const std::vector<std::vector<MadeMistake>>& groups) {
    for (std::size_t i = 0; i < groups.size(); ++i)
        for (std::size_t j = i + 1; j < groups.size(); ++j)
            for (const MadeMistake& first : groups[i])
                for (const MadeMistake& second : groups[j])
                    expectBothNamed(which, first, second);
}

} // namespace

TEST_LABELS(Long | NotSanitized)
TEST(Check, ExplainsStackedPairs) {
    const MadeMistake transposed = afterwards("transposed", [](Mat4& m) { m = glm::transpose(m); });
    expectPairsNamed("projection",
                     {{{"degrees-as-radians", [](Homework& h) { h.fovy = 50; }},
                       {"radians-twice", [](Homework& h) { h.fovy = glm::radians(h.fovy); }},
                       {"missing-half-angle", [](Homework& h) { h.fovy *= 2; }}},
                      {{"aspect-inverted", [](Homework& h) { h.aspect = 500.0 / 800; }},
                       {"aspect-integer-division", [](Homework& h) { h.aspect = 1; }}},
                      {{"near-far-swapped", [](Homework& h) { std::swap(h.zNear, h.zFar); }},
                       {"zero-to-one-depth-range", [](Homework& h) { h.perspective = glm::perspectiveRH_ZO; }},
                       {"wrong-handedness", [](Homework& h) { h.perspective = glm::perspectiveLH_NO; }},
                       afterwards("depth-offset-missing-two", [](Mat4& m) { m[3][2] /= 2; })},
                      {afterwards("y-flipped", [](Mat4& m) { m[1][1] *= -1; }),
                       afterwards("w-corner-left-one", [](Mat4& m) { m[3][3] = 1; }), transposed}});
    expectPairsNamed("view", {{{"gaze-as-target", [](Homework& h) { h.target -= h.eye; }},
                               {"target-ignored", [](Homework& h) { h.target = Vec3(0); }}},
                              {{"wrong-handedness", [](Homework& h) { h.lookAt = glm::lookAtLH; }}},
                              {afterwards("not-inverted", [](Mat4& m) { m = glm::inverse(m); }),
                               afterwards("translation-missing", [](Mat4& m) { m[3] = Vec4(0, 0, 0, 1); }),
                               afterwards("translation-not-rotated", [](Mat4& m) { m[3] = Vec4(-Homework().eye, 1); }),
                               afterwards("corner-zero", [](Mat4& m) { m[3][3] = 0; }), transposed}});
    expectPairsNamed("viewport", {{{"width-height-swapped", [](Homework& h) { std::swap(h.size.x, h.size.y); }},
                                   {"size-not-halved", [](Homework& h) { h.size *= 2; }},
                                   {"size-minus-one", [](Homework& h) { h.size -= 1; }}},
                                  {{"y-not-flipped", [](Homework& h) { h.ySign = -1; }}},
                                  {afterwards("translation-missing", [](Mat4& m) { m[3][0] = m[3][1] = 0; }),
                                   afterwards("depth-row-zero", [](Mat4& m) { m[2][2] = m[3][2] = 0; }), transposed}});
}

} // namespace viewlab::test
