import assert from "node:assert/strict";
import { copyFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import { assertNear } from "../support/assertions.js";
import { App, useSite } from "../support/browser.js";
import { root, scratchFolder } from "../support/files.js";

const site = useSite();
const phone = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
const ids = async (app) => (await app.status()).handles.map(({ id }) => id);

/** Each finger is [from, to]. */
async function swipe(page, ...fingers) {
  const tools = await page.context().newCDPSession(page);
  const send = (type, share) =>
    tools.send("Input.dispatchTouchEvent", {
      type,
      touchPoints:
        type === "touchEnd"
          ? []
          : fingers.map(([from, to], id) => ({
              id,
              x: from.x + share * (to.x - from.x),
              y: from.y + share * (to.y - from.y),
            })),
    });
  await send("touchStart", 0);
  for (const share of [0.25, 0.5, 0.75, 1]) await send("touchMove", share);
  await send("touchEnd");
}

async function tap(app, id) {
  const { x, y } = await app.at(id);
  await app.page.touchscreen.tap(x, y);
}

const beside = ({ x, y }, dx, dy) => ({ x: x + dx, y: y + dy });

test("on a phone a finger drags a point that it only nearly hits, and two fingers zoom", async () => {
  const app = await site.open("#example=cubic-bezier", phone);
  const before = await app.at("point:1");
  await swipe(app.page, [beside(before, 0, 16), beside(before, 40, 66)]);
  const after = await app.at("point:1");
  assertNear([after.x - before.x, after.y - before.y], [40, 50], 1.5);

  const { items, view } = await app.scene();
  const middle = { x: 195, y: 400 };
  await swipe(
    app.page,
    [beside(middle, -30, 0), beside(middle, -60, 0)],
    [beside(middle, 30, 0), beside(middle, 60, 0)],
  );
  assertNear(view.camera.width / (await app.scene()).view.camera.width, 2, 0.05);
  assert.deepEqual((await app.scene()).items, items);
});

test("on a phone the panels are tabs, which scroll, and numbers are typed in a real field", async () => {
  const app = await site.open("#example=space-curve", phone);
  await swipe(app.page, [
    { x: 30, y: 420 },
    { x: 130, y: 420 },
  ]);
  assert.notEqual((await app.scene()).view.camera.turn, 30);
  await tap(app, "button:back");
  assert.equal((await app.status()).step, 5);
  await tap(app, "button:panel-plots");
  assert.ok((await ids(app)).includes("knot:5"));
  await tap(app, "button:panel-edit");
  const field = await app.at("field:degree");
  await swipe(app.page, [field, beside(field, 0, -100)]);
  assert.ok(await app.page.isHidden("#typing-bar"));
  await tap(app, "field:x:0");
  assert.equal(await app.page.inputValue("#typing-field:focus"), "4");
  await app.page.keyboard.insertText("1/4");
  await app.page.tap("#typing-bar button");
  assert.deepEqual((await app.item()).points[0], [0.25, 0, 0]);
  await app.press("Control+z");
  assert.deepEqual((await app.item()).points[0], [4, 0, 0]);
});

test("Share's frame shows the canvas and the player alone, and lets its page scroll", async () => {
  const author = await site.open("#example=cubic-bezier");
  await author.click("button:share", "button:copy-frame");
  const body = `<body style="margin: 0">${await author.clipboard()}<p style="height: 3000px">`;
  const page = await site.newPage({ hasTouch: true });
  await page.route("**/course.html", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(`${site.address}course.html`);
  const frame = new App(page.frames()[1]);
  await frame.page.evaluate(() => window.batten.ready);
  const shown = await ids(frame);
  assert.ok(shown.includes("button:play") && shown.includes("point:0"));
  assert.ok(!shown.includes("button:share") && !shown.includes("field:x:0"));

  const before = await frame.scene();
  const point = await frame.at("point:1");
  await swipe(page, [point, beside(point, 0, -40)]);
  assert.notDeepEqual((await frame.scene()).items, before.items);
  assert.equal(await page.evaluate(() => scrollY), 0);
  await page.mouse.move(500, 500);
  await page.mouse.wheel(0, 60);
  await page.waitForFunction(() => scrollY >= 60);
  await swipe(page, [
    { x: 500, y: 460 },
    { x: 500, y: 300 },
  ]);
  await page.waitForFunction(() => scrollY > 100);
  assert.deepEqual((await frame.scene()).view.camera, before.view.camera);
});

test("the single file runs from disk, and asks for nothing else", async () => {
  const copy = path.join(scratchFolder(), "my copy.html");
  copyFileSync(path.join(root, "build/batten-offline.html"), copy);
  const app = new App(await site.newPage({ offline: true }), pathToFileURL(copy).href);
  const asked = [];
  app.page.on(
    "request",
    (request) => request.url().startsWith("data:") || asked.push(request.url()),
  );
  await app.visit("#lesson=knots&page=4");
  await app.drag("knot:4", "knot:5");
  assert.equal((await app.status()).lesson.done, true);
  assert.deepEqual(asked, [app.address]);
});

test("a presentation is larger, has no panels, and follows the page keys", async () => {
  const app = await site.open("#example=cubic-bezier");
  await app.click("button:present");
  await app.page.waitForFunction(() => document.fullscreenElement);
  await app.press("PageUp");
  assert.equal((await app.status()).step, 5);
  assert.ok(!(await ids(app)).includes("field:x:0"));
  const before = await app.at("point:2");
  await app.dragBy("point:2", 60, 30);
  const after = await app.at("point:2");
  assertNear([after.x - before.x, after.y - before.y], [60, 30], 3);
  await app.press("Escape");
  assert.ok((await ids(app)).includes("button:share"));
});

test("the keyboard alone reaches menus and fields, and can leave the app", async () => {
  const app = await site.open();
  const tabTo = async (name) => {
    for (let i = 0; i < 80 && !(await app.message()).startsWith(name); ++i) await app.press("Tab");
    assert.ok((await app.message()).startsWith(name), name);
    await app.press("Enter");
  };
  await tabTo("Examples");
  await tabTo("Cubic Bézier curve");
  assert.equal((await app.item()).name, "Cubic Bézier");
  await tabTo("y:1");
  await app.page.keyboard.type("9\n");
  assert.deepEqual((await app.item()).points[1], [3, 9]);
  await app.press("Escape");
  await app.page.keyboard.type("],");
  const { u, step } = await app.status();
  assert.deepEqual([u, step], [0.42, 5]);
  await app.press("Shift+Tab");
  assert.notEqual(await app.page.evaluate(() => document.activeElement.id), "canvas");
});

test("with reduced motion a step does not slide", async () => {
  const app = await site.open("", { reducedMotion: "reduce" });
  await app.idle();
  const { frames } = await app.status();
  await app.press(".");
  await app.idle();
  assert.ok((await app.status()).frames - frames <= 6);
});

test("the gallery scrolls to its last example", async () => {
  const app = await site.open();
  await app.click("button:examples");
  await app.reveal("menu:example:trawler", { x: 683, y: 400 });
  await app.click("menu:example:trawler");
  assert.equal((await app.item()).type, "hull");
});
