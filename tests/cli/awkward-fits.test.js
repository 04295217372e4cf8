// Inputs on which a fit can go wrong in silence, and the methods beside SciPy's.

import assert from "node:assert/strict";
import path from "node:path";
import test from "node:test";

import { assertNear } from "../support/assertions.js";
import { assertFails, batten, csv, json, output } from "../support/command.js";
import { dataPath, readData, scratchFolder } from "../support/files.js";
import { python } from "../support/peers.js";

const table = (name) => readData(`fits/${name}`);
const rowsOf = (name) =>
  table(name)
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split(",").map(Number));
const fitted = (name, flags) => output(`fit - ${flags}`, table(name));
const solved = (scene) => json("solve -", scene).items[0];
const samples = (scene, count = 2001) =>
  csv(`eval - --samples ${count}`, scene).rows.map(([, ...point]) => point);
const gap = (a, b) => Math.hypot(...a.map((value, i) => value - b[i]));

function distanceToPolyline([x, y], polyline) {
  const legs = polyline.slice(1).map(([bx, by], i) => {
    const [ax, ay] = polyline[i];
    const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / gap([ax, ay], [bx, by]) ** 2;
    const share = Math.min(Math.max(along, 0), 1);
    return gap([x, y], [ax + share * (bx - ax), ay + share * (by - ay)]);
  });
  return Math.min(...legs);
}

const furthest = (points, polyline) =>
  Math.max(...points.map((point) => distanceToPolyline(point, polyline)));

/** Uneven places with close pairs among them, and noisy values. */
function unevenGraph(seed, count) {
  const wobble = (k) => Math.sin(k * k + 100 * seed);
  let x = 0;
  return Array.from({ length: count }, (_, i) => {
    x += Math.exp(2 * wobble(i) - 2);
    return [x, Math.sin(x) + 0.1 * wobble(i + 500)];
  });
}
const graphItem = (data, fields) => [{ type: "fit", parameters: "x", data, ...fields }];

/** SciPy's values of `spline`, an expression in x and y, where `eval --samples` takes them. */
const bySciPy = (spline, data, count = 50) =>
  python(
    `
import numpy as np
from scipy.interpolate import *
x, y = np.array(json.loads(sys.argv[1])).T
print(json.dumps((${spline})(np.linspace(x[0], x[-1], ${count})).tolist()))`,
    JSON.stringify(data),
  );

/** The least generalised cross-validation score, by the penalty's singular values. */
const leastScore = (data, rho) =>
  python(
    `
import numpy as np
x, y = np.array(json.loads(sys.argv[1])).T
h, n = np.diff(x), len(x)
Q = np.diff(np.diff(np.eye(n), axis=0) / h[:, None], axis=0).T
R = np.diag(h[:-1] + h[1:]) / 3 + (np.diag(h[1:-1], 1) + np.diag(h[1:-1], -1)) / 6
U, s, _ = np.linalg.svd(Q @ np.linalg.inv(np.linalg.cholesky(R)).T, full_matrices=False)
def score(rho):
    left = rho * s**2 / (1 + rho * s**2)
    return ((left * (U.T @ y))**2).sum() / left.sum()**2, n - left.sum()
best = min(np.logspace(-14, 14, 28001), key=lambda rho: score(rho)[0])
own, freedom = score(float(sys.argv[2]))
print(json.dumps({"rho": best, "ratio": own / score(best)[0], "freedom": freedom}))`,
    JSON.stringify(data),
    String(rho),
  );

test("one far row does not turn automatic smoothing into a straight line", () => {
  const { report } = solved(fitted("one-far-row.csv", "--method smoothing --parameters x"));
  assertNear(report.rho, leastScore(rowsOf("one-far-row.csv"), report.rho).rho, 0.001);
  assertNear(report.degrees_of_freedom, 11.9, 0.03);
  assertNear(report.max_error, 0.041, 0.001);
  assert.deepEqual(report.swing.rows, [19, 20]);
});

