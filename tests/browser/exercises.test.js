import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { App, useSite } from "../support/browser.js";
import { output } from "../support/command.js";
import { handIn, packLink, solveSheets, unpackLink } from "../support/exercises.js";
import { readData, scratchFolder } from "../support/files.js";
import { readWithOpenpyxl } from "../support/peers.js";

const site = useSite();

const fragmentOf = (link) => link.trim().slice(link.lastIndexOf("#"));
const marks = async (app) => (await app.status()).exercises.marks;
const has = async (app, id) => (await app.status()).handles.some((one) => one.id === id);
const rowCount = async (app) =>
  (await app.status()).handles.filter(({ id }) => id.startsWith("student:")).length;

/** A set's fragment, and SciPy's answers to it. */
function setOf(flags) {
  const sheet = output(`exercises ${flags}`);
  return { sheet, fragment: fragmentOf(sheet), answers: solveSheets([sheet])[0] };
}
const small = setOf("--kinds evaluate-bezier --seed 5");

/** With the same storage, as when a link in a message is pressed. */
async function inNewTab(app, fragment) {
  const tab = new App(await app.page.context().newPage(), site.address);
  await tab.visit(fragment);
  return tab;
}

const isChoice = (text) => /^[CG]\d$/.test(text);

async function answer(app, text) {
  await app.idle();
  const id = isChoice(text) ? `choice:${text}` : "field:answer";
  await app.reveal(id, { x: 200, y: app.page.viewportSize().height - 150 });
  await (id === "field:answer" ? app.type("answer", text) : app.click(id));
}

test("a lecturer makes a set and copies its link, which the command reads", async () => {
  const app = await site.open();
  const scene = await app.scene();
  await app.click("button:lessons", "button:exercises");
  await app.type("set-title", "Week $3 \\ Łódź");
  await app.type("seed", "42");
  await app.click("button:continuity-up", "button:insert-knot-down", "check:varied");
  await app.reload();
  await app.click("button:copy-set");
  const flags = "--kinds evaluate-bezier,evaluate-spline,raise-degree,basis-function,continuity=2";
  const expected = output([
    ...`exercises ${flags},match-shape --seed 42 --varied --link`.split(" "),
    ...["--title", "Week $3 \\ Łódź"],
  ]);
  assert.deepEqual(unpackLink(await app.clipboard()), unpackLink(expected));
  await app.click("button:try-set", "button:exercises-next");
  assert.match(await app.message(), /name first/);
  await app.press("Delete");
  await app.click("button:exercises-close");
  assert.deepEqual(await app.scene(), scene);
  assert.equal(await app.fragment(), "");
});

test("every form of problem can be solved, with the numbers that the command gives", async () => {
  const set = setOf("--count 2 --seed 11 --varied --student Zoë");
  const app = await site.open(set.fragment);
  await app.type("student", "Zoë");
  for (const steps of set.answers) {
    await app.click("button:exercises-next");
    for (const [index, text] of steps.entries()) {
      if (index === 0 || isChoice(text)) {
        await answer(app, text);
      } else {
        await app.page.keyboard.insertText(text);
        await app.press("Enter");
      }
    }
  }
  await app.click("button:exercises-next");
  assert.deepEqual((await app.status()).exercises, { page: 15, marks: 75, out_of: 75 });
  assert.match(output("mark -", await app.download("button:save-hand-in")), /\nZoë,75,75,100,0,/);
});

test("tries, shown steps and the page survive a reload, and go into the hand-in", async () => {
  const app = await site.open(small.fragment);
  await app.click("button:exercises-next");
  await answer(app, "so-so");
  assert.match(await app.message(), /two coordinates/);
  await answer(app, "40, 40");
  await app.reload();
  await answer(app, small.answers[0][0]);
  assert.equal(await marks(app), 0.5);
  // The next step's field has the keyboard already.
  await app.idle();
  await app.page.keyboard.type(small.answers[0][1]);
  await app.press("Enter");
  await app.idle();
  await app.click("button:show-step");
  await app.reload();
  assert.deepEqual((await app.status()).exercises, { page: 1, marks: 1.5, out_of: 3 });
  assert.equal(unpackLink(await app.link()).answers, undefined);
  await app.click("button:exercises-next");
  await app.click("field:student");
  await app.page.keyboard.type("Ann");
  await app.click("button:copy-hand-in");
  assert.match(output(["mark", await app.clipboard()]), /\nAnn,1.5,3,50,0,1.5\n/);
});

