// Each answer, worked out again with GLM from nothing but the values that the problem gives.
#include "support/command.hpp"
#include "support/labels.hpp"

#include <glm/gtc/matrix_transform.hpp>

namespace viewlab::test {
namespace {

/// A convention in GLM's terms.
struct Recipe {
    const char* name;
    bool leftHandedWorld;
    Vec3 viewSigns;
    bool zeroToOne;
    Vec4 clipSigns; ///< of the rows, after GLM's projection
    bool fromTop;
    bool reversed = false;
};

// clang-format off
const std::array<Recipe, 15> recipes{{
    {"textbook", false, {1, 1, 1},   false, {-1, -1, -1, -1}, false, true},
    {"opengl",   false, {1, 1, 1},   false, {1, 1, 1, 1},     false},
    {"webgpu",   false, {1, 1, 1},   true,  {1, 1, 1, 1},     true},
    {"vulkan",   false, {1, 1, 1},   true,  {1, -1, 1, 1},    true},
    {"direct3d", true,  {1, 1, 1},   true,  {1, 1, 1, 1},     true},
    {"unity",    true,  {1, 1, -1},  false, {1, 1, 1, 1},     false},
    {"babylon",  true,  {1, 1, 1},   false, {1, 1, 1, 1},     false},
    {"opencv",   false, {1, -1, -1}, true,  {1, -1, 1, 1},    true},
    {"webgl",    false, {1, 1, 1},   false, {1, 1, 1, 1},     false},
    {"threejs",  false, {1, 1, 1},   false, {1, 1, 1, 1},     false},
    {"metal",    false, {1, 1, 1},   true,  {1, 1, 1, 1},     true},
    {"bevy",     false, {1, 1, 1},   true,  {1, 1, 1, 1},     true,  true},
    {"unreal",   true,  {1, 1, 1},   true,  {1, 1, 1, 1},     true,  true},
    {"scotty3d", false, {1, 1, 1},   false, {1, 1, 1, 1},     false},
    {"gortler",  false, {1, 1, 1},   false, {1, 1, 1, 1},     false, true},
}};
// clang-format on

Vec4 givenPoint(const Json& list) {
    return asPoint(list.get<Entries>());
}

class WithGlm {
public:
    WithGlm(const Recipe& recipe, const Json& given) : recipe_(recipe), given_(given) {}

    Mat4 view() const {
        const Vec3 eye = givenPoint(given_["eye"]);
        const Vec3 target =
            given_.contains("target") ? Vec3(givenPoint(given_["target"])) : eye + Vec3(givenPoint(given_["gaze"]));
        const Vec3 up = givenPoint(given_["up"]);
        return glm::scale(Mat4(1), recipe_.viewSigns) *
               (recipe_.leftHandedWorld ? glm::lookAtLH(eye, target, up) : glm::lookAtRH(eye, target, up));
    }

    /// Always from GLM's right-handed functions, since 0.9.9.8's left-handed frustum is wrong off centre.
    Mat4 projection() const {
        const double n = given_["near"];
        const double f = given_["far"] == "inf" ? 1e13 : given_["far"].get<double>();
        const Vec4 s = sides(n);
        const bool isParallel = given_["projection"] == "orthographic";
        Mat4 m = isParallel ? (recipe_.zeroToOne ? glm::orthoRH_ZO(s[0], s[1], s[2], s[3], n, f)
                                                 : glm::orthoRH_NO(s[0], s[1], s[2], s[3], n, f))
                            : (recipe_.zeroToOne ? glm::frustumRH_ZO(s[0], s[1], s[2], s[3], n, f)
                                                 : glm::frustumRH_NO(s[0], s[1], s[2], s[3], n, f));
        for (int column = 0; column < 4; ++column) {
            if (recipe_.reversed)
                m[column].z = (recipe_.zeroToOne ? m[column].w : 0) - m[column].z;
            m[column] *= isParallel ? recipe_.clipSigns / recipe_.clipSigns.w : recipe_.clipSigns;
        }
        return glm::scale(m, recipe_.viewSigns * Vec3(1, 1, recipe_.leftHandedWorld ? -1 : 1));
    }

    Vec3 window(Vec3 ndc) const {
        const std::string size = given_["viewport"];
        const Vec2 corner = Vec2(givenPoint(given_.value("viewport-offset", Json{0, 0}))) - (is("opencv") ? 0.5 : 0);
        const Vec4 viewport(corner, std::stod(size), std::stod(size.substr(size.find('x') + 1)));
        const bool ndcPointsDown = recipe_.clipSigns.y != recipe_.clipSigns.x;
        ndc.y *= recipe_.fromTop == ndcPointsDown ? 1 : -1;
        return recipe_.zeroToOne || is("textbook") ? glm::projectZO(ndc, Mat4(1), Mat4(1), viewport)
                                                   : glm::projectNO(ndc, Mat4(1), Mat4(1), viewport);
    }

