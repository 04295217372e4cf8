import assert from "node:assert/strict";
import { test } from "node:test";

import { App, useSite } from "../support/browser.js";

const site = useSite();

test("a presentation has u, the algorithm, Show and the triangle", async () => {
  const app = await site.open("#example=cubic-bezier");
  await app.click("button:present");
  await app.idle();
  await app.type("u", "0.75");
  await app.click("button:algorithm", "menu:algorithm:0");
  await app.toggle("comb");
  const { view } = await app.scene();
  assert.deepEqual([view.u, view.algorithm, view.show.comb], [0.75, "de-boor", true]);

  const lastPoint = await app.at("point:3");
  await app.click("button:present-diagram");
  assert.ok((await app.at("point:3")).x < lastPoint.x - 100);
  // The triangle's first cell is a control point, which the first step shows.
  await app.click({ x: 985, y: 105 });
  assert.equal((await app.status()).step, 0);
});

test("a frame has undo, and opens its work at full size", async () => {
  const app = await site.open("#example=cubic-bezier&embed");
  const before = await app.item();
  await app.dragBy("point:1", 30, 30);
  const moved = await app.item();
  await app.click("button:undo");
  assert.deepEqual(await app.item(), before);
  await app.click("button:redo");
  const [tab] = await Promise.all([app.page.waitForEvent("popup"), app.click("button:full-size")]);
  await tab.waitForFunction(() => window.batten);
  await tab.evaluate(() => window.batten.ready);
  const whole = new App(tab);
  assert.deepEqual(await whole.item(), moved);
  await whole.at("button:share");
});
