/** @typedef {{page: import("./batten.js").Page, frames: import("./frames.js").Frames}} Running */

/**
 * JSON would turn NaN and Infinity into null, and the message could not name them.
 * @param {string} _key
 * @param {unknown} value
 * @returns {unknown}
 */
function keepingNonFinite(_key, value) {
  return typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
}

/**
 * Installs `window.batten`, and answers the same calls from a parent frame. See docs/page.md.
 * @param {Promise<Running>} started Resolves after the whole app's first frame.
 */
export function installApi(started) {
  /** @type {Running | undefined} */
  let running;
  const ready = started.then((value) => {
    running = value;
  });
  // The page shows why it did not start; only a script that waits need hear of it too.
  ready.catch(() => {});

  /** @returns {Running} */
  const current = () => {
    if (!running) throw new Error("Batten has not started yet; wait for batten.ready");
    running.frames.catchUp();
    return running;
  };

  const calls = {
    /** @param {object | string} scene */
    load(scene) {
      const { page, frames } = current();
      const error = page.load(
        typeof scene === "string" ? scene : (JSON.stringify(scene, keepingNonFinite) ?? "null"),
      );
      if (error) throw new Error(error);
      frames.redraw();
    },
    /** @returns {object} */
    scene: () => JSON.parse(current().page.scene()),
    /** @returns {string} */
    link: () => current().page.link(),
    /** @returns {object} */
    status: () => JSON.parse(current().page.status()),
  };
  Object.assign(window, { batten: Object.freeze({ ready, ...calls }) });

  window.addEventListener("message", async (event) => {
    const { batten: call, id, args } = event.data ?? {};
    if (window.parent === window || event.source !== window.parent || typeof call !== "string")
      return;
    /** @type {{result?: unknown, error?: string}} */
    let answer;
    try {
      await ready;
      if (call !== "ready" && !Object.hasOwn(calls, call))
        throw new Error(`there is no call "${call}"`);
      const method = calls[/** @type {keyof typeof calls} */ (call)];
      answer = { result: call === "ready" ? true : method(args?.[0]) };
    } catch (error) {
      answer = { error: error instanceof Error ? error.message : String(error) };
    }
    // A parent on disk has no origin to name.
    window.parent.postMessage({ id, ...answer }, event.origin === "null" ? "*" : event.origin);
  });
}
