import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { deflateRawSync, deflateSync, inflateSync } from "node:zlib";

import { App, useSite } from "../support/browser.js";
import { dataPath, readData } from "../support/files.js";
import { assertCurveDrawn, bare } from "../support/pixels.js";

const site = useSite();

test("a reload brings back the edit, u and the step", async () => {
  const app = await site.open();
  await app.dragBy("point:1", 30, -20);
  await app.dragBy("parameter", 50, 0);
  await app.click("button:back");
  const before = await app.scene();
  await app.reload();
  assert.deepEqual(await app.scene(), before);
});

test("Share copies a link that restores the scene, u and step in another browser", async () => {
  const app = await site.open();
  await app.dragBy("weight:2", 10, -10);
  await app.dragBy("parameter", -50, 0);
  await app.click("button:back", "button:share");
  const link = await app.clipboard();
  assert.equal(link, await app.link());
  const { hash } = new URL(link);
  assert.deepEqual(
    JSON.parse(inflateSync(Buffer.from(hash.slice(7), "base64url"))),
    await app.scene(),
  );
  assert.deepEqual(await (await site.open(hash)).scene(), await app.scene());

  await app.type("public-address", "https://example.org/batten/");
  assert.equal(await app.link(), `https://example.org/batten/${hash}`);
});

test("links made by other programs open, with or without zlib's wrapper", async () => {
  const app = await site.open();
  const file = readData("format-1.json");
  for (const deflate of [deflateSync, deflateRawSync]) {
    await app.visit(`#scene=${deflate(file).toString("base64url")}`);
    assert.deepEqual((await app.scene()).items, JSON.parse(file).items);
  }
});

test("opening and editing a link never destroys autosaved work", async () => {
  const app = await site.open();
  await app.dragBy("point:1", 30, -20);
  const own = await app.item();
  await app.visit("#example=circle");
  await app.dragBy("point:1", 20, 20);
  const edited = await app.item();
  await app.reload();
  assert.deepEqual(await app.item(), edited);
  await app.visit();
  assert.deepEqual(await app.item(), own);
  await app.click("button:open", "menu:recent:0");
  assert.deepEqual(await app.item(), edited);
});

test("a link followed in the open page can be undone, and a broken one changes nothing", async () => {
  const app = await site.open();
  const before = await app.item();
  await app.page.evaluate(() => (location.hash = "#example=circle"));
  await app.page.waitForFunction(() => window.batten.scene().items[0].name === "Circle");
  await app.press("Control+z");
  await app.page.evaluate(
    (hash) => (location.hash = hash),
    new URL(await app.link()).hash.slice(0, 60),
  );
  await app.page.waitForSelector("#message:has-text('damaged or cut short')", {
    state: "attached",
  });
  assert.deepEqual(await app.item(), before);
});

test("a saved scene opens again through the file chooser", async () => {
  const app = await site.open("#example=closed");
  const before = await app.scene();
  const [download] = await Promise.all([
    app.page.waitForEvent("download"),
    app.click("button:save"),
  ]);
  assert.equal(download.suggestedFilename(), "Closed B-spline.json");
  assert.deepEqual(JSON.parse(readFileSync(await download.path())), before);

  await app.click("button:open", "menu:new", "button:open");
  const [chooser] = await Promise.all([
    app.page.waitForEvent("filechooser"),
    app.click("menu:open-file"),
  ]);
  await chooser.setFiles(await download.path());
  await app.until(({ steps }) => steps > 1);
  assert.deepEqual(await app.scene(), before);
});

test("a dropped midship section has its weights, is drawn, and can be stepped through", async () => {
  site.drawInFull();
  const app = await site.open();
  await app.drop("midship-b.csv", readFileSync(dataPath("midship-b.csv")));
  const rows = readData("midship-b.csv")
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split(",").map(Number));
  const section = await app.item();
  assert.deepEqual(
    section.points.map((point, i) => [...point, section.weights[i]]),
    rows,
  );
  for (let step = 1; step <= 6; ++step) {
    await app.click("button:next");
    assert.equal((await app.status()).step, step);
  }
  assert.match((await app.status()).caption, /It is the curve’s point/);
  await app.load([section], { u: 0, ...bare });
  assertCurveDrawn(await app.picture(), section, await app.toPage(), [0.325, 0.335, 0.665, 0.675]);
});

