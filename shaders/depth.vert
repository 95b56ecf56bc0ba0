// As scene.vert, and it passes on the distance in front of the eye.
layout(location = 0) in vec3 position;

uniform mat4 model;
uniform mat4 view;
uniform mat4 projection;
uniform float forwardZ;

out float eyeDistance;

void main() {
    vec4 world = model * vec4(position, 1.0);
    vec4 inView = view * world;
    gl_Position = projection * inView;
    eyeDistance = forwardZ * inView.z;
    paintVertex(world.xyz);
}
