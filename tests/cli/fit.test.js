import assert from "node:assert/strict";
import test from "node:test";

import { assertNear } from "../support/assertions.js";
import { assertFails, batten, csv, json, output } from "../support/command.js";

const table = "x,y\n1,2\n2,-1\n3,3\n4,1\n6,0\n8,-1\n11,-4\n";
const fitted = (flags, data = table) => output(`fit - ${flags}`, data);

test("fit prints a scene that the other commands take", () => {
  const scene = fitted("--method cubic --parameters x --start natural");
  assertNear(csv("eval - --at 1.2", scene).rows, [1.2, 1.2, 0.95609703504], 1e-10);
  const [{ report }] = json("solve -", scene).items;
  assert.deepEqual(report.parameters, [1, 2, 3, 4, 6, 8, 11]);
  assert.match(output("steps - --algorithm fit", scene), /7 equations, up to 3 terms each/);
});

test("options carry the names of the item's fields", () => {
  const [item] = JSON.parse(
    fitted(
      "--method least-squares --count 5 --pinned 0,3 --data-weights 1,2,1,1,1,1,1 --derivatives ;;;1,-2;;;",
    ),
  ).items;
  assert.deepEqual(
    [item.count, item.pinned, item.data_weights[1], item.derivatives[3]],
    [5, [0, 3], 2, [1, -2]],
  );
  const scene = fitted("--method cubic --end d1=1,0 --start d2=-3");
  const { rows } = csv("eval - --at 0 --at 1 --derivatives 2", scene);
  assertNear([rows[0].slice(5), rows[1].slice(3, 5)], [-3, -3, 1, 0], 1e-10);
});

test("an unnamed third column is z, unless the method could take it as weights", () => {
  const three = "5 0 2\n1 1 3\n2 7 1\n3 3 3\n";
  assert.deepEqual(JSON.parse(fitted("--method cubic", three)).items[0].data[1], [1, 1, 3]);
  assertFails(1, "fit - --method least-squares", three, /--columns xyw/);
});

test("automatic smoothing reports its ρ and degrees of freedom", () => {
  const [{ report }] = json(
    "solve -",
    fitted("--method smoothing --rho auto --parameters x"),
  ).items;
  assert.ok(report.rho > 0 && report.degrees_of_freedom >= 2 && report.degrees_of_freedom <= 7);
});

test("merged rows and unused options are noted", () => {
  const { stderr, status } = batten("fit - --method linear --degree 4", "0,0\n1,1\n1,1\n2,0\n");
  assert.equal(status, 0);
  assert.match(stderr, /Row 2 repeats.*makes no use of degree/s);
});

test("a fit that cannot be made is bad input, and a misspelt option a wrong call", () => {
  assertFails(
    1,
    "fit - --method cubic --parameters x",
    "0,0\n1,1\n1,2\n2,0\n",
    /rows 1 and 2 give two values at x = 1/,
  );
  assertFails(1, "fit - --method tolerance-insert --tolerance 0", table, /the tolerance is 0/);
  assertFails(1, "fit - --method least-squares --count 8", table, /8 control points are more than/);
  assertFails(
    1,
    "solve -",
    [{ type: "fit", method: "cubic", data: [[0, 0]] }],
    /at least 2 data points/,
  );
  for (const flags of ["", "--method spline", "--method cubic --start d3=1"])
    assertFails(2, `fit - ${flags}`, table, /\S/);
});
