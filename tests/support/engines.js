// Opens a window of Chromium, Firefox or WebKit on a test's own X server. A driver only opens pages
// and reads them: the pointer and the keys are the X server's, as a person's are.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import path from "node:path";

import { chromium } from "playwright-core";
import WebSocket from "ws";

import { findChromium } from "./browser.js";
import { eventually, stop } from "./desktop.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  server.close();
  return port;
}

async function startChromium(env) {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    headless: false,
    env,
    args: ["--enable-unsafe-swiftshader", "--window-position=0,0", "--window-size=1400,900"],
  });
  const page = await browser.newPage({ viewport: null });
  page.on("download", (file) => file.saveAs(path.join(env.HOME, file.suggestedFilename())));
  return {
    visit: (address) => page.goto(address),
    text: (expression) => page.evaluate(expression),
    close: () => browser.close(),
  };
}

/** Through WebDriver BiDi. */
async function startFirefox(env) {
  const profile = path.join(env.HOME, "profile");
  mkdirSync(profile);
  const preferences = {
    "browser.download.folderList": 2,
    "browser.download.dir": env.HOME,
    "browser.download.alwaysOpenPanel": false,
    "focusmanager.testmode": false,
    "webgl.force-enabled": true,
  };
  writeFileSync(
    path.join(profile, "user.js"),
    Object.entries(preferences)
      .map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`)
      .join(""),
  );
  const port = await freePort();
  const words = `--no-remote --width 1400 --height 900 --remote-debugging-port ${port}`.split(" ");
  const program = spawn(process.env.FIREFOX ?? "firefox", ["--profile", profile, ...words], {
    env,
    stdio: "ignore",
  });
  const socket = await eventually(async () => {
    const attempt = new WebSocket(`ws://127.0.0.1:${port}/session`);
    await once(attempt, "open");
    return attempt;
  });
  const waiting = [];
  socket.on("message", (data) => {
    const answer = JSON.parse(data);
    waiting[answer.id]?.(answer);
  });
  const send = async (method, params) => {
    socket.send(JSON.stringify({ id: waiting.length, method, params }));
    const { result, message } = await new Promise((resolve) => waiting.push(resolve));
    if (!result || result.exceptionDetails)
      throw new Error(message ?? result.exceptionDetails.text);
    return result;
  };
  await send("session.new", { capabilities: {} });
  const [{ context }] = (await send("browsingContext.getTree", {})).contexts;
  await send("browsingContext.activate", { context });
  return {
    visit: (url) => send("browsingContext.navigate", { context, url, wait: "complete" }),
    text: async (expression) =>
      (await send("script.evaluate", { expression, target: { context }, awaitPromise: true }))
        .result.value,
    async close() {
      socket.terminate();
      await stop(program);
    },
  };
}

/** Safari's engine, in WebKitGTK's own small browser, through WebDriver. */
async function startWebKit(env) {
  const port = await freePort();
  const driver = spawn("WebKitWebDriver", [`--port=${port}`], { env, stdio: "ignore" });
  const send = async (method, command, body) => {
    const response = await fetch(`http://127.0.0.1:${port}/${command}`, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(value.message || value.error);
    return value;
  };
  await eventually(() => send("GET", "status"));
  const session = `session/${(await send("POST", "session", { capabilities: {} })).sessionId}`;
  return {
    visit: (url) => send("POST", `${session}/url`, { url }),
    text: (expression) =>
      send("POST", `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    async close() {
      await send("DELETE", session).catch(() => {});
      await stop(driver);
    },
  };
}

export const engines = { Chromium: startChromium, Firefox: startFirefox, WebKit: startWebKit };

/** The page in one of `engines`, which ends with the `Desktop`, and saves files in its folder. */
export class BrowserWindow {
  static async open(start, desktop) {
    const env = { ...desktop.env, HOME: desktop.folder, LC_ALL: "C.UTF-8" };
    const driver = await start(env);
    desktop.quit = () => driver.close();
    return Object.assign(new BrowserWindow(), { desktop, driver });
  }

  async read(expression) {
    return JSON.parse(
      await this.driver.text(`(async () => JSON.stringify((await (${expression})) ?? null))()`),
    );
  }

  status = () => this.read("batten.status()");
  scene = () => this.read("batten.scene()");

  async visit(address) {
    await this.driver.visit("about:blank");
    await this.driver.visit(address);
    await eventually(() => this.read("batten.ready.then(() => true)"));
    await this.#findCorner();
  }

  /** Where the page lies on the screen, from what it makes of the pointer. */
  async #findCorner() {
    await this.read(`void addEventListener("pointermove", (event) =>
      (window.corner = { x: event.screenX - event.clientX, y: event.screenY - event.clientY }))`);
    let x = 500;
    this.corner = await eventually(async () => {
      this.desktop.moveTo({ x: x++, y: 300 });
      const corner = await this.read("window.corner");
      if (!corner) throw new Error("the pointer does not reach the page");
      return corner;
    });
  }

  async at(id) {
    const { x, y } = await eventually(async () => {
      const handle = (await this.status()).handles.find((one) => one.id === id);
      if (!handle) throw new Error(`no handle ${id}`);
      return handle;
    });
    return { x: x + this.corner.x, y: y + this.corner.y };
  }

  async click(id) {
    this.desktop.click(await this.at(id));
  }
}
