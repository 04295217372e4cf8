import assert from "node:assert/strict";
import test from "node:test";

import { assertNear } from "../support/assertions.js";
import { useSite } from "../support/browser.js";
import { assertCurveDrawn, bare } from "../support/pixels.js";
import { pointOf } from "../support/reference.js";

const site = useSite();
const [purple, teal, magenta] = [
  [0x7c, 0x3a, 0xed],
  [0x0e, 0x7f, 0x8c],
  [0xb0, 0x20, 0x6b],
];
const arch = {
  type: "curve",
  degree: 2,
  points: [
    [-2, -4],
    [0, 4],
    [2, -4],
  ],
};

test("the basis explorer: knots, choice of functions, the recursion and Bernstein's coefficients", async () => {
  site.drawInFull();
  const app = await site.open();
  await app.click("button:add", "menu:add:Basis functions");
  await app.type("knots", "0 1 2 3 4");
  const middle = await app.at("knot:2");
  const painted = async () =>
    (await app.picture()).count([0x00, 0x72, 0xb2], { x: middle.x, y: 250 }, 60);
  assert.ok((await painted()) > 100);
  await app.click("check:function:0", "check:sum");
  assert.equal(await painted(), 0);

  await app.drag("knot:1", "knot:2");
  assert.deepEqual((await app.item()).knots, [0, 2, 2, 3, 4]);
  await app.press("End");
  assert.match((await app.status()).caption, /N₀,₃ is N₀,₂ times a ramp that rises from u₀ to u₃/);

  await app.click("button:knot-style", "menu:knot-style:0", "button:degree-down");
  await app.type("to", "2");
  await app.click("button:copy-formulas", "menu:copy-formulas:0");
  assert.match(await app.clipboard(), /N_1,2\(u\) = u - 1\/2\*u\^2/);
});

test("Weierstrass: a function, a tolerance, degree 1,000 and the table", async () => {
  const app = await site.open("#example=weierstrass");
  await app.type("function", "sqrt(x)");
  assert.match(await app.message(), /not finite at x = -1/);
  await app.type("function", "x^2");
  await app.click("button:goal", "menu:goal:1");
  await app.type("tolerance", "0.051");
  const [header, ...rows] = (await app.download("button:export-table")).trim().split("\n");
  assert.equal(header, "x,f,B2,B8,B20");
  assertNear(rows[500].split(",").map(Number), [0, 0, 1 / 2, 1 / 8, 1 / 20]);

  await app.click("button:goal", "menu:goal:0");
  await app.dragBy("slider:degree", 300, 0);
  assert.equal((await app.item()).degree, 1000);
  await app.click("button:plot-error", "button:undo");
  assert.equal((await app.item()).degree, 20);
});

test("formulas are copied as LaTeX, and a click on a span moves u there", async () => {
  const app = await site.open();
  await app.click("button:tab-Formulas");
  await app.dragBy("splitter", 0, -150);
  await app.click("span:5", "button:copy-formulas", "menu:copy-formulas:1");
  assert.equal((await app.status()).u, 0.625);
  assert.match(
    await app.clipboard(),
    /^For \$0 \\le u < \\frac\{1\}\{4\}\$.*x\(u\) &= \\frac\{7\}\{2\} - 30 u/s,
  );
});

test("convex hulls are shaded, a flat one as a band", async () => {
  site.drawInFull();
  const app = await site.open();
  await app.load((await app.scene()).items, { u: 0, ...bare });
  const inside = (await app.toPage())([6.5, 3.5]);
  assert.equal((await app.picture()).brightness(inside), 255);
  await app.toggle("hull");
  assert.ok((await app.picture()).brightness(inside) < 250);

  await app.load([
    {
      ...arch,
      points: [
        [0, 0],
        [1, 0],
        [4, 0],
      ],
    },
  ]);
  const { x, y } = (await app.toPage())([3.1, 0]);
  assert.ok((await app.picture()).brightness({ x, y: y + 4.5 }) < 245);
});

test("each refinement keeps the curve's pixels, and is replayed with its new points", async () => {
  site.drawInFull();
  const app = await site.open();
  await app.click("button:dismiss-note");
  const original = await app.item();
  const toPage = await app.toPage();
  await app.click("button:insert-knot");
  await app.press("End");
  assert.deepEqual((await app.picture()).colour(toPage([2.2, 6.9])), purple);
  assert.match((await app.status()).caption, /8 control points in place of 7/);
  await app.click("button:remove-knot");
  assertNear((await app.item()).points, original.points);

  await app.click("button:elevate", "button:halve", "button:split", "button:bezier-pieces");
  const { items, view } = await app.scene();
  assert.deepEqual(
    items.map(({ degree }) => degree),
    [4, 4, 4, 4, 4],
  );
  await app.load(items, {
    selected: 4,
    u: 1,
    camera: view.camera,
    show: { ...bare.show, polygon: false },
  });
  assertCurveDrawn(await app.picture(), original, toPage, [0.45, 0.55, 0.68, 0.8]);
});

