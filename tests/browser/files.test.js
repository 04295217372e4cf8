import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { assertNear } from "../support/assertions.js";
import { Picture, useSite } from "../support/browser.js";
import { scratchFolder } from "../support/files.js";
import { assertWatertight, objTriangles, stlTriangles } from "../support/meshes.js";
import {
  readWithEzdxf,
  readWithOpenCascade,
  readWithOpenpyxl,
  writeWithOpenpyxl,
} from "../support/peers.js";
import { arc } from "../support/reference.js";

const site = useSite();

async function exported(app, ending) {
  await app.click("button:export");
  return app.downloadPath(`menu:export.${ending}`);
}

test("an uploaded workbook is shown as it was understood, and can be read otherwise", async () => {
  const book = path.join(scratchFolder(), "frames.xlsx");
  const second = [
    [0, 5],
    [1, 7],
    [4, 6],
    [5, 2],
  ];
  writeWithOpenpyxl(book, {
    First: [
      ["x", "y"],
      [1, 2],
      [3, 4],
    ],
    Second: [["Frame 2"], ...second],
  });
  const app = await site.open();
  const before = await app.scene();
  await app.click("button:open");
  const [chooser] = await Promise.all([
    app.page.waitForEvent("filechooser"),
    app.click("menu:open-file"),
  ]);
  await chooser.setFiles(book);
  await app.until(({ handles }) => handles.some(({ id }) => id === "button:sheet"));
  assert.deepEqual((await app.item()).points, [
    [1, 2],
    [3, 4],
  ]);
  await app.click(
    "button:sheet",
    "menu:sheet:1",
    "button:as-data",
    "button:column-1",
    "menu:column-1:1",
  );
  assert.deepEqual(
    (await app.scene()).items.map(({ type, data }) => [type, data]),
    [["fit", second.map(([x, y]) => [y, x])]],
  );
  await app.click("button:cancel-import");
  assert.deepEqual(await app.scene(), before);
});

test("a pasted column is the selected curve's weights or knots", async () => {
  const app = await site.open();
  await app.load([arc]);
  await app.paste("1\n0,5\n2\n");
  assert.deepEqual((await app.item()).weights, [1, 0.5, 2]);
  await app.click("button:keep-import");
  await app.paste("0 0 1 3 3");
  const { degree, knots } = await app.item();
  assert.deepEqual([degree, knots], [1, [0, 0, 1, 3, 3]]);
});

test("a curve downloads in every format, and its DXF opens again", async () => {
  site.drawInFull();
  const app = await site.open();
  await app.load([arc], { u: 0.5, step: 3 });
  const onCircle = (samples) =>
    assertNear(
      samples.map(([, x, y]) => Math.hypot(x, y)),
      [1, 1, 1, 1],
      1e-9,
    );
  const dxf = await exported(app, "dxf");
  onCircle(readWithEzdxf(dxf).splines[0].samples);
  onCircle(readWithOpenCascade(await exported(app, "igs"))[0]);
  assert.match(readFileSync(await exported(app, "txt"), "utf8"), /\(0.6, 0.8\) = C\(0.5\)/);
  assert.match(readFileSync(await exported(app, "tex"), "utf8"), /\\begin\{align\*\}/);

  // Both figures have the screen's own layout, from the canvas's corner.
  const point = await app.at("point:1");
  const place = { x: point.x - 265, y: point.y - 48 };
  assert.deepEqual(
    new Picture(readFileSync(await exported(app, "png")), 2.5).colour(place),
    [0xe6, 0x9f, 0],
  );
  const viewer = await site.newPage();
  await viewer.setContent(
    `<body style="margin:0">${readFileSync(await exported(app, "svg"), "utf8")}`,
  );
  assert.deepEqual(new Picture(await viewer.screenshot()).colour(place), [0xe6, 0x9f, 0]);
  assert.ok((await viewer.locator("text").allTextContents()).includes("u = 0.5"));

  await app.click("button:export", "menu:export-table", "button:table-format:1");
  await app.type("amount-u", "3");
  assert.equal(await app.download("button:confirm"), "u;x;y\n0;1;0\n0,5;0,6;0,8\n1;0;1\n");
  await app.click(
    "button:export",
    "menu:export-table",
    "button:content",
    "menu:content:1",
    "button:table-format:2",
  );
  assert.deepEqual(
    readWithOpenpyxl(await app.downloadPath("button:confirm"))["Control points"][3],
    [0, 1, 2],
  );

  await app.drop("again.dxf", readFileSync(dxf));
  assert.deepEqual((await app.item()).points, arc.points);
});

test("a surface downloads as closed meshes", async () => {
  const app = await site.open("#example=torus");
  const stl = stlTriangles(readFileSync(await exported(app, "stl")));
  const obj = objTriangles(readFileSync(await exported(app, "obj"), "utf8"));
  assertWatertight(stl);
  assert.equal(obj.length, stl.length);
  const [x, y, z] = obj[1234][1];
  assertNear(Math.hypot(Math.hypot(x, y) - 3, z), 1);
});
