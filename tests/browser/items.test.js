// Scenes of many items: the list, the menu, the clipboard, notes and a picture to trace.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";

import { PNG } from "pngjs";

import { assertNear } from "../support/assertions.js";
import { useSite } from "../support/browser.js";
import { dataPath } from "../support/files.js";
import { bare } from "../support/pixels.js";
import { pointOf } from "../support/reference.js";
import { smallCurves } from "../support/scenes.js";

const site = useSite();
const emptyPlace = { x: 330, y: 150 };
const names = async (app) => (await app.scene()).items.map(({ name }) => name);
const line = (name, ...points) => ({ type: "curve", name, degree: 1, points });

async function chooseFromMenu(app, id, ...entries) {
  const { x, y } = await app.at(id);
  await app.page.mouse.click(x, y, { button: "right" });
  await app.click(...entries);
}

test("a list of thousands is searched, marked, reordered and thinned", async () => {
  const app = await site.open();
  // Out of view, they cost a renderer with no GPU nothing.
  await app.load(smallCurves(3000), { camera: { centre: [-1, 0], width: 0.01, height: 0.01 } });
  await app.type("search", "curve 299");
  await app.click("hide:299", "lock:2990", "item:2991");
  await app.holding("Shift", () => app.click("item:2993"));
  await app.click("colour:green", "button:group");
  const { items } = await app.scene();
  assert.deepEqual([items[299].hidden, items[2990].locked], [true, true]);
  assert.deepEqual(
    items.filter(({ group, colour }) => group && colour === "green").map(({ name }) => name),
    ["Curve 2991", "Curve 2992", "Curve 2993"],
  );

  await app.click("button:select-found", "button:delete-item");
  assert.match(await app.message(), /Curve 2990.* is locked/);
  await app.click("lock:2990", "button:delete-item", "button:clear-search");
  assert.equal((await names(app)).length, 2989);

  await app.load(smallCurves(4));
  const top = await app.at("item:0");
  await app.drag("item:2", { x: top.x, y: top.y - 12 });
  assert.deepEqual(await names(app), ["Curve 2", "Curve 0", "Curve 1", "Curve 3"]);
});

test("a double click anywhere on a row leaves its item as it was", async () => {
  const app = await site.open();
  const items = smallCurves(3);
  for (const x of [20, 90, 170, 200, 222, 246]) {
    await app.load(items);
    await app.page.mouse.dblclick(x, (await app.at("item:1")).y);
    assert.deepEqual(await names(app), ["Curve 0", "Curve 1", "Curve 2"]);
  }
});

test("a file's items come in a group, and are drawn in place through a pan and a zoom", async () => {
  site.drawInFull();
  const app = await site.open();
  await app.drop("shapes.svg", readFileSync(dataPath("drawings/shapes.svg")));
  assert.ok((await app.scene()).items.every(({ group }) => group === "shapes"));

  const items = smallCurves(3).map((item) => ({ ...item, colour: "green" }));
  await app.load(items, bare);
  for (const move of [
    () => app.dragBy(emptyPlace, 30, 40),
    () => app.press("-"),
    () => app.click("button:zoom-out"),
  ]) {
    await move();
    const [picture, toPage] = [await app.picture(), await app.toPage(0, 7)];
    for (const u of [0.13, 0.5, 0.81])
      assert.ok(picture.count([0x00, 0x9e, 0x73], toPage(pointOf(items[1], u)), 1) > 0, `u = ${u}`);
  }
});

test("the menu mirrors, reverses and joins, by a right click or a resting finger", async () => {
  const app = await site.open("", { hasTouch: true });
  await app.load([line("half", [0, 0], [2, 1], [3, 4])], bare);
  await chooseFromMenu(app, (await app.toPage())([1, 0.5]), "menu:mirror", "menu:mirror-x");
  await app.click("button:item-menu", "menu:gather", "item:0");
  await app.click("button:join");
  assert.equal((await app.item()).points.join(" "), "-3,4 -2,1 0,0 2,1 3,4");

  const tools = await app.page.context().newCDPSession(app.page);
  const touchPoints = [(await app.toPage())([1, 0.5])];
  await tools.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints });
  await app.until(({ handles }) => handles.some(({ id }) => id === "menu:reverse"));
  await tools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  const entry = await app.at("menu:reverse");
  await app.page.touchscreen.tap(entry.x, entry.y);
  assert.equal((await app.item()).points.join(" "), "3,4 2,1 0,0 -2,1 -3,4");
});

test("points are copied as a table, and items go from one tab to another", async () => {
  const first = await site.open();
  await first.load([line("keel", [0, 0], [2.5, 1], [3, 4])]);
  await first.click("point:1");
  await first.press("Control+c");
  assert.equal(await first.clipboard(), "point\tx\ty\n1\t2.5\t1\n");
  await first.press("Escape");
  await first.press("Control+c");

  const second = await site.open("#example=circle");
  await chooseFromMenu(second, emptyPlace, "menu:paste");
  await second.page.waitForFunction(() => window.batten.scene().items.length === 2);
  assert.deepEqual(await second.item(), await first.item());
});

test("a picture is scaled by two points, and it and a note are there after a reload", async () => {
  site.drawInFull();
  const app = await site.open();
  await app.load([line("base", [0, 0], [8, 4])], bare);
  await app.drop("quarters.png", readFileSync(dataPath("pictures/quarters.png")));
  const toPage = await app.toPage();
  const colours = await app.picture();
  // Red and black, at six tenths over white.
  assert.ok(colours.count([255, 102, 102], toPage([2, 3]), 3) > 20);
  assert.ok(colours.count([102, 102, 102], toPage([6, 1]), 3) > 20);

  await app.click("button:scale-picture", toPage([2, 2]), toPage([6, 2]));
  await app.type("distance", "100");
  await app.type("first-x", "0");
  await app.type("first-y", "0");
  await app.click("button:confirm");
  await chooseFromMenu(app, emptyPlace, "menu:add-note");
  await app.idle();
  await app.page.keyboard.type("<b>Stem</b> 😀\n%s");
  await app.click("button:confirm");
  await app.dragBy("note:0", 40, 30);

  const before = await app.scene();
  await app.reload();
  const { traced_picture: picture, canvas_notes: notes } = await app.scene();
  assertNear([picture.bottom_left, picture.bottom_right], [-50, -50, 150, -50], 0.6);
  assert.deepEqual(notes, [{ at: before.canvas_notes[0].at, text: "<b>Stem</b> 😀\n%s" }]);

  // Delete is for what was picked last.
  await app.click("point:1", "note:0");
  await app.press("Delete");
  const after = await app.scene();
  assert.deepEqual([after.items, after.canvas_notes], [before.items, undefined]);
});

test("a picture's transparent parts are white, so that its lines show in the dark theme", async () => {
  site.drawInFull();
  const app = await site.open();
  await app.load([line("base", [0, 0], [8, 4])], bare);
  await app.click("button:theme");
  const place = (await app.toPage())([2.3, 3.3]);
  assert.ok((await app.picture()).brightness(place) < 60);
  await app.drop("clear.png", PNG.sync.write(new PNG({ width: 8, height: 4 })));
  assert.ok((await app.picture()).brightness(place) > 150);
});
