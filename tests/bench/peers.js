// Times Batten beside its peers on the same inputs. See docs/performance.md.
// Any arguments name the workloads to run.
//
// A program is given a folder, a workload, a name, and perhaps a file for its answer. It rehearses
// on small inputs, does the work once on the full ones, and prints the CPU seconds and its
// version. Only once, since a second round would find the first one's memory ready.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";

import { root, scratchFolder } from "../support/files.js";
import { checkAgreement, checkChordErrors, checkLeastScore } from "./peer-checks.js";
import { makeInputs, readNumbers, writeInputs } from "./peer-inputs.js";

const passes = 9;
const passesForTheSlow = 2;

const by = (command, ...names) => names.map((name) => ({ name, command }));
const [ours] = by(["build/native/tests/batten-bench"], "Batten");
const compiled = (...names) => by(["build/native/tests/bench-peers"], ...names);
const scipy = (...names) => by(["/usr/bin/python3", "tests/bench/scipy_peer.py"], ...names);
const [r] = by(["Rscript", "--vanilla", "tests/bench/r_peer.R"], "R");
const evaluators = [ours, ...compiled("Open CASCADE", "SISL", "Eigen"), ...scipy("SciPy")];

const workloads = {
  curve: { target: 10, entrants: evaluators },
  "curve-scattered": { target: 4, entrants: evaluators },
  "curve-wasm": {
    target: 20,
    entrants: [
      ...by(["node", "build/wasm/tests/batten-bench.cjs"], "Batten"),
      ...by(["node", "tests/bench/npm-peers.js"], "nurbs", "verb-nurbs", "rhino3dm"),
    ],
  },
  surface: { target: 8, entrants: [ours, ...compiled("Open CASCADE", "SISL")] },
  tessellate: {
    target: 5,
    entrants: [
      ours,
      ...compiled(
        "Open CASCADE QuasiUniformDeflection",
        "Open CASCADE UniformDeflection",
        "Open CASCADE TangentialDeflection",
      ),
    ],
    check: checkChordErrors,
  },
  interpolate: {
    target: 2,
    entrants: [
      ours,
      ...by(["build/native/tests/bench-gsl"], "GSL"),
      ...scipy("SciPy make_interp_spline", "SciPy CubicSpline"),
    ],
  },
  "least-squares": { target: 3, entrants: [ours, ...scipy("SciPy")] },
  smooth: { target: 15, entrants: [ours, { ...r, slack: 1e-7 }, ...scipy("SciPy")] },
  "smooth-auto": { target: 2, entrants: [ours, r], check: checkLeastScore },
};

const folder = scratchFolder();
const inputs = makeInputs(1);
writeInputs(path.join(folder, "timed"), inputs);
writeInputs(path.join(folder, "rehearsal"), makeInputs(0.01));

/** Adds the time of one new process to the entrant's. The first gives its answer too. */
function runOnce(workload, entrant) {
  const [program, ...words] = entrant.command;
  const answerFile = entrant.answer ? [] : [path.join(folder, "answer")];
  const printed = execFileSync(program, [...words, folder, workload, entrant.name, ...answerFile], {
    cwd: root,
    encoding: "utf8",
    env: { ...process.env, OPENBLAS_NUM_THREADS: "1" },
  });
  const [, seconds, version] = printed.match(/^([\d.e-]+) (.+)$/m);
  entrant.times.push(Number(seconds));
  entrant.version = version;
  entrant.answer ??= readNumbers(...answerFile);
}

const best = ({ times }) => Math.min(...times);
const median = ({ times }) => times.toSorted((a, b) => a - b)[times.length >> 1];
const rounded = (value) => Number(value.toPrecision(3));

/** A shared machine's speed drifts, so they take turns. Peers far behind the fastest stop early. */
function race(workload, entrants) {
  const [batten, ...peers] = entrants;
  for (let pass = 0; pass < passes; ++pass) {
    const fastest = Math.min(...peers.map(best));
    const running = peers.filter((peer) => pass < passesForTheSlow || best(peer) < 2 * fastest);
    for (const entrant of [batten, ...running]) runOnce(workload, entrant);
  }
}

const results = [];
const ratios = {};
for (const workload of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(workloads)) {
  const { target, check = checkAgreement } = workloads[workload];
  const entrants = workloads[workload].entrants.map((entrant) => ({ ...entrant, times: [] }));
  race(workload, entrants);
  const remarks = check(entrants, { inputs, folder: path.join(folder, "timed") });
  const rows = entrants.map((entrant, k) => ({
    name: entrant.name,
    version: entrant.version,
    "best, ms": rounded(1000 * best(entrant)),
    "median, ms": rounded(1000 * median(entrant)),
    answer: remarks[k],
  }));
  console.log(workload);
  console.table(rows);
  const [batten, ...peers] = entrants;
  const ratioBy = (measure) => rounded(Math.min(...peers.map(measure)) / measure(batten));
  ratios[workload] = {
    "times as fast, by the best": ratioBy(best),
    "by the median": ratioBy(median),
    target,
  };
  results.push({ workload, ...ratios[workload], entrants: rows });
}
console.table(ratios);
writeFileSync(path.join(root, "build/bench.json"), `${JSON.stringify(results, null, 2)}\n`);
