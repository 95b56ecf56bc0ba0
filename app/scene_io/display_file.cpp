#include "scene_io/display_file.hpp"

#include "pipeline/problems.hpp"
#include "scene_io/scene_file.hpp"
#include "scene_io/scene_keys.hpp"
#include "text/markup.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/translation.hpp"

#include <fmt/core.h>

namespace viewlab {
namespace {

constexpr std::array<std::pair<const char*, bool Display::*>, 14> displayFlags{{
    {"formulas", &Display::formulas},
    {"row_vectors", &Display::rowVectors},
    {"inverse", &Display::inverse},
    {"walk_steps", &Display::walkSteps},
    {"moving_frame", &Display::movingFrame},
    {"picture_on_near_plane", &Display::pictureOnNearPlane},
    {"whole_volume", &Display::wholeVolume},
    {"both_projections", &Display::bothProjections},
    {"divide_first", &Display::divideFirst},
    {"depth_slices", &Display::depthSlices},
    {"depth_picture", &Display::depthPicture},
    {"close_faces", &Display::closeFaces},
    {"wireframe", &Display::wireframe},
    {"homework_rasteriser", &Display::homeworkRasteriser},
}};

std::optional<int> readObjectName(TomlTable& keys, const char* key, const Scene& scene) {
    const auto name = keys.text(key);
    return name ? std::optional(keys.at(key, [&] { return objectNamed(scene, *name); })) : std::nullopt;
}

void readObserver(TomlTable& keys, Observer& observer) {
    assignIfGiven(observer.vantage, keys.choice("outside", vantageNames));
    assignIfGiven(observer.headingDegrees, keys.number("heading", readDegrees));
    observer.zoom = std::clamp(keys.number("zoom").value_or(observer.zoom), 0.05, 1000.0);
    if (const auto turn = keys.numbers("turn", 2, readDegrees))
        observer.turnDegrees = {turn->at(0), turn->at(1)};
    if (const auto shift = keys.numbers("shift", 2))
        observer.shift = glm::clamp(Vec2(shift->at(0), shift->at(1)), -1e4, 1e4);
}

void readStage(TomlTable& keys, Display& display) {
    const TomlValue* stage = keys.find("stage");
    if (stage && stage->kind == TomlValue::Kind::Number)
        display.stage = std::clamp<double>(keys.number("stage").value_or(0), 0, stepCount);
    else if (const auto named = keys.choice("stage", stageNames))
        display.stage = positionOf(*named);
}

void readTraced(TomlTable& keys, const Scene& scene, Display& display) {
    const int owner = readObjectName(keys, "point_in", scene).value_or(noObject);
    const TomlValue* given = keys.find("point");
    if (const auto p = keys.numbers("point", given && given->items.size() == 4 ? 4 : 3)) {
        display.traced = {{(*p)[0], (*p)[1], (*p)[2]}, owner, p->size() == 4 ? p->back() : 1};
        display.pixel.reset();
    }
    const std::optional<double> depth = keys.number("depth");
    if (const auto pixel = keys.numbers("pixel", 2))
        display.pixel = {{pixel->at(0), pixel->at(1)}, depth};
    else if (depth)
        keys.fail("depth", tr("a depth belongs to a pixel. Give pixel = [x, y] too."));
    assignIfGiven(display.frame, readObjectName(keys, "frame", scene));
}

/// `true` pins the scene's own camera. A table gives another, and what it leaves out is as in the default scene.
void readPinned(TomlTable& keys, const Viewing& own, Display& display) {
    if (const TomlValue* value = keys.find("pinned"); value && value->kind != TomlValue::Kind::Table) {
        display.pinned = keys.flag("pinned").value_or(false) ? std::optional(own) : std::nullopt;
    } else if (auto pinned = keys.table("pinned")) {
        readViewing(*pinned, display.pinned.emplace());
        pinned->finish();
    }
    if (const auto problem = display.pinned ? findProblem(*display.pinned) : std::nullopt)
        keys.fail("pinned", sentences({tr("this camera cannot be pinned."), plainText(problem->message)}));
}

void readPaste(TomlTable& keys, Paste& paste) {
    assignIfGiven(paste.text, keys.text("pasted"));
    assignIfGiven(paste.kind, keys.choice("pasted_is", matrixKindNames));
    paste.settled.add({keys.choice("pasted_convention", conventionNames), keys.flag("pasted_reversed_z") == true,
                       keys.choice("pasted_order", matrixOrderNames), keys.choice("pasted_unit", angleUnitNames)});
    assignIfGiven(paste.name, keys.text("pasted_name"));
    assignIfGiven(paste.meansScene, keys.flag("pasted_means_scene"));
    assignIfGiven(paste.isWalked, keys.flag("walk_pasted"));
    if (keys.has("pasted_values"))
        paste.values.clear();
    for (const std::string& value : keys.texts("pasted_values"))
        paste.values.insert(keys.at("pasted_values", [&] { return readNamedValue(value); }));
}

template <std::size_t Count, class Enum, class Test>
std::string namesWhere(const EnumNames<Enum, Count>& names, Test test) {
    std::vector<std::string> chosen;
    for (std::size_t i = 0; i < Count; ++i)
        if (test(static_cast<Enum>(i)))
            chosen.push_back(tomlText(names.names.at(i)));
    return "[" + join(chosen, ", ") + "]";
}

} // namespace

void readShowSection(TomlTable& parent, const Scene& scene, Display& display, Paste& paste) {
    auto section = parent.table("show");
    if (!section)
        return;
    TomlTable& keys = *section;
    readStage(keys, display);
    readObserver(keys, display.observer);
    readPinned(keys, scene.viewing, display);
    assignIfGiven(display.chosen, readObjectName(keys, "object", scene));
    assignIfGiven(display.tab, keys.choice("tab", tabNames));
    if (const auto page = keys.text("matrix"))
        display.page = keys.at("matrix", [&] { return matrixPageNamed(*page); });
    for (const auto& [key, member] : displayFlags)
        assignIfGiven(display.*member, keys.flag(key));
    for (const std::string& name : keys.texts("highlight"))
        display.highlight |= {keys.at("highlight", [&] { return parameterNames.parse(name); })};
    if (keys.has("only"))
        display.hidden.fill(true);
    for (const std::string& name : keys.texts("only"))
        display.hidden.at(static_cast<std::size_t>(keys.at("only", [&] { return partNames.parse(name); }))) = false;
    for (const std::string& name : keys.texts("hide"))
        display.hidden.at(static_cast<std::size_t>(keys.at("hide", [&] { return partNames.parse(name); }))) = true;

    readTraced(keys, scene, display);
    if (const auto c = keys.numbers("triangle", 9))
        display.triangle = {Vec3((*c)[0], (*c)[1], (*c)[2]), Vec3((*c)[3], (*c)[4], (*c)[5]),
                            Vec3((*c)[6], (*c)[7], (*c)[8])};
    assignIfGiven(display.clipStep, keys.whole("clip_step", 0, 6));
    assignIfGiven(display.depthFormat, keys.choice("depth_format", depthFormatNames));
    assignIfGiven(display.facesDistance, keys.number("faces_distance"));
    assignIfGiven(display.facesGap, keys.number("faces_gap"));
    readPaste(keys, paste);
    keys.finish();
}

std::string displayKeysText(const Scene& scene, const Display& display) {
    Display plain;
    plain.observer = reframed(scene.viewing);
    std::string text;
    const auto line = [&](const char* key, bool differs, const std::string& value) {
        if (differs)
            text += fmt::format("{} = {}\n", key, value);
    };
    const auto pair = [](const Vec2& v) { return fmt::format("[{}, {}]", formatShort(v.x), formatShort(v.y)); };
    const auto objectName = [&](int object) { return scene.has(object) ? tomlText(scene.objects[object].name) : ""; };

    const Stage stage = nearestStage(display.stage);
    line("stage", display.stage != plain.stage,
         display.stage == positionOf(stage) ? tomlText(stageNames[stage]) : formatShort(display.stage));
    line("object", display.chosen != 0 && scene.has(display.chosen), objectName(display.chosen));
    line("tab", display.tab != plain.tab, tomlText(tabNames[display.tab]));
    line("matrix", display.page != plain.page, tomlText(nameOf(display.page)));
    const Observer& observer = display.observer;
    line("outside", observer.vantage != Vantage::Free, tomlText(vantageNames[observer.vantage]));
    line("heading", observer.headingDegrees != plain.observer.headingDegrees, formatShort(observer.headingDegrees));
    line("turn", observer.turnDegrees != Vec2(0), pair(observer.turnDegrees));
    line("zoom", observer.zoom != 1, formatShort(observer.zoom));
    line("shift", observer.shift != Vec2(0), pair(observer.shift));
    for (const auto& [key, member] : displayFlags)
        line(key, display.*member != plain.*member, display.*member ? "true" : "false");
    line("highlight", !display.highlight.empty(),
         namesWhere(parameterNames, [&](Parameter p) { return display.highlight.has(p); }));
    line("hide", display.hidden != plain.hidden,
         namesWhere(partNames, [&](Part part) { return !display.shows(part); }));

    if (display.traced) {
        const std::string w = display.traced->w == 1 ? "" : ", " + formatExact(display.traced->w);
        line("point", true, replaceAll(tomlList(display.traced->point), "]", w + "]"));
        line("point_in", scene.has(display.traced->object), objectName(display.traced->object));
    }
    if (const auto& pixel = display.pixel) {
        line("pixel", true, fmt::format("[{}, {}]", formatExact(pixel->at.x), formatExact(pixel->at.y)));
        line("depth", pixel->depth.has_value(), formatExact(pixel->depth.value_or(0)));
    }
    line("frame", scene.has(display.frame), objectName(display.frame));
    if (const auto& corners = display.triangle)
        line("triangle", true,
             replaceAll(tomlList((*corners)[0]) + tomlList((*corners)[1]) + tomlList((*corners)[2]), "][", ", "));
    line("clip_step", display.clipStep != 0, std::to_string(display.clipStep));
    line("depth_format", display.depthFormat != plain.depthFormat, tomlText(depthFormatNames[display.depthFormat]));
    line("faces_distance", display.facesDistance != plain.facesDistance, formatExact(display.facesDistance));
    line("faces_gap", display.facesGap != plain.facesGap, formatExact(display.facesGap));
    return display.pinned ? text + viewingKeysText(*display.pinned, "pinned.") : text;
}

std::string pasteKeysText(const Paste& paste) {
    std::vector<std::string> values;
    values.reserve(paste.values.size());
    for (const auto& [name, numbers] : paste.values)
        values.push_back(tomlText(name + " = " + pastedValueText(numbers)));
    const auto choice = [](const char* key, const auto& value, const auto& names) {
        return TomlKey{key, {tomlText(value ? names[*value] : "")}, !value};
    };
    return linesOf({{"pasted", {tomlText(paste.text)}, paste.text.empty()},
                    choice("pasted_is", paste.kind, matrixKindNames),
                    choice("pasted_convention", paste.settled.convention, conventionNames),
                    {"pasted_reversed_z", {"true"}, !paste.settled.reversedZ},
                    choice("pasted_order", paste.settled.order, matrixOrderNames),
                    choice("pasted_unit", paste.settled.unit, angleUnitNames),
                    {"pasted_name", {tomlText(paste.name)}, paste.name.empty()},
                    {"pasted_values", {"[" + join(values, ", ") + "]"}, values.empty()},
                    {"pasted_means_scene", {"true"}, !paste.meansScene},
                    {"walk_pasted", {"true"}, !paste.isWalked}});
}

} // namespace viewlab
