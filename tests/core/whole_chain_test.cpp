// Printed model matrices, products, several matrices at once, and matrices without a camera.

#include "diagnose/printed/printed_matrix.hpp"
#include "support/command.hpp"
#include "support/generators.hpp"
#include "text/text.hpp"

#include <glm/gtc/matrix_transform.hpp>

namespace viewlab::test {
namespace {

Words idsOf(const Json& causes) {
    Words ids;
    for (const Json& cause : causes)
        ids.push_back(cause["id"]);
    std::sort(ids.begin(), ids.end());
    return ids;
}

Outcome explainPrinted(const std::string& text, const Words& more = {}) {
    return run(Words{"explain", "--matrix=-", "--format=json"} + more, text);
}

const Mat4 chainProjection = glm::perspective(glm::radians(50.0), 1.5, 0.5, 40.0);
const Mat4 chainView = glm::lookAt(Vec3(4, 3, 5), Vec3(0, 1, 0), Vec3(0, 1, 0));
const Mat4 chainModel = glm::rotate(translation({1, 0, 2}), 0.5, Vec3(0, 1, 0));

} // namespace

TEST(WholeChain, AnswersEveryPublicRequest) {
    const std::map<std::string, Words> causes{
        {"looks-along-plus-z-x-negated", {"degrees-as-radians", "wrong-handedness", "x-negated"}},
        {"horizontal-fov-both-pasted", {"fov-horizontal"}},
        {"eye-offset-inside-projection", {"view-multiplied-in"}},
        {"lookat-printed-in-memory-order", {"transposed"}},
        {"model-translate-rotate-order", {"product-order"}},
        {"model-translation-in-last-row", {"transposed"}},
        {"model-one-entry-mistyped", {"one-entry"}},
        {"depth-scale-from-zero-to-one-far-25", {"depth-ranges-mixed"}},
        {"identity-never-filled", {"still-identity"}},
        {"forward-as-third-row", {"forward-sign"}},
        {"unity-trs-inverse-as-view", {"row-3-not-negated"}},
        {"inverse-projection-wanted", {"inverted"}},
        {"modelview-times-projection", {"product-order"}}};
    const std::map<std::string, std::string> words{
        {"lookat-printed-in-memory-order", R"("summary": "It is right if these lines are columns)"},
        {"model-translate-rotate-order", "translate(2, 0, 0) * rotate(30, y), but rotate(30, y) * translate(2, 0, 0)"},
        {"model-one-entry-mistyped", "row 2 column 3"},
        {"eye-offset-inside-projection", "(0, 0, −1)"},
        {"horizontal-fov-both-pasted", R"("name":"theirs")"},
        {"modelview-times-projection", "It is view times projection"}};
    for (const Json& known : casesOf("requests")) {
        const std::string id = known["id"];
        Words arguments = known["args"];
        for (const bool saysWhich : {true, false}) {
            const Outcome outcome = run(Words{"check", "--matrix=-", "--format=json"} + arguments, known["text"]);
            EXPECT_EQ(outcome.json()["verdict"], known["verdict"]) << id;
            EXPECT_EQ(idsOf(outcome.json()["causes"]), causes.contains(id) ? causes.at(id) : Words())
                << id << saysWhich;
            EXPECT_THAT(outcome.out, HasSubstr(words.contains(id) ? words.at(id) : "")) << id;
            if (const auto which = std::find(arguments.begin(), arguments.end(), "--which"); which != arguments.end())
                arguments.erase(which, which + 2);
        }
    }
}

TEST(WholeChain, NamesTheMistakesOfAModelMatrix) {
    const Mat4 to = translation({2, 1, 0});
    const Mat4 back = translation({-2, -1, 0});
    const auto turn = [](double radians) { return glm::rotate(Mat4(1), radians, Vec3(0, 0, 1)); };
    const double angle = glm::radians(40.0);
    for (const auto& [matrix, ids] :
         std::vector<std::pair<Mat4, Words>>{{to * turn(angle) * back, {}},
                                             {back * turn(angle) * to, {"pivot-reversed"}},
                                             {turn(angle), {"pivot-missing"}},
                                             {to * turn(angle), {"pivot-not-undone"}},
                                             {to * turn(40) * back, {"degrees-as-radians"}},
                                             {to * turn(-angle) * back, {"angle-sign"}},
                                             {back * turn(40) * to, {"degrees-as-radians", "pivot-reversed"}}})
        EXPECT_EQ(idsOf(run({"check", "--matrix=-", "--format=json", "--which=model",
                             "--transform=translate(2,1,0) * rotate(40,z) * translate(-2,-1,0)"},
                            gridText(matrix, 6))
                            .json()["causes"]),
                  ids);
}

TEST(WholeChain, AWrongOffsetOfABoxIsNoView) {
    Mat4 box = glm::ortho(-1.0, 3.0, -1.0, 2.0, 1.0, 9.0);
    box[3].x = 0.37;
    const Outcome outcome = run({"check", "--matrix=-", "--format=json", "--convention=opengl", "--projection=ortho",
                                 "--frustum=-1,3,-1,2", "--near=1", "--far=9"},
                                gridText(box, 6));
    EXPECT_EQ(idsOf(outcome.json()["causes"]), Words{"one-entry"});
}

TEST(WholeChain, SeveralMatricesAreEachJudgedByTheirName) {
    const std::string chain = "model:\n" + gridText(chainModel, 6) + "\n=== View matrix ===\n" +
                              gridText(chainView, 6) + "proj = [\n" + gridText(chainProjection, 6) + "]\nMVP\n";
    const Outcome right = explainPrinted(chain + gridText(chainProjection * chainView * chainModel, 6));
    EXPECT_EQ(right.status, 0) << right.out << right.error;
    Words found;
    const Json matrices = right.json()["matrices"];
    for (const Json& one : matrices)
        found.push_back(one["name"].get<std::string>() + " " + one["which"].get<std::string>() + " " +
                        one["line"].dump());
    EXPECT_EQ(found, (Words{"model model 2", "View matrix view 8", "proj projection 13", "MVP product 19"}));
    EXPECT_THAT(right.out, testing::AllOf(HasSubstr("eye at (4, 3, 5)"), HasSubstr("50° and aspect 1.5"),
                                          HasSubstr("is in the picture")));
    const Outcome turned = explainPrinted(chain + gridText(chainModel * chainView * chainProjection, 6));
    EXPECT_EQ(idsOf(turned.json()["matrices"][3]["problems"]), Words{"product-order"});
    const Words camera{"check",      "--matrix=-", "--convention=opengl", "--fovy=50", "--aspect=1.5",
                       "--near=0.5", "--far=40"};
    EXPECT_EQ(run(camera + Words{"--name=proj"}, chain).status, 0);
    EXPECT_EQ(run(camera + Words{"--which=view"}, chain).status, 1);
}

TEST(WholeChain, WithoutACameraOnlyWhatIsWrongForAnyIsNamed) {
    const auto changed = [](Mat4 matrix, int row, int column, double value) {
        matrix[column][row] = value;
        return gridText(matrix, 6);
    };
    for (const auto& [text, id] : std::vector<std::pair<std::string, std::string>>{
             {"2.414 0 0 0\n0 2.414 0 0\n0 0 -1.004 0.2004\n0 0 1 0", "near-far-positive"},
             {changed(chainProjection, 3, 3, 1), "w-corner-left-one"},
             {"view\n" + gridText(scaling({-1, 1, 1}) * chainView, 6), "mirrored"},
             {"view\n" + gridText(scaling({0.8, 0.8, 1}) * chainView, 6), "right-not-normalised"},
             {gridText(Mat4(0), 6), "all-zero"},
             {changed(chainProjection, 0, 0, NAN), "not-finite"}})
        EXPECT_EQ(idsOf(explainPrinted(text).json()["matrices"][0]["problems"]), Words{id}) << text;
    const auto idsWith = [](const Mat4& matrix, const std::string& flag) {
        return idsOf(explainPrinted(gridText(matrix, 6), {flag}).json()["matrices"][0]["problems"]);
    };
    EXPECT_EQ(idsWith(glm::transpose(chainProjection), "--order=rows"), Words{"transposed"});
    EXPECT_EQ(idsWith(chainProjection * chainView, "--which=projection"), Words{"view-multiplied-in"});
    EXPECT_EQ(explainPrinted("1 2 3").status, 2);
}

RC_GTEST_PROP(WholeChain, NoRightMatrixHasAFaultInItsOwnConvention, ()) {
    const Viewing viewing = anyViewing();
    const Pipeline pipeline = derivePipeline(viewing);
    const Sides sides = viewing.sides();
    RC_PRE(sides.left < sides.right && sides.bottom < sides.top &&
           viewing.projection.nearDistance < viewing.projection.farDistance);
    const Outcome outcome =
        explainPrinted("view\n" + gridText(pipeline.viewFromWorld(), 7) + "projection\n" +
                           gridText(pipeline.clipFromView(), 7) + "viewport\n" + gridText(pipeline.windowFromNdc(), 7),
                       Words{"--convention", conventionNames[viewing.conventionId], "--order=rows"} +
                           (viewing.reversedZ ? Words{"--reversed-z"} : Words()));
    RC_LOG() << outcome.out;
    RC_ASSERT(outcome.status == 0);
}

} // namespace viewlab::test
