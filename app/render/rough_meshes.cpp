#include "render/rough_meshes.hpp"

#include "mesh/simplify.hpp"

namespace viewlab {
namespace {

constexpr std::size_t roughTriangles = 60'000; ///< in a whole view
constexpr std::size_t fewestInAMesh = 300;
constexpr int mostMadeAtOnce = 16;

} // namespace

void RoughMeshes::Rough::collect() {
    if (coming.valid() && coming.wait_for(std::chrono::seconds(0)) != std::future_status::timeout)
        try {
            mesh = coming.get();
        } catch (const std::bad_alloc&) {
            mesh = nullptr; // the whole one is drawn
        }
}

void RoughMeshes::simplify(std::vector<Solid>& solids, std::launch background) {
    const auto isLarge = [](const Solid& solid) { return solid.mesh->triangleCount() > 2 * fewestInAMesh; };
    std::uint64_t total = 0;
    for (const Solid& solid : solids)
        total += isLarge(solid) ? solid.mesh->triangleCount() : 0;
    if (total < 2 * roughTriangles)
        return;

    auto beingMade = std::count_if(rough_.begin(), rough_.end(), [](const auto& e) { return e.second.coming.valid(); });
    for (Solid& solid : solids) {
        if (!isLarge(solid) || (beingMade >= mostMadeAtOnce && !rough_.contains(solid.mesh)))
            continue;
        const auto [entry, isNew] = rough_.try_emplace(solid.mesh);
        Rough& rough = entry->second;
        if (isNew) {
            const auto share =
                static_cast<std::size_t>(std::uint64_t{roughTriangles} * solid.mesh->triangleCount() / total);
            rough.coming = std::async(
                background, [share, mesh = solid.mesh] { return simplified(*mesh, std::max(share, fewestInAMesh)); });
        }
        rough.collect();
        beingMade += isNew && rough.coming.valid() ? 1 : 0;
        if (rough.mesh)
            solid.mesh = rough.mesh;
    }
}

void RoughMeshes::forgetUnused() {
    for (auto& [whole, rough] : rough_)
        rough.collect(); // until then its task holds on to the whole mesh
    std::erase_if(rough_, [](const auto& entry) { return entry.first.expired(); });
}

} // namespace viewlab
