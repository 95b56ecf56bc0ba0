#include "render/mesh_cache.hpp"

#include <cstddef>

namespace viewlab {
namespace {

void describeAttribute(GLuint location, GLint parts, GLenum type, std::size_t offset) {
    glEnableVertexAttribArray(location);
    glVertexAttribPointer(location, parts, type, type == GL_UNSIGNED_BYTE, sizeof(Vertex),
                          reinterpret_cast<const void*>(offset));
}

template <class Item>
void upload(GLenum kind, GLuint buffer, const std::vector<Item>& items) {
    glBindBuffer(kind, buffer);
    glBufferData(kind, static_cast<GLsizeiptr>(items.size() * sizeof(Item)), items.data(), GL_STATIC_DRAW);
}

} // namespace

void MeshCache::draw(const MeshPointer& mesh) {
    const auto [entry, isNew] = uploaded_.try_emplace(mesh);
    glBindVertexArray(entry->second.layout);
    if (isNew) {
        upload(GL_ARRAY_BUFFER, entry->second.vertices, mesh->vertices);
        upload(GL_ELEMENT_ARRAY_BUFFER, entry->second.indices, mesh->indices);
        describeAttribute(0, 3, GL_FLOAT, offsetof(Vertex, position));
        describeAttribute(1, 3, GL_FLOAT, offsetof(Vertex, normal));
        describeAttribute(2, 4, GL_UNSIGNED_BYTE, offsetof(Vertex, paint));
        describeAttribute(3, 4, GL_UNSIGNED_BYTE, offsetof(Vertex, edges));
        ++uploads_;
    }
    glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(mesh->indices.size()), GL_UNSIGNED_INT, nullptr);
    trianglesDrawn_ += mesh->triangleCount();
}

void MeshCache::forgetUnused() {
    std::erase_if(uploaded_, [](const auto& entry) { return entry.first.expired(); });
}

} // namespace viewlab
