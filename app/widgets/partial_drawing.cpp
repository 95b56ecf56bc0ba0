#include "widgets/partial_drawing.hpp"

#include "widgets/imgui_types.hpp"

#include <array>
#include <cstring>

namespace viewlab {
namespace {

/// Triangles are taken two at a time, since nearly all are the halves of a letter or of a stretch of line.
constexpr unsigned cornersOfAPair = 6;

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
          corners_(command.ElemCount), scale_(ImGui::GetDrawData()->FramebufferScale.x) {
        const ImVec4& clip = command.ClipRect;
        clip_ = {glm::round(Vec2(clip.x, clip.y) * scale_), glm::round(Vec2(clip.z, clip.w) * scale_)};
    }

    const Rect& clip() const { return clip_; }
    ImDrawIdx index(unsigned corner) const { return indices_[corner]; }

    unsigned endOfPair(unsigned first) const { return std::min(first + cornersOfAPair, corners_); }

    Rect boxOfPair(unsigned first) const {
        ImVec2 low = vertices_[indices_[first]].pos;
        ImVec2 high = low;
        for (unsigned corner = first + 1; corner < endOfPair(first); ++corner) {
            const ImVec2& place = vertices_[indices_[corner]].pos;
            low = {std::min(low.x, place.x), std::min(low.y, place.y)};
            high = {std::max(high.x, place.x), std::max(high.y, place.y)};
        }
        return Rect{fromImGui(low) * scale_, fromImGui(high) * scale_}.within(clip_);
    }

    /// For the back end, which multiplies by the scale again, counts y from the bottom, and rounds down.
    ImVec4 clipRectOf(const Rect& pixels) const {
        const glm::vec4 units(Vec4(pixels.low + Vec2(0.25, -0.5), pixels.high + Vec2(0.5, -0.25)) / scale_);
        return {units.x, units.y, units.z, units.w};
    }

private:
    const ImDrawVert* vertices_;
    const ImDrawIdx* indices_;
    unsigned corners_;
    double scale_;
    Rect clip_;
};

void keepTrianglesOf(ImDrawList& list, const std::vector<Rect>& boxes) {
    ImVector<ImDrawCmd> commands;
    ImVector<ImDrawIdx> indices;
    std::vector<Rect> pairs;
    for (const ImDrawCmd& whole : list.CmdBuffer) {
        const Batch batch(list, whole);
        pairs.clear();
        for (const Rect& box : boxes) {
            if (!box.overlaps(batch.clip()))
                continue;
            while (cornersOfAPair * pairs.size() < whole.ElemCount)
                pairs.push_back(batch.boxOfPair(static_cast<unsigned>(cornersOfAPair * pairs.size())));
            ImDrawCmd part = whole;
            part.ClipRect = batch.clipRectOf(box.within(batch.clip()));
            part.IdxOffset = indices.Size;
            for (unsigned first = 0; first < whole.ElemCount; first += cornersOfAPair)
                if (pairs[first / cornersOfAPair].overlaps(box))
                    for (unsigned corner = first; corner < batch.endOfPair(first); ++corner)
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
    std::vector<std::uint64_t> vertexHashes;
    for (int i = 0; i < data.CmdListsCount; ++i) {
        const ImDrawList& list = *data.CmdLists[i];
        vertexHashes.resize(list.VtxBuffer.Size);
        std::transform(list.VtxBuffer.begin(), list.VtxBuffer.end(), vertexHashes.begin(), hashOfVertex);
        for (const ImDrawCmd& command : list.CmdBuffer) {
            const Batch batch(list, command);
            std::uint64_t clipHash = 0;
            for (const double edge : {batch.clip().low.x, batch.clip().low.y, batch.clip().high.x, batch.clip().high.y})
                clipHash = mixed(clipHash, std::hash<double>()(edge));
            for (unsigned first = 0; first < command.ElemCount; first += cornersOfAPair) {
                std::uint64_t hash = clipHash;
                for (unsigned corner = first; corner < batch.endOfPair(first); ++corner)
                    hash = 31 * hash + vertexHashes[command.VtxOffset + batch.index(corner)];
                damage.note(batch.boxOfPair(first), hash);
            }
        }
    }
}

void keepTrianglesIn(const std::vector<Rect>& boxes) {
    const ImDrawData& data = *ImGui::GetDrawData();
    for (int i = 0; i < data.CmdListsCount; ++i)
        keepTrianglesOf(*data.CmdLists[i], boxes);
}

} // namespace viewlab
