// Shows the first frame from the first part of the WebAssembly, while the rest downloads. That
// instance gets no input and can change nothing, so whatever becomes of it, nothing is lost.

import { holdInput } from "./early-input.js";
import { canvas, curtain } from "./elements.js";
import { drawFirstFrame, readOnlyHost } from "./first-frame.js";
import { readingCalls } from "./host.js";

/** @typedef {Promise<import("./language.js").Language | undefined>} ComingLanguage */
export class Preview {
  /** A canvas of its own, so that a frame left unfinished cannot disturb the app's context. */
  #picture = Object.assign(document.createElement("canvas"), { className: "preview" });
  /** @type {WebGL2RenderingContext | null} */
  #context = null;
  /** @type {ResizeObserver | undefined} */
  #resizing;
  #drawnSize = "";
  #language;
  /** @param {ComingLanguage} language */
  constructor(language) {
    this.#language = language;
  }

  /**
   * Leaves the curtain down if the frame needs a function that has not come. Any other fault will
   * be met again, and reported, by the app itself.
   * @param {Promise<import("./batten.js").Module>} starting
   */
  async show(starting) {
    try {
      const [module, language] = await Promise.all([starting, this.#language]);
      if (language) module.setLanguage(language.code, language.catalogue);
      canvas.after(this.#picture);
      if (!this.#createContext(module)) return this.remove();
      const isMac = /Mac|iPhone|iPad/.test(navigator.platform);
      const page = new module.Page(readOnlyHost(readingCalls), location.hash, isMac);
      this.#draw(page);
      this.#followSize(page);
    } catch {
      return this.remove();
    }
    curtain.classList.add("raised");
    canvas.setAttribute("aria-busy", "true");
    holdInput();
  }

  remove() {
    this.#resizing?.disconnect();
    // A browser allows only so many contexts, and a course page may hold many frames.
    this.#context?.getExtension("WEBGL_lose_context")?.loseContext();
    this.#picture.remove();
    curtain.classList.remove("raised");
    canvas.removeAttribute("aria-busy");
  }

  /**
   * @param {import("./batten.js").Module} module
   * @returns {boolean} Whether it now draws on the picture.
   */
  #createContext(module) {
    const { id } = canvas;
    // The module finds its canvas by the id.
    [canvas.id, this.#picture.id] = ["", id];
    try {
      if (module.createContext()) this.#context = this.#picture.getContext("webgl2");
    } finally {
      [canvas.id, this.#picture.id] = [id, ""];
    }
    return this.#context !== null;
  }

  /** @param {import("./batten.js").Page} page */
  #draw(page) {
    const box = canvas.getBoundingClientRect();
    const [width, height] = [box.width, box.height].map((length) =>
      Math.max(1, Math.round(length * devicePixelRatio)),
    );
    if (this.#drawnSize === `${width} ${height}`) return;
    this.#drawnSize = `${width} ${height}`;
    Object.assign(this.#picture, { width, height });
    drawFirstFrame(page, { width, height, ratio: devicePixelRatio });
  }

  /** @param {import("./batten.js").Page} page */
  #followSize(page) {
    this.#resizing = new ResizeObserver(() => {
      try {
        this.#draw(page);
      } catch {
        this.remove();
      }
    });
    this.#resizing.observe(canvas);
  }
}
