#version 300 es
// Six vertices make the quad of one segment of a kept line, which the camera places here. The
// fragment shader is that of strokes, and all lengths that go to it are device pixels.
//
// The line is read from a texture, since a renderer with no GPU pays dearly for each instance.

uniform vec2 viewport;
uniform bool isBehind;
// Each texel is a `WireVertex`.
uniform highp usampler2D vertices;
// From a vertex to device pixels, and to its depth in clip space.
uniform mat3 turn;
uniform vec3 shift;
uniform float halfWidth;
uniform float hiddenOpacity;

flat out vec4 segmentEnds;
flat out vec4 segmentCuts;
flat out vec4 segmentPen;
flat out vec4 segmentColour;

uvec4 vertexAt(int index) {
  int width = textureSize(vertices, 0).x;
  return texelFetch(vertices, ivec2(index % width, index / width), 0);
}

vec3 placeOf(uvec4 vertex) { return uintBitsToFloat(vertex.xyz); }

vec4 colourOf(uvec4 vertex) { return vec4(uvec4(vertex.w) >> uvec4(0, 8, 16, 24) & 255u) / 255.0; }

// Zero where there is no line between them.
vec2 direction(uvec4 from, uvec4 to) {
  vec2 run = (turn * (placeOf(to) - placeOf(from))).xy;
  return from.w != 0u && dot(run, run) > 1e-12 ? normalize(run) : vec2(0.0);
}

// Zero at an end or a sharp corner, which gets round caps.
vec2 joint(vec2 before, vec2 after) { return dot(before, after) > 0.7 ? before + after : vec2(0.0); }

void main() {
  int segment = gl_VertexID / 6;
  uvec4 from = vertexAt(segment + 1);
  uvec4 to = vertexAt(segment + 2);
  vec3 start = turn * placeOf(from) + shift;
  vec3 end = turn * placeOf(to) + shift;
  vec2 own = direction(from, to);
  vec2 along = own == vec2(0.0) ? vec2(1.0, 0.0) : own;
  // The corners 0, 1, 2 and then 1, 2, 3.
  int number = gl_VertexID % 3 + gl_VertexID / 3 % 2;
  vec2 corner = vec2(number & 1, number >> 1) * 2.0 - 1.0;
  vec3 tip = corner.x < 0.0 ? start : end;
  vec2 position = tip.xy + (halfWidth + 1.0) * (corner.x * along + corner.y * vec2(-along.y, along.x));
  gl_Position = from.w != 0u ? vec4(position / viewport * 2.0 - 1.0, clamp(tip.z, -1.0, 0.999), 1.0)
                             : vec4(2.0, 2.0, 2.0, 1.0);
  segmentEnds = vec4(start.xy, end.xy);
  segmentCuts = vec4(joint(direction(vertexAt(segment), from), own),
                     joint(own, direction(to, vertexAt(segment + 3))));
  segmentPen = vec4(halfWidth, 0.0, 0.0, 0.0);
  segmentColour = colourOf(from) * vec4(1.0, 1.0, 1.0, isBehind ? hiddenOpacity : 1.0);
}
