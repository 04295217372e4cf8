// Takes the README's pictures from the current build.

import { execFileSync } from "node:child_process";
import path from "node:path";

import { startSite } from "../support/browser.js";
import { root } from "../support/files.js";

const pictures = [
  ["screenshot", "", 2],
  ["fit", "#example=tolerance", 1],
  ["subdivision", "#example=catmull-clark", 1],
  ["hull", "#example=trawler", 1],
  ["lesson", "#lesson=de-boor&page=2&lang=es", 1],
];

const site = await startSite();
for (const [name, fragment, deviceScaleFactor] of pictures) {
  const app = await site.open(fragment, { deviceScaleFactor });
  await app.idle();
  await app.page.screenshot({ path: path.join(root, `docs/pictures/${name}.png`) });
}
await site.close();

execFileSync(
  "build/native/batten",
  ["convert", "examples/cubic-b-spline.json", "docs/pictures/de-boor.gif"],
  { cwd: root },
);
