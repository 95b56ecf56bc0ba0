#include "base/error.hpp"
#include "cli/commands.hpp"
#include "platform/window.hpp"
#include "render/renderer.hpp"

#include <ostream>

namespace viewlab {

Exit runTrace(const Arguments& arguments, const Streams& streams) {
    const Scene scene = documentOf(arguments).setting.scene;
    const Moment moment = momentOf(scene, {}, {});
    if (!fitsFloat(arguments.point))
        throw InputError("--point: a coordinate is not a finite number that a GPU can hold. Give ordinary numbers.");
    const TracedPoint point{arguments.point,
                            arguments.object.empty() ? noObject : objectNamed(scene, arguments.object)};
    std::optional<Vec4> gpuClip;
    if (arguments.gpu) {
        const auto context = openWindow(Visibility::Hidden);
        gpuClip = Renderer(findGlFunction).clipOnGpu(pipelineFor(moment, point.object), point.point);
    }
    streams.out << traceAs(arguments.format, moment, point, arguments.matrices.symbols, gpuClip);
    return Exit::Done;
}

} // namespace viewlab
