import { installApi } from "./api.js";
import { handOnHeldInput } from "./early-input.js";
import { canvas, curtain } from "./elements.js";
import { listenForFiles } from "./files.js";
import { Frames } from "./frames.js";
import { createHost } from "./host.js";
import { listenToKeys } from "./keys.js";
import {
  adoptLanguage,
  fetchLanguage,
  languageFailure,
  tr,
  translatePage,
  wantedLanguage,
} from "./language.js";
import { loadModule, showNotice } from "./loading.js";
import { keepForOffline } from "./offline.js";
import { listenToPointer } from "./pointer.js";
import { listenToText } from "./text-entry.js";
import { listenToTouch } from "./touch.js";

/** @returns {Promise<import("./api.js").Running>} */
async function start() {
  translatePage(wantedLanguage());
  const language = fetchLanguage(wantedLanguage());
  const module = await loadModule(language);
  const hasLanguage = adoptLanguage(module, await language);
  const host = createHost(
    module,
    (text) => {
      page.report(text);
      frames.wake();
    },
    // A hidden tab gets no frames in which to go on.
    () => document.hidden && page.hurrySaves(),
    () => frames.wake(),
  );
  const page = new module.Page(host, location.hash, /Mac|iPhone|iPad/.test(navigator.platform));
  const frames = new Frames(module, page);
  if (!hasLanguage) page.report(languageFailure());
  listenToPointer(module, frames);
  listenToTouch(module, frames);
  listenToKeys(module, frames);
  listenToText(module, frames);
  listenForFiles(page, frames);

  window.addEventListener("hashchange", () => {
    page.openFragment(location.hash);
    frames.wake();
  });
  document.addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement) page.stopPresenting();
    frames.wake();
  });
  window.addEventListener("beforeunload", (event) => {
    if (page.hasUnkeptWork()) event.preventDefault();
  });
  window.addEventListener("pagehide", () => page.keepAll());
  document.addEventListener("visibilitychange", () => {
    if (document.hidden) page.keepAll();
  });

  // Some windows size themselves from the pass before, so the first frame needs one.
  frames.catchUp();
  frames.redraw();
  curtain.hidden = true;
  // A frame in a course page must not take the keyboard from it.
  if (window.parent === window) canvas.focus();
  await handOnHeldInput();
  keepForOffline();
  // A script that waits for the page expects the autosaved work to be there.
  while (page.isRestoring()) {
    await new Promise((resolve) => setTimeout(resolve, 20));
    if (document.hidden) frames.redraw();
  }
  return { page, frames };
}

const started = start();
started.catch((error) => showNotice(error.message ?? tr("Batten could not start.")));
installApi(started);
