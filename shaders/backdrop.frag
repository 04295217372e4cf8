#version 300 es
precision highp float;

uniform sampler2D picture;
// From device pixels to the picture, which runs from 0 to 1 each way.
uniform mat3 toPicture;
uniform float opacity;

out vec4 colour;

void main() {
  vec2 place = (toPicture * vec3(gl_FragCoord.xy, 1.0)).xy;
  vec4 texel = texture(picture, place);
  bool isInside = all(greaterThanEqual(place, vec2(0.0))) && all(lessThanEqual(place, vec2(1.0)));
  // On white, or a drawing's dark lines would be lost in the dark theme.
  colour = vec4(mix(vec3(1.0), texel.rgb, texel.a), 1.0) * (isInside ? opacity : 0.0);
}
