#version 300 es
// One instance is one triangle of a convex polygon, in device pixels.

uniform vec2 viewport;

layout(location = 0) in vec4 firstTwoCorners;
layout(location = 1) in vec4 lastCorner;
layout(location = 2) in vec4 colour;

flat out vec4 fillColour;

void main() {
  vec2 position = gl_VertexID == 0 ? firstTwoCorners.xy
                : gl_VertexID == 1 ? firstTwoCorners.zw
                                   : lastCorner.xy;
  gl_Position = vec4(position / viewport * 2.0 - 1.0, -1.0, 1.0);
  fillColour = vec4(colour.rgb, 1.0) * colour.a;
}
