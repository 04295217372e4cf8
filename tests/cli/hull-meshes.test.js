import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { assertNear } from "../support/assertions.js";
import { assertFails, json, output } from "../support/command.js";
import { scratchFolder } from "../support/files.js";

const folder = scratchFolder();
const file = (name) => path.join(folder, name);

// Half of a barge 20 by 5 by 3 m with no deck, in millimetres, with y up and its length along z.
const corners = [0, 20000].flatMap((z) =>
  ["0 0", "2500 0", "2500 3000", "0 3000"].map((xy) => `v ${xy} ${z}\n`),
);
writeFileSync(file("barge.obj"), `${corners.join("")}f 1 2 6 5\nf 6 7 3 2\nf 1 2 3 4\nf 5 6 7 8\n`);
const volume = (name, ...flags) => json(["hydro", file(name), "--json", ...flags]).volume;

test("a mesh is a hull, in the units and the axes that it shows or is given", () => {
  assertNear(volume("barge.obj", "--draft", "1"), 100, 1e-9);
  assertNear(volume("barge.obj", "--draft", "1", "--bow", "-z", "--length", "40"), 400, 1e-9);
  assertFails(1, ["hydro", file("barge.obj"), "--bow", "y", "--up", "y"], "", /different axes/);
});

test("its exports reopen as the same hull", () => {
  for (const name of ["a.json", "a.stl", "a.obj", "a.csv"]) {
    const flags = name === "a.csv" ? ["--table", "offsets"] : [];
    output(["convert", file("barge.obj"), file(name), ...flags]);
    assertNear(volume(name, "--draft", "1"), 100, 1e-4);
  }
  assertFails(1, ["convert", file("barge.obj"), file("a.igs")], "", /a mesh has no surfaces/);
});

test("IGES surfaces are a hull to hydro, and come back as they were", () => {
  const points = [
    [2.5, 0],
    [2.5, 3],
  ];
  const items = [{ type: "hull", draft: 1, stations: [0, 20].map((x) => ({ x, points })) }];
  writeFileSync(file("box.json"), JSON.stringify({ batten: 1, items }));
  output(["convert", file("box.json"), file("box.igs")]);
  output(["convert", file("box.igs"), file("again.igs"), "--as", "hull"]);
  for (const name of ["box.igs", "again.igs"]) assertNear(volume(name, "--draft", "2"), 200, 1e-6);
  const count = (name) => json(["solve", file(name)]).items.length;
  assert.equal(count("again.igs"), count("box.igs"));
});
