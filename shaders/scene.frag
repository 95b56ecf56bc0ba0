// This runs once for each pixel that a triangle covers.
void main() {
    pixel = vec4(surfaceColour(), opacity);
}
