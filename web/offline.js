import { wasmLink } from "./elements.js";
import { catalogueAddress } from "./language.js";
/** The service worker keeps a catalogue only once it has been used. */
export async function keepCatalogue() {
  const address = catalogueAddress();
  if (address === "" || address.startsWith("data:")) return;
  try {
    (await navigator.serviceWorker.ready).active?.postMessage(new URL(address, location.href).href);
  } catch {
    // There is none.
  }
}

/** Starts the service worker, where the page is hosted and the browser allows one. */
export async function keepForOffline() {
  const isSingleFile = wasmLink.href.startsWith("data:");
  if (isSingleFile) return;
  try {
    await navigator.serviceWorker.register("service-worker.js");
    await keepCatalogue();
  } catch {
    // Plain http, a sandboxed frame and some private windows have none, and need the network.
  }
}
