#include "cli/commands.hpp"
#include "text/numbers.hpp"
#include "text/translation.hpp"

#include <ostream>

namespace viewlab {

Exit runMatrices(const Arguments& arguments, const Streams& streams) {
    const Scene scene = documentOf(arguments).snapshot.scene;
    const int object = !arguments.object.empty() ? objectNamed(scene, arguments.object) : scene.has(0) ? 0 : noObject;
    streams.out << matricesAs(arguments.format, derivePipeline(scene, object), arguments.matrices);
    const Projection& projection = scene.viewing.projection;
    if (const ViewingChange& change = arguments.change; change.nearPlane && !change.left &&
                                                        projection.isPerspective() && !projection.fieldOfView &&
                                                        !projection.intrinsics)
        warn(streams, {tr("--near leaves the sides of the volume as they are, so the vertical field of view is now "
                          "{}°. Give --fovy too, to choose the angle.",
                          formatShort(scene.viewing.fieldOfView().degrees, 3))});
    return Exit::Done;
}

} // namespace viewlab
