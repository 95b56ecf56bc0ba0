#include "widgets/partial_drawing.hpp"

#include "widgets/imgui_types.hpp"

#include <array>
#include <cstring>

namespace viewlab {
namespace {

std::uint64_t hashOfVertex(const ImDrawVert& vertex) {
    std::array<std::uint64_t, 3> words{};
    static_assert(sizeof vertex <= sizeof words);
    std::memcpy(words.data(), &vertex, sizeof vertex);
    return mixed(0, words[0]) + mixed(1, words[1]) * 3 + mixed(2, words[2]) * 5;
}

/// The triangles of one command of a list, in pixels.
class Batch {
public:
    Batch(const ImDrawList& list, const ImDrawCmd& command)
        : vertices_(list.VtxBuffer.Data + command.VtxOffset), indices_(list.IdxBuffer.Data + command.IdxOffset),
          scale_(ImGui::GetDrawData()->FramebufferScale.x) {
        const ImVec4& clip = command.ClipRect;
        clip_ = {glm::round(Vec2(clip.x, clip.y) * scale_), glm::round(Vec2(clip.z, clip.w) * scale_)};
    }

    const Rect& clip() const { return clip_; }
    ImDrawIdx index(unsigned corner) const { return indices_[corner]; }

    Rect boxOfTriangle(unsigned firstCorner) const {
        const ImVec2& a = vertex(firstCorner).pos;
        const ImVec2& b = vertex(firstCorner + 1).pos;
        const ImVec2& c = vertex(firstCorner + 2).pos;
        return Rect{Vec2(std::min({a.x, b.x, c.x}), std::min({a.y, b.y, c.y})) * scale_,
                    Vec2(std::max({a.x, b.x, c.x}), std::max({a.y, b.y, c.y})) * scale_}
            .within(clip_);
    }

    const ImDrawVert& vertex(unsigned corner) const { return vertices_[indices_[corner]]; }

    /// For the back end, which multiplies by the scale again, counts y from the bottom, and rounds down.
    ImVec4 clipRectOf(const Rect& pixels) const {
        const glm::vec4 units(Vec4(pixels.low + Vec2(0.25, -0.5), pixels.high + Vec2(0.5, -0.25)) / scale_);
        return {units.x, units.y, units.z, units.w};
    }

private:
    const ImDrawVert* vertices_;
    const ImDrawIdx* indices_;
    double scale_;
    Rect clip_;
};

void keepTrianglesOf(ImDrawList& list, const std::vector<Rect>& boxes) {
    ImVector<ImDrawCmd> commands;
    ImVector<ImDrawIdx> indices;
    std::vector<Rect> triangles;
    for (const ImDrawCmd& whole : list.CmdBuffer) {
        const Batch batch(list, whole);
        triangles.clear();
        for (const Rect& box : boxes) {
            if (!box.overlaps(batch.clip()))
                continue;
            while (3 * triangles.size() < whole.ElemCount)
                triangles.push_back(batch.boxOfTriangle(static_cast<unsigned>(3 * triangles.size())));
            ImDrawCmd part = whole;
            part.ClipRect = batch.clipRectOf(box.within(batch.clip()));
            part.IdxOffset = indices.Size;
            for (unsigned first = 0; first < whole.ElemCount; first += 3)
                if (triangles[first / 3].overlaps(box))
                    for (unsigned corner = first; corner < first + 3; ++corner)
                        indices.push_back(batch.index(corner));
            part.ElemCount = indices.Size - part.IdxOffset;
            if (part.ElemCount > 0)
                commands.push_back(part);
        }
    }
    list.CmdBuffer.swap(commands);
    list.IdxBuffer.swap(indices);
}

} // namespace

void noteTriangles(Damage& damage) {
    const ImDrawData& data = *ImGui::GetDrawData();
    for (int i = 0; i < data.CmdListsCount; ++i)
        for (const ImDrawCmd& command : data.CmdLists[i]->CmdBuffer) {
            const Batch batch(*data.CmdLists[i], command);
            std::uint64_t clipHash = 0;
            for (const double edge : {batch.clip().low.x, batch.clip().low.y, batch.clip().high.x, batch.clip().high.y})
                clipHash = mixed(clipHash, std::hash<double>()(edge));
            for (unsigned first = 0; first < command.ElemCount; first += 3) {
                std::uint64_t hash = clipHash;
                for (unsigned corner = first; corner < first + 3; ++corner)
                    hash = mixed(hash, hashOfVertex(batch.vertex(corner)));
                damage.note(batch.boxOfTriangle(first), hash);
            }
        }
}

void keepTrianglesIn(const std::vector<Rect>& boxes) {
    const ImDrawData& data = *ImGui::GetDrawData();
    for (int i = 0; i < data.CmdListsCount; ++i)
        keepTrianglesOf(*data.CmdLists[i], boxes);
}

} // namespace viewlab
