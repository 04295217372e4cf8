import { canvas, textEntry } from "./elements.js";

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
export function sendModifiers(module, event) {
  // Windows reports AltGr as Ctrl and Alt.
  const isAltGr = event?.getModifierState("AltGraph") && event.ctrlKey && event.altKey;
  module.addKey("ModCtrl", !isAltGr && (event?.ctrlKey ?? false));
  module.addKey("ModShift", event?.shiftKey ?? false);
  module.addKey("ModAlt", !isAltGr && (event?.altKey ?? false));
  module.addKey("ModSuper", event?.metaKey ?? false);
}

/**
 * @param {EventTarget | null} target
 * @returns {boolean}
 */
const isOurs = (target) => target === canvas || target === textEntry;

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
 * @param {KeyboardEvent} event
 * @returns {boolean} Whether it is pressed with Ctrl or Cmd.
 */
const hasCommand = (event) =>
  event.metaKey || (event.ctrlKey && !event.altKey && !event.getModifierState("AltGraph"));

/**
 * @param {KeyboardEvent} event
 * @returns {boolean} Whether Batten takes the key from the browser, outside a field.
 */
export const isKeyOfApp = (event) =>
  nameOfKey(event, hasCommand(event), false) !== undefined ||
  ([...event.key].length === 1 && !hasCommand(event));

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
    if (!isOurs(event.target) && event.target !== document.body) return;
    // Such a key is the input method's. Safari marks the one that ends its work by this code alone.
    if (event.isComposing || event.keyCode === 229) return;
    // Past the last control, Tab goes on to the rest of the page.
    if (event.key === "Tab" && !(isOurs(event.target) && frames.page.takesTab(event.shiftKey)))
      return frames.page.dropFocus();
    const isCommand = hasCommand(event);
    const name = nameOfKey(event, isCommand, module.isTyping());
    const isText = [...event.key].length === 1 && !isCommand;
    sendModifiers(module, event);
    if (name) {
      held.set(event.code, name);
      module.addKey(name, true);
      // A Mac sends no key-up while Cmd is down.
      if (event.metaKey) releaseAll();
    }
    // In a field, what a key types is for the browser to say: see text-entry.js.
    const isForEntry = event.target === textEntry && (isText || event.key === "Dead");
    if (isText && !isForEntry) module.addText(event.key);
    if ((name || isText) && !isForEntry) event.preventDefault();
    act();
  });
  window.addEventListener("keyup", (event) => {
    sendModifiers(module, event);
    const name = held.get(event.code);
    if (name) module.addKey(name, false);
    held.delete(event.code);
    act();
  });
  /** @param {FocusEvent} event */
  const leave = (event) => {
    if (isOurs(event.relatedTarget)) return;
    releaseAll();
    sendModifiers(module, null);
    frames.wake();
  };
  canvas.addEventListener("blur", leave);
  textEntry.addEventListener("blur", leave);
}
