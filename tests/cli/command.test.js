import assert from "node:assert/strict";
import test from "node:test";

import { assertNear } from "../support/assertions.js";
import { assertFails, csv, json, output } from "../support/command.js";
import { dataPath } from "../support/files.js";
import { arc, pointOf } from "../support/reference.js";

const line = {
  type: "curve",
  name: "line",
  degree: 1,
  points: [
    [0, 0, 0],
    [2, 4, 6],
  ],
  knots: [-1, -1, 1, 1],
};

test("eval prints points and derivatives under a header", () => {
  const { header, rows } = csv("eval - --at 0.5 --derivatives 2", [arc]);
  assert.equal(header, "u,x,y,dx,dy,d2x,d2y");
  assertNear(rows, [0.5, 0.6, 0.8, -1.28, 0.96, -0.512, -2.816]);
});

test("eval takes negative parameters, fractions, and an item by name or index", () => {
  for (const item of ["line", "1"]) {
    assert.equal(
      output(`eval --at -0.5 --at 1/2 - --item ${item}`, [arc, line]),
      "u,x,y,z\n-0.5,0.5,1,1.5\n0.5,1.5,3,4.5\n",
    );
  }
});

test("samples and steps include both ends, once", () => {
  const parameters = (flags) => csv(`eval - ${flags}`, [arc]).rows.map(([u]) => u);
  assert.deepEqual(parameters("--samples 3"), [0, 0.5, 1]);
  assert.deepEqual(parameters("--step 0.3"), [0, 0.3, 0.6, 0.9, 1]);
  assert.deepEqual(parameters("--step 1/3"), [0, 1 / 3, 2 / 3, 1]);
  assert.equal(parameters("--step 0.1").length, 11);
});

test("solve writes every item out in full", () => {
  const closed = {
    type: "curve",
    degree: 1,
    points: [
      [0, 0],
      [1, 0],
      [0, 1],
      [-1, 0],
    ],
    closed: true,
  };
  const { items } = json("solve -", [arc, closed]);
  assert.deepEqual(items[0].knots, [0, 0, 0, 1, 1, 1]);
  assert.deepEqual(items[1].points, [...closed.points, [0, 0]]);
  assert.deepEqual(items[1].knots, [-0.25, 0, 0.25, 0.5, 0.75, 1, 1.25]);
  assert.deepEqual(items[1].weights, [1, 1, 1, 1, 1]);
});

test("steps gives projected levels and their weights", () => {
  for (const algorithm of ["de-boor", "de-casteljau"]) {
    const { levels, weights } = json(`steps - --algorithm ${algorithm} --at 0.5 --json`, [arc]);
    assertNear(levels, [
      arc.points,
      [
        [1, 0.5],
        [1 / 3, 1],
      ],
      [[0.6, 0.8]],
    ]);
    assert.deepEqual(weights, [[1, 1, 2], [1, 1.5], [1.25]]);
  }
  assert.match(
    output("steps - --algorithm de-boor --at 0.5", [arc]),
    /Step 4 of 4.*= \(0\.6, 0\.8\) = C\(0\.5\)\n$/s,
  );
});

test("a table is a clamped cubic with its weights", () => {
  const file = dataPath("midship-b.csv");
  const [section] = json(["solve", file]).items;
  assert.deepEqual([section.degree, section.points.length, section.weights[7]], [3, 16, 200]);
  assertNear(csv(["eval", file, "--at", "0.3"]).rows, [0.3, pointOf(section, 0.3)]);
});

test("an ambiguous table names the flags that settle it", () => {
  const table = "4 0 2\n1 1 3\n";
  assertFails(1, "solve -", table, /--columns xyz.*--columns xyw/s);
  assert.deepEqual(json("solve - --columns xyw", table).items[0].weights, [2, 3]);
});

test("bad input exits with 1, a message and no partial output", () => {
  assertFails(1, "eval - --at 0.5 --at 2", [arc], /u = 2 is outside the domain \[0, 1\]/);
  assertFails(1, "eval - --at nan", [arc], /"nan" is not a finite number/);
  assertFails(1, "eval - --step 1e-12", [arc], /1e\+12 rows/);
  assertFails(1, "solve -", [{ ...arc, weights: [1, 0, 1] }], /item 0 \("arc"\): weight 1 is 0/);
  assertFails(1, "solve - --item 4", [arc], /no item "4"/);
  assertFails(1, "solve -", '{"batten": 2}', /format version 2/);
  assertFails(1, "solve no-such-file", "", /no-such-file: cannot read it: No such file/);
  assertFails(1, "solve .", "", /no files of sections/);
});

test("a wrong call exits with 2", () => {
  for (const call of [
    "",
    "draw -",
    "eval -",
    "eval - --at 0 --samples 3",
    "eval - --samples 1",
    "eval - --at one",
    "eval - --step 0",
    "eval - --at 0 --derivatives -1",
    "steps - --at 0 --algorithm horner",
  ]) {
    assertFails(2, call, [arc], /\S/);
  }
});

test("a million rows and degree 100 work, and what is past a limit is refused", () => {
  const rows = Array.from({ length: 1e6 }, (_, i) => `${i},${2 * i}\n`).join("");
  assert.match(output("eval - --as data --at 0.5", rows), /^0.5,499999\.[45]\d*,99999[89]/m);
  const points = Array.from({ length: 101 }, (_, i) => [i, i * (i - 1)]);
  assertNear(
    csv("eval - --at 0.5", [{ type: "curve", degree: 100, points }]).rows[0],
    [0.5, 50, 2475],
    1e-9,
  );
  assertFails(1, "solve -", "1,2\n".repeat(3e6), /a table may have 2000000/);
  assertFails(1, "solve -", "1,".repeat(1e7), /cells/);
  assertFails(
    1,
    "solve -",
    JSON.stringify({ batten: 1, ...points.flat() }),
    /more than 200 fields/,
  );
  assertFails(
    1,
    "solve -",
    `{"batten": 1, "items": [${"0,".repeat(1e7)}0]}`,
    /more than 9000000 values/,
  );
});
