import createModule from "./batten.js";
import { stopHoldingInput } from "./early-input.js";
import { curtain, notice, progress, restLink, wasmLink } from "./elements.js";
import { tr } from "./language.js";
import { Preview } from "./preview.js";
import { joinModule } from "./wasm-parts.js";

/** @typedef {import("./preview.js").ComingLanguage} ComingLanguage */
/**
 * Downloads and starts the WebAssembly, moving the progress bar. Rejects with a sentence for the user.
 * @param {ComingLanguage} language For the preview.
 * @returns {Promise<import("./batten.js").Module>}
 */
export async function loadModule(language) {
  if (typeof WebAssembly === "undefined") {
    throw new Error(tr("Batten needs WebAssembly, which this browser lacks or has turned off."));
  }
  const preview = new Preview(language);
  const module = await startWhole(preview).finally(() => preview.remove());
  if (!module.createContext()) {
    throw new Error(
      tr(
        "Batten needs WebGL 2, which this browser lacks or has turned off. " +
          "Turn on hardware acceleration in its settings, or use a current Firefox, Chrome or Safari.",
      ),
    );
  }
  return module;
}

/**
 * @param {Preview} preview
 * @returns {Promise<import("./batten.js").Module>}
 */
async function startWhole(preview) {
  const wasmBinary = await downloadWhole(preview).catch((error) => {
    throw new Error(tr("Batten could not be downloaded ({}). Reload to try again.", error.message));
  });
  return instantiate(wasmBinary).catch((error) => {
    throw new Error(tr("Batten could not start ({}). A newer browser may help.", error.message));
  });
}

/**
 * Without `locateFile` the module builds an address from its own, which fails in the single file.
 * @param {ArrayBuffer} wasmBinary
 * @returns {Promise<import("./batten.js").Module>}
 */
const instantiate = async (wasmBinary) => createModule({ wasmBinary, locateFile: (name) => name });

/**
 * Where the WebAssembly is in two parts, shows the preview between them. Afterwards `wasmLink` names
 * the whole, for whatever starts an instance of its own.
 * @param {Preview} preview
 * @returns {Promise<ArrayBuffer>} The module as it was linked.
 */
async function downloadWhole(preview) {
  const first = await download(wasmLink.href);
  if (!restLink.getAttribute("href")) return first;
  if (!(await isKept(restLink.href))) await preview.show(instantiate(first));
  const whole = joinModule(new Uint8Array(first), new Uint8Array(await download(restLink.href)));
  wasmLink.href = URL.createObjectURL(new Blob([whole], { type: "application/wasm" }));
  return whole.buffer;
}

/**
 * @param {string} address
 * @returns {Promise<boolean>} Whether the service worker has it at hand.
 */
async function isKept(address) {
  try {
    return (
      navigator.serviceWorker.controller !== null && (await caches.match(address)) !== undefined
    );
  } catch {
    return false;
  }
}

/**
 * @param {string} address
 * @returns {Promise<ArrayBuffer>}
 */
async function download(address) {
  const response = await fetch(address);
  if (!response.ok || !response.body) throw new Error(tr("status {}", response.status));
  const counter = new TransformStream({
    transform(chunk, output) {
      progress.value += chunk.length;
      output.enqueue(chunk);
    },
  });
  return new Response(response.body.pipeThrough(counter)).arrayBuffer();
}

/**
 * Covers the app with a plain message.
 * @param {string} text
 */
export function showNotice(text) {
  stopHoldingInput();
  notice.textContent = text;
  progress.hidden = true;
  curtain.hidden = false;
}
