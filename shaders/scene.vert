// What the camera sees. This runs once for each vertex.
layout(location = 0) in vec3 position;

uniform mat4 model;      // object space to world space
uniform mat4 view;       // world space to view space
uniform mat4 projection; // view space to clip space

void main() {
    vec4 world = model * vec4(position, 1.0);
    gl_Position = projection * (view * world);
    paintVertex(world.xyz);
}
