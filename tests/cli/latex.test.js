import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { batten, output } from "../support/command.js";
import { scratchFolder } from "../support/files.js";
import { compile, pictureOf, textOf } from "../support/latex.js";
import { arc } from "../support/reference.js";

const folder = scratchFolder();
const file = (name) => path.join(folder, name);

function convert(input, name, ...flags) {
  const isPath = typeof input === "string" && !input.startsWith("{");
  output(["convert", isPath ? input : "-", file(name), ...flags], isPath ? "" : input);
  return file(name);
}

function documentWith(packages, body) {
  writeFileSync(
    file("notes.tex"),
    `\\documentclass{article}\\usepackage{${packages}}\\begin{document}\n${body}\n\\end{document}\n`,
  );
  return file("notes.tex");
}

const cubic = {
  type: "curve",
  degree: 3,
  knots: [0, 0, 0, 0, 1, 1, 1, 1],
  points: [
    [0, 0],
    [1, -3],
    [4, 2],
    [5, 0],
  ],
};
const names = ["Łódź", "Ștefan", "Dvořák", "Wałęsa", "Αθήνα", "Щёлково", "Київ", "Straße"];
const specials = ["a_b^c~d", "\\input{x}", "#$%&", '<"|>', "x²′²₁₁ₙ⁴₂"];

test("the worked steps compile, and a name stays text in any alphabet", () => {
  const words = ["a--b", ...names, ...specials];
  const text = textOf(compile(convert([{ ...arc, name: words.join(" ") }], "names.tex")));
  for (const word of words) assert.ok(text.includes(word), `${word} in ${text.slice(0, 300)}`);
  assert.match(text, /Step 4 of 4/);
});

test("every letter that the page can show compiles, and any other is reported", () => {
  const ranges = [
    [0xc0, 0x17f],
    [0x218, 0x21b],
    [0x391, 0x3a1],
    [0x3a3, 0x3ce],
    [0x410, 0x44f],
  ];
  const letters = ranges.flatMap(([from, to]) =>
    Array.from({ length: to - from + 1 }, (_, k) => String.fromCodePoint(from + k)),
  );
  const words = letters.join("").match(/.{1,16}/g);
  const { stderr } = batten(
    ["convert", "-", file("letters.tex")],
    [{ ...arc, name: `${words.join(" ")} 船` }],
  );
  assert.match(stderr, /fonts lack .船., so a question mark/);
  const text = textOf(compile(file("letters.tex")));
  for (const word of words) assert.ok(text.includes(word), word);
});

test("the steps of every algorithm compile, pasted into one document", () => {
  const algorithms =
    "de-boor de-casteljau cox-de-boor knot-insertion midpoint-refinement subdivision bezier-pieces degree-elevation";
  const cases = [
    ...algorithms.split(" ").map((key) => ["examples/cubic-b-spline.json", "--algorithm", key]),
    ...["circle", "bezier-patch", "tolerance", "crane"].map((name) => [`examples/${name}.json`]),
    [[{ ...cubic, name: "Москва", points: cubic.points.map(([x, y]) => [x * 1e-20, y * 1e-20]) }]],
    [[{ ...cubic, name: "Київ" }]],
  ];
  const bodies = cases.map(
    ([input, ...flags]) =>
      readFileSync(convert(input, "one.tex", ...flags), "utf8").split(/\\\w+\{document\}/)[1],
  );
  const text = textOf(compile(documentWith("amsmath", bodies.join("\n"))));
  assert.equal(text.match(/Step 1 of/g).length, cases.length);
  assert.doesNotMatch(text, /\?/);
});

test("exact steps are set as fractions", () => {
  const scene = { batten: 1, items: [cubic], view: { u: 1 / 3, notation: { exact: true } } };
  const tex = convert(JSON.stringify(scene), "exact.tex");
  // (8 P₀ + 12 P₁ + 6 P₂ + P₃) / 27
  assert.ok(readFileSync(tex, "utf8").includes("\\left(\\frac{41}{27}, -\\frac{8}{9}\\right)"));
  assert.doesNotMatch(textOf(compile(tex)), /\?/);
});

test("the formulas of a curve, a rational curve and a basis compile", () => {
  const bodies = ["cubic-b-spline.json", "circle.json", "basis.json", "circle.json --basis"].map(
    (call) => output(`formulas examples/${call} --format latex`),
  );
  assert.match(textOf(compile(documentWith("amsmath", bodies.join("\n")))), /x\(u\)/);
});

test("a TikZ figure compiles alone, on one page, with its points where the SVG has them", () => {
  const flags = ["--algorithm", "de-casteljau", "--at", "0.5", "--triangle"];
  const tikz = convert([cubic], "alone.tikz", ...flags);
  assert.match(readFileSync(tikz, "utf8"), /\$P_\{1\}\^\{2\}\$/);
  const pdf = compile(tikz);
  assert.equal(textOf(pdf).match(/\f/g).length, 1);
  assert.match(textOf(pdf), /The triangle/);
  const svg = readFileSync(convert([cubic], "alone.svg", ...flags), "utf8");
  const [, x, y] = svg.match(/<circle cx="([\d.]+)" cy="([\d.]+)" r="7.75" fill="#e69f00"/);
  // The page has a margin of 1 pt.
  assert.ok(pictureOf(pdf, 1).count([0xe6, 0x9f, 0], { x: +x + 2, y: +y + 2 }, 3) >= 36);
});

test("TikZ figures can be input in one document, and their names stay text", () => {
  const words = [...names, ...specials.slice(0, 2)];
  const others = words.map((name, k) => ({
    ...cubic,
    name,
    points: cubic.points.map(([x, y]) => [x + 7 * (k % 4), y + 7 * Math.floor(k / 4) + 7]),
  }));
  convert([cubic, ...others, { ...cubic, name: specials[4] }], "first.tikz");
  convert("examples/basis.json", "second.tikz");
  const body =
    "\\input{first.tikz}\n\n\\resizebox{\\linewidth}{!}{\\input{second.tikz}}\n\nThe end";
  const text = textOf(compile(documentWith("tikz", body)));
  for (const word of [...words, "the domain", "The end"]) assert.ok(text.includes(word), word);
});

test("TikZ gives a surface a flat tint, with no key to colours, and says so", () => {
  const small = ["--size", "300,200", "--no-plots"];
  const { stderr } = batten(["convert", "examples/torus.json", file("torus.tikz"), ...small]);
  assert.match(stderr, /surfaces are one flat tint/);
  const pdf = compile(file("torus.tikz"));
  assert.doesNotMatch(textOf(pdf), /curvature/);
  assert.ok(pictureOf(pdf, 1).brightness({ x: 135, y: 122 }) < 235);
});

test("a deep zoom stays within TeX's dimensions", () => {
  const view = { u: 0.5, step: 6, camera: { centre: [2.5, -0.375], width: 1e-6, height: 1e-6 } };
  compile(convert(JSON.stringify({ batten: 1, items: [cubic], view }), "zoom.tikz"));
});