test("automatic ρ has the least score for places that are log-spaced, in bursts or uneven", () => {
  const places = [
    (i) => 0.01 * 1.3 ** i,
    (i) => 50 * Math.floor(i / 10) + (i % 10) / 4,
    (i) => unevenGraph(3, 40)[i][0],
  ];
  for (const place of places) {
    const data = Array.from({ length: 40 }, (_, i) => [
      place(i),
      Math.sin(i / 4) + 0.1 * Math.sin(i * i),
    ]);
    const { report } = solved(graphItem(data, { method: "smoothing" }));
    const { ratio, freedom } = leastScore(data, report.rho);
    assertNear(ratio, 1, 0.002);
    assertNear(report.degrees_of_freedom, freedom, 0.001);
  }
});

test("a noisy walk round a half circle comes out as one", () => {
  const points = samples(fitted("walk.csv", "--method smoothing"));
  const length = points.slice(1).reduce((sum, point, i) => sum + gap(point, points[i]), 0);
  assertNear(length / (40 * Math.PI), 1, 0.05);
  for (const point of points) assertNear(gap(point, [500000, 5400000]), 40, 2);
});

test("methods that choose their curve keep to long straights beside a fillet", () => {
  const methods = ["least-squares", "least-squares --count 7", "fair"].concat(
    ["insert", "remove"].map((way) => `tolerance-${way} --tolerance 0.1`),
  );
  for (const flags of [
    ...methods.flatMap((method) => [`${method} --degree 3`, `${method} --degree 5`]),
    "piecewise-cubic --tolerance 0.1",
    "piecewise-conic --tolerance 0.1",
  ]) {
    const scene = fitted("fillet.csv", `--method ${flags}`);
    const { report } = solved(scene);
    assert.ok(furthest(samples(scene), rowsOf("fillet.csv")) < 5 && report.stray < 5, flags);
    assert.equal(report.swing, undefined, flags);
  }
});

test("least squares says when it is held, and can be had plain", () => {
  assert.equal(solved(fitted("fillet.csv", "--method least-squares --count 7")).report.held, true);
  const plain = solved(fitted("fillet.csv", "--method least-squares --count 7 --no-hold")).report;
  assert.ok(plain.max_error < 1e-9 && plain.stray > 100 && !plain.held);
  assert.match(plain.notes[0], /swings .* With hold on/);
});

test("a swing that the method's definition forces is noted, with its remedy", () => {
  const curve = batten("fit - --method global", table("fillet.csv"));
  assert.match(curve.stderr, /Between rows 0 and 1 the curve swings 133\.7 .* The fair method/);
  const { report } = solved(curve.stdout);
  assertNear(report.stray, furthest(samples(curve.stdout), rowsOf("fillet.csv")), 0.01);
  assertNear(distanceToPolyline(report.swing.point, rowsOf("fillet.csv")), report.stray, 1e-6);

  const grid = batten("fit - --as net --method global", table("fillet-grid.csv"));
  assert.match(grid.stderr, /rows 0 and 1 the surface swings 133\.7 .*tolerance-insert/);
  assertNear(solved(grid.stdout).report.stray, report.stray, 0.01);
});

test("surfaces that are free to choose keep to the straights too", () => {
  for (const flags of [
    "least-squares",
    "tolerance-insert --tolerance 0.1",
    "tolerance-remove --tolerance 0.1",
  ]) {
    const scene = fitted("fillet-grid.csv", `--as net --method ${flags} --degree 5,3`);
    const points = csv("eval - --samples 400,3", scene).rows.map((row) => row.slice(2));
    assert.ok(furthest(points, rowsOf("fillet.csv")) < 5, flags);
  }
});

test("a close pair does not throw a piecewise cubic off its line", () => {
  const scene = fitted("close-pair.csv", "--method piecewise-cubic --parameters x --tolerance 0.1");
  for (const [x, y] of samples(scene)) assertNear(y, x, 0.1);
});

test("a fair curve does not overshoot data that dips a little", () => {
  const scene = fitted("dip.csv", "--method fair --parameters x");
  assertNear(csv("eval - --at 3.1", scene).rows[0][2], 0.96, 0.01);
  for (const [, y] of samples(scene)) assert.ok(y > -0.005 && y < 0.995, `${y}`);
});

