import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import test from "node:test";

import { assertNear } from "../support/assertions.js";
import { useSite } from "../support/browser.js";
import { Desktop, eventually } from "../support/desktop.js";
import { dataPath } from "../support/files.js";
import { assertCurveDrawn } from "../support/pixels.js";

// The page has the same layout, and can say where things are.
const site = useSite();

test("the desktop app draws, drags, steps, undoes, and restores its work", async (context) => {
  const twin = await site.open();
  const toPage = await twin.toPage();
  const desktop = await Desktop.open(context);
  await desktop.start();
  await eventually(() =>
    assert.deepEqual(desktop.picture().colour(toPage([13, 6])), [0x78, 0x51, 0x96]),
  );

  desktop.click(await twin.at("button:back"));
  desktop.drag(await twin.at("knot:6"), await twin.at("knot:5"));
  desktop.drag(toPage([2.5, 8]), toPage([4, 6]));
  await eventually(() => assertNear(desktop.scene().items[0].points[2], [4, 6], 0.03));
  desktop.xdotool("key", "ctrl+z");
  await eventually(() => assert.deepEqual(desktop.scene().items[0].points[2], [2.5, 8]));
  const { items, view } = desktop.scene();
  assert.deepEqual([items[0].knots.slice(4, 7), view.step], [[0.25, 0.5, 0.5], 4]);

  await desktop.quit();
  await desktop.start();
  await eventually(() => assertCurveDrawn(desktop.picture(), items[0], toPage, [0.29, 0.46]));
});

test("the desktop app opens a table, and saves through the file chooser", async (context) => {
  const desktop = await Desktop.open(context);
  await desktop.start(dataPath("midship-b.csv"));
  await eventually(() => assert.equal(desktop.scene().items[0].weights[7], 200));
  desktop.xdotool("key", "ctrl+s");
  await desktop.focus("Save");
  await eventually(() => {
    desktop.xdotool("key", "Return");
    const saved = JSON.parse(readFileSync(path.join(desktop.folder, "midship-b.json")));
    assert.deepEqual(saved.items, desktop.scene().items);
  });
});
