#version 330 core
// Projects and lights one corner. Corners.java describes the attributes.

layout(location = 0) in ivec3 steps;
layout(location = 1) in vec3 fraction;
layout(location = 2) in vec3 normal;
layout(location = 3) in vec4 colourAndSides;

uniform ivec3 eyeSteps;
uniform vec3 eyeRest;
uniform vec3 right;
uniform vec3 up;
uniform vec3 scale; // half screens in a pixel, across and up; pixels in a step
uniform float lift;

out vec3 shade;
out vec4 sides; // for each side of the face: 0 on it, 1 at the far corner
out float nearness; // in pixels, in front of the target

const vec3 LAMP = normalize(vec3(-0.25, 0.45, 0.85));

void main() {
    mat3 axes = mat3(right, up, cross(right, up));
    vec3 pixels = (vec3(steps - eyeSteps) + (fraction / 256.0 - eyeRest)) * axes * scale.z;
    gl_Position = vec4(pixels.xy * scale.xy, 0.0, 1.0);
    nearness = pixels.z + lift;

    vec3 facing = normal * axes;
    facing *= facing.z < 0.0 ? -1.0 : 1.0; // both sides of a face are lit
    shade = colourAndSides.rgb / 255.0 * (0.58 + 0.12 * facing.z + 0.30 * max(dot(facing, LAMP), 0.0));
    sides = vec4((ivec4(colourAndSides.a) >> ivec4(0, 1, 2, 3)) & 1);
}
