import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { useSite } from "../support/browser.js";
import { framesOf } from "../support/gif.js";
import { python } from "../support/peers.js";
import { arc } from "../support/reference.js";

const site = useSite();
const sceneOf = (app) => app.page.evaluate(() => window.batten.scene());

test("the steps download as an animation and a zip, and the editor stays as it was", async () => {
  const app = await site.open("", { viewport: { width: 1000, height: 600 } });
  await app.load([arc], { u: 0.5, step: 1, selected_points: [1] });
  const before = await sceneOf(app);

  await app.click("button:export", "check:with-triangle");
  assert.match(await app.download("menu:export.tikz"), /The triangle/);

  await app.click("button:export", "menu:export.zip", "button:each:2");
  const names = python(
    "import zipfile; print(json.dumps(zipfile.ZipFile(sys.argv[1]).namelist()))",
    await app.downloadPath("button:confirm"),
  );
  assert.deepEqual(names, ["step-1.tikz", "step-2.tikz", "step-3.tikz", "step-4.tikz"]);

  await app.click("button:export", "menu:export.gif", "check:series-with-triangle");
  const gif = await app.downloadPath("button:confirm");
  assert.equal(readFileSync(gif, "latin1").slice(0, 6), "GIF89a");
  assert.equal(framesOf(gif).filter((frame) => frame.seconds >= 2).length, 4);
  assert.deepEqual(await sceneOf(app), before);
});

test("an animation can be cancelled while it is drawn", async () => {
  const app = await site.open();
  const downloads = [];
  app.page.on("download", (download) => downloads.push(download));
  await app.click("button:export", "menu:export.gif", "button:story:1");
  const { x, y } = await app.at("button:confirm");
  await app.page.mouse.click(x, y);
  const isDrawing = () =>
    window.batten.status().handles.some((handle) => handle.id === "button:stop-export");
  await app.until(isDrawing);
  await app.page.keyboard.press("Escape");
  await app.idle();
  assert.equal(await app.page.evaluate(isDrawing), false);
  assert.deepEqual(downloads, []);
});
