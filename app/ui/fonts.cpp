#include "ui/fonts.hpp"

#include "base/text.hpp"
#include "ui/imgui_bridge.hpp"

#include <imgui.h>

#include <list>

namespace viewlab {

ImFont* Fonts::fontFor(Face face, double size, std::string_view text) {
    Wanted& wanted = wanted_[{face, size}];
    if (wanted.characters.empty()) { // numbers change during a drag, which is no time for baking
        wanted.characters = {' ', '?', '.', '-', U'−', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9'};
        missing_ = true;
    }
    constexpr std::size_t mostCharacters = 4000;
    while (!text.empty())
        if (const char32_t character = takeCharacter(text).value_or('?');
            character >= ' ' && character <= IM_UNICODE_CODEPOINT_MAX && wanted.characters.size() < mostCharacters)
            missing_ |= wanted.characters.insert(character).second;
    return wanted.font;
}

void Fonts::bake(double scale) {
    if (!missing_ && scale == scale_)
        return;
    if (scale != scale_)
        wanted_.clear();
    fontFor(Face::Text, 14, ""); // ImGui must have one
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    atlas.Clear();
    atlas.Flags |= ImFontAtlasFlags_NoMouseCursors | ImFontAtlasFlags_NoPowerOfTwoHeight;
    std::list<std::vector<ImWchar>> rangesUntilBuilt;
    for (auto& [style, wanted] : wanted_) {
        // The face's own font comes first, and those that stand in for it are merged into it.
        const Typeface* own = &typefaces_[style.first];
        std::map<std::pair<bool, const Typeface*>, std::vector<ImWchar>> ranges;
        for (const char32_t character : wanted.characters) {
            const Typeface* typeface = &typefaces_.forCharacter(character, style.first);
            auto& list = ranges[{typeface != own, typeface}];
            list.insert(list.end(), 2, static_cast<ImWchar>(character));
        }
        for (auto& [source, list] : ranges) {
            const std::string_view bytes = source.second->bytes();
            ImFontConfig config;
            config.MergeMode = source.first;
            config.FontDataOwnedByAtlas = false;
            config.OversampleH = scale < 1.5 ? 2 : 1;
            list.push_back(0);
            wanted.font = atlas.AddFontFromMemoryTTF(const_cast<char*>(bytes.data()), static_cast<int>(bytes.size()),
                                                     static_cast<float>(style.second * scale * source.second->height()),
                                                     &config, rangesUntilBuilt.emplace_back(std::move(list)).data());
        }
        wanted.font->Scale = static_cast<float>(1 / scale);
    }
    ImGuiBridge::uploadFonts();
    atlas.ClearInputData();
    scale_ = scale;
    missing_ = false;
}

} // namespace viewlab
