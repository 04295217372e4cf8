import { canvas } from "./elements.js";

/** @typedef {import("./batten.js").Module} Module */
/** @typedef {import("./frames.js").Frames} Frames */

/**
 * The keys that Batten uses, from the browser's names to Dear ImGui's.
 * @type {Record<string, string>}
 */
const keyNames = {
  ArrowLeft: "LeftArrow",
  ArrowRight: "RightArrow",
  ArrowUp: "UpArrow",
  ArrowDown: "DownArrow",
  " ": "Space",
  ...Object.fromEntries(
    [
      "Tab",
      "PageUp",
      "PageDown",
      "Home",
      "End",
      "Insert",
      "Delete",
      "Backspace",
      "Enter",
      "Escape",
      "F1",
    ].map((name) => [name, name]),
  ),
};

/** With Ctrl or Cmd. Every other combination is the browser's, and V waits for its paste event. */
const commandLetters = "ACDOSXYZ";

/**
 * @param {Module} module
 * @param {MouseEvent | KeyboardEvent | null} event Null releases them all.
 */
function sendModifiers(module, event) {
  module.addKey("ModCtrl", event?.ctrlKey ?? false);
  module.addKey("ModShift", event?.shiftKey ?? false);
  module.addKey("ModAlt", event?.altKey ?? false);
  module.addKey("ModSuper", event?.metaKey ?? false);
}

/**
 * @param {Module} module
 * @param {Frames} frames
 */
export function listenToPointer(module, frames) {
  /** @param {MouseEvent} event */
  const place = (event) => {
    const box = canvas.getBoundingClientRect();
    sendModifiers(module, event);
    frames.page.pointAt(event.clientX - box.left, event.clientY - box.top);
    frames.wake();
  };
  /** @param {PointerEvent} event */
  const update = (event) => {
    if (!event.isPrimary || event.pointerType === "touch") return;
    // A cancelled pointer has no position.
    if (event.type !== "pointercancel") place(event);
    // The bits of `buttons` are in Dear ImGui's order: left, right, middle.
    for (const button of [0, 1, 2]) module.addButton(button, (event.buttons & (1 << button)) !== 0);
    // Copying, saving and the file chooser are allowed only during the user's own gesture.
    if (event.type !== "pointermove") frames.catchUp();
  };

  canvas.addEventListener("pointerdown", (event) => {
    canvas.focus({ preventScroll: true });
    // A drag goes on outside the window. An event made by a script has no pointer to capture.
    if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
    update(event);
  });
  canvas.addEventListener("pointermove", update);
  canvas.addEventListener("pointerup", update);
  canvas.addEventListener("pointercancel", update);
  canvas.addEventListener("pointerleave", (event) => {
    if (!event.isPrimary || event.buttons !== 0) return;
    module.addPointerLeave();
    frames.wake();
  });
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  canvas.addEventListener(
    "wheel",
    (event) => {
      // In a course page, the wheel alone is for scrolling that page.
      if (
        frames.page.isEmbedded() &&
        !event.ctrlKey &&
        !event.metaKey &&
        !document.fullscreenElement
      )
        return;
      event.preventDefault();
      place(event);
      // Pixels, lines or pages. A pinch on a touchpad comes as small steps with Ctrl.
      const perNotch = [event.ctrlKey && Math.abs(event.deltaY) < 50 ? 20 : 100, 3, 1][
        event.deltaMode
      ];
      module.addWheel(-event.deltaY / perNotch);
    },
    { passive: false },
  );
}

/**
 * Dear ImGui's name for the key, if Batten takes it.
 * @param {KeyboardEvent} event
 * @param {boolean} isCommand
 * @param {boolean} isTyping
 * @returns {string | undefined}
 */
function nameOfKey(event, isCommand, isTyping) {
  // Alt with an arrow is the browser's.
  if (!isTyping && event.altKey) return undefined;
  if (event.key in keyNames) return isCommand && !isTyping ? undefined : keyNames[event.key];
  // A layout without Latin letters still has its shortcuts in their usual places.
  const letter = /^[a-z]$/i.test(event.key)
    ? event.key.toUpperCase()
    : /^Key(.)$/.exec(event.code)?.[1];
  return letter && (!isCommand || commandLetters.includes(letter)) ? letter : undefined;
}

/**
 * @param {Module} module
 * @param {Frames} frames
 */
export function listenToKeys(module, frames) {
  /**
   * By physical key, since Shift may change a key's name while it is down.
   * @type {Map<string, string>}
   */
  const held = new Map();
  const releaseAll = () => {
    for (const name of held.values()) module.addKey(name, false);
    held.clear();
  };
  const act = () => {
    frames.catchUp();
    frames.wake();
  };

  window.addEventListener("keydown", (event) => {
    if (event.target !== canvas && event.target !== document.body) return;
    // Past the last control, Tab goes on to the rest of the page.
    if (event.key === "Tab" && !(event.target === canvas && frames.page.takesTab(event.shiftKey)))
      return frames.page.dropFocus();
    const isCommand = (event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph");
    const name = nameOfKey(event, isCommand, module.isTyping());
    const isText = [...event.key].length === 1 && !isCommand;
    sendModifiers(module, event);
    if (name) {
      held.set(event.code, name);
      module.addKey(name, true);
      // A Mac sends no key-up while Cmd is down.
      if (event.metaKey) releaseAll();
    }
    if (isText) module.addText(event.key);
    if (name || isText) event.preventDefault();
    act();
  });
  window.addEventListener("keyup", (event) => {
    sendModifiers(module, event);
    const name = held.get(event.code);
    if (name) module.addKey(name, false);
    held.delete(event.code);
    act();
  });
  canvas.addEventListener("blur", () => {
    releaseAll();
    sendModifiers(module, null);
    frames.wake();
  });
}
