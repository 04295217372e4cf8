import assert from "node:assert/strict";
import test from "node:test";

import { assertNear } from "../support/assertions.js";
import { useSite } from "../support/browser.js";
import { assertCurveDrawn, bare } from "../support/pixels.js";
import { pointOf } from "../support/reference.js";

const site = useSite();
const parameters = [0.08, 0.18, 0.33, 0.45, 0.6, 0.68, 0.85];

async function openBare(show = {}) {
  const app = await site.open();
  await app.load((await app.scene()).items, { u: 0, show: { ...bare.show, ...show } });
  return app;
}

test("a dragged point lands under the pointer, the curve follows, and undo takes it back", async () => {
  site.drawInFull();
  const app = await openBare();
  const before = await app.item();
  const toPage = await app.toPage();
  await app.drag("point:3", toPage([8, 5]));
  await app.page.mouse.move(700, 20);
  const after = await app.item();
  assertNear(after.points[3], [8, 5], 0.03);
  const picture = await app.picture();
  assertCurveDrawn(picture, after, toPage, parameters);
  assert.ok(picture.brightness(toPage(pointOf(before, 0.45))) > 200);
  assert.deepEqual(picture.colour(await app.at("point:3")), [0xcc, 0x79, 0xa7]);

  await app.press("Control+z");
  assert.deepEqual(await app.item(), before);
  await app.click("button:redo");
  assert.deepEqual(await app.item(), after);
});

test("a dragged knot snaps onto its neighbour and pulls off again", async () => {
  site.drawInFull();
  const app = await openBare();
  const [quarter, half] = [await app.at("knot:4"), await app.at("knot:5")];
  await app.drag(quarter, { x: half.x - 4, y: half.y });
  assert.deepEqual((await app.item()).knots, [0, 0, 0, 0, 0.5, 0.5, 0.75, 1, 1, 1, 1]);
  assertCurveDrawn(
    await app.picture(),
    await app.item(),
    await app.toPage(),
    [0.2, 0.3, 0.6, 0.85],
  );
  await app.dragBy("knot:5", (half.x - quarter.x) / 2, 0);
  assertNear((await app.item()).knots.slice(4, 7), [0.5, 0.625, 0.75], 0.003);
});

test("a dragged weight pulls the curve, and a double-click resets it", async () => {
  site.drawInFull();
  const app = await openBare({ weights: true });
  await app.dragBy("weight:3", 21, -21);
  await app.page.mouse.move(700, 20);
  const item = await app.item();
  assertNear(item.weights, [1, 1, 1, 4, 1, 1, 1], 0.1);
  const toPage = await app.toPage();
  await app.toggle("polygon"); // The curve now hugs it.
  assertCurveDrawn(await app.picture(), item, toPage, parameters);
  await app.toggle("polygon");
  const { x, y } = await app.at("weight:3");
  await app.page.mouse.dblclick(x, y);
  assert.equal((await app.item()).weights[3], 1);
});

test("points are added, inserted, nudged and deleted", async () => {
  const app = await site.open();
  const toPage = await app.toPage();
  await app.click("button:snap");
  for (const { x, y } of [toPage([6, 4]), toPage([4, 8])]) await app.page.mouse.dblclick(x, y);
  const { points } = await app.item();
  assert.deepEqual([points.length, points[3], points[8]], [9, [4, 8], [6, 4]]);

  await app.click("button:snap");
  for (const key of ["ArrowRight", "ArrowRight", "Shift+ArrowDown"]) await app.press(key);
  assert.deepEqual((await app.item()).points[3], [4.2, 7]);
  await app.holding("Shift", () => app.click("point:8"));
  await app.press("Delete");
  assert.equal((await app.item()).points.length, 7);
});

