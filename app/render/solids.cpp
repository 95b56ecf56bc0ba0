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

/// All that solids drawn one after another can share.
struct Manner {
    Portion portion = Portion::Whole;
    bool outlined = false;
    double opacity = 1;

    bool operator==(const Manner&) const = default;
};

Program& beginManner(const Picture& picture, const Manner& manner, double outlineWidth, Programs& programs) {
    Program& program = programs.use(sourceFor(picture, manner.portion, manner.outlined));
    program.set("view", picture.view);
    program.set("projection", picture.projection);
    program.set("light", glm::vec4(picture.light));
    program.set("opacity", manner.opacity);
    program.set("outlineWidth", outlineWidth);
    if (picture.depthStudy)
        setDepthStudy(program, *picture.depthStudy);
    if (picture.dimming && manner.portion != Portion::Whole) {
        program.set("volumeFromWorld", picture.dimming->volumeFromWorld);
        program.set("drawsInside", manner.portion == Portion::Inside);
        program.set("smallestShownW", smallestShownW);
    }
    setEnabled(GL_BLEND, manner.opacity < 1);
    glDepthMask(manner.opacity > 0.7);
    return program;
}

} // namespace

void drawSolids(const Picture& picture, double outlineWidth, Programs& programs, MeshCache& meshes) {
    Program* program = nullptr;
    Manner current;
    const auto draw = [&](const Solid& solid, Portion portion, double opacity) {
        if (const Manner manner{portion, solid.mesh->outlined && outlineWidth > 0, opacity};
            !program || manner != current)
            program = &beginManner(picture, current = manner, outlineWidth, programs);
        program->set("model", solid.worldFromObject * translation(solid.mesh->origin));
        program->set("normalMatrix", normalMatrixOf(solid.worldFromObject));
        program->set("objectColour", glm::vec3(solid.colour));
        meshes.draw(solid.mesh);
    };
    // Only a solid that the volume cuts needs drawing in two portions. Those of a kind go together, to save changes
    // of program.
    const Mat4 clipFromWorld = picture.clipFromWorld();
    std::vector<const Solid*> inside;
    std::vector<const Solid*> outside;
    for (const Solid& solid : picture.solids) {
        if (!picture.divideFirst && !picture.depthStudy && solid.containmentIn(clipFromWorld) == Containment::Outside)
            continue;
        const Containment containment =
            picture.dimming ? solid.containmentIn(picture.dimming->volumeFromWorld) : Containment::Inside;
        if (containment == Containment::Inside && solid.opacity == 1)
            draw(solid, Portion::Whole, 1);
        else if (containment != Containment::Outside)
            inside.push_back(&solid);
        if (containment != Containment::Inside)
            outside.push_back(&solid);
    }
    for (const Solid* solid : inside) {
        const bool isCut =
            picture.dimming && solid->containmentIn(picture.dimming->volumeFromWorld) == Containment::Across;
        draw(*solid, isCut ? Portion::Inside : Portion::Whole, solid->opacity);
    }
    if (picture.dimming && picture.dimming->opacity > 0.01)
        for (const Solid* solid : outside)
            draw(*solid, Portion::Outside, solid->opacity * picture.dimming->opacity);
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
