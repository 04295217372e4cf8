import { canvas, typingBar, typingField } from "./elements.js";

/** @typedef {import("./batten.js").Module} Module */
/** @typedef {import("./frames.js").Frames} Frames */

/**
 * A phone's keyboard edits a text as a whole, so a real field stands in for the app's. It sits at the
 * top, where the keyboard never covers it.
 * @param {Module} module
 * @param {Frames} frames
 * @returns {() => void} Shows or hides it, to match the app. Call during a touch's own event.
 */
function installTypingBar(module, frames) {
  /** @param {string} key */
  const finish = (key) => {
    for (const down of [true, false]) {
      module.addKey(key, down);
      frames.catchUp();
    }
    typingBar.hidden = true;
    canvas.focus({ preventScroll: true });
    frames.wake();
  };
  typingField.addEventListener("input", () => {
    frames.page.replaceFieldText(typingField.value);
    frames.wake();
  });
  typingField.addEventListener("keydown", ({ key, isComposing }) => {
    if (key === "Escape" && !isComposing) finish(key);
  });
  typingField.addEventListener("paste", (event) => event.stopPropagation());
  typingBar.addEventListener("submit", (event) => {
    event.preventDefault();
    finish("Enter");
  });
  return () => {
    typingBar.hidden = !module.isTyping();
    if (typingBar.hidden) return;
    typingField.value = frames.page.fieldText();
    typingField.focus({ preventScroll: true });
    typingField.select();
  };
}

/**
 * @param {Module} module
 * @param {Frames} frames
 */
export function listenToTouch(module, frames) {
  const { page } = frames;
  const matchTypingBar = installTypingBar(module, frames);
  /** @param {PointerEvent} event */
  const forward = (event) => {
    if (event.pointerType !== "touch") {
      if (event.type === "pointerdown") typingBar.hidden = true;
      // A pen points as a mouse does, but its tablet has no keys.
      if (event.type === "pointerup" && event.pointerType === "pen") matchTypingBar();
      return;
    }
    const box = canvas.getBoundingClientRect();
    page.touch(event.type, event.pointerId, event.clientX - box.left, event.clientY - box.top);
    if (event.type === "pointerup") matchTypingBar();
    frames.wake();
  };
  canvas.addEventListener("pointerdown", forward);
  canvas.addEventListener("pointermove", forward);
  canvas.addEventListener("pointerup", forward);
  canvas.addEventListener("pointercancel", forward);

  // In a course page a finger scrolls that page, unless it has hold of something.
  if (page.isEmbedded()) canvas.style.touchAction = "pan-y";
  canvas.addEventListener("touchstart", (event) => page.holdsGesture() && event.preventDefault(), {
    passive: false,
  });
  // The click that follows a tap would take the keyboard back from the typing bar.
  canvas.addEventListener("touchend", (event) => event.cancelable && event.preventDefault());
}
