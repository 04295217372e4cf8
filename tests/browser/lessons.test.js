// What a lesson's pages can do, on lessons made for the purpose. Batten's own are solved in
// lessons-solved.test.js.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { useSite } from "../support/browser.js";
import { root } from "../support/files.js";

const site = useSite();
const phone = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
const ids = async (app) => (await app.status()).handles.map(({ id }) => id);
const isDone = async (app) => (await app.status()).lesson.done;

const points = JSON.parse("[[0, 0], [4, 8], [12, 0]]");
const scene = { items: [{ type: "curve", degree: 2, points }], view: { u: 0.25 } };

/** Opens a lesson of these pages, each of which starts with the same parabola. */
async function openLesson(pages, options, suffix = "") {
  const author = await site.open();
  const whole = pages.map((page) => ({ scene, controls: [], ...page }));
  await author.drop("a.json", JSON.stringify({ batten: 1, latex: true, pages: whole }));
  return site.open(new URL(await author.link()).hash + suffix, options);
}

test("a page brings its controls to a window, a presentation, a frame and a phone", async () => {
  const page = {
    task: "Make $w_1 = 3$, and go to the first step.",
    controls: ["weight:1", "steps", "plots"],
    goal: [
      { field: "/items/0/weights/1", is: 3 },
      { measure: "steps_left", is: 3 },
    ],
  };
  for (const [name, options, suffix] of [
    ["window"],
    ["presentation"],
    ["frame", { viewport: { width: 800, height: 560 } }, "&embed"],
    ["phone", phone],
  ]) {
    const app = await openLesson([page], options, suffix);
    if (name === "presentation") await app.click("button:present");
    await app.idle();
    const shown = await ids(app);
    assert.ok(shown.includes("parameter") && shown.includes("point:1"), name);
    assert.ok(!shown.includes("field:x:0") && !shown.includes("button:algorithm"), name);
    await app.click("button:next");
    await app.type("weight:1", "3");
    assert.equal(await isDone(app), false, name);
    await app.click("button:restart");
    assert.equal(await isDone(app), true, name);
  }
});

test("a lesson of format 1 has the whole interface, in a presentation too", async () => {
  const app = await site.open();
  await app.drop("a.json", readFileSync(path.join(root, "tests/data/format-1-lesson.json")));
  await app.click("button:lesson-next", "button:present");
  await app.idle();
  await app.click("button:panel-edit");
  await app.type("weight:0", "3");
  assert.equal(await isDone(app), true);
});

test("a goal is not met by passing through it, and an undone edit loses its tick", async () => {
  const app = await openLesson([
    { task: "Find it.", controls: ["u"], goal: [{ measure: "u", at_least: 0.4, at_most: 0.6 }] },
    { task: "Lift it.", goal: [{ field: "/items/0/points/1/1", at_least: 8.5 }] },
  ]);
  const middle = await app.at("slider:u");
  await app.drag(middle, { x: middle.x + 100, y: middle.y });
  await app.type("u", "0.5+0.4");
  assert.equal(await isDone(app), false);
  await app.click("slider:u");
  assert.equal(await isDone(app), true);

  await app.click("button:lesson-next");
  await app.dragBy("point:1", 0, -50);
  assert.equal(await isDone(app), true);
  await app.click("button:undo");
  assert.equal(await isDone(app), false);
  await app.click("button:redo");
  assert.equal(await isDone(app), true);
});

test("one answer given three times is one point found", async () => {
  const goal = [{ measure: "practised", at_least: 3 }];
  const app = await openLesson([{ task: "Find them.", controls: ["practise", "steps"], goal }]);
  await app.click("button:lesson-menu", "menu:all-controls", "button:practise");
  for (let i = 0; i < 3; ++i) {
    await app.type("answer-point", "1, 2");
    assert.equal((await app.status()).step, 1);
    await app.click("button:back");
  }
  assert.equal(await isDone(app), false);
});

test("the points found in practice are kept over a reload", async () => {
  const goal = [{ measure: "practised", at_least: 3 }];
  const app = await openLesson([{ task: "Find them.", controls: ["practise"], goal }]);
  await app.click("button:practise");
  await app.type("answer-point", "1, 2");
  await app.reload();
  await app.type("answer-point", "6, 6");
  await app.type("answer-point", "9/4, 3");
  assert.equal(await isDone(app), true);
});

