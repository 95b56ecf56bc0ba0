// Shader programs, each compiled when it is first used.
#pragma once
#include "base/geometry.hpp"
#include "render/gl.hpp"

#include <map>
#include <string>
#include <vector>

namespace viewlab {

/// Files of the shaders folder, joined in order.
struct ProgramSource {
    std::vector<std::string> vertex;
    std::vector<std::string> fragment;
    std::string definitions;
    bool capturesPosition = false; ///< for transform feedback
};

class Program {
public:
    /// Throws a DisplayError with the driver's message if it does not compile.
    explicit Program(const ProgramSource& source);

    void use() const { glUseProgram(program_); }

    // Doubles become floats here, and no sooner. The program must be in use.
    void set(const char* uniform, const Mat4& matrix);
    void set(const char* uniform, const glm::dmat3& matrix);
    void set(const char* uniform, const std::vector<glm::vec4>& array);
    void set(const char* uniform, const glm::vec4& v) { glUniform4f(locationOf(uniform), v.x, v.y, v.z, v.w); }
    void set(const char* uniform, const glm::vec3& v) { glUniform3f(locationOf(uniform), v.x, v.y, v.z); }
    void set(const char* uniform, const glm::vec2& v) { glUniform2f(locationOf(uniform), v.x, v.y); }
    void set(const char* uniform, double value) { glUniform1f(locationOf(uniform), static_cast<float>(value)); }
    void set(const char* uniform, bool value) { glUniform1i(locationOf(uniform), value ? 1 : 0); }

private:
    GLint locationOf(const char* uniform);

    GlObject<ProgramKind> program_;
    std::map<std::string, GLint, std::less<>> locations_;
};

/// Compiles each program when it is first needed, so that starting is quick.
class Programs {
public:
    Program& use(const ProgramSource& source);

private:
    std::map<std::string, Program> compiled_;
};

} // namespace viewlab
