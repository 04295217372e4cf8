/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} kind
 * @returns {T}
 */
function element(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page has no #${id}`);
  return found;
}

export const canvas = element("canvas", HTMLCanvasElement);
export const curtain = element("curtain", HTMLElement);
export const progress = element("progress", HTMLProgressElement);
export const notice = element("notice", HTMLElement);
export const dropTarget = element("drop-target", HTMLElement);
export const fileInput = element("file", HTMLInputElement);
export const caption = element("caption", HTMLElement);
export const message = element("message", HTMLElement);
export const textEntry = element("text-entry", HTMLInputElement);
export const typingBar = element("typing-bar", HTMLFormElement);
export const typingField = element("typing-field", HTMLInputElement);
export const wordings = element("wordings", HTMLScriptElement);
export const wasmLink = element("wasm", HTMLLinkElement);
export const restLink = element("wasm-rest", HTMLLinkElement);
