import { canvas, caption } from "./elements.js";

/** In the order of Dear ImGui's ImGuiMouseCursor. */
const cursors = [
  "default",
  "text",
  "move",
  "ns-resize",
  "ew-resize",
  "nesw-resize",
  "nwse-resize",
  "pointer",
];

/**
 * Metal has no other way, and imitates WebGL's last vertex very slowly. The shaders' flat values
 * are the same at every vertex of an instance.
 */
function takeFlatValuesFromFirstVertex() {
  const extension = canvas.getContext("webgl2")?.getExtension("WEBGL_provoking_vertex");
  extension?.provokingVertexWEBGL(extension.FIRST_VERTEX_CONVENTION_WEBGL);
}

/** Draws frames only while the app asks for them, at the canvas's true size in device pixels. */
export class Frames {
  #requested = false;
  #contextLost = false;
  /** Called whenever the app may have changed. */
  afterEachPass = () => {};

  /**
   * @param {import("./batten.js").Module} module
   * @param {import("./batten.js").Page} page
   */
  constructor(module, page) {
    this.module = module;
    this.page = page;
    // Drawing at once keeps a resize from showing a stretched or empty frame.
    new ResizeObserver(() => this.redraw()).observe(canvas);
    this.#watchPixelRatio();
    takeFlatValuesFromFirstVertex();
    canvas.addEventListener("webglcontextlost", (event) => {
      event.preventDefault();
      this.#contextLost = true;
      page.releaseGraphics();
    });
    canvas.addEventListener("webglcontextrestored", () => {
      this.#contextLost = false;
      takeFlatValuesFromFirstVertex();
      this.wake();
    });
  }

  /** Call after anything that may change the picture. */
  wake() {
    this.page.wake();
    this.#request();
  }

  /** Has the app act on all input so far, without waiting for a frame. */
  catchUp() {
    this.#measure();
    this.page.catchUp();
    this.afterEachPass();
  }

  redraw() {
    this.page.wake();
    this.#draw();
  }

  #request() {
    if (this.#requested) return;
    this.#requested = true;
    requestAnimationFrame(() => {
      this.#requested = false;
      this.#draw();
    });
  }

  #draw() {
    if (this.#contextLost) return;
    const { width, height } = this.#measure();
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    if (this.page.draw()) this.#request();
    this.afterEachPass();
    const cursor = cursors[this.module.cursor()] ?? "default";
    if (cursor !== canvas.style.cursor) canvas.style.cursor = cursor;
    const text = this.page.settledCaption();
    if (text && text !== caption.textContent) caption.textContent = text;
  }

  /** @returns {{width: number, height: number}} */
  #measure() {
    const box = canvas.getBoundingClientRect();
    const width = Math.max(1, Math.round(box.width * devicePixelRatio));
    const height = Math.max(1, Math.round(box.height * devicePixelRatio));
    this.page.resize(width, height, devicePixelRatio);
    return { width, height };
  }

  /** A window that moves to another screen changes its ratio without changing its size. */
  #watchPixelRatio() {
    const changed = () => {
      this.#watchPixelRatio();
      this.wake();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, {
      once: true,
    });
  }
}
