#version 300 es
precision highp float;

// The fonts' coverage.
uniform sampler2D atlas;

in vec2 place;
in vec4 tint;

out vec4 colour;

void main() { colour = vec4(tint.rgb, 1.0) * tint.a * texture(atlas, place).r; }
