// Comes before every fragment shader that draws a mesh: the lit colour, darkened along outlines.
in vec3 litColour;
#ifdef OUTLINED
in vec3 fromEdges; // each part falls to 0 at one edge
uniform float outlineWidth;
#endif

uniform float opacity;
out vec4 pixel;

vec3 surfaceColour() {
#ifdef OUTLINED
    vec3 inPixels = fromEdges / (fwidth(fromEdges) + 1e-9);
    float nearest = min(inPixels.x, min(inPixels.y, inPixels.z));
    return litColour * mix(0.62, 1.0, clamp(nearest - outlineWidth + 0.5, 0.0, 1.0));
#else
    return litColour;
#endif
}
