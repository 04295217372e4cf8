// A million rows in the page: the longest task while they are opened, fitted and restored, the
// memory that it takes, and the CPU time of a frame of a pan. See docs/performance.md.

import assert from "node:assert/strict";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

import { startSite } from "../support/browser.js";
import { csvOf, dropFromDisk, settled, waveRows } from "../support/long-table.js";
import { holdFrames } from "./held-frames.js";

const rows = 1_000_000;
const folder = mkdtempSync(path.join(tmpdir(), "batten-"));
const file = path.join(folder, "million.csv");
writeFileSync(file, csvOf(waveRows(rows)));

const site = await startSite();
const app = await site.open();
const { page } = app;
const tools = await page.context().newCDPSession(page);
// Thread time leaves out the waits for a software renderer that shares the same cores.
await tools.send("Performance.enable", { timeDomain: "threadTicks" });

/**
 * Gives a function for the most that the page's process, with its workers, has had in memory.
 * Chromium resets the system's record of that at times, so it is read often. Linux only.
 */
async function watchMemory() {
  const browser = await site.browser.newBrowserCDPSession();
  const { processInfo } = await browser.send("SystemInfo.getProcessInfo");
  let peak = 0;
  const read = () => {
    for (const { id } of processInfo.filter(({ type }) => type === "renderer")) {
      const status = existsSync(`/proc/${id}`) ? readFileSync(`/proc/${id}/status`, "utf8") : "";
      peak = Math.max(peak, (/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? 0) / 1024);
    }
  };
  const timer = setInterval(read, 100);
  return () => {
    clearInterval(timer);
    read();
    return Math.round(peak);
  };
}

const stages = { "The first screen": { "peak MB": (await watchMemory())() } };

/** Times each task of the page's main thread, from `action` until the page is at rest. */
async function stage(name, action) {
  await site.browser.startTracing(page, { categories: ["toplevel"] });
  const peakMegabytes = await watchMemory();
  const start = performance.now();
  await action();
  await settled(page);
  const seconds = (performance.now() - start) / 1000;
  const { traceEvents } = JSON.parse(await site.browser.stopTracing());
  const threads = new Set(
    traceEvents.filter(({ args }) => args?.name === "CrRendererMain").map(({ tid }) => tid),
  );
  const tasks = traceEvents
    .filter(({ tid, name }) => threads.has(tid) && name === "ThreadControllerImpl::RunTask")
    .map(({ tdur = 0 }) => tdur / 1000);
  stages[name] = {
    seconds: Number(seconds.toFixed(1)),
    "longest task, ms": Math.round(Math.max(...tasks)),
    "tasks over 100 ms": tasks.filter((time) => time > 100).length,
    "peak MB": peakMegabytes(),
  };
}

/** Finding the control is no part of the stage, since `status` lists thousands of handles. */
async function stageOfClick(name, id) {
  const { x, y } = await app.at(id);
  await stage(name, () => page.mouse.click(x, y));
}

const pans = {};

/** The CPU time of the page's own code, in ms, for each move of the pointer and its frame. */
async function timePan(name) {
  const spent = async () => {
    const { metrics } = await tools.send("Performance.getMetrics");
    return 1000 * metrics.find((metric) => metric.name === "ScriptDuration").value;
  };
  const [warmUp, count, x, y] = [20, 60, 640, 200];
  await page.mouse.move(x, y);
  await page.mouse.down({ button: "right" });
  await settled(page);
  await page.evaluate(holdFrames);
  const times = [];
  for (let move = 1; move <= warmUp + count; ++move) {
    const before = await spent();
    const turn = (2 * Math.PI * move) / (warmUp + count);
    await page.mouse.move(x + 450 * Math.sin(turn), y + 60 * Math.sin(2 * turn));
    await tools.send("Runtime.evaluate", { expression: "drawFrame()", awaitPromise: true });
    times.push((await spent()) - before);
  }
  await page.evaluate(() => window.releaseFrames());
  await page.mouse.up({ button: "right" });
  times.splice(0, warmUp);
  times.sort((a, b) => a - b);
  const at = (share) => Number(times[Math.floor(share * times.length)].toFixed(1));
  pans[name] = { "median ms": at(0.5), "90th percentile ms": at(0.9), "longest ms": at(0.999) };
}

async function timePans(name) {
  await timePan(`${name}, all in view`);
  const { handles } = await app.status();
  const points = handles.filter(({ id }) => id.startsWith("point:"));
  await page.mouse.move(points[points.length >> 1].x, points[points.length >> 1].y);
  await page.mouse.wheel(0, -1500);
  await settled(page);
  await timePan(`${name}, zoomed in`);
  await app.click("button:fit");
  await settled(page);
}

async function fitBy(name, method) {
  await app.click("button:method");
  await settled(page);
  await stageOfClick(name, `menu:method:${method}`);
  assert.match((await app.status()).caption, new RegExp(`${rows} data points`));
  await timePans(name);
}

await stage("Opening the CSV", () => dropFromDisk(page, file));
await stageOfClick("As data, with a cubic spline", "button:as-data");
await stageOfClick("Keeping it", "button:keep-import");
await timePans("Cubic spline");
await fitBy("Least squares", "least-squares");
await fitBy("Smoothing, ρ automatic", "smoothing");
await stage("Reloading, with the start of the page", () => app.reload());
assert.match((await app.status()).caption, new RegExp(`${rows} data points. Smoothing`));

assert.deepEqual(site.errors, []);
await site.close();
rmSync(folder, { recursive: true });
console.table(stages);
console.table(pans);
