#version 330 core
// Projects and lights one corner. Skin.java describes the attributes.

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 colourAndSides;

uniform vec3 eye;
uniform vec3 right;
uniform vec3 up;
uniform vec3 scale;

flat out vec3 shade;
out vec4 sides; // for each side of the face: 0 on it, 1 at the far corner

const vec3 LAMP = normalize(vec3(-0.25, 0.45, 0.85));

void main() {
    mat3 axes = mat3(right, up, cross(right, up));
    gl_Position = vec4((position - eye) * axes * scale, 1.0);

    vec3 facing = normal * axes;
    facing *= facing.z < 0.0 ? -1.0 : 1.0; // both sides of a face are lit
    shade = colourAndSides.rgb / 255.0 * (0.58 + 0.12 * facing.z + 0.30 * max(dot(facing, LAMP), 0.0));
    sides = vec4((ivec4(colourAndSides.a) >> ivec4(0, 1, 2, 3)) & 1);
}
