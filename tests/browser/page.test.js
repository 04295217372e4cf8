import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import test from "node:test";

import { App, startSite, useSite } from "../support/browser.js";
import { root } from "../support/files.js";

const site = useSite();
const level = {
  type: "curve",
  degree: 1,
  points: [
    [0, 0.3],
    [10, 0.3],
  ],
};

test("load throws the message and keeps the old scene", async () => {
  const app = await site.open();
  const before = await app.scene();
  await assert.rejects(
    app.load([{ ...level, knots: [0, 2, 1, 3] }]),
    /knot 1 is 2 and knot 2 is 1/,
  );
  await assert.rejects(app.load([{ ...level, weights: [1, NaN] }]), /weights\[1\] is "NaN"/);
  await assert.rejects(
    app.page.evaluate(() => window.batten.load()),
    /not a Batten scene/,
  );
  assert.deepEqual(await app.scene(), before);
});

test("no frames are drawn while idle, even with the caret in a field", async () => {
  const app = await site.open();
  await app.click("button:next", "field:knots");
  await app.idle();
  const { frames } = await app.status();
  await app.page.waitForTimeout(700);
  assert.equal((await app.status()).frames, frames);
});

test("lines are as wide and as sharp at every pixel ratio", async () => {
  site.drawInFull();
  for (const ratio of [1, 1.5, 2, 3]) {
    const app = await site.open("", {
      deviceScaleFactor: ratio,
      viewport: { width: 1000, height: 600 },
    });
    await app.load([level], {
      u: 0,
      show: { polygon: true, construction: false, span_hull: false },
    });
    assert.equal(
      await app.page.evaluate(() => document.querySelector("canvas").width),
      1000 * ratio,
    );
    const { x, y } = (await app.toPage())([4.5, 0.3]);
    const picture = await app.picture();
    const column = [];
    for (let i = -4 * ratio; i < 4 * ratio; ++i)
      column.push(picture.brightness({ x, y: y + (i + 0.5) / ratio }));
    const cover = column.map((brightness) => (255 - brightness) / (255 - (0x1b + 0x23 + 0x30) / 3));
    assert.ok(Math.abs(cover.reduce((sum, part) => sum + part) / ratio - 3) < 0.15, `${cover}`);
    assert.ok(cover.filter((part) => part > 0.1 && part < 0.9).length <= 2, `${cover}`);
  }
});

test("the layout follows the window", async () => {
  site.drawInFull();
  const app = await site.open();
  const before = await app.at("button:play");
  await app.page.setViewportSize({ width: 1800, height: 1000 });
  assert.ok((await app.at("button:play")).x > before.x + 350);
  assert.deepEqual((await app.picture()).colour(await app.at("point:6")), [0x78, 0x51, 0x96]);
});

test("a lost WebGL context is rebuilt", async () => {
  site.drawInFull();
  const app = await site.open();
  await app.page.evaluate(async () => {
    const canvas = document.querySelector("canvas");
    const control = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
    const next = (name) =>
      new Promise((resolve) => canvas.addEventListener(name, () => setTimeout(resolve)));
    control.loseContext();
    await next("webglcontextlost");
    control.restoreContext();
    await next("webglcontextrestored");
  });
  assert.deepEqual((await app.picture()).colour(await app.at("point:6")), [0x78, 0x51, 0x96]);
});

test("progress shows while it loads, and it asks for nothing but its own files", async () => {
  const page = await site.newPage();
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  const held = new Promise((resolve) => page.route("**/batten.wasm", resolve));
  await page.goto(`${site.address}course/week-3/`);
  const route = await held;
  assert.ok(await page.isVisible("#progress"));
  await route.continue();
  await page.evaluate(() => window.batten.ready);
  assert.ok(await page.$eval("#progress", (bar) => bar.max > 1e5 && bar.value === bar.max));
  assert.ok(await page.isHidden("#progress"));
  assert.deepEqual(
    requests.filter((url) => !url.startsWith(`${site.address}course/week-3/`)),
    [],
  );
});

test("without WebGL 2 the page says so", async (context) => {
  const plain = await startSite(["--disable-webgl2"]);
  context.after(() => plain.close());
  const page = await plain.newPage();
  await assert.rejects(new App(page, plain.address).visit(), /needs WebGL 2/);
  assert.match(await page.innerText("#notice"), /needs WebGL 2/);
});

test("a frame answers its parent's calls, and no one else's", async () => {
  const page = await site.newPage();
  await page.route("**/course.html", (route) =>
    route.fulfill({
      contentType: "text/html",
      body: '<iframe src="./#example=circle&embed" width="1200" height="700"></iframe>',
    }),
  );
  await page.goto(`${site.address}course.html`);
  const call = (batten, ...args) =>
    page.evaluate(
      (message) =>
        new Promise((resolve) => {
          window.onmessage = ({ data }) => resolve(data);
          frames[0].postMessage(message, "*");
        }),
      { batten, args, id: 7 },
    );
  assert.deepEqual(await call("ready"), { id: 7, result: true });
  assert.match((await call("load", { batten: 3 })).error, /format version 3/);
  await page
    .frames()[1]
    .evaluate(() => postMessage({ batten: "load", args: [{ batten: 1, items: [] }] }, "*"));
  assert.equal((await call("scene")).result.items[0].name, "Circle");
});

test("every example opens with a note and no message, and has its points in view", async () => {
  const app = await site.open();
  for (const file of readdirSync(path.join(root, "examples")).filter((name) =>
    name.endsWith(".json"),
  )) {
    await app.page.evaluate(
      (name) => (location.hash = `#example=${name}`),
      path.basename(file, ".json"),
    );
    const { title, note } = JSON.parse(readFileSync(path.join(root, "examples", file)));
    await app.page.waitForFunction((wanted) => window.batten.scene().title === wanted, title);
    assert.ok(note, file);
    const { handles } = await app.status();
    const shown = handles.filter(({ id }) => id.startsWith("point:"));
    const { data, points = data ?? [] } = await app.item();
    if (points.length > 0 && (await app.scene()).view.show?.polygon !== false)
      assert.equal(shown.length, points.flat(Array.isArray(points[0][0]) ? 1 : 0).length, file);
    else if (data && !Array.isArray(data[0][0])) assert.equal(shown.length, data.length, file);
    assert.equal(await app.message(), "");
  }
});

test("flat values come from the first vertex where the browser offers that", async () => {
  const app = new App(await site.newPage(), site.address);
  await app.page.addInitScript(() => {
    const { getExtension } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.getExtension = function (name) {
      if (name !== "WEBGL_provoking_vertex") return getExtension.call(this, name);
      return {
        FIRST_VERTEX_CONVENTION_WEBGL: 0x8e4d,
        provokingVertexWEBGL: (mode) => (window.mode = mode),
      };
    };
  });
  await app.visit();
  assert.equal(await app.page.evaluate(() => window.mode), 0x8e4d);
});
