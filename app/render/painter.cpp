#include "render/painter.hpp"

#include "render/sketches.hpp"
#include "render/solids.hpp"

namespace viewlab {
namespace {

void clearFor(const Picture& picture) {
    const bool greaterIsNearer =
        picture.depthStudy ? picture.depthStudy->curve.greaterIsNearer() : picture.greaterIsNearer;
    const Colour& colour = picture.background;
    glDepthMask(GL_TRUE);
    glClearColor(colour.r, colour.g, colour.b, colour.a);
    setClearDepth(greaterIsNearer ? 0 : 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(greaterIsNearer ? GL_GREATER : GL_LESS);
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
}

double outlineWidthOf(const Picture& picture, const glm::ivec2& pixels) {
    return std::min(pixels.x, pixels.y) < 100 ? 0 : 0.7 * pixels.y / picture.size.y;
}

void beginSolids(Target& target, const Picture& picture, const glm::ivec2& pixels, bool smooth) {
    target.begin({pixels, smooth && !picture.depthStudy, picture.depthStudy.has_value()});
    clearFor(picture);
}

} // namespace

void Painter::drawSolidsOf(const Picture& picture, double outlineWidth, Finish finish) {
    if (finish != Finish::Rough)
        return drawSolids(picture, outlineWidth, programs, meshes);
    Picture rough = picture;
    roughMeshes_.simplify(rough.solids, background_);
    crowds_.merge(rough.solids);
    drawSolids(rough, outlineWidth, programs, meshes);
}

void Painter::draw(Target& target, const Picture& picture, const glm::ivec2& pixels, Finish finish) {
    const double pixelsPerUnit = pixels.y / picture.size.y;
    if (picture.inset)
        refresh(inset_, *picture.inset->picture, glm::max(glm::ivec2(picture.inset->picture->size * pixelsPerUnit), 1),
                finish);
    if (picture.coarsePixels) {
        beginSolids(coarse_, picture, *picture.coarsePixels, false);
        drawSolidsOf(picture, 0, finish);
    }
    beginSolids(target, picture, pixels, finish == Finish::Smooth && !picture.coarsePixels);
    if (!picture.coarsePixels)
        drawSolidsOf(picture, outlineWidthOf(picture, pixels), finish);
    glBindVertexArray(noVertices_);
    glDepthMask(GL_TRUE);
    if (picture.coarsePixels)
        drawTexture(coarse_.texture(), Mat4(1), 0, programs);
    if (picture.inset)
        drawTexture(inset_.target.texture(), picture.inset->clipFromInset, -0.75 * sketchDepthBias, programs);
    drawSketches(picture, pixels, programs);
    target.end();
    ++picturesDrawn;
}

bool Painter::refresh(KeptPicture& kept, const Picture& picture, const glm::ivec2& pixels, Finish finish) {
    if (kept.picture == picture && kept.target.size() == pixels && kept.finish >= finish)
        return false;
    draw(kept.target, picture, pixels, finish);
    kept.picture = picture;
    kept.finish = finish;
    return true;
}

bool Painter::needsATarget(const Picture& picture) {
    return picture.inset || picture.coarsePixels || picture.depthStudy;
}

void Painter::drawInPlace(const Picture& picture, const glm::ivec2& pixels) {
    clearFor(picture);
    drawSolidsOf(picture, outlineWidthOf(picture, pixels), Finish::Rough);
    glBindVertexArray(noVertices_);
    drawSketches(picture, pixels, programs);
    ++picturesDrawn;
}

void Painter::forgetUnused() {
    crowds_.forgetUnused();
    roughMeshes_.forgetUnused();
    meshes.forgetUnused();
}

} // namespace viewlab
