#version 300 es
// Dear ImGui's triangles, in CSS pixels with y down.

uniform vec2 viewport;

layout(location = 0) in vec2 position;
layout(location = 1) in vec2 atlasPlace;
layout(location = 2) in vec4 colour;

out vec2 place;
out vec4 tint;

void main() {
  gl_Position = vec4((position / viewport * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
  place = atlasPlace;
  tint = colour;
}
