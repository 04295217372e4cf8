// Takes the README's picture from the current build.

import path from "node:path";

import { startSite } from "../support/browser.js";
import { root } from "../support/files.js";

const site = await startSite();
const app = await site.open("", { deviceScaleFactor: 2 });
await app.idle();
await app.page.screenshot({ path: path.join(root, "docs/screenshot.png") });
await site.close();
