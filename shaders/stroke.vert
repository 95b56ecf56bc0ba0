// Thick lines. macOS and WebGL have none, so each is a rectangle of two triangles, built here from uniforms.
uniform mat4 clipFromSketch;
uniform vec4 strokes[3 * STROKES]; // from and width, to and kind, colour
uniform vec2 halfSize;             // of the picture, in pixels
uniform float depthBias;
uniform float arrowHeadLength;

out vec2 place;       // along the line and across it, in pixels
flat out vec3 shape;  // length, half the width, kind
flat out vec4 colour;

// Shortens the span to where a margin that is linear along the line is not negative.
void keep(inout vec2 span, float atStart, float atEnd) {
    if (atStart < 0.0 && atEnd < 0.0)
        span = vec2(1.0, -1.0);
    else if (atStart < 0.0)
        span.x = max(span.x, atStart / (atStart - atEnd));
    else if (atEnd < 0.0)
        span.y = min(span.y, atStart / (atStart - atEnd));
}

void main() {
    int first = 3 * (gl_VertexID / 6);
    vec4 a = clipFromSketch * vec4(strokes[first].xyz, 1.0);
    vec4 b = clipFromSketch * vec4(strokes[first + 1].xyz, 1.0);

    // Clip before dividing: an end behind the eye would land in a false place.
    vec2 span = vec2(0.0, 1.0);
    for (int axis = 0; axis < 3; ++axis) {
        float reach = axis < 2 ? 1.2 : 1.0;
        keep(span, reach * a.w + a[axis], reach * b.w + b[axis]);
        keep(span, reach * a.w - a[axis], reach * b.w - b[axis]);
    }
    vec4 from = mix(a, b, span.x);
    vec4 to = mix(a, b, span.y);
    bool visible = span.x <= span.y && from.w > 0.0 && to.w > 0.0;
    from /= from.w;
    to /= to.w;

    vec2 along = (to.xy - from.xy) * halfSize;
    shape = vec3(length(along), strokes[first].w / 2.0, strokes[first + 1].w);
    along = shape.x > 0.001 ? along / shape.x : vec2(1.0, 0.0);
    colour = strokes[first + 2];

    int corner = gl_VertexID % 6;
    bool atEnd = corner == 1 || corner == 2 || corner == 4;
    bool onLeft = corner == 2 || corner == 4 || corner == 5;
    float margin = shape.y * (shape.z == 2.0 ? 0.8 * arrowHeadLength : 1.0) + 1.0;
    vec2 offset = vec2(atEnd ? margin : -margin, onLeft ? margin : -margin);
    place = offset + vec2(atEnd ? shape.x : 0.0, 0.0);
    vec3 end = atEnd ? to.xyz : from.xyz;
    end += vec3((offset.x * along + offset.y * vec2(-along.y, along.x)) / halfSize, depthBias);
    gl_Position = visible ? vec4(end.xy, clamp(end.z, -1.0, 1.0), 1.0) : vec4(2.0, 2.0, 2.0, 1.0);
}
