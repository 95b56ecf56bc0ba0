#include "render/program.hpp"

#include "base/embedded.hpp"
#include "base/error.hpp"
#include "text/translation.hpp"

#include <glm/gtc/type_ptr.hpp>

namespace viewlab {
namespace {

#ifdef __EMSCRIPTEN__
constexpr const char* versionLines = "#version 300 es\nprecision highp float;\n"; // untranslated: GLSL
#else
constexpr const char* versionLines = "#version 330 core\n";
#endif

/// Returns the compiler's messages.
std::string attach(GLuint program, GLenum stage, const std::vector<std::string>& files,
                   const std::string& definitions) {
    std::string text = versionLines + definitions;
    for (const std::string& file : files)
        text += embeddedFile("shaders/" + file);
    const GLuint shader = glCreateShader(stage);
    const char* source = text.c_str();
    glShaderSource(shader, 1, &source, nullptr);
    glCompileShader(shader);
    std::array<char, 2048> log{};
    glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
    glAttachShader(program, shader);
    glDeleteShader(shader); // it lives on as long as the program does
    return log.data();
}

} // namespace

Program::Program(const ProgramSource& source) {
    std::string messages = attach(program_, GL_VERTEX_SHADER, source.vertex, source.definitions);
    messages += attach(program_, GL_FRAGMENT_SHADER, source.fragment, source.definitions);
    const char* captured = "gl_Position";
    if (source.capturesPosition)
        glTransformFeedbackVaryings(program_, 1, &captured, GL_INTERLEAVED_ATTRIBS);
    glLinkProgram(program_);
    GLint linked = 0;
    glGetProgramiv(program_, GL_LINK_STATUS, &linked);
    if (linked == 0) {
        std::array<char, 2048> log{};
        glGetProgramInfoLog(program_, log.size(), nullptr, log.data());
        throw DisplayError(tr("The graphics driver refused {}. Try updating it. It said: {}", source.vertex.back(),
                              messages + log.data()));
    }
}

GLint Program::locationOf(const char* uniform) {
    const auto found = locations_.find(uniform);
    return found != locations_.end() ? found->second : locations_[uniform] = glGetUniformLocation(program_, uniform);
}

void Program::set(const char* uniform, const Mat4& matrix) {
    const glm::mat4 floats(fitsFloat(matrix) ? matrix : Mat4(0));
    // GLM stores column after column, as OpenGL expects, so there is nothing to transpose.
    glUniformMatrix4fv(locationOf(uniform), 1, GL_FALSE, glm::value_ptr(floats));
}

void Program::set(const char* uniform, const glm::dmat3& matrix) {
    const glm::mat3 floats(matrix);
    glUniformMatrix3fv(locationOf(uniform), 1, GL_FALSE, glm::value_ptr(floats));
}

void Program::set(const char* uniform, const std::vector<glm::vec4>& array) {
    glUniform4fv(locationOf(uniform), static_cast<GLsizei>(array.size()), glm::value_ptr(array.front()));
}

Program& Programs::use(const ProgramSource& source) {
    const std::string key = source.vertex.back() + source.fragment.back() + source.definitions +
                            (source.capturesPosition ? "captured" : "");
    Program& program = compiled_.try_emplace(key, source).first->second;
    program.use();
    return program;
}

} // namespace viewlab