test("two windows on one set do not undo each other's answers", async () => {
  const first = await site.open(small.fragment);
  const second = await inNewTab(first, small.fragment);
  await second.click("button:exercises-next");
  await first.page.bringToFront();
  await first.click("button:exercises-next");
  await answer(first, small.answers[0][0]);
  await second.page.bringToFront();
  await answer(second, "40, 40");
  await answer(second, small.answers[0][1]);
  await first.reload();
  assert.equal(await marks(first), 2);
});

test("a shape is matched by dragging its points", async () => {
  const set = setOf("--kinds match-shape --seed 7");
  const [start, end, inner] = set.answers[0].map((text) => text.split(",").map(Number));
  const app = await site.open(set.fragment);
  await app.click("button:exercises-next");
  // The points start along y = −1, from x = 0 to one past the curve's end.
  const [left, right] = [await app.at("point:0"), await app.at("point:2")];
  const scale = (right.x - left.x) / (end[0] + 1);
  for (const [id, [x, y]] of [
    ["point:0", start],
    ["point:2", end],
    ["point:1", inner],
  ]) {
    await app.drag(id, { x: left.x + scale * (x + 0.2), y: left.y - scale * (y + 1.2) });
    await app.idle();
    await app.click("button:check-answer");
    await app.idle();
  }
  assert.equal(await marks(app), 3);
  await app.reveal("button:open-problem", { x: 200, y: 400 });
  await app.click("button:open-problem");
  assert.deepEqual((await app.item()).points, [start, inner, end]);
  await app.click("button:lessons", "button:exercises", "button:begun:0");
  assert.equal(await marks(app), 3);
});

test("a class's files and links make one table, which outlasts a reload", async () => {
  const linkOf = (name, answers) => packLink("hand-in", handIn(small.sheet, name, answers));
  const app = await site.open();
  await app.drop("ann.json", JSON.stringify(handIn(small.sheet, "Ann", small.answers)));
  await app.drop("notes.csv", "1,2\n3,4\n");
  await app.paste(`From Bo: ${linkOf("=Bo", [])}\nand ${linkOf("Ann", small.answers)}`);
  await app.until(({ handles }) => handles.some(({ id }) => id === "student:1"));
  const rows = (await app.download("button:save-marks.csv")).trim().split("\n").slice(1);
  assert.deepEqual(rows.slice(0, 2), ["'=Bo,0,3,0,0,0", "Ann,3,3,100,0,3"]);
  assert.match(rows[2], /^Not marked: notes.csv: /);
  const tab = await inNewTab(app, linkOf("Cy", [small.answers[0].slice(0, 1)]));
  await tab.reload();
  const { Marks } = readWithOpenpyxl(await tab.downloadPath("button:save-marks.xlsx"));
  assert.deepEqual(
    Marks.slice(1).map((row) => row.slice(0, 2)),
    [
      ["=Bo", 0],
      ["Ann", 3],
      ["Cy", 1],
    ],
  );
  await tab.click("student:2");
  assert.equal(await marks(tab), 1);
  await tab.click("button:back-to-marks", "button:clear-marks");
  assert.equal(await rowCount(await inNewTab(app, linkOf("Di", []))), 1);
});

test("the page marks a hand-in of the first edition as the command does, and carries on from it", async () => {
  const app = await site.open();
  await app.drop("zoe.json", readData("exercises-1-hand-in.json"));
  await app.click("student:0", "button:carry-on");
  assert.equal(await marks(await inNewTab(app, fragmentOf(readData("exercises-1.link")))), 72.5);
});

