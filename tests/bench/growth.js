// How the command's time and memory grow with its input. See docs/performance.md.

import { writeFileSync } from "node:fs";
import path from "node:path";

import { output } from "../support/command.js";
import { root, scratchFolder } from "../support/files.js";
import { python } from "../support/peers.js";

const folder = scratchFolder();

/** The least CPU time of three runs, and the most memory. */
const measure = (...words) =>
  python(
    `
import os, subprocess
runs = []
for _ in range(3):
    child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, used = os.wait4(child.pid, 0)
    assert status == 0, sys.argv
    runs.append((used.ru_utime + used.ru_stime, used.ru_maxrss))
print(json.dumps([round(min(runs)[0], 2), round(runs[0][1] / 1024)]))`,
    path.join(root, "build/native/batten"),
    ...words,
  );

const table = {};
for (const count of [1e5, 1e6]) {
  const file = (ending) => path.join(folder, `wave${ending}`);
  const row = (_, i) => `${i},${(20 * Math.sin((20 * i) / count) + Math.sin(i * i)).toFixed(4)}\n`;
  writeFileSync(file(".csv"), `x,y\n${Array.from({ length: count }, row).join("")}`);
  const note = (name, [seconds, megabytes]) =>
    Object.assign((table[name] ??= {}), { [`${count} s`]: seconds, [`${count} MB`]: megabytes });
  for (const ending of [".csv", ".json", ".xlsx", ".dxf", ".igs"]) {
    if (ending !== ".csv") output(["convert", file(".csv"), file(ending)]);
    note(`open ${ending}`, measure("eval", file(ending), "--at", "0.5"));
  }
  for (const method of ["cubic", "least-squares", "smoothing"])
    note(`fit ${method}`, measure("fit", file(".csv"), "--method", method));
}
console.table(table);
