// The npm libraries' side of the benchmark. See peers.js.

import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";

import { readNumbers } from "./peer-inputs.js";

const require = createRequire(import.meta.url);
const [folder, , name, answerFile] = process.argv.slice(2);
const [coordinates, weights, knots] = ["points", "weights", "knots"].map((part) => [
  ...readNumbers(folder, "timed", `curve_${part}`),
]);
const points = weights.map((_, i) => coordinates.slice(3 * i, 3 * i + 3));

function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function evaluate(pointAt, parameters, out) {
  for (let i = 0; i < parameters.length; ++i) {
    const point = pointAt(parameters[i]);
    out[3 * i] = point[0];
    out[3 * i + 1] = point[1];
    out[3 * i + 2] = point[2];
  }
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

const pointAt = await peers[name]();
const [few, all] = ["rehearsal", "timed"].map((size) => readNumbers(folder, size, "ascending"));
const out = new Float64Array(3 * all.length).fill(1);
for (const end = cpuSeconds() + 0.1; cpuSeconds() < end;) evaluate(pointAt, few, out);

const start = cpuSeconds();
evaluate(pointAt, all, out);
const seconds = cpuSeconds() - start;
if (answerFile) writeFileSync(answerFile, out);
const { version } = require(`./node_modules/${name}/package.json`);
// One of the peers keeps the process alive.
process.stdout.write(`${seconds} ${version}, under Node.js ${process.versions.node}\n`, () =>
  process.exit(),
);
