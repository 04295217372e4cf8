#version 300 es
// The whole screen, which the scissors cut down to the canvas.

void main() { gl_Position = vec4(vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0, -1.0, 1.0); }
