// Times Batten beside its peers on the same inputs. See docs/performance.md.
// Each program reads one file of inputs, and prints a line of JSON for each workload.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";

import { root, scratchFolder } from "../support/files.js";

const list = (count, value) => Array.from({ length: count }, (_, i) => value(i));
const even = (count) => list(count, (i) => i / (count - 1));
const clamped = (count) => [0, 0, 0, ...even(count - 2), 1, 1, 1];
const wobble = (k) => Math.sin(k * k + 1);

const inputs = {
  // At least this many, and this long, so that a moment's disturbance cannot spoil them all.
  rounds: 5,
  seconds: 1,
  stride: 97,
  curve_points: list(300, (k) => (k % 3 === 0 ? k / 30 : 0) + wobble(k)),
  curve_weights: list(100, (k) => 1.25 + 0.75 * wobble(k + 500)),
  curve_knots: clamped(100),
  ascending: even(1e6),
  scattered: list(1e6, (i) => Math.abs(1e4 * wobble(i)) % 1),
  net_points: list(1024, (k) => [Math.floor(k / 32), k % 32, wobble(k)]).flat(),
  net_weights: list(1024, (k) => 1.25 + 0.75 * wobble(k + 2000)),
  net_knots: clamped(32),
  grid: even(1000),
  sites: even(1e5),
  data: even(1e5).flatMap((t, i) => [Math.cos(40 * t), Math.sin(40 * t) + 0.01 * wobble(i), t]),
  fit_knots: clamped(1000),
  rho: [1e-9],
};
const targets = {
  curve: 5,
  "curve-wasm": 15,
  surface: 5,
  interpolate: 2,
  "least-squares": 2,
  smooth: 50,
  "curve-scattered": null,
};

const file = path.join(scratchFolder(), "inputs.json");
writeFileSync(file, JSON.stringify(inputs));
const programs = [
  ["build/native/tests/batten-bench", file],
  ["build/native/tests/bench-peers", file],
  ["/usr/bin/python3", "tests/bench/scipy_peer.py", file],
  ["node", "build/wasm/tests/batten-bench.cjs", file],
  ...["nurbs", "verb-nurbs", "rhino3dm"].map((name) => [
    "node",
    "tests/bench/npm-peers.js",
    file,
    name,
  ]),
];
// A shared machine's speed drifts over many seconds, so the programs take turns.
const passes = list(4, () => programs).flat();
const timings = passes.flatMap(([program, ...words]) =>
  execFileSync(program, words, {
    cwd: root,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    env: { ...process.env, OPENBLAS_NUM_THREADS: "1" },
  })
    .trim()
    .split("\n")
    .filter((line) => line.startsWith("{"))
    .map((line) => JSON.parse(line)),
);
const slowestFirst = timings.sort((a, b) => b.seconds - a.seconds);
const results = [
  ...new Map(slowestFirst.map((one) => [`${one.workload} ${one.name}`, one])).values(),
];

const milliseconds = (seconds) => Number((1000 * seconds).toPrecision(3));
const summary = [];
const table = {};
for (const [workload, target] of Object.entries(targets)) {
  const [ours, ...peers] = results
    .filter((one) => one.workload === workload)
    .sort((a, b) => (b.name === "ours") - (a.name === "ours") || a.seconds - b.seconds);
  let worst = 0;
  for (const peer of peers) {
    assert.equal(peer.answer.length, ours.answer.length, `${workload}: ${peer.name}`);
    const gap = peer.answer.reduce(
      (most, value, i) => Math.max(most, Math.abs(value - ours.answer[i])),
      0,
    );
    assert.ok(gap < 1e-8, `${workload}: ${peer.name} differs by ${gap}`);
    worst = Math.max(worst, gap);
  }
  summary.push({
    workload,
    ours: ours.seconds,
    peers: Object.fromEntries(peers.map(({ name, seconds }) => [name, seconds])),
  });
  table[workload] = {
    "ours, ms": milliseconds(ours.seconds),
    "peers, ms": peers.map(({ name, seconds }) => `${name} ${milliseconds(seconds)}`).join(", "),
    "times as fast": Number((peers[0].seconds / ours.seconds).toFixed(1)),
    target,
    "largest difference": Number(worst.toPrecision(1)),
  };
}
console.table(table);
writeFileSync(path.join(root, "build/bench.json"), `${JSON.stringify(summary, null, 2)}\n`);
