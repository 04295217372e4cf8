#version 300 es
precision highp float;

// In the order of `Shading`: lit, zebra, Gaussian curvature, mean curvature.
uniform int shading;
uniform float curvatureScale;
uniform vec4 front;
uniform vec4 back;
uniform vec4 knotLines;
uniform float lineWidth;
// The low and the high corner, in the terms of `place`.
uniform vec4 tintedPart;
uniform vec3 tintedFrom;
uniform vec4 tint;
uniform float waterLevel;
uniform vec4 water;

in vec3 seenNormal;
in vec2 bend;
in vec2 place;
in float height;

out vec4 colour;

const vec3 keyLight = normalize(vec3(-0.45, 0.6, 0.66));
const vec3 fillLight = normalize(vec3(0.7, -0.2, 0.68));

// The reflection of a tunnel of level stripes. A kink in one shows a jump in curvature, and a gap a crease.
vec3 zebra(vec3 normal) {
  vec3 reflected = reflect(vec3(0.0, 0.0, -1.0), normal);
  float phase = 3.0 * asin(clamp(dot(reflected, normalize(vec3(0.2, 1.0, 0.0))), -1.0, 1.0));
  float wave = abs(fract(phase) - 0.5) - 0.25;
  return mix(vec3(0.12, 0.14, 0.19), vec3(1.0), clamp(0.5 + wave / max(fwidth(phase), 1e-6), 0.0, 1.0));
}

vec3 curvatureColour(float share) {
  vec3 strong = share < 0.0 ? vec3(0.13, 0.40, 0.72) : vec3(0.76, 0.16, 0.15);
  return mix(vec3(0.95, 0.95, 0.93), strong, min(abs(share), 1.0));
}

void main() {
  vec3 normal = dot(seenNormal, seenNormal) > 1e-12 ? normalize(seenNormal) : vec3(0.0, 0.0, 1.0);
  if (normal.z < 0.0) normal = -normal;
  float light = 0.55 * max(dot(normal, keyLight), 0.0) + 0.14 * max(dot(normal, fillLight), 0.0);
  vec3 rgb;
  if (shading == 0) {
    vec3 base = mix(gl_FrontFacing ? front.rgb : back.rgb, water.rgb, height < waterLevel ? water.a : 0.0);
    vec2 inside = max(step(tintedPart.xy, place) * step(place, tintedPart.zw), step(tintedFrom.xy, place));
    float gloss = pow(max(dot(normal, normalize(keyLight + vec3(0.0, 0.0, 1.0))), 0.0), 50.0);
    rgb = mix(base, tint.rgb, inside.x * inside.y * tint.a) * (0.56 + 0.12 * max(normal.z, 0.0) + 0.7 * light) + 0.12 * gloss;
  } else if (shading == 1) {
    rgb = zebra(normal) * (0.8 + 0.3 * light);
  } else {
    rgb = curvatureColour((shading == 2 ? bend.x : bend.y) / curvatureScale) * (0.78 + 0.34 * light);
  }

  // Lines that are only a few pixels apart fade out.
  vec2 pixel = max(vec2(length(vec2(dFdx(place.x), dFdy(place.x))), length(vec2(dFdx(place.y), dFdy(place.y)))), 1e-9);
  vec2 coverage = clamp(0.5 + lineWidth / 2.0 - abs(place - round(place)) / pixel, 0.0, 1.0) *
                  clamp(0.12 / (pixel * lineWidth) - 0.3, 0.0, 1.0);
  colour = vec4(mix(rgb, knotLines.rgb, knotLines.a * max(coverage.x, coverage.y)), 1.0);
}
