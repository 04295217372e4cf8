import assert from "node:assert/strict";
import { test } from "node:test";

import { useSite } from "../support/browser.js";

const site = useSite();

/** Scrolls the writer's form down to a control, and presses it. */
async function press(app, id) {
  await app.reveal(id, { x: 8, y: 400 });
  await app.click(id);
}

async function write(app, field, text) {
  await press(app, `field:${field}`);
  await app.page.keyboard.type(text);
  await app.press("Escape");
}

async function openWriter() {
  const app = await site.open("#example=cubic-bezier");
  await app.click("button:lessons", "button:write-lesson");
  await app.idle();
  return app;
}

test("a lesson is written, tried, kept over a reload, and solved from its link", async () => {
  const app = await openWriter();
  await app.type("lesson-title", "Łuk <b>");
  const words =
    "A sentence that is long enough to wrap in the field where it is typed, with $P_1$.";
  await write(app, "page-text", `${words}\nAnother.`);
  await app.click("button:task-kind", "menu:task-kind:1");
  await write(app, "page-task", "Raise the degree.");
  await app.click("button:elevate");
  await press(app, "button:pick-goal");
  await app.click("menu:goal:degree");
  await press(app, "check:limit-controls");
  await press(app, "button:add-control");
  await app.reveal("menu:control:elevate", await app.at("menu:control:steps"));
  await app.click("menu:control:elevate", "button:add-page");
  await app.click("button:task-kind", "menu:task-kind:3");
  await write(app, "page-task", "How many points?");
  await app.type("right-answer", "5");

  await app.reload();
  await app.click("button:try-lesson");
  assert.equal(await app.message(), `\n${words.replace(/\$/g, "")} Another.\nRaise the degree.`);
  await app.click("button:lesson-close");
  const file = JSON.parse(await app.download("button:save"));
  assert.equal(file.title, "Łuk <b>");
  assert.equal(file.pages[0].text, `${words}\n\nAnother.`);
  assert.deepEqual(file.pages[0].goal, [{ measure: "degree", at_least: 4 }]);

  await app.click("button:share");
  const student = await site.open(new URL(await app.clipboard()).hash);
  assert.deepEqual((await student.status()).lesson, { page: 1, pages: 2, done: false });
  await student.click("button:elevate");
  assert.equal((await student.status()).lesson.done, true);
  await student.click("button:lesson-next");
  assert.equal((await student.item()).degree, 4);
  await student.type("answer", "10/2");
  assert.equal((await student.status()).lesson.done, true);
});

test("an unfinished lesson is not shared, and says what it lacks", async () => {
  const app = await openWriter();
  await app.click("button:share");
  assert.match(await app.message(), /cannot be shared yet: page 1: it needs a text/);
  await write(app, "page-text", "Half is $\\frc12$.");
  await app.click("button:try-lesson");
  assert.match(await app.message(), /Page 1: text: there is no command \\frc in formulas/);
});

test("a deleted page, and a draft that a copy replaced, can be brought back", async () => {
  const app = await openWriter();
  const texts = async () =>
    JSON.parse(await app.download("button:save")).pages.map(({ text }) => text);
  await write(app, "page-text", "One");
  await app.click("button:add-page");
  await write(app, "page-text", "Two");
  await app.click("button:draft-menu", "menu:delete-page");
  assert.deepEqual(await texts(), ["One"]);
  await write(app, "page-text", " more");
  await app.click("button:draft-menu", "menu:page-back");
  assert.deepEqual(await texts(), ["One more", "Two"]);

  await app.visit("#lesson=knots");
  const { pages } = (await app.status()).lesson;
  await app.click("button:lesson-menu", "menu:edit-lesson");
  assert.equal((await texts()).length, pages);
  await app.click("button:draft-menu", "menu:lesson-back");
  assert.deepEqual(await texts(), ["One more", "Two"]);
});
