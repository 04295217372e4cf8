// The core of the page in each engine, with the X server's own pointer and a Spanish keyboard.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import test from "node:test";

import { serveFolder } from "../../tools/static-server.js";
import { Desktop, eventually } from "../support/desktop.js";
import { serveWithRestHeld } from "../support/downloads.js";
import { BrowserWindow, engines } from "../support/engines.js";
import { root } from "../support/files.js";

for (const [engine, start] of Object.entries(engines)) {
  test(engine, { timeout: 300_000 }, async (context) => {
    const server = await serveFolder(path.join(root, "build/web"), 0);
    context.after(() => server.close());
    const desktop = await Desktop.open(context, "1400x900");
    desktop.run("setxkbmap", ["es"]);
    const page = await BrowserWindow.open(start, desktop);
    await page.visit(server.address);
    await desktop.focus(".*(Batten|MiniBrowser).*");

    const item = async () => {
      const { items, view } = await page.scene();
      return items[view.selected];
    };
    const becomes = (read, expected) =>
      eventually(async () => assert.deepEqual(await read(), expected));
    const type = async (field, keys) => {
      await page.click(`field:${field}`);
      await becomes(() => page.read("document.activeElement.id"), "text-entry");
      desktop.keys("ctrl+a", ...keys.split(" "), "Return");
      await becomes(() => page.read("document.activeElement.id"), "canvas");
    };

    await context.test("draws before the rest has come, and holds input for it", async (part) => {
      const slow = await serveWithRestHeld(server.address);
      part.after(async () => {
        await page.visit(server.address);
        slow.close();
      });
      const from = await page.at("point:6");
      const to = { x: from.x - 40, y: from.y + 30 };
      await page.driver.visit(slow.address);
      await becomes(() => slow.isAsked, true);
      await becomes(() => desktop.picture().colour(from), [0x78, 0x51, 0x96]);
      desktop.drag(from, to);
      desktop.copy("x\ty\n0\t0\n1\t3\n4\t2\n6\t5\n");
      desktop.keys("ctrl+v");
      await page.read("new Promise(requestAnimationFrame)");
      slow.release();

      await page.click("button:keep-import");
      await becomes(async () => (await item()).points[3], [6, 5]);
      desktop.keys("ctrl+z");
      await eventually(async () => assert.equal((await page.scene()).items.length, 1));
      const example = JSON.parse(readFileSync(path.join(root, "examples/cubic-b-spline.json")));
      assert.notDeepEqual((await item()).points[6], example.items[0].points[6]);
    });

    await context.test("draws, and a point follows a drag", async () => {
      const from = await page.at("point:6");
      const to = { x: from.x - 40, y: from.y + 30 };
      desktop.drag(from, to);
      await eventually(async () => {
        const now = await page.at("point:6");
        assert.ok(Math.hypot(now.x - to.x, now.y - to.y) < 2);
      });
      desktop.click({ x: to.x - 200, y: to.y + 150 });
      await becomes(() => desktop.picture().colour(to), [0x78, 0x51, 0x96]);
    });

    await context.test("steps by button and by key", async () => {
      const { step } = await page.status();
      await page.click("button:back");
      await becomes(async () => (await page.status()).step, step - 1);
      desktop.keys("Left");
      await becomes(async () => (await page.status()).step, step - 2);
    });

    await context.test("takes dead keys and AltGr", async () => {
      const x = async () => (await item()).points[3][0];
      await type("x:3", "2 dead_circumflex 3");
      await becomes(x, 8);
      await type("x:3", "2 dead_circumflex space 2");
      await becomes(x, 4);
      await type("x:3", "1 0 dead_circumflex minus 1");
      await becomes(x, 0.1);
      await type("name", "S e c c i dead_acute o n space numbersign ntilde");
      await becomes(async () => (await item()).name, "Sección #ñ");
    });

    await context.test("pastes into a field, and a table onto the canvas", async () => {
      desktop.copy("√4");
      await type("y:3", "ctrl+v");
      await becomes(async () => (await item()).points[3][1], 2);
      desktop.copy("x\ty\n0\t0\n1\t3\n4\t2\n6\t5\n");
      desktop.keys("ctrl+v");

      await page.click("button:keep-import");
      await becomes(async () => (await item()).points[3], [6, 5]);
    });

    await context.test("keeps the work over a reload", async () => {
      const scene = await page.scene();
      await page.read("void (window.isOld = true, setTimeout(() => location.reload()))");
      await becomes(() => page.read("window.isOld ? null : batten.scene()"), scene);
    });

    await context.test("shares a link that opens the same scene", async () => {
      const scene = await page.scene();
      await page.click("button:share");
      const link = await page.read("batten.link()");
      await becomes(() => desktop.clipboard(), link);
      await page.visit(link);
      assert.deepEqual(await page.scene(), scene);
    });

    // Last, since each browser then shows its downloads over the page.
    await context.test("saves a file", async () => {
      const scene = await page.scene();
      await page.click("button:save");
      const file = path.join(desktop.folder, `${scene.title}.json`);
      await becomes(() => JSON.parse(readFileSync(file)), scene);
    });
  });
}
