import assert from "node:assert/strict";
import { test } from "node:test";

import { Picture, useSite } from "../support/browser.js";
import { readData } from "../support/files.js";

const site = useSite();

const has = async (app, id) => (await app.status()).handles.some((one) => one.id === id);

test("a table that is not understood is read from a dragged range, and then transposed", async () => {
  const app = await site.open();
  await app.drop("log.csv", "run 4,a,b,c,d\n7,0,1,2,end\nq,5,6,8,9\n1,2,fault,4,5\n");
  assert.doesNotMatch(await app.message(), /Opened/);
  await app.drag("cell:B2", "cell:D3");
  await app.click("button:transpose");
  assert.deepEqual((await app.item()).points, [
    [0, 5],
    [1, 6],
    [2, 8],
  ]);
  await app.click("button:row-3", "menu:row-3:0");
  assert.deepEqual((await app.item()).points, [
    [5, 0],
    [6, 1],
    [8, 2],
  ]);
  await app.click("button:keep-import");
  assert.ok(!(await has(app, "cell:B2")));
});

test("a faulty cell far down is shown in red, and is mended where it is", async () => {
  site.drawInFull();
  const app = await site.open();
  const rows = Array.from({ length: 5000 }, (_, i) => `${i},${i === 4000 ? "1O" : i % 7}`);
  await app.drop("long.csv", rows.join("\n"));
  await app.idle();
  const { x, y } = await app.at("cell:B4001");
  const [red, green] = new Picture(await app.page.screenshot()).colour({ x, y: y + 7 });
  assert.ok(red > green + 20);
  await app.click("cell:B4001");
  await app.idle();
  await app.page.keyboard.type("10");
  await app.press("Enter");
  assert.deepEqual((await app.item()).points[4000], [4000, 10]);
  assert.ok(await has(app, "button:keep-import"));
});

test("a bare matrix takes pasted positions, and z can be turned over", async () => {
  const app = await site.open();
  await app.drop("series.txt", readData("offsets/bare_mono.txt"));
  await app.click("button:as-hull", "field:station-spacing");
  await app.paste("0\n5\n20\n30\n");
  await app.press("Enter");
  await app.type("waterlines", "0,1,2,4");
  await app.type("beam", "4");
  const { stations } = await app.item();
  assert.deepEqual(
    stations.map(({ x }) => x),
    [0, 5, 20, 30],
  );
  assert.deepEqual(stations[0].points.at(-1), [1.8, 4]);
  await app.click("check:z-down");
  assert.deepEqual((await app.item()).stations[0].points.at(-1), [0.4, 4]);
  await app.click("button:row-2", "menu:row-2:5");
  assert.match(await app.message(), /3 stations, and 4 positions/);
  await app.press("Control+z");
  assert.equal((await app.item()).stations.length, 4);
  assert.ok(await has(app, "button:keep-import"));
});
