// Runs the desktop app on an X server of its own, and works it with xdotool.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";

import { Picture } from "./browser.js";
import { root, scratchFolder } from "./files.js";

/** Repeats `check` until it stops throwing, since the app works at its own pace. */
export async function eventually(check) {
  for (let tries = 300; ; --tries) {
    try {
      return await check();
    } catch (error) {
      if (tries === 0) throw error;
      await setTimeout(100);
    }
  }
}

export async function stop(child) {
  if (!child || child.exitCode !== null || child.signalCode !== null) return;
  child.kill();
  await once(child, "exit");
}

export class Desktop {
  folder = scratchFolder();

  /** Everything that it starts ends with the test. */
  static async open(context, size = "1366x768") {
    const desktop = new Desktop();
    const flags = ["-displayfd", "1", "-screen", "0", `${size}x24`, "-nolisten", "tcp", "-noreset"];
    const server = spawn("Xvfb", flags, { stdio: ["ignore", "pipe", "ignore"] });
    context.after(async () => {
      await desktop.quit();
      await stop(server);
    });
    const [display] = await once(server.stdout, "data");
    desktop.env = {
      ...process.env,
      DISPLAY: `:${String(display).trim()}`,
      XDG_STATE_HOME: desktop.folder,
      NO_AT_BRIDGE: "1",
    };
    return desktop;
  }

  async start(...words) {
    const options = { env: this.env, cwd: this.folder, stdio: "ignore" };
    this.app = spawn(path.join(root, "build/native/batten-desktop"), words, options);
    await this.focus("Batten");
  }

  quit() {
    return stop(this.app);
  }

  run(program, words, input) {
    return execFileSync(program, words.map(String), {
      env: this.env,
      input,
      timeout: 20_000,
      maxBuffer: 1e8,
    });
  }

  xdotool(...words) {
    return String(this.run("xdotool", words));
  }

  /** There is no window manager to do it. */
  focus(title) {
    return eventually(() =>
      this.xdotool("search", "--onlyvisible", "--name", `^${title}$`, "windowfocus", "--sync"),
    );
  }

  moveTo({ x, y }) {
    this.xdotool("mousemove", Math.round(x), Math.round(y));
  }

  click(place) {
    this.moveTo(place);
    this.xdotool("click", 1);
  }

  drag(from, to) {
    this.moveTo(from);
    this.xdotool("mousedown", 1);
    this.moveTo(to);
    this.xdotool("mouseup", 1);
  }

  /** Presses keys by their names in X, such as dead_acute, each through the layout's own key. */
  keys(...names) {
    this.xdotool("key", "--delay", 60, ...names);
  }

  clipboard() {
    return String(this.run("xclip", ["-selection", "clipboard", "-out"]));
  }

  /** xclip stays behind to hold the text, until the server ends. */
  copy(text) {
    execFileSync("xclip", ["-selection", "clipboard"], {
      env: this.env,
      input: text,
      stdio: ["pipe", "ignore", "ignore"],
    });
  }

  picture() {
    return new Picture(
      this.run("convert", ["xwd:-", "png24:-"], this.run("xwd", ["-root", "-silent"])),
    );
  }

  setting(name) {
    return readFileSync(path.join(this.folder, "batten", `setting-${name}`), "utf8");
  }

  /** The newest autosave. */
  scene() {
    const folder = path.join(this.folder, "batten");
    const saves = existsSync(folder)
      ? readdirSync(folder).filter((name) => /^autosave-\w+-\d+$/.test(name))
      : [];
    return JSON.parse(readFileSync(path.join(folder, saves.sort().at(-1))));
  }
}
