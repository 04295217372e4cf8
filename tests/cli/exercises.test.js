import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { assertFails, batten, output } from "../support/command.js";
import { handIn, packLink, solveSheets, unpackLink } from "../support/exercises.js";
import { dataPath, readData, scratchFolder } from "../support/files.js";
import { readWithOpenpyxl } from "../support/peers.js";

const rowsOf = (csv) => csv.trim().split("\n").slice(1);
const small = output("exercises --kinds evaluate-bezier --seed 5");
const [smallAnswers] = solveSheets([small]);

function classFolder(files) {
  const folder = scratchFolder();
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    const text = typeof contents === "string" ? contents : JSON.stringify(contents);
    writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

test("SciPy's answers to a class's varied sheets get full marks", () => {
  const link = output("exercises --count 8 --varied --seed 2024 --link").trim();
  const names = Array.from({ length: Number(process.env.STUDENTS ?? 12) }, (_, i) => `Zoë ${i}`);
  const sheets = names.map((name) => output(["exercises", link, "--student", name]));
  const links = solveSheets(sheets).map((answers, i) =>
    packLink("hand-in", handIn(link, names[i], answers)),
  );
  const rows = rowsOf(output("mark -", links.join("\n")));
  assert.equal(rows.length, names.length);
  for (const row of rows) assert.match(row, /^Zoë \d+,300,300,100,0,/);
});

for (const flags of ["--by-order", "--from-one", "--by-order --from-one"]) {
  test(`SciPy's answers get full marks with ${flags}, which makes another set`, () => {
    const sheet = output(`exercises --count 8 --seed 31 ${flags}`);
    const work = JSON.stringify(handIn(sheet, "Ann", solveSheets([sheet])[0]));
    assert.match(rowsOf(output("mark -", work))[0], /^Ann,300,300,/);
    const plain = output("exercises --count 8 --seed 31 --link").trim();
    assertFails(1, ["mark", "-", "--set", plain], work, /another set.*(by order|counted from 1)/);
  });
}

test("a sheet by order and from 1 has no trace of the other notation", () => {
  const sheet = output("exercises --count 4 --by-order --from-one --solutions");
  assert.doesNotMatch(sheet, /degree|[PQuNα]₀|,₀|u_k/);
  assert.match(sheet, /B-spline of order 3 .*\n.*\n.*Find the j for which u_j/);
  const { by_order, first_index } = unpackLink(sheet).exercises;
  assert.deepEqual([by_order, first_index], [true, 1]);
  const broken = { exercises: { ...unpackLink(sheet).exercises, first_index: 2 } };
  assertFails(1, ["exercises", packLink("exercises", broken)], "", /first_index.*0 or 1/);
});

test("another student's answers to a varied set are wrong", () => {
  const sheet = output("exercises --kinds evaluate-bezier=4 --varied --student Ann");
  const copied = handIn(sheet, "Bo", solveSheets([sheet])[0]);
  assert.ok(Number(rowsOf(output("mark -", JSON.stringify(copied)))[0].split(",")[1]) < 3);
});

test("a link and a hand-in of the first edition keep their problems and marks", () => {
  const link = readData("exercises-1.link").trim();
  const kept = JSON.parse(readData("exercises-1-hand-in.json"));
  const [answers] = solveSheets([output(["exercises", link, "--student", kept.student])]);
  kept.answers.forEach((steps, i) =>
    steps.forEach(({ tries, shown }, k) => shown || assert.equal(answers[i][k], tries.at(-1))),
  );
  const marks = output(["mark", dataPath("exercises-1-hand-in.json"), "--set", link]);
  assert.deepEqual(rowsOf(marks), ["Zoë Ødegård,72.5,75,96.7,0,2.5,5,5,10,5,6,4,5,8,6,4,5,3,4"]);
});

test("a sheet has solutions only if they are asked for", () => {
  assert.doesNotMatch(small, /Answer/);
  const solved = output("exercises --kinds evaluate-bezier --seed 5 --solutions");
  for (const answer of smallAnswers[0]) assert.ok(solved.includes(`Answer: (${answer})`));
});

test("the link holds the choices, at the address given", () => {
  const link = output([
    ..."exercises --kinds continuity=3,match-shape --count 2 --seed 9 --link".split(" "),
    ...["--title", " Week  3 ", "--address", "https://example.org/batten/#old"],
  ]);
  assert.match(link, /^https:\/\/example.org\/batten\/#exercises=[\w-]+\n$/);
  assert.deepEqual(unpackLink(link).exercises, {
    edition: 1,
    title: "Week 3",
    seed: 9,
    varied: false,
    problems: { continuity: 3, "match-shape": 2 },
  });
});

test("every file of a class is marked or named, and no name becomes a formula", () => {
  const other = output("exercises --kinds evaluate-bezier --seed 6 --link");
  const folder = classFolder({
    "a.json": handIn(small, "=1+1", smallAnswers),
    "b/work.json": handIn(small, "Lee, Bo", [smallAnswers[0].slice(0, 1)]),
    "c.txt": `Dear Dr Lee,\nhttps://example.org/${packLink("hand-in", handIn(small, "lee, bo", []))}.`,
    "d.json": handIn(other, "Di", smallAnswers),
    "e.json": { ...handIn(small, "Ed", []), total: 3 },
    "f.pdf": "%PDF\0\0\0\x01",
    "g.txt": packLink("hand-in", handIn(small, "Gil", smallAnswers)).slice(0, -9),
  });
  const { status, stdout, stderr } = batten(["mark", folder]);
  assert.equal(status, 0);
  assert.match(stderr, /work.json: another hand-in has the name/);
  const expected = [
    /^'=1\+1,3,3,100,0,3$/,
    /^"lee, bo \(.*c.txt\)",0,3,0,0,0$/,
    /^"Lee, Bo \(.*work.json\)",1,3,33.3,0,1$/,
    /Not marked: .*e.json: there is no field ""total"".*,,,,,$/,
    /Not marked: .*f.pdf: /,
    /Not marked: .*g.txt: the link is damaged or cut short/,
    /Not marked: .*d.json: .*another set.*seed 6/,
  ];
  assert.equal(rowsOf(stdout).length, expected.length);
  rowsOf(stdout).forEach((row, i) => assert.match(row, expected[i]));

  const files = scratchFolder();
  output(["mark", folder, "--output", path.join(files, "marks.xlsx")]);
  assert.deepEqual(readWithOpenpyxl(path.join(files, "marks.xlsx")).Marks.slice(0, 2), [
    ["Student", "Total", "Out of", "Percent", "Restarts", "1. evaluate-bezier (3)"],
    ["=1+1", 3, 3, 100, 0, 3],
  ]);
  output(["mark", folder, "--decimal-comma", "--output", path.join(files, "marks.csv")]);
  assert.match(readFileSync(path.join(files, "marks.csv"), "utf8"), /;1;3;33,3;0;1\n/);
});

test("bad calls and files are refused with the cause", () => {
  assertFails(2, "exercises --kinds knots", "", /the kinds are evaluate-bezier, /);
  assertFails(2, "exercises --kinds continuity=1.5", "", /whole number/);
  assertFails(2, "exercises --count 9", "", /from 0 to 8/);
  assertFails(2, "exercises --count 0", "", /at least one problem/);
  assertFails(2, "exercises --seed -1", "", /the seed is -1/);
  assertFails(2, "exercises --varied", "", /--student/);
  assertFails(2, "mark - --output marks.pdf", "", /\.csv or \.xlsx/);
  assertFails(1, "mark nowhere.json", "", /nowhere.json: not marked: cannot read it/);
  assertFails(1, "mark -", small, /the set of exercises itself/);
  const newer = { exercises: { ...unpackLink(small).exercises, edition: 99, more: 1 } };
  assertFails(1, ["exercises", packLink("exercises", newer)], "", /edition 99/);
});
