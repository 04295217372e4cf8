import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import test from "node:test";

import { assertNear } from "../support/assertions.js";
import { useSite } from "../support/browser.js";
import { Desktop, eventually } from "../support/desktop.js";
import { dataPath, root } from "../support/files.js";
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

test("with no OpenGL ES 3, the desktop app draws the same with OpenGL 3.3", async (context) => {
  const twin = await site.open();
  const [curve, toPage] = [await twin.item(), await twin.toPage()];
  const desktop = await Desktop.open(context);
  Object.assign(desktop.env, {
    MESA_GLES_VERSION_OVERRIDE: "2.0",
    MESA_GL_VERSION_OVERRIDE: "3.3",
  });
  await desktop.start();
  await eventually(() => assertCurveDrawn(desktop.picture(), curve, toPage, [0.29, 0.46]));

  desktop.env.MESA_GL_VERSION_OVERRIDE = "2.1";
  assert.throws(
    () => desktop.run(path.join(root, "build/native/batten-desktop"), []),
    /cannot open a window with OpenGL ES 3 or OpenGL 3.3/,
  );
});

test("a link of any length opens, and dead keys type", async (context) => {
  const twin = await site.open("#example=circle");
  const desktop = await Desktop.open(context);
  desktop.run("setxkbmap", ["es"]);
  desktop.env.LC_ALL = "C.UTF-8";
  await desktop.start(await twin.link());
  const field = await twin.at("field:x:0");
  desktop.click(field);
  desktop.keys("ctrl+a", "2", "dead_circumflex", "3", "Return");
  await eventually(() => assert.equal(desktop.scene().items[0].points[0][0], 8));
  assert.equal(desktop.scene().items[0].name, "Circle");
});

test("a lesson is written and answered on the desktop, which keeps both", async (context) => {
  const twin = await site.open("#write");
  const desktop = await Desktop.open(context);
  const kept = (name) => JSON.parse(readFileSync(path.join(desktop.folder, "batten", name)));
  await desktop.start(`${site.address}#write`);
  await eventually(() => assert.ok(desktop.picture().brightness({ x: 8, y: 400 }) > 200));
  desktop.click(await twin.at("field:page-text"));
  desktop.keys("a", "Return", "b");
  await eventually(() => assert.equal(kept("draft-lesson").pages[0].text, "a\n\nb"));
  await desktop.quit();

  await twin.visit("#lesson=bernstein");
  await desktop.start(await twin.link());
  await eventually(() => assert.ok(desktop.picture().brightness({ x: 8, y: 400 }) > 200));
  desktop.click(await twin.at("field:answer"));
  desktop.keys("4", "slash", "9", "Return");
  await eventually(() => assert.equal(kept("lesson-bernstein").pages[0].done, true));
});

test("the desktop app follows the system's language, unless the user has chosen", async (context) => {
  const twin = await site.open("#lang=es");
  const desktop = await Desktop.open(context);
  desktop.env.LC_ALL = "es_MX.UTF-8";
  const chooserTitled = async (title) => {
    await desktop.start(dataPath("midship-b.csv"));
    await eventually(() => assert.equal(desktop.scene().items[0].weights[7], 200));
    desktop.xdotool("key", "ctrl+s");
    await desktop.focus(title);
    desktop.xdotool("key", "Escape");
    await desktop.focus("Batten");
  };
  await chooserTitled("Guardar");
  desktop.click(await twin.at("button:language"));
  await twin.click("button:language");
  desktop.click(await twin.at("menu:language:en"));
  await eventually(() => assert.equal(desktop.setting("language"), "en"));
  await desktop.quit();
  await chooserTitled("Save");
});
