// Runs the page's first frames under Node.js, and says which functions they take.

import { drawFirstFrame, readOnlyHost } from "../web/first-frame.js";
import { functionsRun, withCoverage } from "./wasm-coverage.js";

/**
 * @typedef {object} Visit
 * @property {string} fragment
 * @property {Map<string, string>} [stored] What the browser has kept from earlier visits.
 * @property {{code: string, catalogue: Uint8Array}} [language]
 */

/** A laptop, and then a phone, which is laid out differently. */
const screens = [
  { width: 1366, height: 768, ratio: 1 },
  { width: 390, height: 844, ratio: 1 },
];

/** A WebGL context on which every call succeeds, and does nothing. */
function idleContext() {
  /** @type {Record<string | symbol, () => unknown>} */
  const answers = {
    getSupportedExtensions: () => [],
    getActiveUniform: () => ({ name: "", size: 1 }),
    getShaderParameter: () => 1,
    getProgramParameter: () => 1,
  };
  return new Proxy(answers, { get: (known, name) => known[name] ?? (() => ({})) });
}

/** Gives this process as much of a browser as Emscripten's script asks for. */
function imitateBrowser() {
  const canvas = { getContext: idleContext };
  Object.assign(globalThis, {
    window: globalThis,
    document: { querySelector: () => canvas },
    WebGLRenderingContext: class {},
  });
}

let now = 0;

/**
 * Work is done in slices of time, so real clocks would make each build differ. Here the date stands
 * still, and the steady clock moves on only when it is read.
 * @param {number} step Milliseconds for each reading.
 */
function setClocks(step) {
  performance.now = () => (now += step);
  Date.now = () => 1e12;
}

export class Rehearsal {
  #program;
  #createModule;
  /** @type {WebAssembly.Instance | undefined} */
  #instance;

  /**
   * Takes over the process's globals.
   * @param {Uint8Array<ArrayBuffer>} program batten.wasm.
   * @param {typeof import("../web/batten.js").default} createModule From batten.js.
   */
  constructor(program, createModule) {
    this.#program = withCoverage(program);
    this.#createModule = createModule;
    imitateBrowser();
    const module = new WebAssembly.Module(this.#program);
    // Emscripten's script does not give out its instance.
    Object.assign(WebAssembly, {
      instantiate: async (/** @type {unknown} */ _, /** @type {WebAssembly.Imports} */ imports) => {
        this.#instance = new WebAssembly.Instance(module, imports);
        return { module, instance: this.#instance };
      },
    });
  }

  /**
   * @param {Visit} visit
   * @returns {Promise<number[]>} The functions that its first frame may run.
   */
  async functionsFor({ fragment, stored = new Map(), language }) {
    const page = await this.#open(fragment, readOnlyHost(hostWith(stored)), language);
    // A slow machine gets nowhere with a long fit in its first frame, and a fast one finishes it.
    for (const [i, screen] of [...screens, screens[0]].entries()) {
      setClocks(i === 0 ? 100 : 0.001);
      drawFirstFrame(page, screen);
    }
    return functionsRun(/** @type {WebAssembly.Instance} */ (this.#instance));
  }

  /**
   * @param {string} fragment
   * @returns {Promise<Visit[]>} The ways to come back to what it opens: by link, and by autosave.
   */
  async returnsTo(fragment) {
    const stored = new Map();
    const idle = readOnlyHost(hostWith(stored));
    /** @type {import("../web/batten.js").Host["writeStored"]} */
    const writeStored = (key, text) => Boolean(stored.set(key, text));
    const page = await this.#open(
      fragment,
      Object.create(idle, { writeStored: { value: writeStored } }),
    );
    // An edit leaves a point selected.
    const scene = JSON.parse(page.scene());
    page.load(JSON.stringify({ ...scene, view: { ...scene.view, selected_points: [1] } }));
    page.keepAll();
    const link = new URL(page.link()).hash;
    return [{ fragment: link }, { fragment: `${link}&embed` }, { fragment: "", stored }];
  }

  /**
   * @param {string} fragment
   * @param {import("../web/batten.js").Host} host
   * @param {Visit["language"]} [language]
   * @returns {Promise<import("../web/batten.js").Page>}
   */
  async #open(fragment, host, language = { code: "en", catalogue: new Uint8Array() }) {
    setClocks(100);
    const wasmBinary = this.#program.buffer;
    const module = await this.#createModule({ wasmBinary, locateFile: (name) => name });
    if (!module.createContext()) throw new Error("it made no WebGL context");
    module.setLanguage(language.code, language.catalogue);
    return new module.Page(host, fragment, false);
  }
}

/**
 * @param {Map<string, string>} stored
 * @returns {import("../web/first-frame.js").ReadingCalls}
 */
const hostWith = (stored) => ({
  pageAddress: () => "https://example.org/",
  prefersReducedMotion: () => false,
  storedKeys: () => [...stored.keys()],
  readStored: (key) => stored.get(key) ?? null,
});
