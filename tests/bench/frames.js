// The page's own CPU time for each frame of a drag. See docs/performance.md.

import { App, startSite } from "../support/browser.js";

/** Times everything that the page runs for pointer events and frames. */
function installClock() {
  const timed = (callback) =>
    function (...values) {
      const start = performance.now();
      callback.apply(this, values);
      window.spent += performance.now() - start;
    };
  const [request, listen] = [window.requestAnimationFrame, EventTarget.prototype.addEventListener];
  window.spent = 0;
  window.frameTimes = [];
  window.requestAnimationFrame = (callback) =>
    request((time) => {
      timed(callback)(time);
      window.frameTimes.push(window.spent);
      window.spent = 0;
    });
  EventTarget.prototype.addEventListener = function (type, callback, options) {
    listen.call(this, type, type === "pointermove" ? timed(callback) : callback, options);
  };
}

/** A wave with a little noise, the same in every run. */
const wave = (count) =>
  Array.from({ length: count }, (_, i) => [
    (100 * i) / count,
    20 * Math.sin((20 * i) / count) + 0.3 * Math.sin(i * i),
  ]);

const fit = (options) => [{ type: "fit", data: wave(10_000), ...options }];
const workloads = [
  ["First screen", null, "point:3"],
  ["Cubic spline, 10,000 points", fit({ method: "cubic" }), "point:5000"],
  [
    "Smoothing spline, 10,000 points, ρ given",
    fit({ method: "smoothing", rho: 1e-7 }),
    "point:5000",
  ],
  ["Smoothing spline, 10,000 points, ρ automatic", fit({ method: "smoothing" }), "point:5000"],
];

/** The time of the frame that each move of the pointer brings. */
async function timeDrag(app, handle) {
  const { x, y } = await app.at(handle);
  await app.page.mouse.move(x, y);
  await app.page.mouse.down();
  const times = [];
  for (let move = 1; move <= 70; ++move) {
    await app.page.evaluate(() => (window.frameTimes = []));
    await app.page.mouse.move(x + 40 * Math.sin(move / 5), y - 10 - move);
    await app.page.waitForFunction(() => window.frameTimes.length > 1, null, { polling: 10 });
    times.push(await app.page.evaluate(() => Math.max(...window.frameTimes)));
  }
  await app.page.mouse.up();
  return times.slice(10).sort((a, b) => a - b);
}

const site = await startSite();
const rows = [];
for (const [name, items, handle] of workloads) {
  const page = await site.newPage();
  await page.addInitScript(installClock);
  const app = new App(page, site.address);
  await app.visit();
  if (items) await app.load(items);
  await app.idle();
  const times = await timeDrag(app, handle);
  const at = (share) => Number(times[Math.floor(share * times.length)].toFixed(1));
  rows.push({ "Dragging a point of": name, "median ms": at(0.5), "90th percentile ms": at(0.9) });
  await page.context().close();
}
await site.close();
console.table(rows);
