#version 300 es
// One instance is one segment of a wide line, covered by a quad. All lengths are device pixels.

uniform vec2 viewport;
uniform bool isBehind;

layout(location = 0) in vec4 ends;
layout(location = 1) in vec4 cuts;
layout(location = 2) in vec4 pen;
// Of each end in clip space, then the opacity behind a solid.
layout(location = 3) in vec4 depths;
layout(location = 4) in vec4 colour;

flat out vec4 segmentEnds;
flat out vec4 segmentCuts;
flat out vec4 segmentPen;
flat out vec4 segmentColour;

void main() {
  vec2 run = ends.zw - ends.xy;
  vec2 along = run == vec2(0.0) ? vec2(1.0, 0.0) : normalize(run);
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
  float reach = pen.x + 1.0;
  vec2 position = (corner.x < 0.0 ? ends.xy : ends.zw) +
                  reach * (corner.x * along + corner.y * vec2(-along.y, along.x));
  gl_Position = vec4(position / viewport * 2.0 - 1.0, corner.x < 0.0 ? depths.x : depths.y, 1.0);
  segmentEnds = ends;
  segmentCuts = cuts;
  segmentPen = pen;
  segmentColour = vec4(colour.rgb, colour.a * (isBehind ? depths.z : 1.0));
}
