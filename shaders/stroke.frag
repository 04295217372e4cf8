#version 300 es
precision highp float;

flat in vec4 segmentEnds;
// The line's direction at each end. Neighbours part their pixels across it, so that a translucent
// line is not blended twice at a joint. Zero leaves a round cap.
flat in vec4 segmentCuts;
// Half the width, the dash period (0 if solid), and the length of line before this segment.
flat in vec4 segmentPen;
flat in vec4 segmentColour;

out vec4 colour;

const float dashShare = 0.55;

void main() {
  vec2 fromStart = gl_FragCoord.xy - segmentEnds.xy;
  vec2 fromEnd = gl_FragCoord.xy - segmentEnds.zw;
  if (dot(fromStart, segmentCuts.xy) < 0.0) discard;
  if (segmentCuts.zw != vec2(0.0) && dot(fromEnd, segmentCuts.zw) >= 0.0) discard;

  vec2 run = segmentEnds.zw - segmentEnds.xy;
  float ratio = clamp(dot(fromStart, run) / max(dot(run, run), 1e-12), 0.0, 1.0);
  float coverage = clamp(segmentPen.x + 0.5 - length(fromStart - ratio * run), 0.0, 1.0);

  float period = segmentPen.y;
  if (period > 0.0) {
    float fromDashCentre = abs(mod(segmentPen.z + ratio * length(run), period) - period / 2.0);
    coverage *= clamp(dashShare * period / 2.0 + 0.5 - fromDashCentre, 0.0, 1.0);
  }
  colour = vec4(segmentColour.rgb, 1.0) * segmentColour.a * coverage;
}
