// One frame from an instance of the app that is then thrown away. The build runs this too, with no
// browser, to find the functions that it needs.

/** @typedef {import("./batten.js").Host} Host */
/** @typedef {{width: number, height: number, ratio: number}} Screen In device pixels. */
/** @typedef {Pick<Host, "pageAddress" | "prefersReducedMotion" | "storedKeys" | "readStored">} ReadingCalls */

/**
 * A host that changes nothing. Every other call, including any that `Host` gains, does nothing and
 * returns nothing.
 * @param {ReadingCalls} readingCalls
 * @returns {Host}
 */
export function readOnlyHost(readingCalls) {
  // A write that failed would put a warning in the picture.
  const calls = { ...readingCalls, writeStored: () => true };
  return new Proxy(/** @type {Host} */ (/** @type {unknown} */ (calls)), {
    get: (known, name) => Reflect.get(known, name) ?? (() => {}),
  });
}

/**
 * @param {import("./batten.js").Page} page
 * @param {Screen} screen
 */
export function drawFirstFrame(page, { width, height, ratio }) {
  page.resize(width, height, ratio);
  // Some windows size themselves from the pass before.
  page.catchUp();
  page.draw();
}
