#include "scene/built_in.hpp"

#include "mesh/shapes.hpp"
#include "text/translation.hpp"

namespace viewlab {
namespace {

struct BuiltIn {
    const char* name;
    MeshPointer mesh;
    Colour colour;
};

/// Made once, so that equal scenes share their meshes and compare equal.
const std::vector<BuiltIn>& builtIns() {
    constexpr Colour fur = rgb(0xdf9f55);
    static const std::vector<BuiltIn> all{{"house", shapes::house(), rgb(0xedc685)},
                                          {"cube", shapes::cube(), rgb(0xd98032)},
                                          {"sphere", shapes::sphere(), rgb(0x58b08a)},
                                          {"triangle", shapes::triangle(), rgb(0xe2674f)},
                                          {"square", shapes::square(), rgb(0xf0b545)},
                                          {"rails", shapes::rails(), rgb(0x6c7686)},
                                          {"floor", shapes::floor(), rgb(0xf1f4f9)},
                                          {"animal", shapes::animalBody(), fur},
                                          {"animal-body", shapes::animalBody(), fur},
                                          {"animal-head", shapes::animalHead(), fur},
                                          {"animal-leg", shapes::animalLeg(), rgb(0xb87a3a)},
                                          {"animal-tail", shapes::animalTail(), rgb(0xb87a3a)},
                                          {"none", nullptr, fur}};
    return all;
}

std::vector<std::string> everyBuiltInName() {
    std::vector<std::string> names;
    for (const BuiltIn& builtIn : builtIns())
        names.emplace_back(builtIn.name);
    return names;
}

Object builtInObject(std::string_view mesh, std::string name, const Transform& transform = {}, int parent = noObject) {
    const BuiltIn& builtIn = builtIns()[indexOfName(mesh, everyBuiltInName(), phraseIn("a kind of name", "mesh"))];
    return {
        name.empty() ? builtIn.name : std::move(name), {builtIn.name}, builtIn.mesh, transform, builtIn.colour, parent};
}

} // namespace

std::vector<std::string> builtInNames() {
    std::vector<std::string> names = everyBuiltInName();
    names.erase(std::find(names.begin(), names.end(), "animal-body"), names.end());
    return names;
}

std::vector<Object> builtInObjects(std::string_view name) {
    if (canonicalName(name) != "animal")
        return {builtInObject(name, "")};
    // untranslated from here: names are ids, and shownName translates them
    return {builtInObject("animal-body", "animal"),
            builtInObject("animal-head", "head", {{0.65, 1.15, 0}}, 0),
            builtInObject("animal-tail", "tail", {{-0.68, 1.1, 0}, {0, 0, -35}}, 0),
            builtInObject("animal-leg", "front left leg", {{0.5, 0.7, -0.19}}, 0),
            builtInObject("animal-leg", "front right leg", {{0.5, 0.7, 0.19}}, 0),
            builtInObject("animal-leg", "back left leg", {{-0.5, 0.7, -0.19}}, 0),
            builtInObject("animal-leg", "back right leg", {{-0.5, 0.7, 0.19}}, 0)};
    // translated again
}

Scene defaultScene() {
    Scene scene;
    scene.objects.push_back(builtInObject("house", "house", {{-0.5, 0, 0}, {0, -20, 0}}));
    for (const auto& [name, z] : {std::pair{"front post", 1.5}, {"middle post", 0.0}, {"back post", -1.5}}) {
        scene.objects.push_back(builtInObject("cube", name, {{1.5, 0.625, z}, Vec3(0), {0.25, 1.25, 0.25}}));
        scene.objects.back().colour = rgb(0x6ba1db);
    }
    scene.objects.push_back(builtInObject("floor", "floor"));
    return scene;
}

} // namespace viewlab
