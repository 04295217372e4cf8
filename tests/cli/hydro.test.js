import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { assertNear } from "../support/assertions.js";
import { assertFails, json, output } from "../support/command.js";
import { root, scratchFolder } from "../support/files.js";
import { assertWatertight, stlTriangles, volumeOf } from "../support/meshes.js";
import { readWithEzdxf, readWithOpenCascade, readWithOpenpyxl } from "../support/peers.js";

const folder = scratchFolder();
const example = (name) => path.join(root, `examples/${name}.json`);
const points = [
  [2.5, 0],
  [2.5, 3],
];
const box = [
  {
    type: "hull",
    stations: [
      { x: 0, points },
      { x: 20, points },
    ],
    draft: 1,
  },
];

function convert(input, name, ...flags) {
  const isPath = typeof input === "string";
  output(["convert", isPath ? input : "-", path.join(folder, name), ...flags], isPath ? "" : input);
  return path.join(folder, name);
}

test("hydro gives a box's known answers, as JSON and as text", () => {
  const found = json("hydro - --draft 1.5 --kg 1 --density 1 --json", box);
  const known = {
    volume: 150,
    displacement: 150,
    kb: 0.75,
    bmt: 25 / 18,
    bml: 200 / 9,
    wetted_area: 175,
    gm: 25 / 18 - 0.25,
    cb: 1,
  };
  for (const [key, value] of Object.entries(known)) assertNear(found[key], value, 1e-10);
  assertNear(
    found.sections.map(({ x, area, moment }) => [x, area, moment]),
    [
      [0, 7.5, 5.625],
      [20, 7.5, 5.625],
    ],
    1e-12,
  );
  assertNear(found.textbook.volume, 150, 1e-9);
  assert.match(output("hydro - --draft 1.5", box), /Volume.* 150 +150/);
  assert.equal(json("solve -", box).items[0].sections.length, 2);
});

test("hydro names what cannot float, and the flags for what a table leaves out", () => {
  assertFails(1, "hydro - --draft 4", box, /above the deck/);
  assertFails(1, "hydro - --draft=-1", box, /keel/);
  const matrix = "Station,WL0,WL1\n0,2.5,2.5\n1,2.5,2.5\n";
  assertFails(1, "hydro - --draft 1", matrix, /--station-spacing[^]*--waterline-spacing/);
  const flags = "--draft 1.5 --length 20 --waterline-spacing 3 --json";
  assertNear(json(`hydro - ${flags}`, matrix).volume, 150, 1e-10);
});

test("a folder of sections is one hull", () => {
  const ship = path.join(folder, "ship");
  mkdirSync(ship);
  for (const name of ["sec0", "sec0,5", "sec1"])
    writeFileSync(path.join(ship, `${name}.txt`), "0 0\n4 4\n");
  assertNear(
    json(["hydro", ship, "--station-spacing", "30", "--draft", "3", "--json"]).volume,
    270,
    1e-9,
  );
});

test("the mesh is watertight, and holds the volume below each draft", () => {
  for (const [hull, drafts] of [
    [example("trawler"), [2, 5]],
    [example("wigley"), [3, 6.25]],
    [box, [1.5]],
  ]) {
    const triangles = stlTriangles(readFileSync(convert(hull, "hull.stl")));
    assertWatertight(triangles);
    for (const draft of drafts) {
      const { volume } = json(
        ["hydro", hull === box ? "-" : hull, "--draft", `${draft}`, "--json"],
        box,
      );
      assertNear(volumeOf(triangles, draft) / volume, 1, 0.005);
    }
  }
});

test("other programs read the hull's surface, its lines plan and its tables", () => {
  const [side] = readWithOpenCascade(convert(example("wigley"), "wigley.igs"));
  const { stations } = JSON.parse(readFileSync(example("wigley"))).items[0];
  const middle = (stations[0].x + stations.at(-1).x) / 2;
  for (const [x, y, z] of side.map((row) => row.slice(-3).map((value) => value / 1000))) {
    const depth = Math.max(1 - z / 6.25, 0);
    assertNear(Math.abs(y), 5 * (1 - ((x - middle) / 50) ** 2) * (1 - depth ** 2), 0.02);
  }
  const plan = readWithEzdxf(convert(example("trawler"), "lines.dxf"));
  assert.deepEqual(plan.findings, []);
  assert.ok(plan.texts.some((text) => /body plan/i.test(text)));
  const sheets = readWithOpenpyxl(convert(box, "tables.xlsx", "--table", "hydrostatics"));
  assertNear(Object.values(sheets)[0].find(([name]) => /^Volume/.test(name))[1], 100, 1e-10);
  assert.match(
    readFileSync(convert(example("trawler"), "lines.svg"), "utf8"),
    /half-breadth plan/i,
  );
});