    Mat4 viewport() const {
        const Vec3 middle = window(Vec3(0));
        return glm::scale(glm::translate(Mat4(1), middle), window(Vec3(1)) - middle);
    }

    Mat4 model() const {
        Mat4 m(1);
        for (const TransformStep& step : readSequence(given_["transform"].get<std::string>()).steps) {
            Mat4 other = step.kind == StepKind::Matrix ? step.matrix : Mat4(1);
            other[step.from][step.to] += step.kind == StepKind::Shear ? step.amount : 0;
            m = step.kind == StepKind::Translate ? glm::translate(m, step.vector)
                : step.kind == StepKind::Rotate  ? glm::rotate(m, glm::radians(step.amount), step.vector)
                : step.kind == StepKind::Scale   ? glm::scale(m, step.vector)
                                                 : m * other;
        }
        return m;
    }

    Vec4 clip(const Vec4& world) const { return projection() * view() * world; }
    Vec3 ndc(const Vec4& world) const { return Vec3(clip(world)) / clip(world).w; }
    bool is(std::string_view name) const { return name == recipe_.name; }

    /// Where a plane lies in NDC: the axis, and the value.
    std::pair<int, double> plane(const std::string& name) const {
        const double up = recipe_.clipSigns.y / recipe_.clipSigns.x;
        const bool isLowDepth = (name == "near") != recipe_.reversed;
        if (name == "near" || name == "far")
            return {2, !isLowDepth ? 1 : recipe_.zeroToOne ? 0 : -1};
        return name == "left" || name == "right" ? std::pair(0, name == "left" ? -1.0 : 1.0)
                                                 : std::pair(1, name == "top" ? up : -up);
    }

private:
    Vec4 sides(double n) const {
        if (given_.contains("frustum"))
            return givenPoint(given_["frustum"]);
        const double aspect = given_.value("aspect", 1.0);
        const bool isAcross = given_.contains("fovx");
        const double top =
            n * std::tan(glm::radians(given_.value(isAcross ? "fovx" : "fovy", 90.0)) / 2) / (isAcross ? aspect : 1);
        return {-aspect * top, aspect * top, -top, top};
    }

