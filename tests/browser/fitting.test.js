import assert from "node:assert/strict";
import test from "node:test";

import { assertNear } from "../support/assertions.js";
import { useSite } from "../support/browser.js";
import { json } from "../support/command.js";
import { readData } from "../support/files.js";
import { assertCurveDrawn } from "../support/pixels.js";

const site = useSite();
const solved = async (app) => json("solve -", [await app.item()]).items[0];
const data = [
  [0, 0],
  [2, 3],
  [5, 2],
  [7, 4],
  [10, 1],
];
const plain = { u: 0, show: { polygon: false, labels: false } };

test("clicked points get a cubic, which follows a drag and becomes an editable curve", async () => {
  site.drawInFull();
  const app = await site.open();
  await app.click("button:delete-item", "button:add", "menu:add:fit");
  await app.click({ x: 400, y: 400 }, { x: 550, y: 200 }, { x: 750, y: 350 }, { x: 900, y: 220 });
  await app.press("Escape");
  await app.drag("point:2", { x: 700, y: 420 });
  assertNear(Object.values(await app.at("point:2")), [700, 420], 1);
  const curve = await solved(app);
  await app.toggle("polygon", "labels");
  assertCurveDrawn(await app.picture(), curve, await app.toPage(), [0.15, 0.5, 0.85]);
  await app.click("button:editable-copy");
  assertNear((await app.item()).points, curve.points);
});

test("an end tangent is dragged", async () => {
  const app = await site.open();
  await app.load([{ type: "fit", method: "cubic", parameters: "x", data }], plain);
  await app.click("button:start", "menu:start:2");
  const [point, tip] = [await app.at("point:0"), await app.at("tangent:0")];
  await app.drag(tip, { x: tip.x, y: point.y });
  assertNear((await app.item()).start.d1, [1, 0], 0.02);
  await app.type("start-value", "-1/2");
  assert.deepEqual((await app.item()).start, { d1: -0.5 });
});

test("the ρ slider runs from interpolation to a line, whatever the units", async () => {
  for (const scale of [1e-4, 1e5]) {
    const app = await site.open();
    await app.load(
      [
        {
          type: "fit",
          method: "smoothing",
          parameters: "x",
          data: data.map(([x, y]) => [x * scale, y]),
        },
      ],
      plain,
    );
    // The slider's range comes with the automatic ρ.
    await app.idle();
    const errors = [];
    for (const shift of [-200, 0, 200]) {
      await app.dragBy("slider:rho", shift, 0);
      errors.push((await solved(app)).report.rms_error);
    }
    // The regression line's RMS error is 1.373.
    assert.ok(
      errors[0] < 0.02 && errors[1] > 0.1 && errors[1] < 1.2 && errors[2] > 1.3,
      `${errors}`,
    );
    await app.click("point:1", "button:rows-Pin");
    assert.deepEqual((await app.item()).pinned, [1]);
  }
});

test("every method is in the picker, fits the data, and can be stepped through", async () => {
  const app = await site.open();
  await app.load([{ type: "fit", method: "cubic", data }]);
  await app.click("button:duplicate", "button:method");
  const entries = (await app.status()).handles
    .map(({ id }) => id)
    .filter((id) => id.startsWith("menu:method:"));
  assert.equal(entries.length, 17);
  await app.press("Escape");
  for (const entry of entries) {
    await app.click("button:method", entry);
    await app.idle();
    await app.press("End");
    assert.match((await app.status()).caption, /control points, for a curve of degree/, entry);
  }
  assert.deepEqual(
    (await app.scene()).items.map(({ method }) => method),
    ["cubic", "piecewise-cubic"],
  );
  await app.click("button:algorithm", "menu:algorithm:0");
  assert.equal((await app.status()).steps, 7);
});

test("pins and ρ survive a look at another method, and a sketch leaves measured data alone", async () => {
  const app = await site.open("#example=frame");
  const before = await app.item();
  await app.click(
    "button:method",
    "menu:method:cubic",
    "button:method",
    "menu:method:smoothing",
    "button:tool-sketch",
  );
  await app.dragBy({ x: 400, y: 200 }, 60, 60);
  assert.deepEqual((await app.scene()).items[0], before);
});

test("a freehand sketch is fitted as one entry of undo", async () => {
  const app = await site.open();
  await app.click("button:add", "menu:add:sketch");
  await app.page.mouse.move(400, 300);
  await app.page.mouse.down();
  for (let x = 415; x < 850; x += 15)
    await app.page.mouse.move(x, 300 + 90 * Math.sin((x - 400) / 60));
  await app.page.mouse.up();
  const { points, report } = await solved(app);
  assert.ok(
    report.parameters.length > 20 &&
      points.length < 16 &&
      report.max_error <= (await app.item()).tolerance,
  );
  await app.press("Control+z");
  assert.deepEqual((await app.item()).data, []);
});

