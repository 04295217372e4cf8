// Every page of every lesson, tried wrongly and then solved, with only the controls that it brings.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { useSite } from "../support/browser.js";
import { root } from "../support/files.js";
import { solutions } from "../support/lesson-solutions.js";

const site = useSite();

// The layout is that of a laptop, with a quarter of the pixels to draw in software.
const quickToDraw = { reducedMotion: "reduce" };

const read = (file) => readFileSync(path.join(root, "lessons", file), "utf8");
const pagesOf = (name) => JSON.parse(read(`${name}.json`)).pages;
const names = read("order.txt")
  .split("\n")
  .filter((line) => line && !line.startsWith("#"));

/** What a student reads who makes no mistake and takes no hint. A formula counts as one word. */
function wordsOn({ title, text, task, ask, done }) {
  const choices = ask?.choices?.map((choice) => choice.text) ?? [];
  const prose = [title, text, task, ...choices, done].join(" ").replace(/\$+[^$]+\$+/g, "x");
  return prose.trim().split(/\s+/).length;
}

const isPrediction = ({ ask }) => ask?.choices?.every((choice) => !choice.right) ?? false;

async function progress(app) {
  await app.idle();
  return (await app.status()).lesson;
}

test("there is a solution for every page, and a wrong way for all but the predictions", () => {
  assert.deepEqual(Object.keys(solutions), names);
  for (const name of names) {
    assert.deepEqual(
      solutions[name].map(({ wrong }) => !wrong),
      pagesOf(name).map(isPrediction),
      name,
    );
  }
});

test("each lesson has 400 to 900 words, and a prediction with a page after it", () => {
  for (const name of names) {
    const pages = pagesOf(name);
    const words = pages.reduce((count, page) => count + wordsOn(page), 0);
    assert.ok(words >= 400 && words <= 900, `${name} has ${words} words`);
    assert.ok(pages.slice(0, -1).some(isPrediction), name);
  }
});

for (const [index, name] of names.entries()) {
  test(`${name} ticks each page for the right way only, and leads on`, async () => {
    const app = await site.open(`#lesson=${name}`, quickToDraw);
    for (const [before, { wrong, right }] of solutions[name].entries()) {
      const place = { page: before + 1, pages: solutions[name].length };
      const expect = async (done, when) =>
        assert.deepEqual(await progress(app), { ...place, done }, `page ${place.page}, ${when}`);
      await expect(false, "on arrival");
      if (wrong) {
        await wrong(app);
        await expect(false, "done wrongly");
        await app.click("button:lesson-again");
      }
      await right(app);
      await expect(true, "done rightly");
      await app.click("button:lesson-next");
    }
    const next = names[index + 1];
    if (next) assert.ok((await app.link()).endsWith(`#lesson=${next}`));
    else assert.equal(await progress(app), undefined);
  });
}
