import assert from "node:assert/strict";
import { test } from "node:test";

import { assertNear } from "../support/assertions.js";
import { assertFails, csv, json, output } from "../support/command.js";

const grid = (rows, columns, point) =>
  Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => point(i, j)));
const table = (net) => net.map((row) => row.flat().join(",")).join("\n");

// S(u, v) = (2u, v, u²v).
const patch = {
  type: "surface",
  degree: [2, 1],
  points: grid(3, 2, (i, j) => [i, j, i === 2 ? j : 0]),
};

test("eval orders a surface's partials u, v, uu, uv, vv", () => {
  const { header, rows } = csv("eval - --at 0.5,0.25 --derivatives 2", [patch]);
  assert.match(
    header,
    /^u,v,x,y,z,dux,duy,duz,dvx,dvy,dvz,duux,duuy,duuz,duvx,duvy,duvz,dvvx,dvvy,dvvz$/,
  );
  assert.deepEqual(rows, [
    [0.5, 0.25, 1, 0.25, 0.0625, 2, 0, 0.25, 0, 1, 0.25, 0, 0, 0.5, 0, 0, 1, 0, 0, 0],
  ]);
  assert.deepEqual(
    csv("eval - --samples 2,3", [patch]).rows.map((row) => row.slice(0, 2)),
    grid(2, 3, (i, j) => [i, j / 2]).flat(),
  );
  assertFails(2, "eval - --at 0.5", [patch], /takes U,V/);
  assertFails(1, "eval - --at 0.5,3", [patch], /v = 3 is outside the domain/);
});

test("eval gives the nearest point of a sphere, with its normal and curvatures", () => {
  const [row] = csv("eval examples/sphere.json --nearest 3,0,4 --geometry").rows;
  assertNear(row.slice(2), [1.2, 0, 1.6, 0.6, 0, 0.8, 0.25, -0.5], 1e-7);
});

test("steps gives a trace for each row and then the last curve's, in either order", () => {
  const trace = json("steps - --algorithm de-casteljau --at 0.5,0.25 --json", [patch]);
  assert.deepEqual(
    trace.rows.map((row) => row.levels[0]),
    patch.points,
  );
  assert.deepEqual(
    trace.rows.map((row) => row.levels[1][0]),
    trace.levels[0],
  );
  assert.deepEqual(trace.levels.at(-1), [[1, 0.25, 0.0625]]);
  const swapped = json("steps - --algorithm de-boor --at 0.5,0.25 --json --columns-first", [patch]);
  assert.equal(swapped.columns.length, 2);
  assert.deepEqual(swapped.levels.at(-1), trace.levels.at(-1));
  assert.match(
    output("steps - --algorithm de-boor --at 0.5,0.25", [patch]),
    /The row has collapsed to Q₂/,
  );
});

test("solve writes a closed direction out in full, and refine takes a direction", () => {
  const [tube] = json("solve -", [{ ...patch, closed: [true, false] }]).items;
  assert.deepEqual(tube.points, [...patch.points, ...patch.points.slice(0, 2)]);
  assert.deepEqual(
    tube.knots.map((knots) => knots.length),
    [8, 4],
  );
  const [raised] = json("refine - --elevate 1 --along v", [patch]).items;
  assert.deepEqual(raised.points[2], [
    [2, 0, 0],
    [2, 0.5, 0.5],
    [2, 1, 1],
  ]);
  assertFails(2, "refine - --elevate 1", [patch], /--along/);
});

test("fit takes a table with a section in each row", () => {
  const data = grid(9, 6, (i, j) => [i, j, Math.sin(i / 2) * (j + 1)]);
  const scene = output("fit - --method least-squares --degree 3,2 --count 6,4", table(data));
  assert.deepEqual(JSON.parse(scene).items[0].data, data);
  const [solved] = json("solve -", scene).items;
  assert.deepEqual([solved.degree, solved.points.length, solved.points[0].length], [[3, 2], 6, 4]);
  for (const method of ["tolerance-insert", "tolerance-remove"]) {
    const fitted = output(`fit - --method ${method} --tolerance 0.05`, table(data));
    assert.ok(json("solve -", fitted).items[0].report.max_error <= 0.05);
  }
  const through = output("fit - --method local-bicubic --parameters uniform", table(data));
  assertNear(csv("eval - --at 0.25,0.6", through).rows[0].slice(2), data[2][3], 1e-13);
});

test("a bad net names the row or the direction", () => {
  const bad = (fields, message) => assertFails(1, "solve -", [{ ...patch, ...fields }], message);
  bad({ points: [...patch.points, [[0, 0, 0]]] }, /row 3 has 1 point and row 0 has 2/);
  bad({ weights: [[1, 1], [1], [1, 1]] }, /row 1 has 2 points, and needs 2 weights; there are 1/);
  bad({ weights: [[1, 1]] }, /3 rows of weights; there are 1/);
  bad(
    { knots: [null, [0, 0, 1, 1, 2]] },
    /along v: 2 points of degree 1 need 4 knots; there are 5/,
  );
  const rows = grid(5, 9, (i, j) => i * j + 2);
  const shortened = (at, by) => table(rows.map((row, i) => (i === at ? row.slice(by) : row)));
  assertFails(
    1,
    "solve -",
    shortened(2, 1),
    /line 3 \(row 2\) has 8 numbers, which is not a multiple of three/,
  );
  assertFails(
    1,
    "solve -",
    shortened(3, 3),
    /line 4 \(row 3\) has 6 numbers, and other rows have 9/,
  );
  assertFails(
    1,
    "solve -",
    table(rows.map((row) => row.slice(1))),
    /row 0\) has 8 numbers, which is not a multiple of three/,
  );
});
