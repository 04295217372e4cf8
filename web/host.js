import { startJob } from "./background.js";
import { canvas, fileInput, message } from "./elements.js";
import {
  adoptLanguage,
  fetchLanguage,
  fragmentInLanguage,
  languageFailure,
  offeredLanguages,
  tr,
  withLanguage,
} from "./language.js";
import { createListStorage } from "./list-storage.js";
import { keepCatalogue } from "./offline.js";
import { readStored, removeStored, storedKeys, writeStored } from "./storage.js";
const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

/**
 * The calls that change nothing.
 * @type {import("./first-frame.js").ReadingCalls}
 */
export const readingCalls = {
  pageAddress: () => location.href.split("#")[0],

  prefersReducedMotion: () => reducedMotion.matches,

  storedKeys,
  readStored,
};
/** @param {string} fragment */
function replaceFragment(fragment) {
  if (fragment === location.hash) return;
  try {
    history.replaceState(null, "", location.href.split("#")[0] + fragment);
  } catch {
    // A sandboxed frame may not, and browsers limit how often. The autosave has the work.
  }
}

/**
 * The older way to copy, which works on a page served without https too.
 * @param {string} text
 * @returns {boolean}
 */
function copyBySelection(text) {
  /** @param {ClipboardEvent} event */
  const fill = (event) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return copied;
}

/**
 * @param {import("./batten.js").Module} module
 * @param {(text: string) => void} report Shows an error that comes after the call has returned.
 * @param {() => void} whenWritten Called after each write of a large autosave's list.
 * @param {() => void} wake Asks for a frame.
 * @returns {import("./batten.js").Host}
 */
export function createHost(module, report, whenWritten, wake) {
  let lastAskedFor = "";
  return {
    startJob: (request) => startJob(module, request),
    ...createListStorage(module, whenWritten),

    chooseFile() {
      // The chooser takes the keyboard without the key that opened it ever coming up.
      setTimeout(() => canvas.dispatchEvent(new FocusEvent("blur")));
      fileInput.click();
    },

    saveFile(name, bytes) {
      const link = document.createElement("a");
      link.href = URL.createObjectURL(new Blob([bytes.slice()]));
      link.download = name;
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    },

    async copyText(text) {
      try {
        await navigator.clipboard.writeText(text);
      } catch {
        if (!copyBySelection(text)) report(tr("This browser does not let the page copy text."));
      }
    },

    async askForPaste() {
      try {
        const text = await navigator.clipboard.readText();
        window.dispatchEvent(new CustomEvent("menupaste", { detail: text }));
      } catch {
        report(tr("This browser does not let the page read the clipboard. Press Ctrl+V instead."));
      }
    },

    ...readingCalls,

    showFragment: (fragment) => replaceFragment(withLanguage(fragment)),
    languages: offeredLanguages,
    async useLanguage(code) {
      lastAskedFor = code;
      const language = await fetchLanguage(code);
      if (lastAskedFor !== code) return;
      if (!adoptLanguage(module, language)) return report(languageFailure());
      replaceFragment(fragmentInLanguage());
      keepCatalogue();
      wake();
    },

    announce(text, isError) {
      message.setAttribute("role", isError ? "alert" : "status");
      message.textContent = text;
    },

    setFullScreen(isFull) {
      // A phone or a frame may not allow it; the presentation then fills the window.
      if (isFull) document.documentElement.requestFullscreen?.().catch(() => {});
      else if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
    },

    writeStored,
    removeStored,
  };
}
