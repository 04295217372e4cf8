import assert from "node:assert/strict";
import { test } from "node:test";

import { useSite } from "../support/browser.js";

const site = useSite();

const caption = async (app) => (await app.status()).caption;

test("a blossom’s argument is dragged in the plot, and labels are a switch", async () => {
  const app = await site.open("#example=blossom");
  const [from, to] = [await app.at("argument:0"), await app.at("knot:4")];
  await app.drag(from, { x: to.x, y: from.y });
  assert.deepEqual((await app.scene()).view.ask.arguments, [1, 1.5, 1.9]);

  const points = [0, 1, 2, 3].map((x) => [x, x * x]);
  await app.load([{ type: "curve", degree: 3, points }], { algorithm: "de-casteljau", step: 1 });
  assert.doesNotMatch(await caption(app), /b\(/);
  await app.toggle("blossoms");
  assert.match(await caption(app), /from b\(0, 0, 0\) to b\(0, 0, 1\)/);
});

test("a cube’s face is extruded and creased, and a faulty OBJ file shows its fault", async () => {
  const app = await site.open();
  await app.click("button:add", "menu:add:cube");
  await app.idle();
  const { points, faces } = await app.item();
  const top = faces.find((face) => face.every((index) => points[index][2] > points[0][2]));
  const [a, b] = [await app.at(`point:${top[0]}`), await app.at(`point:${top[2]}`)];
  await app.click({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }, "button:extrude", "button:crease");
  const cage = await app.item();
  assert.deepEqual([cage.points.length, cage.faces.length, cage.creases.length], [12, 10, 4]);
  assert.ok(cage.points.slice(8).every(([, , z]) => z > points[top[0]][2]));
  await app.click("button:undo", "button:undo");
  assert.deepEqual((await app.item()).faces, faces);

  const fins = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nv 0 -1 0\nf 1 2 3\nf 2 1 4\nf 1 2 5\n";
  await app.drop("fins.obj", fins);
  await app.click("button:show-fault");
  assert.deepEqual((await app.scene()).view.selected_points, [0, 1]);
});

test("a ruled surface is made from two selected curves, and follows them", async () => {
  const app = await site.open();
  const line = (y) => ({ type: "curve", degree: 1, points: [0, 4].map((x) => [x, y, x * y]) });
  await app.load([line(0), line(1)], { selected: 0, also_selected: [1] });
  await app.click("button:add", "menu:add:ruled");
  await app.idle();
  await app.dragBy("point:0", 0, -40);
  const { method, curves } = await app.item();
  assert.equal(method, "ruled");
  assert.notDeepEqual(curves[0].points[0], [0, 0, 0]);
  assert.deepEqual(curves[1].points, line(1).points);
});

test("a curve’s answers are copied for a spreadsheet", async () => {
  const app = await site.open();
  const points = [0, 1, 8].map((x) => [x, x]);
  await app.load([{ type: "curve", degree: 2, points }], { ask: { open: true } });
  await app.idle();
  await app.click("check:ask-even");
  await app.type("even", "5");
  await app.reveal("button:copy-answers", await app.at("check:ask-even"));
  await app.click("button:copy-answers");
  const rows = (await app.clipboard()).trim().split("\n").slice(1);
  const heights = rows.map((row) => Number(Number(row.split("\t").at(-1)).toFixed(9)));
  assert.deepEqual(heights, [0, 2, 4, 6, 8]);
});
