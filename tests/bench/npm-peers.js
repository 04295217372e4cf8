// The npm libraries' side of the benchmark. See peers.js.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const inputs = JSON.parse(readFileSync(process.argv[2]));
const { curve_weights: weights, curve_knots: knots, ascending } = inputs;
const points = weights.map((_, i) => inputs.curve_points.slice(3 * i, 3 * i + 3));

function report(name, pointAt) {
  const out = new Float64Array(3 * ascending.length);
  let seconds = Infinity;
  const end = performance.now() + 1000 * inputs.seconds;
  for (let round = 0; round < inputs.rounds || performance.now() < end; ++round) {
    const start = performance.now();
    for (let i = 0; i < ascending.length; ++i) {
      const point = pointAt(ascending[i]);
      out[3 * i] = point[0];
      out[3 * i + 1] = point[1];
      out[3 * i + 2] = point[2];
    }
    seconds = Math.min(seconds, (performance.now() - start) / 1000);
  }
  const answer = [...out.filter((_, i) => i % inputs.stride === 0)];
  // One of the peers keeps the process alive.
  process.stdout.write(JSON.stringify({ workload: "curve-wasm", name, seconds, answer }), () =>
    process.exit(),
  );
}

const peers = {
  nurbs() {
    const curve = require("nurbs")({ points, weights, knots, degree: 3 });
    const point = [0, 0, 0];
    return (u) => curve.evaluate(point, u);
  },
  "verb-nurbs"() {
    globalThis.window = globalThis; // It expects a browser.
    const verb = require("verb-nurbs");
    const data = verb.geom.NurbsCurve.byKnotsControlPointsWeights(
      3,
      knots,
      points,
      weights,
    ).asNurbs();
    return (u) => verb.eval.Eval.rationalCurvePoint(data, u);
  },
  async rhino3dm() {
    const rhino = await require("rhino3dm")();
    const curve = new rhino.NurbsCurve(3, true, 4, points.length);
    points.forEach((point, i) =>
      curve.points().set(i, [...point.map((value) => value * weights[i]), weights[i]]),
    );
    knots.slice(1, -1).forEach((knot, i) => curve.knots().set(i, knot));
    return (u) => curve.pointAt(u);
  },
};

// One to a process, so that each gets the loop compiled for itself.
report(process.argv[3], await peers[process.argv[3]]());
