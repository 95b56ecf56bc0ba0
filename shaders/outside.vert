// The scene from outside, on its way through the pipeline, for a mesh that reaches out of the view volume.
layout(location = 0) in vec3 position;

uniform mat4 model;
uniform mat4 view;            // as much of the teaching camera's pipeline as the timeline has reached
uniform mat4 projection;      // the observer's own camera
uniform mat4 volumeFromWorld; // the teaching camera's whole pipeline

out vec4 inVolume;
out float shownW;

void main() {
    vec4 world = model * vec4(position, 1.0);
    vec4 shown = view * world;
    gl_Position = projection * shown;
    inVolume = volumeFromWorld * world;
    shownW = shown.w;
    paintVertex(world.xyz);
}