test("a millimetre in an offset leaves the beam and BMt alone", () => {
  const { beam, bmt } = json(["hydro", dataPath("fits/hull-1mm.json"), "--json"]);
  assertNear([beam, bmt], [10, 1.282], 0.002);
});

test("a last point that repeats the first up to rounding closes the curve", () => {
  for (const parameters of ["chord", "centripetal", "uniform"]) {
    const scene = fitted(
      "circle-linspace.csv",
      `--method cubic --closed --parameters ${parameters}`,
    );
    for (const point of samples(scene)) assertNear(Math.hypot(...point), 1, 0.0012);
  }
  const rounded = "1,0\n0,1\n-1,0\n0,-1\n1,0.00002\n";
  const { stdout, stderr } = batten("fit - --method cubic --closed", rounded);
  assert.match(stderr, /Row 4 is only 2e-05 from row 0/);
  assertNear(csv("eval - --at 0.125", stdout).rows[0], [0.125, 0.6875, 0.6875]);
});

test("replicates count by their mean in any order, and a row of no weight not at all", () => {
  const line = "fit - --method least-squares --parameters x --degree 1 --count 2";
  const reversed = rowsOf("replicates.csv").reverse().join("\n");
  for (const data of [table("replicates.csv"), reversed, table("zero-weight.csv")]) {
    for (const [x, y] of samples(output(line, data), 5)) assertNear(y, x);
  }
  assertFails(1, "eval - --at 0", table("zero-weight.csv"), /line 6: the weight is 0/);
});

test("SciPy and ezdxf can evaluate the last point of a closed curve or surface", () => {
  const scene = fitted("diamond.csv", "--method catmull-rom --closed");
  const file = path.join(scratchFolder(), "diamond.dxf");
  output(["convert", "-", file], scene);
  const ring = (z) => rowsOf("diamond.csv").map((point) => [...point, z]);
  const tube = [
    {
      type: "surface-fit",
      method: "local-bicubic",
      closed: [false, true],
      data: [ring(0), ring(1)],
    },
  ];
  const ends = python(
    `
import ezdxf
from scipy.interpolate import BSpline
spline = ezdxf.readfile(sys.argv[1]).modelspace().query("SPLINE")[0]
curve, tube = json.loads(sys.argv[2])
tool, knots = spline.construction_tool(), list(spline.knots)
own = list(tool.knots())
print(json.dumps([
    list(tool.point(own[-4]))[:2],
    BSpline(knots, list(spline.control_points), 3)(knots[-4]).tolist()[:2],
    BSpline(curve["knots"], curve["points"], 3)(1).tolist(),
    BSpline(tube["knots"][1], tube["points"][0], 3)(1).tolist()[:2]]))`,
    file,
    JSON.stringify([solved(scene), solved(tube)]),
  );
  assertNear(ends, Array(4).fill([6, 5]), 1e-9);
});

test("Weierstrass meets its tolerance between the samples, unless it is given some", () => {
  const [item] = JSON.parse(table("sqrt.json")).items;
  assert.equal(solved([item]).report.degree, 3017);
  assert.equal(solved([{ ...item, samples: 1001 }]).report.degree, 1414);
});

test("removing a knot that was inserted gives back an unclamped curve, with no weights", () => {
  const inserted = output("refine - --insert-knot 10.038", table("unclamped-7.json"));
  const [curve] = json("refine - --remove-knot 10.038", inserted).items;
  const [first] = JSON.parse(table("unclamped-7.json")).items;
  assertNear(curve.points, first.points, 1e-11);
  assert.deepEqual([curve.knots, curve.weights], [first.knots, undefined]);
});

