import assert from "node:assert/strict";
import test from "node:test";

import { assertNear } from "../support/assertions.js";
import { useSite } from "../support/browser.js";
import { pointOf } from "../support/reference.js";

const site = useSite();

test("typing a u at which the algorithm cannot run says why, and breaks nothing", async () => {
  const app = await site.open();
  await app.click("button:notation", "check:exact");
  await app.press("Escape");
  await app.click("button:algorithm", "menu:algorithm:3");
  await app.type("u", "1");
  assert.equal((await app.status()).caption, "");
  await app.type("u", "1/3");
  assert.match((await app.status()).caption, /new polygon|u = 1\/3|unchanged|way from/);
});

test("buttons, keys and the slider move through the steps", async () => {
  const app = await site.open();
  const step = async () => (await app.status()).step;
  await app.click("button:restart", "button:next", "button:next", "button:back");
  const { caption, steps } = await app.status();
  assert.deepEqual([await step(), steps], [1, 7]);
  assert.match(caption, /80% of the way from u₂ to u₅.*P₁ to P₂/);
  for (const [key, expected] of [
    ["ArrowRight", 2],
    [".", 3],
    ["PageUp", 2],
    ["End", 6],
    ["Home", 0],
  ]) {
    await app.press(key);
    assert.equal(await step(), expected, key);
  }
  await app.click("slider:step");
  assert.equal(await step(), 3);
  await app.idle();
  assert.equal(await app.page.textContent("#caption"), (await app.status()).caption);
});

test("the construction's points are drawn where de Boor puts them", async () => {
  site.drawInFull();
  const app = await site.open();
  const toPage = await app.toPage();
  await app.click("button:next");
  const picture = await app.picture();
  assert.deepEqual(picture.colour(toPage([2.2, 6.9])), [0x7c, 0x3a, 0xed]);
  assert.deepEqual(picture.colour(toPage([7.243, 7.64])), [0x24, 0x56, 0xd6]);
  assert.deepEqual(picture.colour(toPage(pointOf(await app.item(), 0.4))), [0x1b, 0x23, 0x30]);
});

test("play runs on to the end while a point is being dragged", async () => {
  const app = await site.open();
  await app.click("button:speed", "menu:speed:5", "button:restart", "button:play");
  await app.dragBy("point:2", 40, 40, { release: false });
  await app.until(({ step }) => step === 6);
  await app.page.mouse.up();
  assert.ok((await app.item()).points[2][0] > 3);
});

test("u is dragged, and de Casteljau runs on that span's Bézier form", async () => {
  const app = await site.open();
  const [half, next] = [await app.at("knot:5"), await app.at("knot:6")];
  await app.drag("parameter", { x: (half.x + next.x) / 2, y: half.y - 60 });
  assertNear((await app.status()).u, 0.625, 0.003);
  await app.click("button:algorithm", "menu:algorithm:1", "button:restart");
  assert.match((await app.status()).caption, /\[0.5, 0.75\).*Bézier curve, with points B₀ to B₃/);
});

test("a sweep draws the curve only as far as u, and ends at the domain's end", async () => {
  site.drawInFull();
  const app = await site.open();
  const [toPage, item] = [await app.toPage(), await app.item()];
  await app.click("button:speed", "menu:speed:0", "button:sweep", "button:play");
  await app.type("u", "0.3");
  const picture = await app.picture();
  assert.ok(picture.brightness(toPage(pointOf(item, 0.12))) < 80);
  assert.ok(picture.brightness(toPage(pointOf(item, 0.85))) > 200);
  await app.click("button:speed", "menu:speed:5", "button:play");
  await app.until(({ u }) => u === 1);
});

test("hovering a row of the table lights the stretch of curve that its point moves", async () => {
  site.drawInFull();
  const app = await site.open();
  const [toPage, item] = [await app.toPage(), await app.item()];
  await app.hover("row:6");
  const picture = await app.picture();
  const beside = (u) =>
    picture.brightness({ ...toPage(pointOf(item, u)), x: toPage(pointOf(item, u)).x - 4 });
  assert.ok(beside(0.96) < 215);
  assert.ok(beside(0.12) > 230);
});
