import assert from "node:assert/strict";
import { test } from "node:test";

import { assertNear } from "../support/assertions.js";
import { useSite } from "../support/browser.js";

const site = useSite();

const displacement = async (app) =>
  Number(/displaces (\S+) t/.exec((await app.status()).caption)[1]);

test("a matrix asks for its spacings, and then floats at the draft that is typed or dragged", async () => {
  const app = await site.open();
  await app.drop("barge.csv", "Station,WL0,WL1,WL2\n0,2.5,2.5,2.5\n1,2.5,2.5,2.5\n2,2.5,2.5,2.5\n");
  assert.match(await app.message(), /how far apart the stations are/);
  await app.type("station-spacing", "10");
  await app.type("waterlines", "0 1.5 3");
  await app.click("button:keep-import");
  await app.type("draft", "1,5");
  assertNear(await displacement(app), 153.75, 0.01);
  await app.dragBy("draft", 0, -15);
  const { draft } = await app.item();
  assert.ok(draft > 1.5);
  assertNear(await displacement(app), 102.5 * draft, 0.01);
  await app.type("draft", "7");
  assert.match(await app.message(), /above the deck/);
});

test("dragging an offset changes the hull's numbers, and undo puts them back", async () => {
  const app = await site.open("#example=wigley");
  await app.click("button:view-body");
  const [before, tonnes] = [await app.item(), await displacement(app)];
  await app.dragBy("point:5", 25, 0);
  assert.notDeepEqual(await app.item(), before);
  assert.notEqual(await displacement(app), tonnes);
  await app.press("Control+z");
  assert.deepEqual(await app.item(), before);
});

test("an arrow key moves an offset along the body plan, whichever way the camera looks", async () => {
  const app = await site.open("#example=wigley");
  await app.click("point:5");
  const offsets = async () => (await app.item()).stations.flatMap(({ points }) => points);
  const before = await offsets();
  await app.press("ArrowRight");
  const moves = (await offsets())
    .map(([y, z], i) => [y - before[i][0], z - before[i][1]])
    .filter(([y, z]) => y !== 0 || z !== 0);
  assert.equal(moves.length, 1);
  assert.ok(moves[0][0] > 0);
  assert.equal(moves[0][1], 0);
});

test("every view of the trawler draws, and its sections have the curve tools", async () => {
  site.drawInFull();
  const app = await site.open("#example=trawler");
  let last = await app.picture();
  for (const view of [
    "body",
    "half-breadth",
    "profile",
    "3d",
    "curves",
    "stability",
    "sections",
    "simpson",
    "fairing",
  ]) {
    await app.click(`button:view-${view}`);
    const picture = await app.picture();
    assert.equal((await app.scene()).view.hull_view, view);
    assert.ok(!picture.image.data.equals(last.image.data));
    last = picture;
  }
  await app.click("button:back");
  assert.ok((await app.status()).steps > 1);
});

test("a barge heels by drag and by key, and capsizes when G is raised", async () => {
  const app = await site.open();
  const points = [
    [6, 0],
    [6, 8],
  ];
  const stations = [0, 65].map((x) => ({ x, points }));
  await app.load([{ type: "hull", draft: 4, kg: 4, stations }], { hull_view: "stability" });
  await app.dragBy("heel", 12, 6);
  await app.press("ArrowLeft");
  await app.idle();
  const { heel } = (await app.scene()).view;
  assert.ok(heel > 20 && heel < 33);
  // She is wall-sided, with a GM of 1 and a BM of 3.
  const angle = (heel * Math.PI) / 180;
  const lever = Number(/GZ is (\S+) m/.exec((await app.status()).caption)[1]);
  assertNear(lever, Math.sin(angle) * (1 + 1.5 * Math.tan(angle) ** 2), 0.001);
  await app.dragBy("gravity", 40, -80);
  await app.idle();
  assert.match((await app.status()).caption, /She capsizes/);
  await app.press("Control+z");
  assert.equal((await app.item()).kg, 4);
});
