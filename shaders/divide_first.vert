// The mistake: dividing by w without clipping first. A point behind the eye becomes a false one in front of it.
layout(location = 0) in vec3 position;

uniform mat4 model;
uniform mat4 view;
uniform mat4 projection;

void main() {
    vec4 world = model * vec4(position, 1.0);
    vec4 clip = projection * (view * world);
    vec3 ndc = clamp(clip.xyz / (abs(clip.w) < 1e-12 ? 1e-12 : clip.w), -1e5, 1e5);
    // With w = 1 and every depth pressed between -1 and 1, the GPU finds nothing to clip but the window's edges.
    gl_Position = vec4(ndc.xy, ndc.z / (1.0 + abs(ndc.z)), 1.0);
    paintVertex(world.xyz);
}
