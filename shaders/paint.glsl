// Comes before every vertex shader that draws a mesh: the vertex's colour in the light.
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 paint; // laid over the object's colour, as much as its fourth part says
layout(location = 3) in vec3 edges;

uniform vec3 objectColour;
uniform mat3 normalMatrix;
uniform vec4 light; // in world space: a direction if w is 0, a lamp if w is 1

out vec3 litColour;
#ifdef OUTLINED
out vec3 fromEdges;
#endif

void paintVertex(vec3 world) {
    vec3 toLight = light.xyz - world * light.w;
    vec3 outwards = normalMatrix * normal;
    float overDistance = inversesqrt(dot(toLight, toLight) + 1e-20);
    // From 1 when facing the light to 0 when facing away, so that the shaded sides differ too.
    float facing = 0.5 + 0.5 * dot(outwards, toLight) * overDistance * inversesqrt(dot(outwards, outwards) + 1e-30);
    float reach = mix(1.0, min(1.0, 4.0 * overDistance), light.w);
    float ambient = mix(0.7, 0.45, light.w); // a lamp shows best in a dim room
    litColour = mix(objectColour, paint.rgb, paint.a) * (ambient + (1.08 - ambient) * reach * facing * facing);
#ifdef OUTLINED
    fromEdges = edges;
#endif
}
