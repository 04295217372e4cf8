// Blossoms, Hermite splines, subdivision, triangles, constructed surfaces and questions of curves.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, test } from "node:test";

import { assertNear } from "../support/assertions.js";
import { assertFails, batten, csv, json, output } from "../support/command.js";
import { root } from "../support/files.js";
import { python, readWithOpenCascade } from "../support/peers.js";

const folder = mkdtempSync(path.join(tmpdir(), "batten-"));
after(() => rmSync(folder, { recursive: true }));

const example = (name) => path.join(root, "examples", `${name}.json`);
const curve = (points, more) => ({ type: "curve", degree: points.length - 1, points, ...more });
// prettier-ignore
const parabola = curve([[-1, 1], [0, -1], [1, 1]]);

/** An uneven sheet with a hole in it: triangles, and for Catmull–Clark larger faces too. */
function awkwardCage(scheme) {
  const points = Array.from({ length: 30 }, (_, k) => [
    (k % 6) + 0.3 * Math.sin(k * k),
    Math.floor(k / 6),
    Math.cos(3 * k),
  ]);
  const faces = [];
  for (let k = 0; k < 23; ++k) {
    if (k % 6 === 5 || k === 14) continue;
    if (scheme === "loop" || k % 4 === 1) faces.push([k, k + 1, k + 7], [k, k + 7, k + 6]);
    else faces.push([k, k + 1, k + 7, k + 6]);
  }
  if (scheme !== "loop") faces.splice(0, 3, [0, 1, 2, 8, 7, 6]);
  // prettier-ignore
  const creases = [[7, 8], [8, 9, 1.5], [9, 10, 0.25], [10, 16, 2], [16, 22, 0.5], [13, 19, 1], [8, 14, 2.75]];
  return { type: "mesh", scheme, level: 3, points, faces, creases };
}

function facesByOpenSubdiv({ scheme, level, points, faces, creases = [] }) {
  const numbers = [
    [Number(scheme === "loop"), level, points.length, faces.length, creases.length],
    points,
    faces.map((face) => [face.length, face]),
    creases.map(([a, b, sharpness = 10]) => [a, b, sharpness]),
  ];
  return execFileSync(path.join(root, "build/native/tests/opensubdiv-refine"), {
    input: numbers.flat(Infinity).join(" "),
    encoding: "utf8",
  })
    .trim()
    .split("\n")
    .map((line) => line.trim().split(" ").map(Number));
}

/** The mean of each face's corners, in an order that does not depend on the program. */
function centresOf(faces) {
  const rank = ([x, y, z]) => x + 0.7371 * y + 0.4193 * z;
  return faces
    .map((face) =>
      [0, 1, 2].map((axis) =>
        face.reduce((sum, value, k) => sum + (k % 3 === axis ? value : 0), 0),
      ),
    )
    .sort((a, b) => rank(a) - rank(b));
}

test("Catmull–Clark and Loop agree with OpenSubdiv, with boundaries and creases", () => {
  const shipped = ["catmull-clark", "loop"].map(
    (name) => JSON.parse(readFileSync(example(name), "utf8")).items[0],
  );
  for (const cage of [awkwardCage("catmull-clark"), awkwardCage("loop"), ...shipped]) {
    const mesh = { ...cage, level: 3 };
    const { points, faces } = json("solve -", [mesh]).items[0];
    const ours = faces.map((face) => face.flatMap((corner) => points[corner]));
    // OpenSubdiv keeps sharpness, and so the shares of a soft crease, in floats.
    assertNear(centresOf(ours), centresOf(facesByOpenSubdiv(mesh)), 1e-6);
  }
});

test("an OBJ file is a cage, and a mesh is written with its quadrilaterals", () => {
  const file = path.join(folder, "elbow.obj");
  output(["convert", example("catmull-clark"), file]);
  const faces = readFileSync(file, "utf8").match(/^f( \d+\/\/\d+){4}$/gm);
  assert.equal(faces.length, 14 * 4 ** 3);
  const scene = path.join(folder, "elbow.json");
  output(["convert", file, scene, "--as", "cage"]);
  const [cage] = JSON.parse(readFileSync(scene, "utf8")).items;
  assert.deepEqual([cage.type, cage.faces.length, cage.level], ["mesh", faces.length, 2]);
  writeFileSync(file, "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nv 0 -1 0\nf 1 2 3\nf 2 1 4\nf 1 2 5\n");
  assertFails(1, ["solve", file], "", /edge from point 0 to point 1 is in 3 faces/);
  const triangle = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";
  writeFileSync(file, `${triangle}f 3 2 1\n`);
  assertFails(1, ["solve", file], "", /faces 0 and 1 have the same three points/);
  writeFileSync(file, `${triangle}t crease 2/1/0 0 2 2.5\nt hole 1/0/0 0\n`);
  assert.match(batten(["convert", file, scene]).stderr, /Tags that are left out.*: 1/);
  assert.deepEqual(JSON.parse(readFileSync(scene, "utf8")).items[0].creases, [[0, 2, 2.5]]);
});

