#version 300 es
precision highp float;

flat in vec4 fillColour;

out vec4 colour;

void main() { colour = fillColour; }
