// Draws either what the teaching camera keeps or what it clips, so that the second can be dimmed.
in vec4 inVolume;
in float shownW;

uniform bool drawsInside;
uniform float smallestShownW; // the squish sends points near the eye's plane to infinity

void main() {
    pixel = vec4(surfaceColour(), opacity);
    bool inside = all(lessThanEqual(abs(inVolume.xyz), vec3(inVolume.w)));
    if (inside != drawsInside || shownW < smallestShownW)
        discard;
}
