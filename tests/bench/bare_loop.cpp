#include "bench/bare_loop.hpp"

namespace viewlab::test {
namespace {

constexpr const char* vertexShader = R"(#version 330 core
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
uniform mat4 model, view, projection;
out float light;
void main() {
    gl_Position = projection * (view * (model * vec4(position, 1.0)));
    light = 0.7 + 0.3 * normalize(mat3(model) * normal).y;
})";

constexpr const char* fragmentShader = R"(#version 330 core
in float light;
out vec4 pixel;
void main() { pixel = vec4(light * vec3(0.9, 0.6, 0.2), 1.0); })";

} // namespace

BareLoop::BareLoop(std::vector<PlacedPicture> pictures) : pictures_(std::move(pictures)) {
    for (const auto& [stage, source] :
         {std::pair{GL_VERTEX_SHADER, vertexShader}, {GL_FRAGMENT_SHADER, fragmentShader}}) {
        const GLuint shader = glCreateShader(stage);
        glShaderSource(shader, 1, &source, nullptr);
        glCompileShader(shader);
        glAttachShader(program_, shader);
        glDeleteShader(shader);
    }
    glLinkProgram(program_);
    for (const Solid& solid : pictures_.front().picture.solids) {
        const Mesh& mesh = *solid.mesh;
        if (meshes_.contains(&mesh))
            continue;
        const Uploaded& uploaded = meshes_[&mesh];
        glBindVertexArray(uploaded.layout);
        glBindBuffer(GL_ARRAY_BUFFER, uploaded.vertices);
        glBufferData(GL_ARRAY_BUFFER, mesh.vertices.size() * sizeof(Vertex), mesh.vertices.data(), GL_STATIC_DRAW);
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, uploaded.indices);
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, mesh.indices.size() * 4, mesh.indices.data(), GL_STATIC_DRAW);
        for (const std::size_t i : {0, 1}) {
            glEnableVertexAttribArray(i);
            glVertexAttribPointer(i, 3, GL_FLOAT, GL_FALSE, sizeof(Vertex),
                                  reinterpret_cast<void*>(i * sizeof(glm::vec3)));
        }
    }
}

void BareLoop::frame(const glm::ivec2& pixels) const {
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glDepthMask(GL_TRUE);
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LESS);
    glDisable(GL_BLEND);
    glUseProgram(program_);
    const auto set = [&](const char* name, const glm::mat4& matrix) {
        glUniformMatrix4fv(glGetUniformLocation(program_, name), 1, GL_FALSE, &matrix[0][0]);
    };
    for (const PlacedPicture& placed : pictures_) {
        glViewport(placed.topLeft.x, pixels.y - placed.topLeft.y - placed.pixels.y, placed.pixels.x, placed.pixels.y);
        set("view", placed.picture.view);
        set("projection", placed.picture.projection);
        for (const Solid& solid : placed.picture.solids) {
            set("model", solid.worldFromObject * translation(solid.mesh->origin));
            glBindVertexArray(meshes_.at(solid.mesh.get()).layout);
            glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(solid.mesh->indices.size()), GL_UNSIGNED_INT, nullptr);
        }
    }
}

} // namespace viewlab::test
