// The download in two parts: the size of the first, and a second that is slow or fails.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import test from "node:test";

import { serveFolder } from "../../tools/static-server.js";
import { joinModule } from "../../web/wasm-parts.js";
import { App, useSite } from "../support/browser.js";
import { measureDownload } from "../support/downloads.js";
import { root, scratchFolder } from "../support/files.js";

const site = useSite();
const pointColour = [0x78, 0x51, 0x96];

/** Opens a link, and returns when the page has asked for the rest, which is left unanswered. */
async function openWithoutRest(app, fragment = "") {
  await app.page.goto("about:blank");
  const asked = new Promise((resolve) =>
    app.page.route("**/batten-rest.wasm", resolve, { times: 1 }),
  );
  await app.page.goto(app.address + fragment);
  const route = await asked;
  await app.page.evaluate(() => {
    window.batten.ready.then(
      () => (window.outcome = "ready"),
      (error) => (window.outcome = error.message),
    );
  });
  return route;
}

const outcome = (app) => app.page.evaluate(() => window.outcome);
const untilSettled = (app) => app.page.waitForFunction(() => window.outcome);
const stored = (app) => app.page.evaluate(() => ({ ...localStorage }));

/** A site from this build's module, whose first part `choose` picks. */
async function serveVariant(context, choose) {
  const modules = scratchFolder();
  for (const name of ["batten.js", "batten.wasm", "first-part.json"])
    copyFileSync(path.join(root, "build/wasm", name), path.join(modules, name));
  choose(modules);
  execFileSync("node", [path.join(root, "tools/site.js"), modules, path.join(modules, "site")]);
  const server = await serveFolder(path.join(modules, "site"), 0);
  context.after(() => server.close());
  return server.address;
}

test("the first screen, and a link to an edited scene, show after less than 1.2 MB", async () => {
  const app = await site.open("#example=circle");
  await app.dragBy("point:1", 30, 20);
  for (const address of [site.address, await app.link()]) {
    const { early, total } = await measureDownload(await site.newPage(), address);
    assert.ok(early > 100_000 && early < 1_200_000, `${early} of ${total} bytes`);
  }
});

test("the two parts join into the module that was linked", () => {
  const web = path.join(root, "build/web");
  const folder = readdirSync(web).find((name) => name.startsWith("app-"));
  const parts = ["batten.wasm", "batten-rest.wasm"].map((name) =>
    readFileSync(path.join(web, folder, name)),
  );
  assert.ok(readFileSync(path.join(root, "build/wasm/batten.wasm")).equals(joinModule(...parts)));
});

test("while the rest is slow, the visitor's own work shows, and nothing is written", async () => {
  site.drawInFull();
  const app = await site.open();
  await app.dragBy("point:6", -60, 40);
  await app.reload();
  const [scene, moved] = [await app.scene(), await app.at("point:6")];
  await app.page.setViewportSize({ width: 1100, height: 700 });
  const resized = await app.at("point:6");
  await app.page.setViewportSize({ width: 1366, height: 768 });

  const route = await openWithoutRest(app);
  const before = await stored(app);
  assert.deepEqual((await app.picture({ wait: false })).colour(moved), pointColour);
  await app.page.setViewportSize({ width: 1100, height: 700 });
  assert.deepEqual((await app.picture({ wait: false })).colour(resized), pointColour);
  assert.ok(await app.page.isVisible("#progress"));
  assert.equal(await outcome(app), undefined);
  assert.deepEqual(await stored(app), before);

  await route.continue();
  await untilSettled(app);
  assert.deepEqual((await app.scene()).items, scene.items);
  assert.equal(await app.page.locator("canvas").count(), 1);
  assert.ok(await app.page.isHidden("#progress"));
});

test("a drag, clicks and typing that come before the rest do what they would after it", async () => {
  const prompt = await site.open();
  const [point, back, field] = await Promise.all(
    ["point:6", "button:back", "field:name"].map((id) => prompt.at(id)),
  );
  const work = async (app) => {
    await app.drag(point, { x: point.x - 60, y: point.y + 40 });
    await app.click(back, field);
    await app.press("Control+a");
    await app.page.keyboard.type("Keel 2");
    await app.press("Enter");
  };
  await work(prompt);

  const early = new App(await site.newPage(), site.address);
  const route = await openWithoutRest(early);
  await work(early);
  await route.continue();
  await untilSettled(early);
  assert.equal((await early.item()).name, "Keel 2");
  assert.deepEqual(await early.scene(), await prompt.scene());
});

