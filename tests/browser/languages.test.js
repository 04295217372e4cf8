import assert from "node:assert/strict";
import path from "node:path";
import test from "node:test";
import { pathToFileURL } from "node:url";

import { App, useSite } from "../support/browser.js";
import { root } from "../support/files.js";

const site = useSite();

const caption = async (app) => (await app.status()).caption;
const inSpanish = (app) => app.until((status) => status.caption.includes("está a"));
const inEnglish = (app) => app.until((status) => status.caption.includes("of the way"));

async function openWatched(fragment, options) {
  const app = new App(await site.newPage(options), site.address);
  const fetched = [];
  app.page.on("request", (request) => fetched.push(...(request.url().match(/\w+\.mo$/) ?? [])));
  await app.visit(fragment);
  return { app, fetched };
}

test("the language is the link's, or else the user's choice, or else the browser's", async () => {
  const { app, fetched } = await openWatched("#lang=en", { locale: "es-AR" });
  await inEnglish(app);
  assert.deepEqual(fetched, []);
  await app.visit();
  await inSpanish(app);
  assert.deepEqual(fetched, ["es.mo"]);
  assert.equal(await app.page.getAttribute("html", "lang"), "es");

  await app.click("button:language", "menu:language:en");
  await inEnglish(app);
  await app.reload();
  await inEnglish(app);
  await app.visit("#example=cubic-b-spline&lang=es");
  await inSpanish(app);
  await app.dragBy("point:1", 20, 10);
  assert.match(await app.fragment(), /^#scene=[^&]*&lang=es$/);
  assert.doesNotMatch(await app.link(), /lang=/);
  await app.reload();
  await inSpanish(app);
});

test("a change of language keeps the scene, undo and the controls' ids", async () => {
  const app = await site.open();
  const start = await app.item();
  await app.dragBy("point:1", 20, 10);
  const ids = async () => (await app.status()).handles.map(({ id }) => id);
  const [scene, english] = [await app.scene(), await ids()];
  await app.click("button:language", "menu:language:es");
  await inSpanish(app);
  assert.deepEqual([await app.scene(), await ids()], [scene, english]);
  await app.click("button:undo");
  assert.deepEqual(await app.item(), start);
});

test("the decimal comma can be typed, and turned off", async () => {
  const app = await site.open("#lang=es");
  await app.type("u", "0,3125");
  assert.equal((await app.status()).u, 0.3125);
  assert.match(await caption(app), /^u está a 12,5%/);
  await app.type("u", "7,5");
  assert.match(await app.message(), /7,5 .*\[0; 1\]/);
  await app.press("Escape");
  await app.click("button:language", "check:decimal-comma");
  await app.reload();
  assert.match(await caption(app), /^u está a 12\.5%/);
});

test("a catalogue that cannot be downloaded leaves English, and says so", async () => {
  const app = new App(await site.newPage(), site.address);
  await app.page.route("**/es.mo", (route) => route.fulfill({ body: "<html>" }));
  await app.visit("#lang=es");
  await inEnglish(app);
  assert.match(await app.message(), /translation could not be downloaded/);
});

test("the loading page speaks the language before any catalogue has come", async () => {
  const page = await site.newPage({ locale: "es" });
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(site.address);
  await page.waitForFunction(() => /necesita WebAssembly/.test(document.body.textContent));
});

test("with scripts off or out of reach, the page says so in every language", async () => {
  const scriptless = await site.newPage({ javaScriptEnabled: false });
  await scriptless.goto(site.address);
  assert.match(await scriptless.innerText("noscript [lang=en]"), /needs JavaScript/);
  assert.match(await scriptless.innerText("noscript [lang=es]"), /necesita JavaScript/);

  const page = await site.newPage();
  await page.route("**/main.js", (route) => route.abort());
  await page.goto(site.address, { waitUntil: "commit" });
  assert.match(await page.innerText("#notice [lang=es]"), /No se ha podido descargar/);
  assert.match(await page.innerText("#notice [lang=en]"), /could not be downloaded/);
  assert.deepEqual(
    site.errors.splice(0).filter((text) => !text.includes("Failed to load resource")),
    [],
  );
});

test("a large table is read in the worker in the reader's language", async () => {
  const app = await site.open("#lang=es");
  const rows = Array.from({ length: 40_000 }, (_, i) => `${i}\t${i % 97}.125`);
  await app.paste(`x\ty\n${rows.join("\n")}\n1\tocho\n2\t3\n`);
  await app.page.waitForFunction(() => /ocho/.test(document.getElementById("message").textContent));
  assert.match(await app.message(), /línea/);
});

test("the single file has Spanish, and so has a site that was last seen online", async () => {
  const file = pathToFileURL(path.join(root, "build/batten-offline.html")).href;
  const single = new App(await site.newPage({ offline: true }), file);
  await single.visit("#lang=es");
  await inSpanish(single);

  const app = await site.open("#lang=es", { serviceWorkers: "allow" });
  await app.page.evaluate(async () => {
    const { catalogue } = JSON.parse(document.getElementById("wordings").text).es;
    while (!(await caches.match(catalogue))) await new Promise((done) => setTimeout(done, 50));
  });
  await app.page.context().setOffline(true);
  await app.reload();
  await inSpanish(app);
});
