#include "diagnose/review/examples.hpp"

#include "base/embedded.hpp"
#include "pipeline/problems.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/format.h>

namespace viewlab {
namespace {

std::string asFloat(double value) {
    const std::string digits = formatShort(value, 6);
    return digits + (digits.find_first_of(".e") == std::string::npos ? ".0f" : "f");
}

std::string asVec3(const Vec3& v) {
    return fmt::format("glm::vec3({}, {}, {})", formatShort(v.x, 6), formatShort(v.y, 6), formatShort(v.z, 6));
}

// untranslated from here: it is C++, apart from its comments
std::string stepAsCode(const TransformStep& step) {
    if (step.kind == StepKind::Rotate)
        return fmt::format("model = glm::rotate(model, glm::radians({}),\n                    {});\n",
                           asFloat(step.amount), asVec3(step.vector));
    if (step.kind == StepKind::Translate || step.kind == StepKind::Scale)
        return fmt::format("model = glm::{}(model, {});\n", stepKindNames[step.kind], asVec3(step.vector));
    const Mat4 matrix = matrixOfStep(step);
    std::vector<std::string> columns(4);
    for (int i = 0; i < 4; ++i)
        columns[i] = fmt::format("    {}, {}, {}, {}", asFloat(matrix[i].x), asFloat(matrix[i].y), asFloat(matrix[i].z),
                                 asFloat(matrix[i].w));
    return fmt::format("model *= glm::mat4( // {}\n{});\n", trIn("a comment in code", "column after column"),
                       join(columns, ",\n"));
}

std::string projectionAsCode(const Viewing& viewing) {
    const Projection& projection = viewing.projection;
    const Sides s = viewing.sides();
    const std::string planes =
        asFloat(projection.nearDistance) + ", " +
        asFloat(projection.isInfinite() ? 1000 * projection.nearDistance : projection.farDistance);
    if (const FieldOfView field = viewing.fieldOfView();
        projection.isPerspective() && s.left == -s.right && s.bottom == -s.top)
        return fmt::format("glm::mat4 projection = glm::perspective(\n    glm::radians({}), {}, {});\n",
                           asFloat(std::round(field.degrees * 100) / 100),
                           asFloat(std::round(field.aspect.value_or(1) * 1000) / 1000), planes);
    return fmt::format("glm::mat4 projection = glm::{}(\n    {}, {}, {}, {}, {});\n",
                       projection.isPerspective() ? "frustum" : "ortho", asFloat(s.left), asFloat(s.right),
                       asFloat(s.bottom), asFloat(s.top), planes);
}

std::string sceneAsCode(const Scene& scene, int object) {
    const Viewing viewing = findProblem(scene.viewing) ? Viewing() : scene.viewing;
    const Convention convention = viewing.convention();
    std::string text = std::string(convention.lowestDepth() == 0 ? "#define GLM_FORCE_DEPTH_ZERO_TO_ONE\n" : "") +
                       (convention.isLeftHanded() && convention.forwardZ > 0 ? "#define GLM_FORCE_LEFT_HANDED\n" : "") +
                       "glm::mat4 model(1.0f);\n";
    Sequence steps = scene.has(object) ? asSequence(scene.objects[object].transform) : Sequence();
    if (scene.has(object) && !scene.objects[object].transform.sequence && steps.size() == 1)
        steps.push_back({StepKind::Rotate, {0, 1, 0}, 0}); // something to drag
    for (const TransformStep& step : steps)
        text += step.isOn ? stepAsCode(step) : "";
    const Camera& camera = viewing.camera;
    return text +
           fmt::format("\nglm::mat4 view = glm::lookAt(\n    {}, // {}\n    {}, // {}\n    {}); // {}\n\n",
                       asVec3(camera.eye), trIn("a comment in code", "eye"), asVec3(camera.target()),
                       trIn("a comment in code", "target"), asVec3(camera.up), trIn("a comment in code", "up")) +
           projectionAsCode(viewing) +
           (viewing.conventionId == ConventionId::Vulkan ? "projection[1][1] *= -1;\n" : "") +
           "\nglm::mat4 mvp = projection * view * model;\n";
}

// translated again

} // namespace

std::vector<CodeExample> codeExamples(const Scene& scene, int object) {
    const auto stored = [](const std::string& name) { return std::string(embeddedFile("assets/examples/" + name)); };
    return {{phrase("This scene, as GLM code"), sceneAsCode(scene, object)},
            {phrase("Upside down (Eigen)"), stored("1-upside-down.txt")},
            {phrase("Stretched, and stuck (GLM)"), stored("2-stretched.txt")},
            {phrase("Mirrored (plain C)"), stored("3-mirrored.txt")}};
}

} // namespace viewlab
