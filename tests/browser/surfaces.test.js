import assert from "node:assert/strict";
import { test } from "node:test";

import { useSite } from "../support/browser.js";

const site = useSite();

test("a net's point drags, and then its whole row", async () => {
  const app = await site.open("#example=b-spline-surface");
  const before = (await app.item()).points;
  const start = await app.at("point:2,0");
  await app.dragBy("point:2,0", 10, -50);
  const end = await app.at("point:2,0");
  assert.ok(Math.hypot(end.x - start.x - 10, end.y - start.y + 50) < 1.5);
  const moved = async () =>
    (await app.item()).points.flatMap((row, i) =>
      row.flatMap((point, j) => (String(point) === String(before[i][j]) ? [] : [`${i},${j}`])),
    );
  assert.deepEqual(await moved(), ["2,0"]);
  await app.dragBy("whole-row:2", 0, -30);
  assert.deepEqual(await moved(), ["2,0", "2,1", "2,2", "2,3", "2,4", "2,5"]);
  await app.click("button:add-row");
  assert.equal((await app.item()).points.length, 8);
  await app.type("weight:18", "5");
  assert.equal((await app.item()).weights[3][0], 5);
});

test("the player collapses rows or columns to the same point", async () => {
  const app = await site.open("#example=b-spline-surface");
  await app.click("button:next", "button:next", "button:next");
  assert.match((await app.status()).caption, /^v lies .* The row has collapsed to Q₂/);
  const place = await app.at("place");
  await app.click("button:order", "menu:order:1");
  assert.match((await app.status()).caption, /^u lies/);
  await app.press("End");
  const { step, steps, caption } = await app.status();
  assert.deepEqual([step, steps], [22, 23]);
  assert.match(caption, /^v lies .* It is the surface’s point/);
  assert.deepEqual(await app.at("place"), place);
});

test("the map and a click on the surface pick (u, v), and each ruler moves its own knots", async () => {
  const app = await site.open("#example=b-spline-surface");
  const place = await app.at("place");
  await app.dragBy("domain", -30, -40);
  const moved = await app.status();
  assert.ok(moved.u < 0.5 && moved.v > 0.6);
  await app.toggle("polygon");
  await app.click(place);
  const picked = await app.status();
  assert.ok(Math.hypot(picked.u - 0.6, picked.v - 0.4) < 0.01);
  await app.drag("knot-v:3", "knot-v:4");
  assert.deepEqual((await app.item()).knots, [null, [0, 0, 0, 0.5, 0.5, 0.75, 1, 1, 1]]);
});

test("the nearer surface hides the other, and each side has its own colour", async () => {
  site.drawInFull();
  const app = await site.open();
  const square = (z, flip) => ({
    type: "surface",
    degree: [1, 1],
    points: [0, 1].map((x) => [0, 1].map((y) => [x, flip ? 1 - y : y, z])),
  });
  const centreFrom = async (items, tilt) => {
    await app.load(items, {
      u: 0,
      v: 0,
      camera: { centre: [0.5, 0.5, 0], width: 1, height: 1, tilt },
    });
    const [a, b] = [await app.at("point:0,0"), await app.at("point:1,1")];
    const [red, , blue] = (await app.picture()).colour({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
    return blue - red > 25 ? "front" : red - blue > 20 ? "back" : "other";
  };
  assert.equal(await centreFrom([square(1), square(0)], 0), "front");
  assert.equal(await centreFrom([square(1, true), square(0)], 0), "back");
  assert.equal(await centreFrom([square(0), square(1)], 0), "other");
  assert.equal(await centreFrom([square(0), square(1)], 180), "back");
});

test("curvature colours a sphere red or blue by its sign, and zebra stripes are black and white", async () => {
  site.drawInFull();
  const app = await site.open("#example=sphere");
  await app.toggle("polygon", "knot_lines", "isocurves", "tangent");
  const middle = { x: 640, y: 300 };
  const shaded = async (choice) => {
    await app.click("button:shading", `menu:shading:${choice}`);
    return app.picture();
  };
  const [red, , blue] = (await shaded(2)).colour(middle);
  assert.ok(red > blue + 40);
  const mean = (await shaded(3)).colour(middle);
  assert.ok(mean[2] > mean[0] + 40);
  const zebra = await shaded(1);
  assert.ok(
    zebra.count([30, 35, 48], middle, 30) > 800 && zebra.count([235, 235, 235], middle, 30) > 800,
  );
});

test("surfaces come from a curve, a function and a table, and can be fitted", async () => {
  const app = await site.open();
  await app.click("button:add", "menu:add:revolve", "button:about-x", "button:confirm");
  assert.deepEqual((await app.item()).points[2][0], [3.5, 0, 1]);
  await app.click("button:add", "menu:add:graph");
  await app.type("function", "1/x");
  await app.click("button:confirm");
  assert.match(await app.message(), /no finite value at x = 0/);
  await app.type("function", "x*y");
  await app.click("button:confirm");
  assert.ok(Math.abs((await app.item()).points[0][8][2] + 9) < 1e-12);
  const rows = [0, 1, 2, 3, 4].map((i) => [0, 1, 2, 3].map((j) => [i, j, (i * j) % 3]));
  await app.drop("net.csv", rows.map((row) => row.flat().join(";")).join("\n"));
  assert.deepEqual((await app.item()).points, rows);
  await app.page.setViewportSize({ width: 1366, height: 900 });
  await app.idle();
  await app.click("button:use-as-data", "button:method", "menu:method:2", "button:count-u-up");
  const { type, method, count } = await app.item();
  assert.deepEqual([type, method, count], ["surface-fit", "least-squares", [5, 4]]);
});
