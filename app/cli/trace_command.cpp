#include "base/error.hpp"
#include "cli/commands.hpp"
#include "platform/window.hpp"
#include "render/renderer.hpp"
#include "text/translation.hpp"

#include <ostream>

namespace viewlab {
namespace {

void checkStart(const Arguments& arguments) {
    if (arguments.point.has_value() == arguments.pixel.has_value())
        throw InputError(arguments.point
                             ? tr("both --point and --pixel say where the trace starts. Give only one of them.")
                             : tr("--point is required, or --pixel to go backwards. See viewlab trace --help."));
    if (arguments.depth && !arguments.pixel)
        throw InputError(tr("--depth belongs to --pixel. A point's depth follows from the point: leave --depth out."));
    if (arguments.gpu && arguments.pixel && !arguments.depth)
        throw InputError(tr("--gpu needs a point. Give --depth too, or leave --gpu out."));
    if (!fitsFloat(arguments.point.value_or(Vec4(arguments.pixel.value_or(Vec2(0)), arguments.depth.value_or(0), 1))))
        throw InputError(tr("{}: a coordinate is not a finite number that a GPU can hold. Give ordinary numbers.",
                            arguments.point ? "--point" : listWithOr({"--pixel", "--depth"})));
    if (arguments.point == Vec4(0))
        throw InputError(tr("--point: (0, 0, 0, 0) is neither a point nor a direction. The origin is 0,0,0,1."));
}

Vec4 clipOnGpu(const Pipeline& pipeline, const Vec4& point) {
    const auto context = openWindow(Visibility::Hidden);
    return Renderer(findGlFunction).clipOnGpu(pipeline, point);
}

} // namespace

Exit runTrace(const Arguments& arguments, const Streams& streams) {
    checkStart(arguments);
    const Scene scene = documentOf(arguments).snapshot.scene;
    const FrameState state = frameStateOf(scene, {}, {});
    const int object = !arguments.object.empty() ? objectNamed(scene, arguments.object)
                       : arguments.transform     ? 0
                                                 : noObject;
    TraceChoice choice{arguments.matrices.symbols,
                       arguments.frame.empty() ? noObject : objectNamed(scene, arguments.frame)};
    if (const auto& point = arguments.point) {
        if (arguments.gpu)
            choice.gpuClip = clipOnGpu(pipelineFor(state, object), *point);
        streams.out << traceAs(arguments.format, state, {*point, object, point->w}, choice);
    } else if (const auto& pixel = arguments.pixel) {
        choice.frame = arguments.frame.empty() ? object : choice.frame;
        if (arguments.gpu && arguments.depth)
            choice.gpuClip =
                clipOnGpu(pipelineFor(state, noObject), unproject(state.pipeline, {*pixel, *arguments.depth}).world);
        streams.out << pixelTraceAs(arguments.format, state, {*pixel, arguments.depth}, choice);
    }
    return Exit::Done;
}

} // namespace viewlab