test("a Hermite spline is SciPy’s", () => {
  // prettier-ignore
  const [data, derivatives] = [[[0, 0], [5, 4], [9, 1]], [[2, 8], [7, 0], [5, -2]]];
  const fit = { type: "fit", method: "hermite", parameters: [0, 1, 3.5], data, derivatives };
  const expected = python(`
from scipy.interpolate import CubicHermiteSpline
spline = CubicHermiteSpline([0, 1, 3.5], ${JSON.stringify(data)}, ${JSON.stringify(derivatives)})
print(json.dumps([[u, *spline(u)] for u in (0.3, 2.9)]))`);
  assertNear(csv("eval - --at 0.3 --at 2.9", [fit]).rows, expected);
});

test("the four forms have the textbook’s matrices", () => {
  const text = output([
    "steps",
    example("four-forms"),
    "--algorithm",
    "cubic-forms",
    "--at",
    "0.5",
  ]);
  assert.match(text, /B₀ = \(1\/6\) P₀ \+ \(2\/3\) P₁ \+ \(1\/6\) P₂ = \(2, 5\)/);
  assert.match(text, /a₂ = −\s?3 Q₀ \+ 3 Q₁ − 2 T₀ − T₁/);
  assert.match(text, /a₃ = −\s?\(1\/6\) P₀ \+ \(1\/2\) P₁ − \(1\/2\) P₂ \+ \(1\/6\) P₃/);
});

test("blossom labels name the points of de Boor’s algorithm, knot insertion and subdivision", () => {
  const steps = (algorithm) =>
    output(["steps", example("blossom"), "--algorithm", algorithm, "--at", "1.5", "--blossoms"]);
  for (const algorithm of ["de-boor", "knot-insertion"])
    assert.match(steps(algorithm), /b\(u₄, u₅, u\)/);
  assert.match(steps("subdivision"), /b\(u₄, u, u\)/);
  assert.match(steps("de-casteljau"), /b\(u₄, u, u\)/);
});

test("eval answers by blossom, length and coordinate", () => {
  assertNear(csv("eval - --blossom 0.25,1", [parabola]).rows, [0.25, 1, 0.25, -0.5]);
  assertNear(csv("eval - --where y=0.25", [parabola]).rows, [0.25, -0.5, 0.25, 0.75, 0.5, 0.25]);
  assertNear(csv("eval - --even 3", [parabola]).rows[1], [0.5, 0, 0], 1e-10);
  assert.match(batten("eval - --where x=7", [parabola]).stderr, /no point with x=7/);
  assertFails(2, "eval - --where 7", [parabola], /x=X/);
});

test("intersect lists crossings, touches and overlaps", () => {
  assert.equal(json(["intersect", example("intersections")]).length, 9);
  // prettier-ignore
  const found = json("intersect -", [parabola, curve([[-1, 0], [1, 0]]), curve([[0.5, 0], [3, 0]])]);
  assert.deepEqual(
    found.map(({ items, tangent }) => [items, tangent]),
    [
      [[0, 1], true],
      [[1, 2], undefined],
    ],
  );
  assertNear([found[0].u, found[1].point, found[1].overlap.point], [0.5, 0.5, 0.5, 0, 1, 0], 1e-9);
});

test("refine --offset and make add their result as the last item", () => {
  const { items } = json("refine - --offset -0.5 --tolerance 1e-6", [parabola]);
  assertNear(csv("eval - --item 1 --at 0.5", items).rows, [0.5, 0, -0.5], 1e-6);
  for (const flag of ["", "--live"]) {
    // prettier-ignore
    const made = json(`make ruled - ${flag}`, [parabola, curve([[-1, 0, 4], [1, 0, 4]])]).items;
    assertNear(csv("eval - --item 2 --at 0.25,0.5", made).rows, [0.25, 0.5, -0.5, 0.125, 2]);
  }
  assertFails(1, "make coons -", [parabola], /needs 4 curves/);
});

test("a triangle is evaluated as a surface, and Open CASCADE reads it from IGES", () => {
  // prettier-ignore
  const points = [[[0, 0, 0], [0, 0.5, 0], [0, 1, 0]], [[0.5, 0, 0], [0.5, 0.5, 0.5]], [[1, 0, 0]]];
  const saddle = [{ type: "triangle", degree: 2, points }];
  assertNear(csv("eval - --at 0.2,0.3", saddle).rows, [0.2, 0.3, 0.2, 0.3, 0.06]);
  assert.equal(csv("eval - --samples 3", saddle).rows.length, 6);
  const file = path.join(folder, "saddle.igs");
  output(["convert", "-", file], saddle);
  for (const [, , x, y, z] of readWithOpenCascade(file)[0]) assertNear(z, x * y, 1e-9);
});

test("a figure of the moving frames has all four arrows", () => {
  const file = path.join(folder, "frames.svg");
  output(["convert", example("frames"), file]);
  const labels = readFileSync(file, "utf8").match(/>[TRNB]</g);
  assert.deepEqual(labels.sort(), [">B<", ">N<", ">R<", ">T<"]);
});
