#include "cli/commands.hpp"

#include <ostream>

namespace viewlab {

Exit runMatrices(const Arguments& arguments, const Streams& streams) {
    const Scene scene = documentOf(arguments).snapshot.scene;
    const int object = !arguments.object.empty() ? objectNamed(scene, arguments.object) : scene.has(0) ? 0 : noObject;
    streams.out << matricesAs(arguments.format, derivePipeline(scene, object), arguments.matrices);
    return Exit::Done;
}

} // namespace viewlab
