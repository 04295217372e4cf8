import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { assertNear } from "../support/assertions.js";
import { assertFails, batten, json, output } from "../support/command.js";
import { scratchFolder } from "../support/files.js";
import { readWithOpenpyxl } from "../support/peers.js";

const folder = scratchFolder();
const points = [
  [6, 0],
  [6, 8],
];
const stations = [0, 65].map((x) => ({ x, points }));
/** It displaces 3198 t, and KM is 5 m. */
const barge = (fields) => [{ type: "hull", stations, draft: 4, ...fields }];

function converted(name, flags, fields) {
  output(["convert", "-", path.join(folder, name), ...flags], barge(fields));
  return path.join(folder, name);
}

test("stability gives a box's known levers, by its draft or its displacement", () => {
  for (const load of ["--draft 4", "--displacement 3198", "--fixed-trim"]) {
    const found = json(`stability - --kg 4 ${load} --angles 10,30,60,90 --json`, barge());
    assertNear(found.gm, 1, 1e-9);
    assertNear(
      found.points.map(({ kn }) => kn),
      [0.876339, 2.75, 4.445583, 4],
      1e-6,
    );
    const { heel, gz, trim } = found.points[1];
    assertNear([heel, gz, trim], [30, 0.75, 0], 1e-6);
    assert.deepEqual(
      found.criteria.map(({ least, passes }) => [least, passes]),
      [0.055, 0.09, 0.03, 0.2, 25, 0.15].map((least) => [least, true]),
    );
  }
  assertNear(json("stability - --kg 4 --free-surface 1599 --json", barge()).gm, 0.5, 1e-9);
  assert.match(output("stability -", barge({ kg: 4 })), /upright[^]*passes[^]*for study/);
});

test("stability says when she lolls, capsizes or sinks, and names a bad flag", () => {
  const lolling = json("stability - --kg 5.2 --json", barge());
  assertNear(Math.tan((lolling.loll * Math.PI) / 180) ** 2, 0.4 / 3, 1e-4);
  assert.match(output("stability - --kg 7", barge()), /capsizes/);
  assert.match(batten("stability - --kg 7 --json", barge()).stderr, /capsizes/);
  assertFails(1, "stability - --kg 4 --displacement 7000", barge(), /sinks.*7000 t.*6396 t/);
  assertFails(1, "stability - --kg 4 --draft 9", barge(), /sinks/);
  assertFails(1, "stability - --kg 4 --lcg 3", barge(), /by one end/);
  assertFails(1, "stability - --kg 4 --free-surface=-1", barge(), /negative/);
  assertFails(2, "stability -", barge(), /--kg/);
  assertFails(2, "stability - --kg 4 --angles 10,200", barge(), /200/);
  assertFails(2, "stability - --kg 4 --draft 4 --displacement 9", barge(), /excludes/);
});

test("hydro takes an attitude from its flags or from the scene", () => {
  for (const [flags, fields] of [
    ["--trim 1 --heel 10", {}],
    ["", { trim: 1, heel: 10 }],
  ]) {
    const { volume, lcb, tcb } = json(`hydro - ${flags} --json`, barge(fields));
    assertNear([volume, lcb, tcb], [3120, 32.5 - 65 / 48, -3 * Math.tan(Math.PI / 18)], 1e-8);
  }
  assertFails(1, "hydro - --heel 200", barge(), /heel is 200/);
});

test("hydro finds how a mass floats", () => {
  assertNear(json("hydro - --displacement 1599 --json", barge()).draft, 2, 1e-9);
  const listing = json("hydro - --displacement 3198 --kg 4 --tcg=-0.212 --json", barge());
  assertNear(Math.tan((listing.heel * Math.PI) / 180), 0.2, 1e-8);
  assertFails(1, "hydro - --displacement 7000", barge(), /sinks/);
  assertFails(1, "hydro - --displacement 3198 --kg 7", barge(), /capsizes/);
});

test("a scene keeps its loading, and the stability tables export", () => {
  const fields = {
    kg: 4,
    trim: 0.5,
    heel: -3,
    lcg: 31,
    tcg: 0.1,
    free_surface: 20,
    fixed_trim: true,
  };
  const [kept] = JSON.parse(readFileSync(converted("barge.json", [], fields))).items;
  for (const [key, value] of Object.entries(fields)) assert.equal(kept[key], value);

  const sheets = readWithOpenpyxl(converted("barge.xlsx", ["--table", "gz"], { kg: 4 }));
  assertNear(sheets["GZ curve"][7], [30, 0.75, 2.75, 0], 1e-6);
  assertNear(sheets["Cross curves"][1].at(-1), 4, 1e-6);
  assertNear(sheets.Criteria.at(-1).slice(1), [1, 0.15, 1], 1e-9);
  assertFails(1, ["convert", "-", path.join(folder, "gz.csv"), "--table", "gz"], barge(), /KG/);
});
