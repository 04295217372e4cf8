// Input methods, AltGr and pens. engines.test.js has a real layout's dead keys.

import assert from "node:assert/strict";
import test from "node:test";

import { useSite } from "../support/browser.js";

const site = useSite();

async function openWithDevices(fragment) {
  const app = await site.open(fragment);
  return { app, devices: await app.page.context().newCDPSession(app.page) };
}

test("an input method shows its unfinished text by the field, and keeps its own Enter", async () => {
  const { app, devices } = await openWithDevices();
  const field = await app.at("field:name");
  await app.click("field:name");
  await app.press("Control+a");
  await devices.send("Input.imeSetComposition", {
    text: "кри",
    selectionStart: 3,
    selectionEnd: 3,
  });
  const box = await app.page.locator("#text-entry.composing").boundingBox();
  assert.ok(box.y > field.y && box.y < field.y + 30);
  await devices.send("Input.dispatchKeyEvent", {
    type: "rawKeyDown",
    key: "Enter",
    windowsVirtualKeyCode: 229,
  });
  await devices.send("Input.insertText", { text: "кривая" });
  await app.page.keyboard.type(" 2");
  await app.press("Enter");
  assert.equal((await app.item()).name, "кривая 2");
  assert.ok(await app.page.isHidden("#text-entry"));
});

test("AltGr types, though Windows reports it as Ctrl and Alt", async () => {
  const { app, devices } = await openWithDevices();
  await app.click("field:name");
  await app.press("Control+a");
  const modifiers = 3;
  for (const [text, code] of [
    ["ą", "KeyA"],
    ["ż", "KeyZ"],
    ["ś", "KeyS"],
  ]) {
    await devices.send("Input.dispatchKeyEvent", {
      type: "rawKeyDown",
      key: text,
      code,
      modifiers,
    });
    await devices.send("Input.insertText", { text });
    await devices.send("Input.dispatchKeyEvent", { type: "keyUp", key: text, code, modifiers });
  }
  await app.press("Enter");
  assert.equal((await app.item()).name, "ążś");
});

test("fields take powers, roots, π and degrees, and Tab goes on to the next", async () => {
  const app = await site.open();
  await app.click("field:x:0");
  await app.press("Control+a");
  await app.page.keyboard.type("10³÷500");
  await app.press("Tab");
  await app.idle();
  await app.page.keyboard.type("√4*cos(180°)+sin(π/2)");
  await app.press("Enter");
  assert.deepEqual((await app.item()).points[0], [2, -1]);
});

test("a pen in a field brings up the typing bar", async () => {
  const { app, devices } = await openWithDevices();
  const at = await app.at("field:x:0");
  for (const [type, buttons] of [
    ["mouseMoved", 0],
    ["mousePressed", 1],
    ["mouseReleased", 0],
  ]) {
    const button = type === "mouseMoved" ? "none" : "left";
    await devices.send("Input.dispatchMouseEvent", {
      type,
      ...at,
      button,
      buttons,
      clickCount: 1,
      pointerType: "pen",
    });
  }
  await app.page.waitForSelector("#typing-field:focus");
  await app.page.keyboard.insertText("1/4");
  await app.press("Enter");
  assert.equal((await app.item()).points[0][0], 0.25);
});
