// What a new visitor's page fetches before its first frame. See docs/performance.md.

import { startSite } from "../support/browser.js";
import { measureDownload } from "../support/downloads.js";

const visits = {
  "The first screen": "",
  "An example": "#example=circle",
  "A hull": "#example=trawler",
  "A lesson": "#lesson=de-boor",
  "The form for exercises": "#exercises",
};
/** Ten megabits a second. The test server does not compress, which the rate makes up for below. */
const gzippedBytesPerSecond = 1_250_000;

const site = await startSite();

async function measure(fragment, bytesPerSecond) {
  const page = await site.newPage();
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Network.enable");
  await devTools.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: bytesPerSecond ? 40 : 0,
    downloadThroughput: bytesPerSecond ?? -1,
    uploadThroughput: -1,
  });
  const measured = await measureDownload(page, site.address + fragment);
  await page.context().close();
  return measured;
}

const rows = {};
for (const [name, fragment] of Object.entries(visits)) {
  const { early, total, plain } = await measure(fragment);
  const { firstFrameAt, readyAt } = await measure(
    fragment,
    (gzippedBytesPerSecond * plain) / total,
  );
  rows[name] = {
    "kB before the first frame": Math.round(early / 1000),
    "kB in all": Math.round(total / 1000),
    "first frame at 10 Mbit/s, ms": Math.round(firstFrameAt),
    "ready, ms": Math.round(readyAt),
  };
}
await site.close();
console.table(rows);