test("questions answer the likely mistakes, take a click, and are remembered", async () => {
  const mistakes = [{ point: [3, 6], reply: "That is $t = 3/4$." }];
  const app = await openLesson([
    {
      task: "Which?",
      ask: {
        choices: [
          { text: "a", reply: "No." },
          { text: "b", right: true },
        ],
      },
    },
    { task: "Where?", ask: { point: [1, 2], mistakes }, hints: ["A quarter of the way."] },
  ]);
  await app.click("choice:0");
  assert.deepEqual([await app.message(), await isDone(app)], ["No.", false]);
  await app.click("choice:1", "button:lesson-next", "button:hint");
  assert.equal(await app.message(), "A quarter of the way.");
  const toPage = await app.toPage();
  await app.click(toPage([3.05, 6]));
  assert.deepEqual([await app.message(), await isDone(app)], ["That is t = 3/4.", false]);
  await app.click(toPage([1.05, 2.05]));
  await app.reload();
  assert.deepEqual((await app.status()).lesson, { page: 2, pages: 2, done: true });
  await app.click("button:lesson-again");
  assert.equal(await isDone(app), false);
  await app.click("page:1");
  assert.equal(await isDone(app), true);
});

test("a symbol in the text has its point's colour, and lights it", async () => {
  site.drawInFull();
  const app = await openLesson([{ text: "Look at $P_1$, and not at $P_i$." }]);
  const [point, symbol] = [await app.at("point:1"), await app.at("symbol:P1")];
  const before = await app.picture();
  const halo = { x: point.x + 8, y: point.y + 8 };
  await app.hover("symbol:P1");
  assert.notDeepEqual((await app.picture()).colour(halo), before.colour(halo));
  const [red, , blue] = before.colour(point);
  assert.ok(red > blue + 100);
  assert.ok(before.count([176, 120, 0], symbol, 9) > 5);
});

test("Formulas stays on the span of u as the degree rises", async () => {
  const app = await site.open();
  const knots = Array.from({ length: 10 }, (_, i) => i);
  await app.load([{ type: "basis", degree: 0, knots }], { u: 4.5 });
  await app.click("button:degree-up", "button:degree-up", "button:degree-up");
  await app.idle();
  const shown = await ids(app);
  assert.ok(shown.includes("span:4") && !shown.includes("span:1"), shown.join());
});

test("a lecturer's own lesson opens from a file, is shared by link, and stays text", async () => {
  const text = "<img src=x onerror=alert(1)> %s ##";
  const pages = [
    { text, example: "cubic-bezier" },
    { task: "Lift P₁.", goal: [{ field: "/items/0/points/1/1", at_least: 8 }] },
  ];
  const app = await site.open();
  await app.drop("mine.json", JSON.stringify({ batten: 1, title: "Mine", pages }));
  assert.ok((await app.message()).includes(text));
  assert.equal(await app.page.locator("img").count(), 0);
  await app.click("button:lesson-next");
  const student = await site.open(new URL(await app.link()).hash);
  assert.deepEqual((await student.status()).lesson, { page: 2, pages: 2, done: false });
  await student.dragBy("point:1", 0, -70);
  assert.equal((await student.status()).lesson.done, true);

  const before = await app.scene();
  pages[1].goal = [{ measure: "beauty", at_least: 1 }];
  await app.drop("broken.json", JSON.stringify({ batten: 1, pages }));
  assert.match(await app.message(), /broken.json: page 2: goal\[0\].measure is "beauty"/);
  assert.deepEqual(await app.scene(), before);
});

test("practice refuses a wrong point, and steps on for the right one", async () => {
  const app = await site.open();
  await app.load(
    [
      {
        type: "curve",
        degree: 2,
        points: [
          [0, 0],
          [4, 8],
          [12, 0],
        ],
      },
    ],
    { u: 0.25 },
  );
  await app.click("button:practise");
  const toPage = await app.toPage();
  await app.click(toPage([3, 6]));
  assert.equal((await app.status()).step, 0);
  assert.match(await app.message(), /nearer to P₀/);
  await app.type("answer-ratio", "3/4");
  assert.match(await app.message(), /that is 1 − t/);
  await app.click(toPage([1, 2]));
  await app.type("answer-point", "6, 6");
  assert.equal((await app.status()).step, 2);
});