test("a pasted table asks what its third column is", async () => {
  const app = await site.open();
  await app.paste("0\t0\t1\n4\t4\t2,5\n8\t0\t1\n");
  await app.until(({ handles }) => handles.some(({ id }) => id === "button:answer:1"));
  await app.click("button:answer:1");
  assert.deepEqual((await app.item()).weights, [1, 2.5, 1]);
});

test("a bad file gets a message and leaves the scene as it was", async () => {
  const app = await site.open();
  const before = await app.scene();
  for (const [name, contents, message] of [
    ["a.csv", "x,y\n1,2\n3,four\n", /a.csv: line 3, column 2: "four" is not a number/],
    ["b.json", '{"batten": 1, "items": [', /b.json: the JSON is cut short/],
    ["c.json", '{"batten": 99}', /format version 99/],
  ]) {
    await app.drop(name, contents);
    assert.match(await app.message(), message);
    assert.deepEqual(await app.scene(), before);
  }
});

test("two tabs keep both their edits", async () => {
  const first = await site.open();
  await first.type("x:0", "11");
  const second = new App(await first.page.context().newPage(), site.address);
  await second.visit();
  await second.type("x:0", "22");
  await first.page.bringToFront();
  await first.type("x:0", "33");
  const kept = await first.page.evaluate(() =>
    Object.entries(localStorage)
      .filter(([key]) => key.includes("autosave"))
      .map(([, text]) => JSON.parse(text).items[0].points[0][0]),
  );
  assert.deepEqual(kept.sort(), [22, 33]);
});

test("with storage blocked or full, the page says so and the work can still be saved", async () => {
  const refuse = {
    blocked: () =>
      Object.defineProperty(window, "localStorage", {
        get: () => {
          throw new DOMException("no", "SecurityError");
        },
      }),
    full: () =>
      (Storage.prototype.setItem = () => {
        throw new DOMException("no", "QuotaExceededError");
      }),
  };
  for (const script of Object.values(refuse)) {
    const app = new App(await site.newPage(), site.address);
    await app.page.addInitScript(script);
    await app.visit();
    await app.type("x:0", "11");
    assert.match(await app.message(), /Autosave is not working/);
    const asksBeforeLeaving = () =>
      app.page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
    assert.equal(await asksBeforeLeaving(), true);
    assert.equal(JSON.parse(await app.download("button:save")).items[0].points[0][0], 11);
    assert.equal(await asksBeforeLeaving(), false);
  }
});

test("a damaged autosave is reported and left alone, and the one before it opens", async () => {
  const app = await site.open();
  await app.type("x:0", "11");
  const key = `batten.autosave-own-${Date.now() + 1e6}`;
  await app.page.addInitScript((name) => localStorage.setItem(name, '{"batten": 1, "ite'), key);
  await app.reload();
  assert.match(await app.message(), /autosave cannot be opened/);
  assert.equal((await app.item()).points[0][0], 11);
  await app.type("x:0", "12");
  assert.ok(await app.page.evaluate((name) => localStorage.getItem(name), key));
});

test("a link keeps the replay of Insert knot, and Practise", async () => {
  const shown = async (app) => {
    const { step, steps, handles } = await app.status();
    return { step, steps, ids: handles.map(({ id }) => id), scene: await app.scene() };
  };
  for (const buttons of [
    ["button:insert-knot", "button:next"],
    ["button:back", "button:practise"],
  ]) {
    const app = await site.open();
    await app.click(...buttons);
    await app.idle();
    const visitor = await site.open(new URL(await app.link()).hash);
    await visitor.idle();
    assert.deepEqual(await shown(visitor), await shown(app));
  }
});

test("when storage is really full, the oldest autosave makes room", async () => {
  const app = await site.open();
  await app.page.evaluate(() => {
    localStorage.setItem("batten.autosave-own-2", " ".repeat(20_000));
    localStorage.setItem("batten.autosave-own-1", " ".repeat(20_000));
    let filler = "";
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem("another app", filler + " ".repeat(size));
        filler += " ".repeat(size);
      } catch {
        // A smaller piece may fit.
      }
    }
  });
  await app.type("x:0", "11");
  assert.match(await app.message(), /the oldest autosave was removed/);
  const keys = await app.page.evaluate(() => Object.keys(localStorage));
  assert.deepEqual(
    ["batten.autosave-own-1", "batten.autosave-own-2", "another app"].map((key) =>
      keys.includes(key),
    ),
    [false, true, true],
  );
  await app.reload();
  assert.equal((await app.item()).points[0][0], 11);
});
