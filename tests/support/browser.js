// Drives the built site in real Chromium.

import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { after, afterEach, before, beforeEach } from "node:test";

import { chromium } from "playwright-core";
import { PNG } from "pngjs";

import { serveFolder } from "../../tools/static-server.js";
import { root } from "./files.js";

export function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const folders = process.env.PATH.split(path.delimiter);
  const candidates = folders.flatMap((folder) => names.map((name) => path.join(folder, name)));
  return process.env.CHROMIUM ?? candidates.find(existsSync);
}

export async function startSite(flags = []) {
  const server = await serveFolder(path.join(root, "build/web"), 0);
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ["--enable-unsafe-swiftshader", "--disable-quic", ...flags],
  });
  const errors = [];
  return {
    address: server.address,
    browser,
    errors,
    deviceScaleFactor: 1,
    async newPage(options = {}) {
      const context = await browser.newContext({
        viewport: { width: 1366, height: 768 },
        permissions: ["clipboard-read", "clipboard-write"],
        serviceWorkers: "block",
        deviceScaleFactor: this.deviceScaleFactor,
        ...options,
      });
      const page = await context.newPage();
      page.on("pageerror", (error) => errors.push(error.message));
      page.on("console", (line) => line.type() === "error" && errors.push(line.text()));
      return page;
    },
    async open(fragment = "", options = {}) {
      const app = new App(await this.newPage(options), server.address);
      await app.visit(fragment);
      return app;
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

/**
 * One browser for a file of tests. A test fails if the page logs an error. Drawing in software is
 * most of a test's time, so its pages have a quarter of the pixels unless it calls `drawInFull`.
 */
export function useSite(flags) {
  const site = { drawInFull: () => (site.deviceScaleFactor = 1) };
  before(async () => Object.assign(site, await startSite(flags)));
  beforeEach(() => (site.deviceScaleFactor = 0.5));
  afterEach(async () => {
    for (const context of site.browser.contexts()) await context.close();
    assert.deepEqual(site.errors.splice(0), []);
  });
  after(() => site.close());
  return site;
}

/** The page, used as a person would: by pointer and keyboard. */
export class App {
  constructor(page, address) {
    this.page = page;
    this.address = address;
  }

  async visit(fragment = "") {
    await this.page.goto("about:blank");
    await this.page.goto(this.address + fragment);
    await this.page.evaluate(() => window.batten.ready);
  }

  async reload() {
    await this.page.reload();
    await this.page.evaluate(() => window.batten.ready);
  }

  status = () => this.page.evaluate(() => window.batten.status());
  scene = () => this.page.evaluate(() => window.batten.scene());
  link = () => this.page.evaluate(() => window.batten.link());
  /** Asks the page: Playwright's own `url()` hears of a change later. */
  fragment = () => this.page.evaluate(() => location.hash);
  message = () => this.page.textContent("#message");
  press = (key) => this.page.keyboard.press(key);

  load(items, view) {
    return this.page.evaluate((scene) => window.batten.load(scene), { batten: 1, items, view });
  }

  async item() {
    const scene = await this.scene();
    return scene.items[scene.view.selected];
  }

  async at(id) {
    if (typeof id !== "string") return id;
    const { handles } = await this.status();
    const handle = handles.find((one) => one.id === id);
    assert.ok(handle, `no handle ${id}`);
    return { x: handle.x, y: handle.y };
  }

  /** Scrolls whatever is under `over` until the control is in view. */
  async reveal(id, over) {
    await this.page.mouse.move(over.x, over.y);
    for (let turn = 0; turn < 60; ++turn) {
      if ((await this.status()).handles.some((one) => one.id === id)) return;
      await this.page.mouse.wheel(0, 300);
      await this.idle();
    }
  }

  async hover(id) {
    const { x, y } = await this.at(id);
    await this.page.mouse.move(x, y);
  }

  async click(...ids) {
    for (const id of ids) {
      const { x, y } = await this.at(id);
      await this.page.mouse.click(x, y);
    }
  }

  async drag(from, to, { release = true, button = "left" } = {}) {
    const [start, end] = [await this.at(from), await this.at(to)];
    await this.page.mouse.move(start.x, start.y);
    await this.page.mouse.down({ button });
    await this.page.mouse.move(end.x, end.y, { steps: 3 });
    if (release) await this.page.mouse.up({ button });
  }

  async dragBy(id, dx, dy, options) {
    const { x, y } = await this.at(id);
    await this.drag({ x, y }, { x: x + dx, y: y + dy }, options);
  }

  async holding(key, action) {
    await this.page.keyboard.down(key);
    await action();
    await this.page.keyboard.up(key);
  }

  /** Flips switches in the canvas's Show menu. */
  async toggle(...names) {
    await this.click("button:show", ...names.map((name) => `check:${name}`));
    await this.press("Escape");
  }

  clipboard = () => this.page.evaluate(() => navigator.clipboard.readText());

  /** Presses a button, and returns the path of the file that it saves. */
  async downloadPath(id) {
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.click(id)]);
    return file.path();
  }

  download = async (id) => readFileSync(await this.downloadPath(id), "utf8");

  async type(field, text) {
    await this.click(`field:${field}`);
    await this.press("Control+a");
    await this.page.keyboard.type(text);
    await this.press("Enter");
  }

  /** Drops a file on the page, and waits until it has been read. */
  async drop(name, contents) {
    await this.idle();
    const { frames } = await this.status();
    const dataTransfer = await this.page.evaluateHandle(
      ([fileName, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], fileName));
        return transfer;
      },
      [name, [...Buffer.from(contents)]],
    );
    await this.page.dispatchEvent("#canvas", "drop", { dataTransfer });
    await this.until((status, before) => status.frames > before, frames);
  }

  async paste(text) {
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.press("Control+v");
  }

  until(condition, argument) {
    return this.page.waitForFunction(
      `(${condition})(window.batten.status(), ${JSON.stringify(argument)})`,
    );
  }

  /** Waits until the page has stopped drawing. */
  idle() {
    return this.page.evaluate(async () => {
      for (let before = -1; before !== window.batten.status().frames;) {
        before = window.batten.status().frames;
        for (let i = 0; i < 2; ++i) await new Promise(requestAnimationFrame);
      }
    });
  }

  /** The map from a plane curve's model to the page, found from two control points' handles. */
  async toPage(first = 0, second = 1) {
    const item = await this.item();
    const points = item.points ?? item.data;
    const [a, b] = [points[first], points[second]];
    const [from, to] = [await this.at(`point:${first}`), await this.at(`point:${second}`)];
    const scale = Math.hypot(to.x - from.x, to.y - from.y) / Math.hypot(b[0] - a[0], b[1] - a[1]);
    return ([x, y]) => ({ x: from.x + (x - a[0]) * scale, y: from.y - (y - a[1]) * scale });
  }

  async picture({ wait = true } = {}) {
    if (wait) await this.idle();
    const ratio = await this.page.evaluate(() => devicePixelRatio);
    assert.ok(ratio >= 1, "a test that looks at pixels calls drawInFull first");
    return new Picture(await this.page.screenshot(), ratio);
  }
}

export class Picture {
  constructor(png, ratio = 1) {
    this.image = PNG.sync.read(png);
    this.ratio = ratio;
  }

  /** Red, green and blue at a place in CSS pixels. */
  colour({ x, y }) {
    const start = 4 * (Math.floor(y * this.ratio) * this.image.width + Math.floor(x * this.ratio));
    return [...this.image.data.subarray(start, start + 3)];
  }

  /** How many pixels within `reach` of a place have this colour. */
  count(colour, { x, y }, reach) {
    let count = 0;
    for (let i = -reach; i <= reach; ++i) {
      for (let j = -reach; j <= reach; ++j) {
        count += this.colour({ x: x + i, y: y + j }).every(
          (value, k) => Math.abs(value - colour[k]) < 50,
        );
      }
    }
    return count;
  }

  brightness(place) {
    return this.colour(place).reduce((sum, channel) => sum + channel) / 3;
  }
}
