// Smooth edges without multisampling: a pixel's coverage follows from its distance to the line.
in vec2 place;
flat in vec3 shape; // length, half the width, kind (0 plain, 1 dashed, 2 arrow)
flat in vec4 colour;

uniform float pixelsPerUnit;
uniform float opacity;
uniform float arrowHeadLength;

out vec4 pixel;

void main() {
    float head = shape.z == 2.0 ? min(2.0 * arrowHeadLength * shape.y, shape.x) : 0.0;
    float outside = distance(place, vec2(clamp(place.x, 0.0, shape.x - head), 0.0)) - shape.y;
    float toTip = shape.x - place.x;
    if (head > 0.0)
        outside = min(outside, max(0.93 * (abs(place.y) - 0.4 * toTip), toTip - head));
    if (shape.z == 1.0)
        outside = max(outside, (abs(mod(place.x / pixelsPerUnit + 2.0, 10.0) - 5.0) - 3.0) * pixelsPerUnit);
    pixel = vec4(colour.rgb, colour.a * opacity * clamp(0.5 - outside, 0.0, 1.0));
}
