// The names of engines, libraries and courses. Each stands for a row of the convention table and a few choices.
#pragma once

#include "pipeline/viewing.hpp"

namespace viewlab {

struct Engine {
    std::string_view name;
    Phrase title;
    ConventionId convention = ConventionId::Textbook;
    bool reversedZ = false;
    bool infiniteFar = false;
    bool zUp = false;
    bool horizontalAngle = false;
    bool printsColumns = false; ///< one to a bracket, where others print a row

    bool operator==(const Engine&) const = default;
};

// clang-format off
inline constexpr std::array<Engine, 7> engines{{
//                                                      reversed infinite z up   fovx   columns
    {"webgl",    {"WebGL"},    ConventionId::OpenGl,    false,   false,   false, false, false},
    {"threejs",  {"three.js"}, ConventionId::OpenGl,    false,   false,   false, false, false},
    {"metal",    {"Metal"},    ConventionId::WebGpu,    false,   false,   false, false, false},
    {"bevy",     {"Bevy"},     ConventionId::WebGpu,    true,    true,    false, false, true},
    {"unreal",   {"Unreal"},   ConventionId::Direct3d,  true,    true,    true,  true,  true},
    {"scotty3d", {"Scotty3D"}, ConventionId::OpenGl,    false,   true,    false, false, true},
    {"gortler",  phrase("Gortler's book"),
                               ConventionId::OpenGl,    true,    false,   false, false, false},
}};
// clang-format on

/// Those of the conventions, and then those of the engines.
std::vector<std::string> conventionAndEngineNames();

/// A convention's own name gives an engine that adds nothing to it. Throws an InputError if the name is unknown.
Engine engineNamed(std::string_view name);

/// Switches on what the engine has, and leaves the rest alone.
void applyEngine(Viewing& viewing, const Engine& engine);

/// Whether the convention, the order of depths and the far plane are the engine's.
bool isAsIn(const Engine& engine, const Viewing& viewing);

/// Babylon.js and Unreal multiply row vectors, so what they print is the transpose of what viewlab writes.
bool printsForRowVectors(const Viewing& viewing);

} // namespace viewlab
