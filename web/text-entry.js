import { canvas, textEntry } from "./elements.js";

/**
 * Dead keys and input methods work only in an editable element. So while a field of the app has the
 * keyboard, an unseen one has the browser's, and hands on each piece of text as it is finished.
 * @param {import("./batten.js").Module} module
 * @param {import("./frames.js").Frames} frames
 */
export function listenToText(module, frames) {
  const followFocus = () => {
    if (!module.isTyping()) {
      if (document.activeElement === textEntry) canvas.focus({ preventScroll: true });
      textEntry.hidden = true;
      return;
    }
    // An input method puts its list of choices beside the element.
    const { left, top } = frames.page.fieldCorner();
    textEntry.style.left = `min(${left}px, 100% - 10rem)`;
    textEntry.style.top = `min(${top + 2}px, 100% - 2rem)`;
    textEntry.hidden = false;
    if (document.activeElement === canvas) textEntry.focus({ preventScroll: true });
  };
  const handOn = () => {
    const text = textEntry.value;
    textEntry.classList.remove("composing");
    if (!text) return;
    textEntry.value = "";
    // Outside a field, it would be taken for shortcuts.
    if (module.isTyping()) module.addText(text);
    frames.catchUp();
    frames.wake();
  };

  frames.afterEachPass = followFocus;
  canvas.addEventListener("focus", followFocus);
  textEntry.addEventListener("compositionstart", () => textEntry.classList.add("composing"));
  textEntry.addEventListener("compositionend", handOn);
  textEntry.addEventListener("input", () => textEntry.classList.contains("composing") || handOn());
  textEntry.addEventListener("blur", handOn);
}
