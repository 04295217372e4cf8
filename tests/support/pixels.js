import assert from "node:assert/strict";

import { pointOf } from "./reference.js";

/** Shows the curve and its points alone, so that nothing else lies over it. */
export const bare = {
  show: { construction: false, span_hull: false, weights: false, labels: false },
};

/** Checks that the picture is dark on the true curve and light a little way to each side. */
export function assertCurveDrawn(picture, item, toPage, parameters) {
  for (const u of parameters) {
    const on = toPage(pointOf(item, u));
    const ahead = toPage(pointOf(item, u + 1e-6));
    const length = Math.hypot(ahead.x - on.x, ahead.y - on.y);
    assert.ok(picture.brightness(on) < 110, `no curve at u = ${u}: ${picture.colour(on)}`);
    for (const side of [-4 / length, 4 / length]) {
      const beside = { x: on.x + side * (ahead.y - on.y), y: on.y - side * (ahead.x - on.x) };
      assert.ok(picture.brightness(beside) > 110, `the curve strays at u = ${u}`);
    }
  }
}