test("a folder with a folder for each student can be dropped", async () => {
  const folder = scratchFolder();
  for (const name of ["Ann", "Bo"]) {
    mkdirSync(path.join(folder, name));
    writeFileSync(
      path.join(folder, name, "work.json"),
      JSON.stringify(handIn(small.sheet, name, [])),
    );
  }
  const app = await site.open();
  const devtools = await app.page.context().newCDPSession(app.page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await devtools.send("Input.dispatchDragEvent", { type, x: 600, y: 300, data });
  await app.until(({ handles }) => handles.some(({ id }) => id === "student:1"));
});

test("the solution can be opened, and a fresh start is counted", async () => {
  const app = await site.open(small.fragment);
  await app.type("student", "Ann");
  await app.click("button:exercises-next");
  await answer(app, small.answers[0][0]);
  await app.click("button:exercises-menu", "menu:show-solution");
  assert.equal(await marks(app), 1);
  assert.ok(!(await has(app, "field:answer")));
  await app.click("button:exercises-back", "button:exercises-menu", "menu:start-again");
  await app.click("button:exercises-next", "button:exercises-next", "button:copy-hand-in");
  assert.match(output(["mark", await app.clipboard()]), /\nAnn,0,3,0,1,0\n/);
});

test("a second student starts afresh, and each name gets its own answers and restarts back", async () => {
  const app = await site.open(small.fragment);
  const firstAnswer = async (text) => {
    await app.click("button:exercises-next");
    await answer(app, text);
    await app.click("button:exercises-back");
  };
  await firstAnswer("40, 40");
  await app.click("button:someone-else");
  assert.match(await app.message(), /a name/);
  await app.type("student", "Ann");
  await app.click("button:exercises-menu", "menu:start-again");
  await firstAnswer(small.answers[0][0]);
  await app.reload();
  assert.ok(!(await has(app, "field:student")));
  await app.click("button:someone-else");
  await app.type("student", "Bo");
  assert.equal(await marks(app), 0);
  await firstAnswer("40, 40");
  await app.click("button:someone-else");
  await app.type("student", "ann");
  await app.reload();
  await app.click("button:correct-name");
  await app.type("student", "Ann Lee");
  await app.click("button:exercises-next", "button:exercises-next", "button:copy-hand-in");
  assert.match(output(["mark", await app.clipboard()]), /\nAnn Lee,1,3,33.3,1,1\n/);
});

test("a set's notation goes to the editor, and the editor's to a new set", async () => {
  const app = await site.open(setOf("--kinds insert-knot --by-order --from-one").fragment);
  const copiedNotation = async () => {
    await app.click("button:copy-set");
    const { by_order, first_index } = unpackLink(await app.clipboard()).exercises;
    return [by_order, first_index];
  };
  await app.click("button:exercises-next", "button:exercises-menu", "menu:show-solution");
  await app.reveal("button:open-problem", { x: 200, y: 400 });
  await app.click("button:open-problem", "button:lessons", "button:exercises");
  assert.deepEqual(await copiedNotation(), [true, 1]);
  await app.click("check:set-by-order");
  await app.reload();
  assert.deepEqual(await copiedNotation(), [undefined, 1]);
});

test("answers that cannot be kept can still be handed in", async () => {
  const app = new App(await site.newPage(), site.address);
  await app.page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new Error("full");
    };
  });
  await app.visit(small.fragment);
  await app.click("button:exercises-next");
  for (const text of small.answers[0]) await answer(app, text);
  await app.click("button:exercises-next");
  await app.type("student", "Ann");
  assert.match(output("mark -", await app.download("button:save-hand-in")), /\nAnn,3,3,/);
});

test("a broken link says so, and a stray paste leaves the problem open", async () => {
  const app = await site.open(small.fragment.slice(0, -12));
  assert.match(await app.message(), /cannot be opened: the link is damaged or cut short/);
  await app.visit(small.fragment);
  await app.click("button:exercises-next");
  await app.paste("1, 2");
  await app.page.waitForFunction(() =>
    /its field/.test(document.querySelector("#message").textContent),
  );
  assert.ok(await has(app, "field:answer"));
});

test("a set can be worked on a phone, and in a course page's frame", async () => {
  for (const [end, viewport] of [
    ["", { width: 390, height: 844 }],
    ["&embed", { width: 760, height: 560 }],
  ]) {
    const app = await site.open(small.fragment + end, { viewport });
    await app.click("button:exercises-next");
    for (const text of small.answers[0]) await answer(app, text);
    await app.reload();
    assert.equal(await marks(app), 3);
  }
});
