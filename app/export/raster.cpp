// Rasterising in homogeneous coordinates. The (x, y, w) of a triangle's three clip positions are the columns of a
// matrix. Its inverse takes a pixel's (x, y, 1) in NDC to three weights, one for each corner. The pixel is inside if
// none is negative, and the weights are already right for perspective. So no triangle needs clipping.
#include "export/raster.hpp"

#include "export/shapes.hpp"

#include <array>
#include <cmath>
#include <vector>

namespace viewlab {
namespace {

/// Each vector has a number for each of the three corners.
struct ClipTriangle {
    glm::dmat3 xyw;
    Vec3 z;
    Vec3 viewZ;
    glm::mat3 colours;
    std::array<bool, 3> facesAnOutline;
    float opacity;
};

class Raster {
public:
    Raster(const Picture& picture, const glm::ivec2& pixels)
        : image(blankImage(pixels, picture.background)), picture_(picture), size_(pixels),
          depths_(image.pixels.size(), HUGE_VAL) {}

    void draw(const ClipTriangle& triangle) {
        Rect box{Vec2(HUGE_VAL), Vec2(-HUGE_VAL)};
        int behindEye = 0;
        for (int i = 0; i < 3; ++i) {
            const Vec3& corner = triangle.xyw[i];
            const Vec2 pixel = picture_.placeOf(Vec2(corner) / corner.z) * size_ / picture_.size;
            box = {glm::min(box.low, pixel), glm::max(box.high, pixel)};
            behindEye += corner.z > 0 ? 0 : 1;
        }
        if (behindEye == 3 || !std::isnormal(glm::determinant(triangle.xyw)))
            return;
        box = behindEye > 0 ? Rect{Vec2(0), size_}
                            : Rect{glm::clamp(box.low, Vec2(0), size_), glm::clamp(box.high, Vec2(0), size_)};
        const glm::dmat3 weightsFromNdc = glm::inverse(triangle.xyw);
        const Vec3 perPixel = 2.0 * (glm::abs(weightsFromNdc[0]) / size_.x + glm::abs(weightsFromNdc[1]) / size_.y);
        for (int y = static_cast<int>(box.low.y); y < box.high.y; ++y)
            for (int x = static_cast<int>(box.low.x); x < box.high.x; ++x) {
                const Vec3 weights = weightsFromNdc * Vec3((2 * x + 1) / size_.x - 1, 1 - (2 * y + 1) / size_.y, 1);
                if (std::min({weights.x, weights.y, weights.z}) >= 0)
                    shade(x, y, triangle, weights, weights / perPixel);
            }
    }

    Image image;

private:
    /// As shaders/depth.frag and surface.glsl do. The weights add up to 1/w.
    void shade(int x, int y, const ClipTriangle& triangle, Vec3 weights, const Vec3& pixelsFromEdges) {
        const double ndcZ = glm::dot(weights, triangle.z);
        weights /= weights.x + weights.y + weights.z;
        glm::vec3 colour = triangle.colours * glm::vec3(weights);
        double fromOutline = HUGE_VAL;
        for (int i = 0; i < 3 && !picture_.coarsePixels; ++i)
            fromOutline = triangle.facesAnOutline.at(i) ? std::min(fromOutline, pixelsFromEdges[i]) : fromOutline;
        colour *=
            glm::mix(outlineShade, 1.0F, std::clamp(fromOutline - 0.7 * size_.y / picture_.size.y + 0.5, 0.0, 1.0));

        double depth = picture_.greaterIsNearer ? -ndcZ : ndcZ;
        if (const auto& study = picture_.depthStudy) {
            const double stored = study->curve.stored(study->forwardZ * glm::dot(weights, triangle.viewZ));
            const double levels = depthLevels(study->format);
            depth = levels > 0 ? std::round(stored * levels) : static_cast<float>(stored);
            depth *= study->curve.greaterIsNearer() ? -1 : 1;
            colour = study->asPicture ? glm::vec3(static_cast<float>(stored)) : colour;
        }
        double& nearest = depths_[static_cast<std::size_t>(y) * image.width + x];
        if (!(std::abs(ndcZ) <= 1 && depth < nearest))
            return;
        nearest = triangle.opacity > 0.7 ? depth : nearest;
        const Colour opaque(glm::clamp(colour, 0.0F, 1.0F), 1);
        image.at(x, y) = glm::round(glm::mix(Colour(image.at(x, y)), opaque * 255.0F, triangle.opacity));
    }

    const Picture& picture_;
    Vec2 size_;
    std::vector<double> depths_; ///< smaller is nearer
};

} // namespace

Image blankImage(const glm::ivec2& pixels, const Colour& colour) {
    return {
        pixels.x, pixels.y, {static_cast<std::size_t>(pixels.x) * pixels.y, glm::u8vec4(glm::round(colour * 255.0F))}};
}

Image rasterOf(const Picture& picture, const glm::ivec2& pixels) {
    Raster raster(picture, pixels);
    for (const Solid& solid : picture.solids) {
        const Mesh& mesh = *solid.mesh;
        const glm::dmat3 normalMatrix = normalMatrixOf(solid.worldFromObject);
        for (std::size_t index = 0; index < mesh.triangleCount(); ++index) {
            ClipTriangle triangle{.opacity = static_cast<float>(solid.opacity)};
            for (int i = 0; i < 3; ++i) {
                const Vec4 world = solid.worldFromObject * Vec4(mesh.point(mesh.indices[3 * index + i]), 1);
                const Vec4 view = picture.view * world;
                const Vec4 clip =
                    picture.divideFirst ? dividedFirst(picture.projection * view) : picture.projection * view;
                triangle.xyw[i] = {clip.x, clip.y, clip.w};
                triangle.z[i] = clip.z;
                triangle.viewZ[i] = view.z;
                triangle.colours[i] = litColour(picture, solid, normalMatrix, mesh.corner(index, i), world);
                triangle.facesAnOutline.at(i) = mesh.outlined && mesh.hasOutline(index, (i + 1) % 3);
            }
            raster.draw(triangle);
        }
    }
    return std::move(raster.image);
}

} // namespace viewlab