test("a drag may begin before the rest comes, and end after it", async () => {
  const app = await site.open();
  const from = await app.at("point:6");
  const route = await openWithoutRest(app);
  await app.drag(from, { x: from.x - 20, y: from.y }, { release: false });
  await route.continue();
  await untilSettled(app);
  await app.page.mouse.move(from.x - 60, from.y + 40);
  await app.page.mouse.up();
  const { x, y } = await app.at("point:6");
  assert.ok(Math.hypot(x - from.x + 60, y - from.y - 40) < 2);
});

test("a file that is dropped or text that is pasted before the rest is opened after it", async () => {
  const app = new App(await site.newPage(), site.address);
  const drop = async () => {
    const dataTransfer = await app.page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(["x,y\n0,0\n1,3\n4,2\n6,5\n"], "table.csv"));
      return transfer;
    });
    await app.page.dispatchEvent("#canvas", "drop", { dataTransfer });
  };
  const paste = () => app.paste("x\ty\n0\t0\n1\t3\n4\t2\n6\t7\n");
  for (const [give, last] of [
    [drop, [6, 5]],
    [paste, [6, 7]],
  ]) {
    const route = await openWithoutRest(app);
    await give();
    await route.continue();
    await untilSettled(app);
    await app.until(({ handles }) => handles.some(({ id }) => id === "button:keep-import"));
    await app.click("button:keep-import");
    assert.deepEqual((await app.item()).points[3], last);
  }
});

test("a link that needs the rest waits for it behind the progress bar", async () => {
  const app = new App(await site.newPage(), site.address);
  const route = await openWithoutRest(app, "#exercises");
  assert.ok(await app.page.isVisible("#curtain h1"));
  assert.equal(await app.page.locator("canvas").count(), 1);
  await route.continue();
  await untilSettled(app);
  assert.ok((await app.status()).handles.some(({ id }) => id === "button:try-set"));
});

test("if the rest fails or is damaged, the page says so, and a reload finds the work", async () => {
  const app = await site.open();
  await app.type("x:0", "11");
  const failures = [
    (route) => route.abort(),
    (route) => route.fulfill({ status: 503 }),
    (route) => route.fulfill({ contentType: "text/html", body: "<h1>Please sign in</h1>" }),
    async (route) => route.fulfill({ body: (await (await route.fetch()).body()).subarray(0, -9) }),
  ];
  for (const fail of failures) {
    await fail(await openWithoutRest(app));
    await untilSettled(app);
    assert.match(await outcome(app), /could not be downloaded.*Reload to try again/);
    assert.ok(await app.page.isVisible("#notice:has-text('could not be downloaded')"));
    assert.equal(await app.page.locator("canvas").count(), 1);
  }
  await app.reload();
  assert.equal((await app.item()).points[0][0], 11);
  assert.deepEqual(
    site.errors.splice(0).filter((text) => !text.includes("Failed to load resource")),
    [],
  );
});

test("a first part that cannot even start only delays the first frame", async (context) => {
  site.drawInFull();
  const address = await serveVariant(context, (modules) =>
    writeFileSync(path.join(modules, "first-part.json"), "[]"),
  );
  const app = new App(await site.newPage(), address);
  await app.visit();
  assert.deepEqual((await app.picture()).colour(await app.at("point:6")), pointColour);
});

test("a build that cannot rehearse says so, and its site works from one file", async (context) => {
  site.drawInFull();
  const address = await serveVariant(context, (modules) => {
    const script = path.join(modules, "batten.js");
    writeFileSync(script, "export default () => navigator.gpu.requestAdapter();");
    const chooser = path.join(root, "tools/choose-first-part.js");
    const { status, stderr } = spawnSync("node", [chooser, modules]);
    copyFileSync(path.join(root, "build/wasm/batten.js"), script);
    assert.equal(status, 0);
    assert.match(String(stderr), /stays in one file/);
  });
  const app = new App(await site.newPage(), address);
  const { early, total } = await measureDownload(app.page, address);
  assert.equal(early, total);
  assert.deepEqual((await app.picture()).colour(await app.at("point:6")), pointColour);
});
