// OpenGL 3.3 cannot change its depth range or format at will. So this writes the convention's own depth,
// rounded to the chosen format, into a float buffer.
in float eyeDistance;

uniform bool perspective;
uniform float constant;
uniform float slope;
uniform float lowest; // the NDC z that is stored as 0
uniform float levels; // 0 for floats
uniform bool asPicture;

void main() {
    float ndc = constant + (perspective ? slope / eyeDistance : slope * eyeDistance);
    float stored = (ndc - lowest) / (1.0 - lowest);
    gl_FragDepth = levels > 0.0 ? round(stored * levels) / levels : stored;
    pixel = vec4(asPicture ? vec3(stored) : surfaceColour(), opacity);
}
