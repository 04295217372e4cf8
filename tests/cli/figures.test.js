import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { Picture } from "../support/browser.js";
import { assertFails, output } from "../support/command.js";
import { scratchFolder } from "../support/files.js";
import { framesOf, pictureAt } from "../support/gif.js";
import { compile, textOf } from "../support/latex.js";
import { python } from "../support/peers.js";
import { arc } from "../support/reference.js";

const folder = scratchFolder();
const file = (name) => path.join(folder, name);
const small = ["--size", "240,200", "--no-plots"];
const halfWay = ["--algorithm", "de-casteljau", "--at", "0.5"];

function convert(name, flags, view = {}) {
  output(["convert", "-", file(name), ...flags], JSON.stringify({ batten: 1, items: [arc], view }));
  return file(name);
}

const svgOf = (flags, view) => readFileSync(convert("a.svg", flags, view), "utf8");

/** Unpacks it into the folder, and gives its files' names. */
const unzip = (zip) =>
  python(
    `
import zipfile
archive = zipfile.ZipFile(sys.argv[1])
archive.extractall(sys.argv[2])
print(json.dumps(archive.namelist()))`,
    zip,
    folder,
  );

/** Where the SVG has C(u), which is the only large marker in the text's colour. */
function resultIn(svg) {
  const [, x, y] = [...svg.matchAll(/<circle cx="(.+?)" cy="(.+?)" r="(.+?)" fill="#1b2330" s/g)]
    .sort((a, b) => a[3] - b[3])
    .at(-1);
  return { x: +x, y: +y };
}

test("a figure has no editing handles, and names its weights and basis functions", () => {
  const svg = svgOf([]);
  assert.equal(svgOf([], { selected_points: [0, 1] }), svg);
  const shapes = (text) => text.match(/<(circle|polyline|rect)/g).length;
  assert.equal(shapes(svgOf([], { show: { weights: false } })), shapes(svg));
  for (const text of ["w = 2", "R₀,₂", "R₁,₂", "R₂,₂"]) assert.ok(svg.includes(`>${text}<`), text);
  output(["convert", "examples/cubic-b-spline.json", file("plain.svg")]);
  assert.equal(readFileSync(file("plain.svg"), "utf8").match(/>N.,₃</g).length, 7);
});

test("the triangle goes in a column of its own", () => {
  assert.doesNotMatch(svgOf(halfWay), /The triangle/);
  const svg = svgOf([...halfWay, "--triangle"]);
  assert.match(svg, /^<svg [^>]*width="1240"/);
  const names = [...svg.matchAll(/<text x="([\d.]+)".*>(.*)</g)].filter(([, x]) => x > 900);
  for (const name of ["The triangle", "P₀", "P₂", "P₀¹", "P₁¹"])
    assert.ok(
      names.some((match) => match[2] === name),
      name,
    );
});

test("a zip has a figure for each step, which is that step's own", () => {
  const names = unzip(convert("a.zip", [...halfWay, "--no-captions"]));
  assert.deepEqual(names, ["step-1.svg", "step-2.svg", "step-3.svg", "step-4.svg"]);
  names.forEach((name, k) =>
    assert.equal(readFileSync(file(name), "utf8"), svgOf([...halfWay, "--upto", `${k + 1}`])),
  );
  unzip(convert("a.zip", [...halfWay, "--each", "tikz"]));
  assert.match(
    textOf(compile(file("step-2.tikz"))),
    /Step 2 of 4: level 1\s+u lies 50% of the way/,
  );
  const sizes = unzip(convert("a.zip", [...halfWay, ...small, "--each", "png"])).map(
    (name) => new Picture(readFileSync(file(name))).image.height,
  );
  assert.deepEqual(sizes, Array(4).fill(sizes[0]));
});

test("an animation moves to each step, waits there, and stores only what changes", () => {
  const gif = convert("steps.gif", [...halfWay, ...small]);
  const frames = framesOf(gif);
  assert.equal(frames.filter((frame) => frame.seconds >= 3).length, 4);
  assert.ok(frames.filter((frame) => frame.seconds < 0.2 && frame.share < 0.2).length > 12);
  assert.ok(readFileSync(gif).includes("NETSCAPE2.0"), "it loops");
  const result = resultIn(svgOf([...halfWay, ...small]));
  assert.deepEqual(pictureAt(gif, frames.length - 1, 1.5).colour(result), [0x1b, 0x23, 0x30]);
});

test("in the sweep, C(u) is where a figure for that u has it", () => {
  const gif = convert("sweep.gif", [...halfWay, ...small, "--sweep"]);
  assert.equal(framesOf(gif).length, 101);
  for (const frame of [20, 75]) {
    const result = resultIn(svgOf(["--algorithm", "de-boor", "--at", `${frame / 100}`, ...small]));
    assert.ok(pictureAt(gif, frame, 1.5).count([0x1b, 0x23, 0x30], result, 2) >= 16);
  }
});

test("a series of nothing, or of too much, is refused", () => {
  const call = (input, name, ...flags) => ["convert", input, file(name), ...flags];
  assertFails(1, call("examples/trawler.json", "a.gif"), "", /has no steps/);
  assertFails(1, call("examples/trawler.json", "a.gif", "--sweep"), "", /no u to sweep/);
  assertFails(2, call("examples/circle.json", "a.zip", "--sweep"), "", /--sweep is for a .gif/);
  assertFails(2, call("examples/circle.json", "a.gif", "--each", "png"), "", /is for a .zip/);
  const points = Array.from({ length: 21 }, (_, k) => [k, k % 3]);
  const many = [{ type: "curve", degree: 20, points }];
  assertFails(1, call("-", "a.zip"), many, /there are 211 steps.* 200; export the sweep/);
});