test("fields take formulas, apply as one entry of undo, and explain bad values", async () => {
  const app = await site.open();
  const before = await app.item();
  await app.type("weight:2", "sqrt(2)/2");
  await app.type("x:0", "0,5");
  const typed = await app.item();
  assert.deepEqual([typed.weights[2], typed.points[0]], [Math.SQRT2 / 2, [0.5, 1]]);

  for (const [field, text, message] of [
    ["weight:1", "0", /Weight 1 is 0/],
    ["y:1", "12x", /"12x" is not a number/],
    ["knots", "0 0 0 0 1 2 3 3 3 3", /7 points of degree 3 need 11 knots; there are 10/],
    ["u", "0.7*2", /u = 1.4 is outside the domain \[0, 1\]/],
  ]) {
    await app.type(field, text);
    assert.match(await app.message(), message);
    assert.deepEqual([await app.item(), (await app.status()).u], [typed, 0.4]);
  }
  await app.click("button:undo", "button:undo");
  assert.deepEqual(await app.item(), before);
});

test("Tab moves through the table, and Escape abandons what was typed", async () => {
  const app = await site.open();
  await app.click("field:x:1");
  await app.page.keyboard.type("7");
  await app.press("Tab");
  await app.press("Tab");
  await app.page.keyboard.type("3");
  await app.press("Tab");
  await app.page.keyboard.type("99");
  await app.press("Escape");
  const { points, weights } = await app.item();
  assert.deepEqual([points[1], weights[1], points[2]], [[7, 2.5], 3, [2.5, 8]]);
});

test("the knot vector is typed or pasted, and the style and degree are switched", async () => {
  const app = await site.open();
  await app.click("field:knots");
  await app.paste("0, 0, 0, 0, 1/3, 1/3, 0.9, 1, 1, 1, 1");
  await app.press("Enter");
  assert.deepEqual((await app.item()).knots.slice(4, 7), [1 / 3, 1 / 3, 0.9]);
  await app.click("button:knot-style", "menu:knot-style:2", "button:degree-down");
  assert.deepEqual((await app.item()).knots, [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
  await app.click("button:knot-style", "menu:knot-style:3");
  assert.equal((await app.item()).closed, true);
  await app.click("button:knot-style", "menu:knot-style:0");
  assert.equal((await app.item()).degree, 6);
});

test("an empty scene can be drawn in, and a table pasted into a cell still opens", async () => {
  const app = await site.open();
  await app.click("button:delete-item");
  for (const [x, y] of [
    [400, 400],
    [600, 150],
    [850, 400],
  ])
    await app.page.mouse.dblclick(x, y);
  assert.equal((await app.item()).degree, 2);
  await app.click("field:x:0");
  await app.paste("1\t2\n3\t4\n5\t1\n");
  assert.deepEqual((await app.item()).points, [
    [1, 2],
    [3, 4],
    [5, 1],
  ]);
});

test("curves are added, duplicated, renamed and deleted", async () => {
  const app = await site.open();
  await app.click("button:add", "menu:add:NURBS curve", "button:duplicate");
  await app.type("name", "##%s <b>");
  await app.click("item:0", "button:delete-item");
  assert.deepEqual(
    (await app.scene()).items.map(({ name }) => name),
    ["NURBS curve", "##%s <b>"],
  );
});

test("the view pans, zooms about the pointer and fits again", async () => {
  const app = await site.open();
  const start = await app.at("point:4");
  await app.dragBy({ x: 600, y: 320 }, -30, 20);
  assertNear(Object.values(await app.at("point:4")), [start.x - 30, start.y + 20], 1e-6);
  const near = await app.at("point:5");
  await app.hover("point:4");
  await app.page.mouse.wheel(0, -100);
  await app.until(
    ({ handles }, x) => handles.find(({ id }) => id === "point:5").x > x + 10,
    near.x,
  );
  assertNear(Object.values(await app.at("point:4")), [start.x - 30, start.y + 20], 0.2);
  await app.press("f");
  assert.deepEqual(await app.at("point:4"), start);
});
