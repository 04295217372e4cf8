import assert from "node:assert/strict";
import test from "node:test";

import { assertNear } from "../support/assertions.js";
import { assertFails, csv, json, output } from "../support/command.js";
import { arc, pointOf } from "../support/reference.js";

const wave = {
  type: "curve",
  degree: 2,
  points: [
    [1, 1],
    [2, 3],
    [3, 1],
    [5, 4],
    [7, 2],
  ],
  knots: [-3, -2, -1, 0.1, 1, 2, 3, 4],
};
const weighted = { ...wave, weights: [1, 2, 0.5, 3, 1] };
const corner = { type: "weierstrass", function: "abs(x)", interval: [-1, 1] };

/** The printed formulas of the span that holds u, evaluated there. */
function evaluate(text, u) {
  const value = (formula) =>
    Function("u", `return 0 + ${formula.replace(/^-/, "0 - ").replaceAll("^", "**")}`)(u);
  const block = text.split("\n\n").find((lines) => {
    const range = /^For (\S+) <= u <=? (\S+):/.exec(lines);
    return range && value(range[1]) <= u && u < value(range[2]);
  });
  return [...block.matchAll(/\(u\) = (.*)/g)].map(([, formula]) => value(formula));
}

test("printed formulas evaluate to the curve, in both kinds of powers", () => {
  for (const flags of ["", "--local"]) {
    for (const u of [-0.7, 0.5, 1.6]) {
      assertNear(evaluate(output(`formulas - ${flags}`, [wave]), u), pointOf(wave, u));
      const [x, y, w] = evaluate(output(`formulas - ${flags}`, [weighted]), u);
      assertNear([x / w, y / w], pointOf(weighted, u));
      assertNear(
        evaluate(output(`formulas - --basis ${flags}`, [wave]), u).reduce((a, b) => a + b),
        1,
      );
    }
  }
});

test("formulas come as exact JSON and as LaTeX, and say when they are rounded", () => {
  const [piece] = json("formulas - --format json", [arc]).pieces;
  assert.deepEqual(
    [piece.from, piece.to, piece.x, piece.y, piece.w],
    ["0", "1", ["1", "0", "-1"], ["0", "2"], ["1", "0", "1"]],
  );
  const basis = { type: "basis", degree: 2, knots: [0, 1, 2, 3] };
  assert.match(
    output("formulas - --format latex", [basis]),
    /N_\{0,2\}\(u\) &= -\\frac\{3\}\{2\} \+ 3 u - u\^\{2\}/,
  );
  assert.match(
    output("formulas -", [{ ...arc, weights: [1, Math.SQRT1_2, 1] }]),
    /Decimals are rounded/,
  );
});

test("refine keeps the shape", () => {
  for (const flags of [
    "--insert-knot 0.5",
    "--elevate 2",
    "--midpoints",
    "--split 0.5",
    "--bezier",
  ]) {
    const { items } = json(`refine - ${flags}`, [weighted]);
    assertNear(pointOf(items[0], -0.5), pointOf(weighted, -0.5));
    assertNear(pointOf(items.at(-1), 1.5), pointOf(weighted, 1.5));
  }
});

test("removal and reduction refuse to change the shape unless a tolerance allows it", () => {
  const { items } = json("refine - --insert-knot 0.5", [wave]);
  assertNear(json("refine - --remove-knot 0.5", items).items[0].points, wave.points);
  const arch = {
    type: "curve",
    degree: 2,
    points: [
      [0, 0],
      [1, 3],
      [2, 0],
    ],
  };
  assertFails(1, "refine - --reduce", [arch], /deviation of 1.5; give a --tolerance/);
  assertFails(1, "refine - --reduce --tolerance 1", [arch], /the tolerance is 1/);
  assert.deepEqual(json("refine - --reduce --tolerance 2", [arch]).items[0].points, [
    [0, 0],
    [2, 0],
  ]);
  assertFails(2, "refine - --reduce --split 1", [arch], /\S/);
});

test("the nearest point", () => {
  const line = {
    type: "curve",
    degree: 1,
    points: [
      [0, 0],
      [-4, 4],
    ],
  };
  assertNear(csv("eval - --nearest -2,0", [line]).rows, [0.25, -1, 1]);
  assertFails(2, "eval - --nearest 1", [line], /X,Y/);
});

test("a basis solves with no points, and evaluates to its functions", () => {
  const basis = { type: "basis", degree: 2, knots: [0, 1, 2, 3] };
  assert.equal(json("solve -", [basis]).items[0].points, undefined);
  assert.equal(output("eval - --at 0.5 --derivatives 1", [basis]), "u,N0,dN0\n0.5,0.125,0.5\n");
  assert.deepEqual(json("steps - --algorithm cox-de-boor --at 1.5 --json", [basis]).values, [
    [1],
    [0.5, 0.5],
    [0.75],
  ]);
  assertFails(1, "steps - --algorithm de-boor --at 1", [basis], /only a basis/);
});

test("Weierstrass works at degree 1,000, and says what it cannot do", () => {
  const [solved] = json("solve -", [{ ...corner, degree: 1000 }]).items;
  assert.equal(solved.points.length, 1001);
  assertNear(csv("eval - --at 0", [{ ...corner, degree: 1000 }]).rows, [
    0,
    0,
    solved.report.max_error,
  ]);
  assertNear(solved.report.max_error, Math.sqrt(2 / Math.PI / 1000) * (1 - 1 / 4000), 1e-8);
  assertFails(
    1,
    "solve -",
    [{ ...corner, tolerance: 1e-4 }],
    /cannot be met.*10000, reaches an error of 0.00797/,
  );
  assertFails(1, "solve -", [{ ...corner, function: "1/x", degree: 3 }], /not finite at x = 0/);
  assertFails(1, "solve -", [{ ...corner, function: "sin(x))", degree: 3 }], /position 7/);
});
