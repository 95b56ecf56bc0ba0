// A flat convex patch, whose corners are uniforms.
uniform mat4 clipFromSketch;
uniform vec4 corners[CORNERS];
uniform float depthBias;

out vec2 inPatch;

void main() {
    gl_Position = clipFromSketch * corners[gl_VertexID];
    gl_Position.z += depthBias * gl_Position.w;
    inPatch = corners[gl_VertexID].xy;
}
