#version 330 core
// Darkens a face along its sides. Edges drawn this way are smooth, and cannot fight the faces for depth.

uniform float deepest; // in pixels from the target

in vec3 shade;
in float nearness;
in vec4 sides;

out vec4 colour;

void main() {
    vec4 dx = dFdx(sides);
    vec4 dy = dFdy(sides);
    vec4 width = inversesqrt(max(dx * dx + dy * dy, 1e-20)); // of the face across each side, in pixels
    vec4 cover = 1.0 - smoothstep(0.0, 1.05, abs(sides) * width);

    // Edges fade as they crowd, or a fine mesh would be black and full of moire.
    vec4 ink = mix(vec4(0.12), 0.7 * cover, smoothstep(0.0, 7.0, width));
    colour = vec4(shade * (1.0 - max(max(ink.x, ink.y), max(ink.z, ink.w))), 1.0);

    // Depth is logarithmic on both sides of the target: nothing is clipped, and thin layers near it stay apart.
    gl_FragDepth = 0.5 - 0.5 * sign(nearness) * log(1.0 + abs(nearness)) / log(1.0 + deepest);
}
