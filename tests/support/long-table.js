// Long tables, and how to wait for a page that is at work on one.

import path from "node:path";

/** A wave with a little noise, the same in every run. Row `count / 4` is far above the rest. */
export const waveRows = (count) =>
  Array.from({ length: count }, (_, i) => [
    Number(((100 * i) / count).toFixed(6)),
    i === count / 4
      ? 35
      : Number((20 * Math.sin((20 * i) / count) + 0.3 * Math.sin(i * i)).toFixed(6)),
  ]);

export const csvOf = (rows) => `x,y\n${rows.map((row) => row.join(",")).join("\n")}\n`;

/** Drops a file from disk, as the system does, and waits until the page has taken it up. */
export async function dropFromDisk(page, file) {
  const tools = await page.context().newCDPSession(page);
  const data = { items: [], files: [file], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await tools.send("Input.dispatchDragEvent", { type, x: 600, y: 300, data });
  await tools.detach();
  await page.evaluate(async (name) => {
    while (!document.getElementById("message").textContent.includes(name))
      await new Promise((resolve) => setTimeout(resolve, 20));
  }, path.basename(file));
}

/** Waits until the page has asked for no frame in a while. Unlike `App.idle`, it costs the page nothing. */
export function settled(page) {
  return page.evaluate(async () => {
    const request = window.requestAnimationFrame;
    let asked;
    window.requestAnimationFrame = (callback) => {
      asked = true;
      return request(callback);
    };
    do {
      asked = false;
      await new Promise((resolve) => setTimeout(resolve, 100));
      for (let i = 0; i < 2; ++i) await new Promise((resolve) => request(resolve));
    } while (asked);
    window.requestAnimationFrame = request;
  });
}
