// Every lesson, solved as a student would solve it.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { useSite } from "../support/browser.js";
import { root } from "../support/files.js";

const site = useSite();

const click =
  (...ids) =>
  (app) =>
    app.click(...ids);
const type = (field, text) => (app) => app.type(field, text);
const choose = (menu, entry) => click(`button:${menu}`, `menu:${menu}:${entry}`);
const inTurn =
  (...actions) =>
  async (app) => {
    for (const action of actions) await action(app);
  };
const toEnd = (app) => app.press("End");
const practise = (...points) =>
  inTurn(click("button:practise"), ...points.map((point) => type("answer-point", point)));

const solutions = {
  "de-casteljau": [toEnd, type("u", "0.95"), practise("1, 4", "6, 8", "11, 4")],
  bernstein: [type("degree", "6"), type("degree", "70"), type("function", "x ^ 2")],
  weights: [
    type("weight:1", "3"),
    type("weight:1", "cos(45°)"),
    (app) => app.toggle("homogeneous"),
  ],
  basis: [
    click("button:degree-up", "button:degree-up", "button:degree-up"),
    toEnd,
    type("u", "0.3"),
  ],
  knots: [
    (app) => app.drag("knot:4", "knot:5"),
    (app) => app.drag("knot:6", "knot:5"),
    choose("knot-style", 1),
  ],
  "de-boor": [toEnd, type("u", "0.8"), practise("6 8", "8 6", "(7, 7)")],
  refinement: [
    click("button:insert-knot"),
    click("button:halve", "button:halve", "button:halve"),
    click("button:elevate", "button:elevate", "button:elevate"),
  ],
  interpolation: [
    choose("method", "cubic"),
    inTurn(choose("start", 1), choose("end", 1)),
    choose("spacing", 1),
  ],
  smoothing: [type("rho", "1"), type("rho", "1000"), choose("rho-mode", 0)],
  approximation: [
    type("count", "15"),
    type("tolerance", "0.01"),
    choose("method", "tolerance-remove"),
  ],
  surfaces: [toEnd, type("v", "0.5"), choose("shading", 1)],
  metacentre: [
    type("draft", "3.85"),
    click("button:view-simpson"),
    inTurn(click("button:view-stability"), type("shown-heel", "36")),
    type("kg", "5.4"),
    type("shown-heel", "15.8"),
  ],
};

test("there is a solution here for every lesson", () => {
  const names = readdirSync(path.join(root, "lessons")).filter((name) => name.endsWith(".json"));
  assert.deepEqual(
    Object.keys(solutions)
      .map((name) => `${name}.json`)
      .sort(),
    names.sort(),
  );
});

test("each lesson leads to the next, and no page is done until its task is", async () => {
  const app = await site.open();
  await app.click("button:lessons", "menu:lesson:de-casteljau");
  for (const [name, actions] of Object.entries(solutions)) {
    assert.ok((await app.link()).endsWith(`#lesson=${name}`));
    for (const [index, action] of actions.entries()) {
      const page = { page: index + 1, pages: actions.length };
      assert.deepEqual(
        (await app.status()).lesson,
        { ...page, done: false },
        `${name} ${page.page}`,
      );
      await action(app);
      if (!(await app.status()).lesson.done) await app.idle();
      assert.deepEqual(
        (await app.status()).lesson,
        { ...page, done: true },
        `${name} ${page.page}`,
      );
      await app.click("button:lesson-next");
    }
  }
  assert.equal((await app.status()).lesson, undefined);
});

test("a straight line, one answer given three times, and an undone edit earn no tick", async () => {
  const isDone = async (app) => {
    await app.idle();
    return (await app.status()).lesson.done;
  };
  const smoothing = await site.open("#lesson=smoothing");
  await smoothing.type("rho", "1e6");
  assert.equal(await isDone(smoothing), false);

  const practice = await site.open("#lesson=de-casteljau&page=3");
  await practice.click("button:practise");
  for (let i = 0; i < 3; ++i) {
    await practice.type("answer-point", "1, 4");
    assert.equal((await practice.status()).step, 1);
    await practice.click("button:back");
  }
  assert.equal(await isDone(practice), false);

  const knots = await site.open("#lesson=knots");
  await knots.drag("knot:4", "knot:5");
  assert.equal(await isDone(knots), true);
  await knots.click("button:undo");
  assert.equal(await isDone(knots), false);
  await knots.click("button:redo");
  assert.equal(await isDone(knots), true);
});

test("Formulas stays on the span of u as the degree rises", async () => {
  const app = await site.open("#lesson=basis");
  await app.click("button:degree-up", "button:degree-up", "button:degree-up");
  await app.idle();
  const ids = (await app.status()).handles.map(({ id }) => id);
  assert.ok(ids.includes("span:4") && !ids.includes("span:1"), ids.join());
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
