// What a page asks for before its first frame, and after it.

import { once } from "node:events";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";

/** Runs in the page. A request counts as early until something has been drawn. */
function watchFirstFrame() {
  const { drawElements } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.drawElements = function (...words) {
    window.drawnOn = this.canvas;
    return drawElements.apply(this, words);
  };
  // A frame that was given up half way is on a canvas that has left the page.
  const watch = new MutationObserver(() => {
    if (!window.drawnOn?.isConnected) return;
    const curtain = document.getElementById("curtain");
    if (!curtain.hidden && !curtain.classList.contains("raised")) return;
    window.firstFrameAt = performance.now();
    watch.disconnect();
  });
  watch.observe(document, { attributes: true, subtree: true });
}

/**
 * Opens the link as a new visitor. Sizes are in bytes, with each file gzipped but for `plain`, and times are in
 * milliseconds from the start of the visit.
 */
export async function measureDownload(page, address) {
  await page.addInitScript(watchFirstFrame);
  await page.goto(address);
  const { requests, firstFrameAt, readyAt } = await page.evaluate(async () => {
    await window.batten.ready;
    return {
      requests: ["navigation", "resource"]
        .flatMap((type) => performance.getEntriesByType(type))
        .map(({ name, startTime }) => ({ name, startTime })),
      firstFrameAt: window.firstFrameAt,
      readyAt: performance.now(),
    };
  });
  const sizes = { early: 0, total: 0, plain: 0 };
  for (const { name, startTime } of requests) {
    const bytes = await (await fetch(name)).arrayBuffer();
    const { length } = gzipSync(bytes, { level: 9 });
    sizes.plain += bytes.byteLength;
    sizes.total += length;
    if (startTime < firstFrameAt) sizes.early += length;
  }
  return { ...sizes, firstFrameAt, readyAt };
}

/** The site at `address` again, but the WebAssembly's second part comes only after `release`. */
export async function serveWithRestHeld(address) {
  const gate = { isAsked: false };
  const released = new Promise((resolve) => (gate.release = resolve));
  const server = createServer(async (request, response) => {
    if (request.url.endsWith("batten-rest.wasm")) {
      gate.isAsked = true;
      await released;
    }
    const answer = await fetch(address + request.url.slice(1));
    response.writeHead(answer.status, { "Content-Type": answer.headers.get("Content-Type") });
    response.end(Buffer.from(await answer.arrayBuffer()));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return Object.assign(gate, {
    address: `http://127.0.0.1:${server.address().port}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  });
}
