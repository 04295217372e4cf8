// The page: its start, its memory, and its CPU time for each frame of a drag. See
// docs/performance.md. An argument is a pattern for the names of the drags to time.

import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";

import { App, startSite } from "../support/browser.js";
import { root } from "../support/files.js";
import { smallCurves, tubePatches } from "../support/scenes.js";
import { holdFrames } from "./held-frames.js";

/** Keeps the module's memory where the benchmark can see it. */
function watchMemory() {
  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...words) => {
    const made = await instantiate(...words);
    window.heap = Object.values(made.instance.exports).find(
      (one) => one instanceof WebAssembly.Memory,
    );
    return made;
  };
}

/** A wave with a little noise, the same in every run. */
const wave = (count) =>
  Array.from({ length: count }, (_, i) => [
    (100 * i) / count,
    20 * Math.sin((20 * i) / count) + 0.3 * Math.sin(i * i),
  ]);

const fit = (options) => [{ type: "fit", data: wave(10_000), ...options }];
const net = (count) =>
  Array.from({ length: count }, (_, i) =>
    Array.from({ length: count }, (_, j) => [i, j, 4 * Math.sin(i / 6) * Math.cos(j / 8)]),
  );
const hull = (count) => ({
  type: "hull",
  draft: 3,
  stations: Array.from({ length: count }, (_, i) => ({
    x: i,
    points: Array.from({ length: 21 }, (_, j) => [
      8 * Math.sin((Math.PI * (i + 0.5)) / count) ** 0.6 * Math.sin((Math.PI * j) / 40) ** 0.5,
      2 * j,
    ]),
  })),
});
/** A torus of 25 × 20 faces. */
const cage = {
  type: "mesh",
  scheme: "catmull-clark",
  level: 3,
  points: Array.from({ length: 500 }, (_, k) => {
    const [round, across] = [(2 * Math.PI * (k % 25)) / 25, (Math.PI * Math.floor(k / 25)) / 10];
    const radius = 10 + 4 * Math.cos(across);
    return [radius * Math.cos(round), radius * Math.sin(round), 4 * Math.sin(across)];
  }),
  faces: Array.from({ length: 500 }, (_, k) => {
    const next = k - (k % 25) + ((k + 1) % 25);
    return [k, next, (next + 25) % 500, (k + 25) % 500];
  }),
};
const trawler = JSON.parse(readFileSync(path.join(root, "examples/trawler.json"), "utf8")).items;
const background = { x: 320, y: 480 };
const workloads = [
  ["First screen", null, "point:3"],
  ["Pan of the first screen", null, background],
  ["Pan of 600 curves", smallCurves(600), background],
  ["A point among 600 curves", smallCurves(600), "point:3", { selected: 315 }],
  ["Pan of 5,000 curves", smallCurves(5000), background],
  ["Orbit of 60 patches", tubePatches(60), background],
  ["A point among 60 patches", tubePatches(60), "point:3,3", { selected: 30 }],
  ["Orbit of 600 patches", tubePatches(600), background],
  ["Cubic spline, 10,000 points", fit({ method: "cubic" }), "point:5000"],
  [
    "Smoothing spline, 10,000 points, ρ given",
    fit({ method: "smoothing", rho: 1e-7 }),
    "point:5000",
  ],
  ["Smoothing spline, 10,000 points, ρ automatic", fit({ method: "smoothing" }), "point:5000"],
  [
    "Bicubic surface, 50 × 50",
    [{ type: "surface", degree: [3, 3], points: net(50) }],
    "point:25,25",
  ],
  ["A cage of 500 faces, at level 3", [cage], "point:95"],
  ["Draft of a hull, 100 stations", [hull(100)], "draft"],
  ["Draft of that hull, in its curves", [hull(100)], "draft", { hull_view: "curves" }],
  ["Heel of that hull", [{ ...hull(100), draft: 8, kg: 5 }], "heel", { hull_view: "stability" }],
  ["G of that hull", [{ ...hull(100), draft: 8, kg: 5 }], "gravity", { hull_view: "stability" }],
  ["An offset of the trawler", trawler, "point:7"],
  ["Heel of the trawler", trawler, "heel", { hull_view: "stability" }],
  ["G of the trawler", trawler, "gravity", { hull_view: "stability" }],
  ["Draft of the trawler, in its stability", trawler, "slider:draft", { hull_view: "stability" }],
];

/** The CPU time of the page's own code, in ms, for each move of the pointer and the frame that it brings. */
async function timeDrag(app, handle, warmUp, count) {
  const { page } = app;
  const tools = await page.context().newCDPSession(page);
  // Thread time leaves out the waits for a software renderer that shares the same cores.
  await tools.send("Performance.enable", { timeDomain: "threadTicks" });
  const spent = async () => {
    const { metrics } = await tools.send("Performance.getMetrics");
    return 1000 * metrics.find(({ name }) => name === "ScriptDuration").value;
  };
  const { x, y } = await app.at(handle);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await app.idle();
  await page.evaluate(holdFrames);
  const times = [];
  for (let move = 1; move <= warmUp + count; ++move) {
    const before = await spent();
    await page.mouse.move(x + 40 * Math.sin(move / 5), y - 10 - move / 2);
    await tools.send("Runtime.evaluate", { expression: "drawFrame()", awaitPromise: true });
    times.push((await spent()) - before);
  }
  times.splice(0, warmUp);
  times.sort((a, b) => a - b);
  const at = (share) => Number(times[Math.floor(share * times.length)].toFixed(1));
  return { "median ms": at(0.5), "90th percentile ms": at(0.9) };
}

const wanted = new RegExp(process.argv[2] ?? "");
const site = await startSite();
const large = {};
for (const [name, items, handle, view] of workloads.filter(([name]) => wanted.test(name))) {
  const app = await site.open();
  if (items) await app.load(items, view);
  await app.idle();
  large[name] = await timeDrag(app, handle, 20, 60);
  await app.page.context().close();
}
console.table(large);

const examples = {};
const starts = [];
for (const file of readdirSync(path.join(root, "examples")).filter(
  (name) => name.endsWith(".json") && wanted.test(name),
)) {
  const app = new App(await site.newPage(), site.address);
  await app.page.addInitScript(watchMemory);
  await app.page.addInitScript(() =>
    addEventListener("DOMContentLoaded", () =>
      window.batten.ready.then(() => (window.started = performance.now())),
    ),
  );
  const name = path.basename(file, ".json");
  await app.visit(`#example=${name}`);
  await app.idle();
  const ids = (await app.status()).handles.map(({ id }) => id);
  const points = ids.filter((id) => id.startsWith("point:"));
  const handle =
    points[points.length >> 1] ??
    ["parameter", "place", "draft"].find((id) => ids.includes(id)) ??
    ids.find((id) => id.startsWith("slider:"));
  examples[name] = {
    handle,
    ...(await timeDrag(app, handle, 6, 15)),
    "heap MB": await app.page.evaluate(() => Math.round(window.heap.buffer.byteLength / 2 ** 20)),
  };
  starts.push(await app.page.evaluate(() => window.started));
  await app.page.context().close();
}
await site.close();
console.table(examples);

starts.sort((a, b) => a - b);
console.log(
  `Ready: median ${starts[starts.length >> 1].toFixed()} ms, longest ${starts.at(-1).toFixed()} ms`,
);
