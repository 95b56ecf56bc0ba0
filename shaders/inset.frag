// Another picture, stretched over a patch whose corners are at -1 and 1.
in vec2 inPatch;
uniform sampler2D picture;
out vec4 pixel;

void main() {
    pixel = vec4(texture(picture, inPatch / 2.0 + 0.5).rgb, 1.0);
}
