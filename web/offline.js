import { wasmLink } from "./elements.js";

/** Starts the service worker, where the page is hosted and the browser allows one. */
export async function keepForOffline() {
  const isSingleFile = wasmLink.href.startsWith("data:");
  if (isSingleFile) return;
  try {
    await navigator.serviceWorker.register("service-worker.js");
  } catch {
    // Plain http, a sandboxed frame and some private windows have none, and need the network.
  }
}
