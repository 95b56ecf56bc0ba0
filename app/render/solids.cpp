#include "render/solids.hpp"

namespace viewlab {
namespace {

enum class Portion { Whole, Inside, Outside };

ProgramSource sourceFor(const Picture& picture, Portion portion, bool outlined) {
    const std::string name = portion != Portion::Whole ? "outside" : picture.depthStudy ? "depth" : "scene";
    return {{"paint.glsl", picture.divideFirst ? "divide_first.vert" : name + ".vert"},
            {"surface.glsl", picture.divideFirst ? "scene.frag" : name + ".frag"},
            outlined ? "#define OUTLINED\n" : ""};
}

void setDepthStudy(Program& program, const DepthStudy& study) {
    program.set("forwardZ", study.forwardZ);
    program.set("perspective", study.curve.perspective);
    program.set("constant", (study.curve.constant - study.curve.lowest) / (1 - study.curve.lowest));
    program.set("slope", study.curve.slope / (1 - study.curve.lowest));
    program.set("levels", depthLevels(study.format));
    program.set("asPicture", study.asPicture);
}

/// Only a mesh that reaches out of the volume needs drawing in two portions.
bool reachesOut(const Picture& picture, const Solid& solid) {
    for (int i = 0; i < 8 && picture.dimming; ++i) {
        const Vec4 corner =
            picture.dimming->volumeFromWorld * solid.worldFromObject * Vec4(solid.mesh->bounds.corner(i), 1);
        if (std::max({std::abs(corner.x), std::abs(corner.y), std::abs(corner.z)}) > corner.w)
            return true;
    }
    return false;
}

} // namespace

void drawSolids(const Picture& picture, double outlineWidth, Programs& programs, MeshCache& meshes) {
    const auto draw = [&](const Solid& solid, Portion portion, double opacity) {
        Program& program = programs.use(sourceFor(picture, portion, solid.mesh->outlined && outlineWidth > 0));
        program.set("model", solid.worldFromObject * translation(solid.mesh->origin));
        program.set("view", picture.view);
        program.set("projection", picture.projection);
        program.set("normalMatrix", normalMatrixOf(solid.worldFromObject));
        program.set("light", glm::vec4(picture.light));
        program.set("objectColour", glm::vec3(solid.colour));
        program.set("opacity", opacity);
        program.set("outlineWidth", outlineWidth);
        if (picture.depthStudy)
            setDepthStudy(program, *picture.depthStudy);
        if (picture.dimming && portion != Portion::Whole) {
            program.set("volumeFromWorld", picture.dimming->volumeFromWorld);
            program.set("drawsInside", portion == Portion::Inside);
            program.set("smallestShownW", smallestShownW);
        }
        setEnabled(GL_BLEND, opacity < 1);
        glDepthMask(opacity > 0.7);
        meshes.draw(solid.mesh);
    };
    for (const Solid& solid : picture.solids)
        draw(solid, reachesOut(picture, solid) ? Portion::Inside : Portion::Whole, solid.opacity);
    for (const Solid& solid : picture.solids)
        if (picture.dimming && picture.dimming->opacity > 0.01 && reachesOut(picture, solid))
            draw(solid, Portion::Outside, solid.opacity * picture.dimming->opacity);
}

Vec4 captureClipPosition(const Mat4& model, const Mat4& view, const Mat4& projection, const Vec3& point,
                         Programs& programs) {
    Program& program = programs.use({{"paint.glsl", "scene.vert"}, {"surface.glsl", "scene.frag"}, "", true});
    program.set("model", model);
    program.set("view", view);
    program.set("projection", projection);

    const GlVertexArray layout;
    const GlBuffer input;
    const glm::vec3 position(point);
    glBindVertexArray(layout);
    glBindBuffer(GL_ARRAY_BUFFER, input);
    glBufferData(GL_ARRAY_BUFFER, sizeof position, &position, GL_STREAM_DRAW);
    glEnableVertexAttribArray(0);
    glVertexAttribPointer(0, 3, GL_FLOAT, GL_FALSE, 0, nullptr);

    const GlBuffer output;
    glm::vec4 clip(0);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, output);
    glBufferData(GL_TRANSFORM_FEEDBACK_BUFFER, sizeof clip, nullptr, GL_STATIC_DRAW);
    glEnable(GL_RASTERIZER_DISCARD);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArrays(GL_POINTS, 0, 1);
    glEndTransformFeedback();
    glDisable(GL_RASTERIZER_DISCARD);
    glGetBufferSubData(GL_TRANSFORM_FEEDBACK_BUFFER, 0, sizeof clip, &clip);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 0);
    return clip;
}

} // namespace viewlab