test("on uneven data the methods that SciPy has agree with it", () => {
  const data = unevenGraph(1, 40);
  const ends = [data[0][0], data[39][0]];
  const knots = [...Array(4).fill(ends[0]), data[13][0], data[26][0], ...Array(4).fill(ends[1])];
  const periodic = [...data.slice(0, -1), [ends[1], data[0][1]]];
  const cases = [
    [{ method: "monotone" }, "PchipInterpolator(x, y)"],
    [{ method: "cubic" }, "CubicSpline(x, y, bc_type='natural')"],
    [{ method: "cubic", closed: true }, "CubicSpline(x, y, bc_type='periodic')", periodic],
    [{ method: "smoothing", rho: 0.01 }, "make_smoothing_spline(x, y, lam=0.01)"],
    [{ method: "least-squares", knots, pinned: [] }, `make_lsq_spline(x, y, [${knots}])`],
  ];
  for (const [fields, spline, own = data] of cases) {
    const values = samples(graphItem(own, fields), 50).map(([, y]) => y);
    assertNear(values, bySciPy(spline, own), 1e-8);
  }
});

test("closed least squares is SciPy's periodic spline, with the last row as more data", () => {
  const data = unevenGraph(2, 40);
  const knots = [0, 8, 15, 22, 30, 39].map((row) => data[row][0]);
  const scene = graphItem(data, { method: "least-squares", closed: true, knots });
  // FITPACK leaves out a periodic spline's last row, so here it is averaged into the first.
  const spline = `BSpline(*splrep(x, np.r_[(y[0] + y[-1]) / 2, y[1:]], np.r_[2**0.5, np.ones(39)],
    t=[${knots.slice(1, -1)}], per=True))`;
  assertNear(
    samples(scene, 50).map(([, y]) => y),
    bySciPy(spline, data),
    1e-9,
  );
});

test("a new Catmull–Rom curve is Barry and Goldman's, and a saved one keeps its tangents", () => {
  const data = [
    [0, 0],
    [1, 2],
    [1.2, 2.1],
    [6, 0],
  ];
  const t = [0, 1, 1.5, 4];
  const u = 1.2;
  const blend = (a, b, from, to) =>
    a.map((value, k) => value + ((b[k] - value) * (u - t[from])) / (t[to] - t[from]));
  const legs = [0, 1, 2].map((i) => blend(data[i], data[i + 1], i, i + 1));
  const pyramid = blend(blend(legs[0], legs[1], 0, 2), blend(legs[1], legs[2], 1, 3), 1, 2);
  const scene = (flags) =>
    output(`fit - --method catmull-rom --parameters ${t} ${flags}`, data.join("\n"));
  assertNear(csv(`eval - --at ${u}`, scene("")).rows[0].slice(1), pyramid);

  const tangent = (input) => csv("eval - --at 1 --derivatives 1", input).rows[0].slice(3);
  assertNear(
    tangent(scene("--tension 0.75")),
    tangent(scene("")).map((value) => value / 4),
  );
  for (const saved of [
    scene("--tension none"),
    [{ type: "fit", method: "catmull-rom", parameters: t, data }],
  ])
    assertNear(tangent(saved), [1.2 / 1.5, 2.1 / 1.5]);
  assertFails(1, "fit - --method catmull-rom --tension 2", data.join("\n"), /the tension is 2/);
});

test("--closed closes a grid where its ends meet, and --closed-along where it is told to", () => {
  const ring = (z) => [0, 1, 2, 3, 4, 5].flatMap((k) => [Math.cos(k), Math.sin(k), z]);
  const tube = [0, 1, 2, 3].map(ring).join("\n");
  const closure = (flag) =>
    solved(output(`fit - --as net --method least-squares ${flag}`, tube)).report.closed;
  assert.deepEqual(
    [closure("--closed"), closure("--closed-along uv")],
    [
      [false, true],
      [true, true],
    ],
  );
  assertFails(2, "fit - --method cubic --closed-along u", "0,0\n1,1\n2,0\n", /is for a grid/);
});

test("a log of whole numbers is points, and not a hull's blocks of offsets", () => {
  const log = Array.from({ length: 84 }, (_, minute) => `${minute},20`).join("\n");
  assert.equal(JSON.parse(output("fit - --method linear", log)).items[0].data.length, 84);
  assert.equal(solved(log).points.length, 84);
});
