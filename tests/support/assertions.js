import assert from "node:assert/strict";

/** Numbers, or lists of them nested to any depth, each within `tolerance`. */
export function assertNear(actual, expected, tolerance = 1e-12) {
  const [left, right] = [[actual].flat(Infinity), [expected].flat(Infinity)];
  const agree =
    left.length === right.length &&
    left.every((value, i) => Math.abs(value - right[i]) <= tolerance);
  assert.ok(
    agree,
    `${JSON.stringify(actual)} is not within ${tolerance} of ${JSON.stringify(expected)}`,
  );
}
