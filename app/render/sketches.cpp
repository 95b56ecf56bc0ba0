#include "render/sketches.hpp"

namespace viewlab {
namespace {

// WebGL promises room for only 256 vectors of uniforms.
constexpr std::size_t strokesAtOnce = 64;
constexpr std::size_t mostCorners = 64;

void drawFan(Program& program, const Mat4& clipFromSketch, const std::vector<glm::vec4>& corners, double depthBias) {
    program.set("clipFromSketch", clipFromSketch);
    program.set("corners", corners);
    program.set("depthBias", depthBias);
    glDrawArrays(GL_TRIANGLE_FAN, 0, static_cast<GLsizei>(corners.size()));
}

Program& usePatchProgram(Programs& programs, const char* fragmentShader) {
    return programs.use({{"patch.vert"}, {fragmentShader}, "#define CORNERS " + std::to_string(mostCorners) + "\n"});
}

void drawPatches(const Sketch& sketch, double depthBias, Programs& programs) {
    for (const Patch& patch : sketch.patches) {
        std::vector<glm::vec4> corners;
        for (const Vec3& corner : patch.corners)
            if (fitsFloat(corner) && corners.size() < mostCorners)
                corners.emplace_back(corner, 1);
        if (corners.size() < 3)
            continue;
        Program& program = usePatchProgram(programs, "patch.frag");
        program.set("colour", patch.colour);
        drawFan(program, sketch.clipFromSketch, corners, depthBias);
    }
}

void drawStrokes(const Sketch& sketch, double pixelsPerUnit, double opacity, Program& program) {
    program.set("clipFromSketch", sketch.clipFromSketch);
    program.set("opacity", opacity);
    std::vector<glm::vec4> batch;
    for (const Stroke& stroke : sketch.strokes) {
        if (fitsFloat(stroke.from) && fitsFloat(stroke.to))
            batch.insert(batch.end(), {{stroke.from, stroke.width * pixelsPerUnit},
                                       {stroke.to, static_cast<int>(stroke.line)},
                                       stroke.colour});
        if (!batch.empty() && (batch.size() == 3 * strokesAtOnce || &stroke == &sketch.strokes.back())) {
            program.set("strokes", batch);
            glDrawArrays(GL_TRIANGLES, 0, static_cast<GLsizei>(2 * batch.size()));
            batch.clear();
        }
    }
}

} // namespace

void drawSketches(const Picture& picture, const glm::ivec2& pixels, Programs& programs) {
    const double pixelsPerUnit = pixels.y / picture.size.y;
    const double depthBias = picture.greaterIsNearer ? sketchDepthBias : -sketchDepthBias;
    const GLenum nearer = picture.greaterIsNearer ? GL_GEQUAL : GL_LEQUAL;
    glEnable(GL_BLEND);
    glDepthMask(GL_FALSE);
    for (const bool onTop : {false, true})
        for (const Sketch& sketch : picture.sketches) {
            if (sketch.onTop != onTop)
                continue;
            setEnabled(GL_DEPTH_TEST, !onTop);
            glDepthFunc(nearer);
            drawPatches(sketch, depthBias / 2, programs);
            if (sketch.strokes.empty())
                continue;
            Program& program = programs.use(
                {{"stroke.vert"}, {"stroke.frag"}, "#define STROKES " + std::to_string(strokesAtOnce) + "\n"});
            program.set("halfSize", glm::vec2(pixels) / 2.0F);
            program.set("pixelsPerUnit", pixelsPerUnit);
            program.set("depthBias", depthBias);
            program.set("arrowHeadLength", arrowHeadLength);
            drawStrokes(sketch, pixelsPerUnit, 1, program);
            glDepthFunc(picture.greaterIsNearer ? GL_LESS : GL_GREATER);
            if (!onTop)
                drawStrokes(sketch, pixelsPerUnit, hiddenLineOpacity, program);
        }
}

void drawTexture(GLuint texture, const Mat4& clipFromSquare, double depthBias, Programs& programs) {
    glBindTexture(GL_TEXTURE_2D, texture);
    drawFan(usePatchProgram(programs, "inset.frag"), clipFromSquare,
            {{-1, -1, 0, 1}, {1, -1, 0, 1}, {1, 1, 0, 1}, {-1, 1, 0, 1}}, depthBias);
}

} // namespace viewlab
