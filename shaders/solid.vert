#version 300 es
// A vertex of a surface's mesh, seen by an orthographic camera.

uniform mat3 rotation;
// From the turned mesh to clip space.
uniform vec3 scale;
uniform vec3 origin;
uniform vec3 waterNormal;

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 curvature;
layout(location = 3) in vec2 grid;

out vec3 seenNormal;
out vec2 bend;
out vec2 place;
out float height;

void main() {
  gl_Position = vec4(origin + scale * (rotation * position), 1.0);
  seenNormal = rotation * normal;
  bend = curvature;
  place = grid;
  height = dot(position, waterNormal);
}
