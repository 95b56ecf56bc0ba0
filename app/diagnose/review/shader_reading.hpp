// The vertex shaders of a paste, read for what gl_Position is a product of.
#pragma once

#include "diagnose/cpp/tree.hpp"
#include "pipeline/matrix_kind.hpp"

#include <optional>

namespace viewlab {

struct ShaderFactor {
    std::string name;
    bool isVector = false;
    std::optional<double> w;    ///< of a vector, if it is written out
    std::set<MatrixKind> kinds; ///< that its name says it holds
    bool isUnderstood = true;   ///< as opposed to a sum, or a function's result
};

/// One assignment to gl_Position, with its local variables replaced by their factors.
struct ShaderPosition {
    int line = 0;
    std::string text;
    std::vector<ShaderFactor> factors;
    bool isFinal = true; ///< it is under no condition, and is not swizzled or changed afterwards
};

struct VertexShader {
    std::vector<ShaderPosition> positions;
    std::map<std::string, int> uniforms; ///< the matrices that can only be set by their names, with their lines
    std::multiset<std::string> words;    ///< of its code, and the name of its file
    bool isInOwnFile = false;
};

struct Shaders {
    std::vector<VertexShader> vertexShaders; ///< without the files that a program never names
    std::multiset<std::string> codeWords;    ///< of the C++ around them
    std::multiset<std::string> codeStrings;  ///< the same for its string literals
};

/// From string literals, from files, and from text after the code. In an excerpt, one line of a shader counts too.
Shaders shadersOf(const cpp::Program& program, bool isExcerpt);

/// What a name such as u_modelView says. Empty for any name that leaves a doubt.
std::set<MatrixKind> kindsNamedBy(std::string_view name);

} // namespace viewlab
