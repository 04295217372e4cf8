import assert from "node:assert/strict";
import test from "node:test";

import { useSite } from "../support/browser.js";

const site = useSite();

const arch = {
  type: "curve",
  degree: 2,
  points: [
    [0, 0],
    [1, 2],
    [3, 3],
  ],
};

test("the Show menu's notation retells the step, and a reload keeps it", async () => {
  const app = await site.open();
  await app.click("button:restart", "button:next");
  await app.toggle("exact", "from-one");
  const retold = /4\/5 of the way from u₃ to u₆.*P₂ to P₃/;
  assert.match((await app.status()).caption, retold);
  await app.reload();
  assert.match((await app.status()).caption, retold);
});

test("a fraction typed in the table stays exact when the degree is raised", async () => {
  const app = await site.open();
  await app.load([arch], { notation: { exact: true } });
  await app.type("x:1", "17/6");
  await app.click("button:elevate");
  assert.deepEqual((await app.item()).points.slice(1, 3), [
    [17 / 9, 4 / 3],
    [26 / 9, 7 / 3],
  ]);
});
