import createModule from "./batten.js";
import { curtain, notice, progress, wasmLink } from "./elements.js";

/**
 * Downloads and starts the WebAssembly, moving the progress bar. Rejects with a sentence for the user.
 * @returns {Promise<import("./batten.js").Module>}
 */
export async function loadModule() {
  if (typeof WebAssembly === "undefined") {
    throw new Error("Batten needs WebAssembly, which this browser lacks or has turned off.");
  }
  const wasmBinary = await download(wasmLink.href).catch((error) => {
    throw new Error(`Batten could not be downloaded (${error.message}). Reload to try again.`);
  });
  // Without `locateFile` it builds an address from its own, which fails in the single file.
  const module = await createModule({ wasmBinary, locateFile: (name) => name }).catch((error) => {
    throw new Error(`Batten could not start (${error.message}). A newer browser may help.`);
  });
  if (!module.createContext()) {
    throw new Error(
      "Batten needs WebGL 2, which this browser lacks or has turned off. " +
        "Turn on hardware acceleration in its settings, or use a current Firefox, Chrome or Safari.",
    );
  }
  return module;
}

/**
 * @param {string} address
 * @returns {Promise<ArrayBuffer>}
 */
async function download(address) {
  const response = await fetch(address);
  if (!response.ok || !response.body) throw new Error(`status ${response.status}`);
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
  notice.textContent = text;
  progress.hidden = true;
  curtain.hidden = false;
}
