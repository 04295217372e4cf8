// Keeps one whole release, so that after a visit the page opens with no network.
// tools/site.js fills in its folder and its files.

const folder = "@APP@";
const files = "@FILES@".split(" ");
const patienceMilliseconds = 4000;

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const home = worker.registration.scope;
// Several sites may share a host, as they do on GitHub Pages.
const cachePrefix = `batten ${home} `;
const cacheName = cachePrefix + folder;

/** @returns {Promise<string[]>} The names of those that an earlier release has kept. */
async function usedCatalogues() {
  const names = (await caches.keys()).filter((name) => name.startsWith(cachePrefix));
  const kept = await Promise.all(names.map(async (name) => (await caches.open(name)).keys()));
  return kept.flat().flatMap(({ url }) => url.match(/[^/]*\.mo$/) ?? []);
}
/** Fails, leaving the release before in place, unless every file is this release's. */
async function keepRelease() {
  const page = await fetch(home, { cache: "no-cache" });
  const text = await page.text();
  if (!page.ok || !text.includes(folder)) throw new Error("the page is of another release");
  const cache = await caches.open(cacheName);
  await cache.addAll(files.map((name) => `${folder}/${name}`));
  for (const name of await usedCatalogues()) await cache.add(`${folder}/${name}`).catch(() => {});
  await cache.put(home, new Response(text, { headers: { "Content-Type": "text/html" } }));
  await worker.skipWaiting();
}

async function dropOtherReleases() {
  for (const name of await caches.keys()) {
    if (name.startsWith(cachePrefix) && name !== cacheName) await caches.delete(name);
  }
}

/**
 * The host's, so that a new release shows at once; or the kept one, if the host fails or is slow.
 * @param {string} address
 * @returns {Promise<Response>}
 */
async function newestPage(address) {
  const hosted = fetch(address, { cache: "no-cache", redirect: "manual" });
  /** @type {Response | undefined} */
  const answer = await Promise.race([
    hosted.catch(() => undefined),
    new Promise((resolve) => setTimeout(resolve, patienceMilliseconds)),
  ]);
  if (answer && answer.status < 500) return answer;
  return (await caches.match(home, { cacheName })) ?? hosted;
}

/** @param {string} address Of a catalogue that a page has used. */
async function keepCatalogue(address) {
  const cache = await caches.open(cacheName);
  const isOwn = address.startsWith(`${home}${folder}/`) && address.endsWith(".mo");
  if (isOwn && !(await cache.match(address))) await cache.add(address);
}
worker.addEventListener("message", (event) => event.waitUntil(keepCatalogue(String(event.data))));
worker.addEventListener("install", (event) => event.waitUntil(keepRelease()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOtherReleases()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const address = request.url.split(/[?#]/)[0];
  if (request.mode === "navigate" && [home, `${home}index.html`].includes(address)) {
    event.respondWith(newestPage(request.url));
  } else if (address.startsWith(`${home}${folder}/`)) {
    event.respondWith(caches.match(address, { cacheName }).then((kept) => kept ?? fetch(request)));
  }
});
