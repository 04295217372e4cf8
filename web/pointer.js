import { canvas } from "./elements.js";
import { sendModifiers } from "./keys.js";

/** @typedef {import("./batten.js").Module} Module */
/** @typedef {import("./frames.js").Frames} Frames */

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