test("a reduction that changes the shape asks first", async () => {
  const app = await site.open();
  await app.load([arch]);
  await app.click("button:reduce");
  assert.match(await app.message(), /moves the curve by up to 4,/);
  await app.click("button:decline");
  assert.equal((await app.item()).degree, 2);
  await app.click("button:reduce", "button:accept");
  assert.deepEqual((await app.item()).points, [
    [-2, -4],
    [2, -4],
  ]);
});

test("the osculating circle, the comb and an inflection are where the closed forms put them", async () => {
  site.drawInFull();
  const app = await site.open();
  await app.load([arch], { u: 0.5, ...bare });
  await app.toggle("osculating_circle", "comb");
  let [toPage, picture] = [await app.toPage(), await app.picture()];
  for (const place of [
    [0, -0.5],
    [0, -1],
  ])
    assert.ok(picture.count(teal, toPage(place), 1) > 0);
  assert.ok(picture.count(magenta, toPage([0, 0.7]), 25) > 20);

  await app.load(
    [
      {
        type: "curve",
        degree: 3,
        points: [
          [0, 0],
          [1, 3],
          [2, -3],
          [3, 0],
        ],
      },
    ],
    { u: 0, ...bare },
  );
  await app.toggle("inflections");
  await app.click("button:tab-Curvature");
  [toPage, picture] = [await app.toPage(), await app.picture()];
  assert.deepEqual(picture.colour(toPage([1.5, 0])), magenta);
});

test("the derivative plots and the hodograph are chosen by tab, and kept in the link", async () => {
  site.drawInFull();
  const app = await site.open("#example=multiple-knots");
  await app.click("button:tab-Derivatives", "button:plot-second-derivative");
  assert.ok((await app.picture()).count(magenta, { x: 650, y: 660 }, 60) > 50);
  await app.click("button:plot-hodograph");
  assert.equal(
    (await (await site.open(new URL(await app.link()).hash)).scene()).view.plot,
    "hodograph",
  );
});

test("dragging along a circle follows the nearest point across its seam", async () => {
  const app = await site.open("#example=circle");
  const [toPage, circle] = [await app.toPage(), await app.item()];
  await app.drag(toPage([0.8, 0.6]), toPage([1.2, -0.5]));
  assertNear(pointOf(circle, (await app.status()).u), [12 / 13, -5 / 13], 0.01);
});

test("a join is named, and made C² on request", async () => {
  const app = await site.open("#example=joins");
  await app.click("button:join-start:4");
  assertNear((await app.item()).points, [
    [6, 4],
    [8, 2],
    [8, -4],
    [12, 0],
  ]);
  await app.at("point:2");
});

test("conics from the Add menu are exact", async () => {
  const app = await site.open();
  for (const [title, centre, radii] of [
    ["Circle", [7, 5], [3, 3]],
    ["Ellipse", [7, 5], [5, 3]],
    ["Circular arc", [7, 0.75], [3.75, 3.75]],
  ]) {
    await app.click("button:add", `menu:add:${title}`);
    const [x, y] = pointOf(await app.item(), 0.37);
    assertNear(Math.hypot((x - centre[0]) / radii[0], (y - centre[1]) / radii[1]), 1);
  }
});

test("in homogeneous space a point still follows the pointer, within its plane", async () => {
  const app = await site.open("#example=homogeneous");
  const { x, y } = await app.at("point:0");
  await app.dragBy("point:0", 30, 20);
  assertNear(Object.values(await app.at("point:0")), [x + 30, y + 20], 1);
  assert.equal((await app.item()).points[0].length, 2);
});

test("a space curve is orbited, seen from the front, and dragged along an axis", async () => {
  const app = await site.open("#example=space-curve");
  await app.dragBy({ x: 320, y: 480 }, 50, 0);
  assert.equal((await app.scene()).view.camera.turn, 10);
  await app.click("point:5");
  await app.dragBy("axis:2", 25, -40);
  const [x, y, z] = (await app.item()).points[5];
  assert.ok(x === 3 && y === 3 && z > 5.5, `${[x, y, z]}`);
  await app.click("button:view-Front");
  await app.dragBy("point:7", 40, 40);
  assert.equal((await app.item()).points[7][1], -1);
});
