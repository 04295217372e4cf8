import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

import { App, useSite } from "../support/browser.js";
import { root } from "../support/files.js";
import { csvOf, dropFromDisk, settled, waveRows } from "../support/long-table.js";

const site = useSite();

/** Enough for the worker to read and to fit, and too many for the local storage. */
const rows = waveRows(120_000);
const folder = mkdtempSync(path.join(tmpdir(), "batten-"));
const file = path.join(folder, "long.csv");
writeFileSync(file, csvOf(rows));
after(() => rmSync(folder, { recursive: true }));

const dataOf = async (app) =>
  JSON.parse(await app.page.evaluate(() => JSON.stringify(window.batten.scene().items[0].data)));

async function openWith(script, address = site.address) {
  const app = new App(await site.newPage({ viewport: { width: 1100, height: 700 } }), address);
  if (script) await app.page.addInitScript(script);
  await app.visit();
  return app;
}

async function dropTheTable(app) {
  await dropFromDisk(app.page, file);
  await settled(app.page);
}

async function fitTheTable(app) {
  await app.click("button:as-data");
  await settled(app.page);
  await app.click("button:keep-import");
  await settled(app.page);
  assert.match((await app.status()).caption, /120000 data points/);
}

test("the single file reads and fits a long table in workers, and has it after a reload", async () => {
  site.drawInFull();
  const app = await openWith(
    null,
    pathToFileURL(path.join(root, "build/batten-offline.html")).href,
  );
  // Work that is left to the page itself would have no worker answer.
  await app.page.evaluate(() => {
    window.answers = [];
    window.Worker = class extends Worker {
      constructor(address) {
        super(address);
        this.addEventListener(
          "message",
          ({ data }) => data.state && window.answers.push(data.state),
        );
      }
    };
  });
  await dropTheTable(app);
  await fitTheTable(app);
  assert.deepEqual(new Set(await app.page.evaluate(() => window.answers)), new Set(["done"]));
  const outlier = await app.at("point:30000");
  assert.ok((await app.picture()).brightness(outlier) < 200);
  await app.reload();
  assert.deepEqual(await dataOf(app), rows);
});

test("Cancel ends a reading, and a worker that runs out of memory is reported", async () => {
  const app = await openWith(() => {
    window.Worker = class {
      postMessage() {
        window.worker = this;
      }
      terminate() {
        window.isEnded = true;
      }
    };
  });
  const before = await app.scene();
  await dropFromDisk(app.page, file);
  await app.page.waitForFunction(() => window.worker);
  await app.click("button:cancel-opening");
  assert.equal(await app.page.evaluate(() => window.isEnded), true);
  await app.page.evaluate(() => delete window.worker);
  await dropFromDisk(app.page, file);
  await app.page.waitForFunction(() => window.worker);
  await app.page.evaluate(() => window.worker.onmessage({ data: { state: "failed" } }));
  await settled(app.page);
  assert.match(await app.message(), /long.csv: there is not enough memory/);
  assert.deepEqual(await app.scene(), before);
});

test("with no workers and no IndexedDB, the table is fitted, and the page says it is not kept", async () => {
  const app = await openWith(() => {
    delete window.Worker;
    IDBFactory.prototype.open = () => {
      throw new DOMException("no", "SecurityError");
    };
  });
  await dropTheTable(app);
  assert.match(await app.message(), /Autosave is not working/);
  await fitTheTable(app);
  assert.equal(
    await app.page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true }))),
    true,
  );
});
