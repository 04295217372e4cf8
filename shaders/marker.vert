#version 300 es
// One instance is one marker, covered by a quad. All lengths are device pixels.

uniform vec2 viewport;
uniform bool isBehind;

// Its place, its depth in clip space, and its opacity behind a solid.
layout(location = 0) in vec4 centre;
// Shape, radius, stretch, outline width.
layout(location = 1) in vec4 form;
layout(location = 2) in vec4 fill;
layout(location = 3) in vec4 outline;

out vec2 offset;
flat out vec4 markerForm;
flat out vec4 markerFill;
flat out vec4 markerOutline;

void main() {
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
  offset = corner * (vec2(form.y + form.z, form.y) + 2.0);
  gl_Position = vec4((centre.xy + offset) / viewport * 2.0 - 1.0, centre.z, 1.0);
  float opacity = isBehind ? centre.w : 1.0;
  markerForm = form;
  markerFill = vec4(fill.rgb, 1.0) * fill.a * opacity;
  markerOutline = vec4(outline.rgb, 1.0) * outline.a * opacity;
}
