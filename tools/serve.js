// Usage: node tools/serve.js FOLDER PORT. Serves the site, and opens it if there is a desktop.

import { spawn } from "node:child_process";

import { serveFolder } from "./static-server.js";

const [folder, port] = process.argv.slice(2);

const { address } = await serveFolder(folder, Number(port)).catch(() => {
  console.error(`Port ${port} cannot be used, so another is. Autosaves belong to one port.`);
  return serveFolder(folder, 0);
});
console.log(`Batten is at ${address} (Ctrl+C stops it)`);

if (process.env.DISPLAY || process.env.WAYLAND_DISPLAY) {
  spawn("xdg-open", [address], { stdio: "ignore", detached: true })
    .on("error", () => console.log("Open that address in a browser."))
    .unref();
}
