#include "scene_io/key_homes.hpp"

#include "text/names.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <algorithm>

namespace viewlab {

std::vector<KeyHome> keyHomes() {
    return {{"", {"version", "title", "convention", "reversed_z"}},
            {"[camera]", {"eye", "target", "gaze", "up"}},
            {"[projection]",
             {"kind", "left", "right", "bottom", "top", "fovy", "fovx", "aspect", "intrinsics", "near", "far", "shear",
              "shear_angle", "preset"}},
            {"[viewport]", {"width", "height", "origin", "pixel_centres", "offset"}},
            {"[light]", {"direction", "position", "on_camera"}},
            {"[[object]]", {"name", "mesh", "part", "translate", "rotate", "scale", "transform", "color", "parent"}},
            {"[[step]]", {"text", "reset"}},
            {"[step.show]",
             {"stage", "tab", "matrix", "outside", "heading", "turn", "zoom", "shift", "highlight", "hide", "formulas",
              "row_vectors", "wireframe"}},
            {"[step.predict]", {"question", "options", "answer", "explain"}},
            {"[step.task]", {"ask", "check", "hint", "done"}}};
}

std::optional<std::string> misplacedKey(const std::string& key, const std::vector<std::string>& knownHere) {
    const auto isKnown = [&](const char* name) {
        return std::find(knownHere.begin(), knownHere.end(), name) != knownHere.end();
    };
    // A light has these too, but whoever writes them for a camera or an object does not mean the light.
    for (const auto& [written, meant] :
         {std::pair("position", "eye"), {"position", "translate"}, {"direction", "gaze"}})
        if (canonicalName(key) == written && isKnown(meant))
            return tr("unknown key '{}'. Did you mean '{}'?", key, meant);
    for (KeyHome& home : keyHomes()) {
        const auto isKey = [&](const std::string& known) { return canonicalName(known) == canonicalName(key); };
        if (std::none_of(home.keys.begin(), home.keys.end(), isKey))
            continue;
        if (home.header.empty())
            return tr("'{}' belongs at the top of the file, or of its step. Move it above the first [section].", key);
        if (const bool isInStep = isKnown("reset"); isInStep && home.header.find("step") == std::string::npos)
            home.header.insert(home.header.find_first_not_of('['), "step.");
        return tr("'{}' belongs in {}. Move it below that header.", key, home.header);
    }
    return std::nullopt;
}

} // namespace viewlab
