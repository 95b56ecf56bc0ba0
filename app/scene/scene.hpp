// All that a user can change and save. It is a plain value: undo, lessons and links just keep copies of it.
#pragma once

#include "mesh/mesh.hpp"
#include "pipeline/pipeline.hpp"

namespace viewlab {

inline constexpr int noObject = -1;

/// Where a mesh came from, so that a saved scene can find it again.
struct MeshSource {
    std::string name = "none"; ///< a built-in's name, or the absolute path of a model file
    bool isFile = false;
    std::optional<int> part; ///< which mesh of a glTF file

    bool operator==(const MeshSource&) const = default;
};

struct Object {
    std::string name;
    MeshSource source;
    MeshPointer mesh; ///< null for an object that is only a frame for its children
    Transform transform;
    Colour colour = rgb(0xd98032);
    int parent = noObject;

    bool operator==(const Object&) const = default;
};

struct Light {
    Vec4 position{-0.35, 0.75, 0.55, 0}; ///< w = 0 makes it a direction, w = 1 a lamp
    bool onCamera = false;               ///< given in view space, not in world space

    bool operator==(const Light&) const = default;
};

struct Scene {
    Viewing viewing;
    std::vector<Object> objects;
    Light light;

    bool has(int object) const { return object >= 0 && object < static_cast<int>(objects.size()); }
    bool operator==(const Scene&) const = default;
};

/// A name is an id in files and flags. Those that viewlab itself gives are shown in the reader's language, also with a
/// number after them, and any other as it is.
std::string shownName(std::string_view objectName);
std::string shownName(const Object& object);

/// Throws an InputError that suggests the nearest name if there is no such object.
int objectNamed(const Scene& scene, std::string_view name);

/// `wanted`, with a number after it if an object has that name already.
std::string unusedName(const Scene& scene, const std::string& wanted);

/// Whether `object` is `ancestor` or hangs from it.
bool belongsTo(const Scene& scene, int object, int ancestor);

Mat4 worldFromObject(const Scene& scene, int object);
/// A point of the world in an object's coordinates. Nothing if its model matrix is singular.
std::optional<Vec4> inFrameOf(const Scene& scene, int object, const Vec4& world);
Placement placementOf(const Scene& scene, int object);
std::size_t triangleCount(const Scene& scene);

/// A gaze of length 1 is only a direction. This viewing is the scene's, with such a gaze as long as the way to the
/// objects, so that its subject is where they are.
Viewing viewingWithSubject(const Scene& scene);

/// The pipeline whose model matrix is that of `object`, or the identity for noObject.
Pipeline derivePipeline(const Scene& scene, int object);

/// Adds objects whose parents count from the first of them, and returns the first one's index.
int addObjects(Scene& scene, std::vector<Object> objects, int parent = noObject);

/// Removes an object with all that hangs from it.
void removeObject(Scene& scene, int object);

/// Throws an InputError if the parent hangs from the object, or if the chain would be too long.
void setParent(Scene& scene, int object, int parent);

/// Throws an InputError if the scene is past a limit, or a model matrix is too large for a GPU.
void checkLimits(const Scene& scene);

} // namespace viewlab
