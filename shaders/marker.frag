#version 300 es
precision highp float;

in vec2 offset;
flat in vec4 markerForm;
flat in vec4 markerFill;
flat in vec4 markerOutline;

out vec4 colour;

// The distance to the marker's edge, negative inside. Shapes are numbered as `Shape` in C++.
float edgeDistance(int shape, float radius, vec2 at) {
  if (shape == 0) return length(at) - radius;
  if (shape == 1) return max(at.x, abs(at.y)) - radius;
  if (shape == 2) return (at.x + abs(at.y) - radius) * inversesqrt(2.0);
  return max((2.0 * at.x + at.y - radius) * inversesqrt(5.0), -at.y - radius);
}

void main() {
  vec2 at = vec2(max(abs(offset.x) - markerForm.z, 0.0), offset.y);
  float distance = edgeDistance(int(markerForm.x), markerForm.y, at);
  float whole = clamp(0.5 - distance, 0.0, 1.0);
  float inner = clamp(0.5 - distance - markerForm.w, 0.0, 1.0);
  colour = markerFill * inner + markerOutline * (whole - inner);
}
