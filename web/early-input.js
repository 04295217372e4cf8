// Holds what is done to the page while the app is still on its way, and then hands it on in order.

import { canvas } from "./elements.js";
import { isKeyOfApp } from "./keys.js";

const heldTypes = [
  ...["pointerdown", "pointermove", "pointerup", "pointercancel", "pointerleave", "wheel"],
  ...["keydown", "keyup", "paste", "drop"],
];
/** Their only use is to be refused to the browser. */
const refusedTypes = ["dragover", "contextmenu"];
/** Presses this far apart are no double click. */
const longestPauseMilliseconds = 500;

/**
 * A paste's or a drop's contents can be read only during its event.
 * @param {DataTransfer | null} transfer
 * @returns {object} As much of a `DataTransfer` as files.js reads.
 */
function keptTransfer(transfer) {
  // WebKitGTK may list no types, though it has text.
  const types = ["text/plain", ...(transfer?.types ?? [])];
  const texts = new Map(types.map((type) => [type, transfer?.getData(type)]));
  return {
    getData: (/** @type {string} */ type) => texts.get(type) ?? "",
    files: [...(transfer?.files ?? [])],
    items: [...(transfer?.items ?? [])].map((item) => {
      const entry = item.webkitGetAsEntry();
      return { kind: item.kind, webkitGetAsEntry: () => entry };
    }),
  };
}

/**
 * @param {Event} event
 * @returns {Event}
 */
function copyOf(event) {
  if (event instanceof ClipboardEvent)
    return Object.assign(new Event(event.type, event), {
      clipboardData: keptTransfer(event.clipboardData),
    });
  if (event instanceof DragEvent)
    return Object.assign(new MouseEvent(event.type, event), {
      dataTransfer: keptTransfer(event.dataTransfer),
    });
  return Reflect.construct(event.constructor, [event.type, event]);
}

/**
 * @param {Event} event
 * @returns {boolean} Whether the browser must not act on it too.
 */
function isOnlyForApp(event) {
  if (event instanceof KeyboardEvent) return isKeyOfApp(event);
  // The wheel alone may be scrolling a course page.
  if (event instanceof WheelEvent) return event.ctrlKey || event.metaKey;
  return !event.type.startsWith("pointer");
}

/**
 * @param {Event | undefined} before
 * @param {Event} event
 * @returns {boolean}
 */
const areMovesOfOnePointer = (before, event) =>
  before instanceof PointerEvent &&
  event instanceof PointerEvent &&
  [before.type, event.type].every((type) => type === "pointermove") &&
  before.pointerId === event.pointerId &&
  before.buttons === event.buttons;

/** @type {Event[]} */
const held = [];
/** @type {Event | undefined} */
let passing;
const listening = new AbortController();

/** @param {Event} event */
function hold(event) {
  // Tab stays the browser's, or the wait would trap the keyboard.
  if (event === passing || (event instanceof KeyboardEvent && event.key === "Tab")) return;
  if (event.type === "pointerleave" && event.target !== canvas) return;
  event.stopImmediatePropagation();
  if (areMovesOfOnePointer(held.at(-1), event)) held.pop();
  held.push(copyOf(event));
  if (isOnlyForApp(event)) event.preventDefault();
  // A drag may end outside the window.
  if (event instanceof PointerEvent && event.type === "pointerdown" && event.isTrusted)
    canvas.setPointerCapture(event.pointerId);
}

export function holdInput() {
  const options = { capture: true, passive: false, signal: listening.signal };
  for (const type of heldTypes) window.addEventListener(type, hold, options);
  for (const type of refusedTypes)
    window.addEventListener(type, (event) => event.preventDefault(), options);
}

export function stopHoldingInput() {
  listening.abort();
}

/** Call once the app listens. What comes meanwhile waits its turn. */
export async function handOnHeldInput() {
  let lastPress;
  while ((passing = held.shift())) {
    if (passing.type === "pointerdown") {
      const pause = Math.min(passing.timeStamp - (lastPress ?? Infinity), longestPauseMilliseconds);
      if (pause > 0) await new Promise((resolve) => setTimeout(resolve, pause));
      lastPress = passing.timeStamp;
    }
    canvas.dispatchEvent(passing);
  }
  stopHoldingInput();
}
