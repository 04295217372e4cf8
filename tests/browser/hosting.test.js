// The site on a host: with no network, and from one release to the next.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { appendFileSync, copyFileSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import test from "node:test";

import { serveFolder } from "../../tools/static-server.js";
import { App, useSite } from "../support/browser.js";
import { eventually } from "../support/desktop.js";
import { root, scratchFolder } from "../support/files.js";

const site = useSite();

async function startHost(context) {
  const modules = scratchFolder();
  const folder = path.join(modules, "site");
  for (const name of ["batten.js", "batten.wasm", "first-part.json"])
    copyFileSync(path.join(root, "build/wasm", name), path.join(modules, name));
  const release = () => {
    execFileSync("node", [path.join(root, "tools/site.js"), modules, folder]);
    return readdirSync(folder).find((name) => name.startsWith("app-"));
  };
  const first = release();
  const server = await serveFolder(folder, 0);
  context.after(() => server.close());
  return {
    ...server,
    first,
    page: path.join(folder, "index.html"),
    /** Changes the WebAssembly alone, by an empty custom section. */
    releaseAnother() {
      appendFileSync(path.join(modules, "batten.wasm"), Buffer.from([0, 2, 1, 120]));
      return release();
    },
  };
}

async function visitor(address) {
  const app = new App(await site.newPage({ serviceWorkers: "allow" }), address);
  await app.visit();
  return app;
}

const foldersLoaded = async (app) => [
  ...new Set(
    await app.page.evaluate(() =>
      performance.getEntriesByType("resource").map(({ name }) => name.split("/").at(-2)),
    ),
  ),
];

const untilKept = (app, folder) =>
  eventually(async () => {
    const kept = await app.page.evaluate(async () => {
      const { active, installing, waiting } = await navigator.serviceWorker.ready;
      return installing || waiting || active.state !== "activated" ? [] : caches.keys();
    });
    assert.deepEqual(kept, [`batten ${app.address} ${folder}`]);
  });

test("after one visit, the page and its links open with no network", async (context) => {
  const host = await startHost(context);
  const app = await visitor(`${host.address}course/`);
  await untilKept(app, host.first);
  host.close();
  await app.visit("index.html?from=course#example=circle");
  await app.type("x:0", "3");
  await app.reload();
  assert.equal((await app.item()).points[0][0], 3);
});

test("a new release shows at once, whole, and replaces the one that was kept", async (context) => {
  const host = await startHost(context);
  const app = await visitor(host.address);
  await untilKept(app, host.first);
  const second = host.releaseAnother();
  assert.notEqual(second, host.first);
  await app.visit();
  assert.deepEqual(await foldersLoaded(app), [second]);
  await untilKept(app, second);
  host.close();
  await app.visit();
  assert.deepEqual(await foldersLoaded(app), [second]);
});

test("a stale page reloads once, and says so if that does not mend it", async (context) => {
  const host = await startHost(context);
  const stale = readFileSync(host.page, "utf8");
  const second = host.releaseAnother();
  const app = new App(await site.newPage(), host.address);
  await app.page.route(
    host.address,
    (route) => route.fulfill({ contentType: "text/html", body: stale }),
    { times: 1 },
  );
  await app.page.goto(host.address, { waitUntil: "commit" });
  await eventually(async () => assert.ok((await app.status()).frames > 0));
  assert.deepEqual(await foldersLoaded(app), [second]);

  writeFileSync(host.page, stale);
  await app.page.reload();
  await app.page.waitForSelector("#notice:has-text('could not be downloaded')");
  assert.deepEqual(
    site.errors.splice(0).filter((text) => !text.includes("404")),
    [],
  );
});
