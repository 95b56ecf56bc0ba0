#include "pipeline/engines.hpp"

namespace viewlab {

std::vector<std::string> conventionAndEngineNames() {
    std::vector<std::string> names = conventionNames.all();
    for (const Engine& engine : engines)
        names.emplace_back(engine.name);
    return names;
}

Engine engineNamed(std::string_view name) {
    // clang-format off
    static constexpr std::array<Synonym, 14> synonyms{{
        {"webgl2", "opengl"}, {"opengles", "opengl"}, {"three.js", "threejs"}, {"wgpu", "webgpu"},
        {"directx", "direct3d"}, {"d3d", "direct3d"}, {"games101", "textbook"}, {"unity3d", "unity"},
        {"babylonjs", "babylon"}, {"babylon.js", "babylon"}, {"unrealengine", "unreal"}, {"ue4", "unreal"},
        {"ue5", "unreal"}, {"scotty", "scotty3d"}}};
    // clang-format on
    const std::size_t index = indexOfName(name, conventionAndEngineNames(), conventionNames.what, synonyms);
    if (index >= conventionNames.names.size())
        return engines.at(index - conventionNames.names.size());
    const auto id = static_cast<ConventionId>(index);
    return {conventionNames.names.at(index), conventionOf(id).name, id};
}

void applyEngine(Viewing& viewing, const Engine& engine) {
    viewing.conventionId = engine.convention;
    viewing.reversedZ = viewing.reversedZ || engine.reversedZ;
    if (engine.infiniteFar && viewing.projection.isPerspective())
        viewing.projection.farDistance = HUGE_VAL;
    if (engine.zUp)
        viewing.camera.up = {0, 0, 1};
}

bool isAsIn(const Engine& engine, const Viewing& viewing) {
    const Projection& projection = viewing.projection;
    return engine.convention == viewing.conventionId && engine.reversedZ == viewing.reversedZ &&
           (engine.infiniteFar && projection.isPerspective()) == projection.isInfinite();
}

bool printsForRowVectors(const Viewing& viewing) {
    return viewing.conventionId == ConventionId::Babylon || isAsIn(engineNamed("unreal"), viewing);
}

} // namespace viewlab
