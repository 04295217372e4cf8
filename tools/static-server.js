import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import path from "node:path";

/** @type {Record<string, string>} */
const contentTypes = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/**
 * Serves the site in `folder` on loopback, under any path. Port 0 takes any free one.
 * @param {string} folder
 * @param {number} port
 * @returns {Promise<{address: string, close: () => void}>}
 */
export function serveFolder(folder, port) {
  const server = createServer(async (request, response) => {
    // Only the end of the path counts, so nothing outside the folder can be named.
    const parts = (request.url ?? "").split("?")[0].split(/[/\\]/);
    const file = parts.pop() || "index.html";
    const name = /^app-\w+$/.test(parts.at(-1) ?? "") ? `${parts.at(-1)}/${file}` : file;
    try {
      const body = await readFile(path.join(folder, name));
      const type = contentTypes[path.extname(name)] ?? "application/octet-stream";
      response.writeHead(200, { "Content-Type": type, "Cache-Control": "no-cache" }).end(body);
    } catch {
      response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found");
    }
  });
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, "127.0.0.1", () => {
      const bound = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({
        address: `http://127.0.0.1:${bound.port}/`,
        close() {
          server.close();
          server.closeAllConnections();
        },
      });
    });
  });
}
