// OpenGL 3.3 cannot change its depth range or format at will. So this writes the convention's own depth,
// rounded to the chosen format, into a float buffer.
in float eyeDistance;

uniform bool perspective;
uniform float constant; // these two give the stored depth in one sum, so that it is rounded only once
uniform float slope;
uniform float levels; // 0 for floats
uniform bool asPicture;

void main() {
    float stored = constant + (perspective ? slope / eyeDistance : slope * eyeDistance);
    gl_FragDepth = levels > 0.0 ? round(stored * levels) / levels : stored;
    pixel = vec4(asPicture ? vec3(stored) : surfaceColour(), opacity);
}