test("a dropped table is data once a fit is in hand, and a failed fit stays editable", async () => {
  const app = await site.open();
  await app.drop("a.csv", "0,0\n1,1\n1,2\n3,0\n");
  await app.click("button:use-as-data", "button:spacing", "menu:spacing:4");
  assert.match(await app.message(), /Rows 1 and 2 give two values at x = 1/);
  await app.type("x:2", "2");
  assert.equal((await app.status()).steps, 5);
  await app.paste("0 5\n1 6\n2 4\n");
  assert.deepEqual(await app.item(), {
    type: "fit",
    name: "Pasted points",
    method: "cubic",
    parameters: "x",
    data: [
      [0, 5],
      [1, 6],
      [2, 4],
    ],
  });
});

test("a marker travels the crane's path, and its samples are exported at a chosen step", async () => {
  const app = await site.open("#example=crane", { viewport: { width: 1366, height: 900 } });
  await app.click("button:speed", "menu:speed:5", "button:travel");
  await app.until(({ u }) => u === 4);
  await app.click(
    "button:export",
    "menu:export-table",
    "button:sampling:1",
    "button:derivatives:2",
  );
  await app.type("amount-u", "0,5");
  const [header, ...rows] = (await app.download("button:confirm")).trim().split("\n");
  assert.deepEqual([header, rows.length], ["u,x,y,z,dx,dy,dz,d2x,d2y,d2z", 7]);
  assertNear(rows[6].split(",").slice(0, 7).map(Number), [4, -5.5, 43.5, 1.5, 0, 0, 0], 1e-11);
});

test("a long fit leaves the page working, and can be cancelled", async () => {
  const app = await site.open();
  await app.page.evaluate(() => {
    const many = Array.from({ length: 40_000 }, (_, i) => [
      i / 400,
      Math.sin(i / 2000) + 0.01 * Math.sin(i * i),
    ]);
    const item = {
      type: "fit",
      method: "tolerance-remove",
      degree: 5,
      tolerance: 0.008,
      data: many,
    };
    window.batten.load({ batten: 1, items: [item] });
  });
  await app.click("button:cancel-fit");
  assert.match(await app.message(), /The fit was cancelled/);
  await app.idle();
  await app.at("button:restart-fit");
});

const numbersOf = (name) =>
  readData(`fits/${name}`)
    .trim()
    .split("\n")
    .filter((row) => !row.startsWith("x"))
    .map((row) => row.split(",").map(Number));

test("a swing is marked on the canvas, and one click ends it", async () => {
  site.drawInFull();
  const app = await site.open();
  await app.load([{ type: "fit", method: "global", data: numbersOf("fillet.csv") }], plain);
  const { point } = (await solved(app)).report.swing;
  const place = (await app.toPage())(point);
  const reddest = (picture) =>
    Math.max(
      ...[-8, -7, 7, 8]
        .map((dx) => picture.colour({ x: place.x + dx, y: place.y }))
        .map(([red, green]) => red - green),
    );
  assert.ok(reddest(await app.picture()) > 80);
  await app.click("button:remedy");
  assert.equal((await app.item()).method, "fair");
  assert.ok((await solved(app)).report.stray < 1);
  await app.press("Control+z");
  assert.equal((await app.item()).method, "global");
});

test("a surface's swing has its remedy too, and a grid is closed with a switch", async () => {
  const app = await site.open();
  const triples = (row) => [0, 3, 6, 9].map((k) => row.slice(k, k + 3));
  await app.load([
    { type: "surface-fit", method: "global", data: numbersOf("fillet-grid.csv").map(triples) },
  ]);
  await app.click("button:remedy");
  assert.ok((await solved(app)).report.stray < 5);
  await app.click("check:closed-u");
  assert.deepEqual((await solved(app)).report.closed, [true, false]);
});

test("least squares can be closed, and let go of the polyline", async () => {
  const app = await site.open();
  await app.load([
    { type: "fit", method: "least-squares", count: 7, data: numbersOf("fillet.csv") },
  ]);
  await app.click("check:hold");
  assert.ok((await solved(app)).report.stray > 100);
  await app.click("button:remedy");
  assert.ok((await solved(app)).report.stray < 5);
  await app.click("check:closed");
  assert.equal((await solved(app)).report.closed, true);
});

test("Catmull–Rom starts with a tension of 0, which a slider raises", async () => {
  const app = await site.open();
  await app.load([{ type: "fit", method: "cubic", data }]);
  await app.click("button:method", "menu:method:catmull-rom");
  assert.equal((await app.item()).tension, 0);
  await app.dragBy("slider:tension", 300, 0);
  assert.ok((await solved(app)).report.stray < 1e-12);
  await app.click("button:tangents", "menu:tangents:1");
  assert.equal((await app.item()).tension, undefined);
});

test("the ρ slider reaches past the automatic value for data with one far row", async () => {
  const app = await site.open();
  await app.load([
    { type: "fit", method: "smoothing", parameters: "x", data: numbersOf("one-far-row.csv") },
  ]);
  await app.idle();
  await app.dragBy("slider:rho", -200, 0);
  assert.ok((await app.item()).rho < 0.001);
});