    const Recipe& recipe_;
    const Json& given_;
};

using Expected = std::map<std::string, Entries>;

Expected expectedOfRay(const WithGlm& reference, const Json& given) {
    const Vec2 ndc = glm::inverse(reference.viewport()) * givenPoint(given["pixel"]);
    const auto back = [&](double depth) {
        return glm::unProjectZO(Vec3(ndc, depth), reference.view(), reference.projection(), Vec4(-1, -1, 2, 2));
    };
    const Vec3 origin = back(reference.plane("near").second);
    return {{"ndc_xy", entriesOf(ndc)},
            {"near_plane", entriesOf(Vec3(reference.view() * Vec4(origin, 1)))},
            {"ray/origin", entriesOf(origin)},
            {"ray/direction", entriesOf(glm::normalize(back(0.5) - origin))}};
}

/// By halving in the world, with no formula for the crossing.
Expected expectedOfClipping(const WithGlm& reference, const Json& given, const std::string& failed) {
    const Vec4 a = givenPoint(given["inside_point"]);
    const Vec4 b = givenPoint(given["point"]);
    const Mat4 clipFromWorld = reference.projection() * reference.view();
    EXPECT_LT(glm::distance(clipFromWorld * a, givenPoint(given["clip_a"])), 1e-9);
    EXPECT_LT(glm::distance(clipFromWorld * b, givenPoint(given["clip_b"])), 1e-9);
    const double lowest = std::min(reference.plane("near").second, reference.plane("far").second);
    double t = 0;
    for (int halvings = 1; halvings < 45; ++halvings) {
        const double further = t + std::ldexp(1, -halvings);
        const Vec3 ndc = divideByW(clipFromWorld * glm::mix(a, b, further));
        if (std::abs(ndc.x) <= 1 && std::abs(ndc.y) <= 1 && ndc.z >= lowest && ndc.z <= 1)
            t = further;
    }
    const Vec4 crossing = clipFromWorld * glm::mix(a, b, t);
    const auto [axis, value] = reference.plane(failed);
    EXPECT_NEAR(divideByW(crossing)[axis], value, 1e-9) << failed;
    return {{"t", {t}}, {"crossing", entriesOf(crossing)}, {"crossing_ndc", entriesOf(divideByW(crossing))}};
}

Expected expectedOfDepth(const WithGlm& reference, const Json& given) {
    const auto depthAt = [&](double distance) {
        return reference.ndc(Vec4(Vec3(givenPoint(given["gaze"])) * distance, 1)).z;
    };
    const double slope = 2 * (depthAt(1) - depthAt(2));
    const Vec3 other = glm::unProjectZO(Vec3(0, 0, given["other_ndc_depth"].get<double>()), reference.view(),
                                        reference.projection(), Vec4(-1, -1, 2, 2));
    return {{"coefficients", {depthAt(1) - slope, slope}},
            {"ndc_depth", {reference.ndc(givenPoint(given["point"])).z}},
            {"distance", {glm::length(other)}}};
}

Expected expectedOf(const Recipe& recipe, const Json& exercise) {
    const Json& given = exercise["given"];
    const std::string kind = exercise["kind"];
    const WithGlm reference(recipe, given);
    const Vec4 p = givenPoint(given.value("point", Json::array()));
    if (kind == "transform" || kind == "frame") {
        const Mat4 inverse = glm::inverse(reference.model());
        return {{"model", entriesOf(reference.model())},
                {"world", entriesOf(reference.model() * p)},
                {"inverse/model", entriesOf(inverse)},
                {"frame", entriesOf(inverse * givenPoint(given.value("world_point", Json::array())))}};
    }
    if (kind == "view")
        return {{"view", entriesOf(reference.view())},
                {"u", entriesOf(Vec3(rowOf(reference.view(), 0)))},
                {"v", entriesOf(Vec3(rowOf(reference.view(), 1)))},
                {"w", entriesOf(Vec3(rowOf(reference.view(), 2)))}};
    if (kind == "viewport") {
        const Vec3 window = reference.window(givenPoint(given["ndc"]));
        return {{"viewport", entriesOf(reference.viewport())},
                {"window", entriesOf(window)},
                {"pixel", entriesOf(reference.is("opencv") ? glm::round(Vec2(window)) : glm::floor(Vec2(window)))}};
    }
    if (kind == "ray")
        return expectedOfRay(reference, given);
    if (kind == "clipping")
        return expectedOfClipping(reference, given, exercise["answers"]["fails"][0]);
    if (kind == "depth")
        return expectedOfDepth(reference, given);
    Expected expected{{"projection", entriesOf(reference.projection())},
                      {"clip", entriesOf(reference.clip(p))},
                      {"ndc", entriesOf(reference.ndc(p))}};
    if (kind == "pipeline")
        expected.insert({{"view", entriesOf(reference.view())},
                         {"viewport", entriesOf(reference.viewport())},
                         {"view_point", entriesOf(reference.view() * p)},
                         {"window", entriesOf(reference.window(reference.ndc(p)))}});
    return expected;
}

Entries flattened(const Json& answer) {
    if (answer.is_number())
        return {answer.get<double>()};
    return answer[0].is_array() ? entriesOf(matrixOf(answer)) : answer.get<Entries>();
}

class ExerciseAnswers : public testing::TestWithParam<std::size_t> {};

// The fifteen conventions share out the seeds from 0 to 1004.
TEST_LABELS(Long)
TEST_P(ExerciseAnswers, AgreeWithGlm) {
    constexpr int seedsEach = 67;
    const Recipe& recipe = recipes.at(GetParam());
    std::vector<Exercise> posed =
        makeExercises({}, static_cast<int>(GetParam()) * seedsEach, 9 * seedsEach, engineNamed(recipe.name));
    for (Exercise& exercise : posed) { // reading the words back would take most of the time
        exercise.situation = exercise.rules = "";
        for (ExercisePart& part : exercise.parts) {
            part.question.clear();
            part.solution.clear();
        }
    }
    const Json exercises = std::move(Json::parse(worksheetAsJson(posed))["exercises"]);
    ASSERT_EQ(exercises.size(), 9U * seedsEach);
    for (const Json& exercise : exercises) {
        const Expected expected = expectedOf(recipe, exercise);
        for (const Json& part : exercise["parts"]) {
            if (part["form"] == "choice")
                continue; // checked on the way to the crossing
            std::string key = part["key"];
            std::replace(key.begin(), key.end(), '.', '/');
            ASSERT_THAT(flattened(exercise["answers"][Json::json_pointer("/" + key)]),
                        testing::Pointwise(testing::DoubleNear(1e-7), expected.at(key)))
                << key << " of " << exercise["kind"] << ", seed " << exercise["seed"];
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Conventions, ExerciseAnswers, testing::Range<std::size_t>(0, recipes.size()),
                         [](const auto& instance) { return recipes.at(instance.param).name; });

} // namespace
} // namespace viewlab::test
