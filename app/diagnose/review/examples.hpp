// Code to play with, for a student who has pasted none.
#pragma once

#include "scene/scene.hpp"
#include "text/translation.hpp"

namespace viewlab {

struct CodeExample {
    Phrase title;
    std::string source;
};

/// The first is the scene's camera and this object, as a program with GLM would make them. The others are broken.
std::vector<CodeExample> codeExamples(const Scene& scene, int object);

} // namespace viewlab
