// Packs the site into one HTML file that runs from disk: node single-file.js SITE OUTPUT

import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";

const [site, output] = process.argv.slice(2);

/**
 * @param {string} name
 * @returns {Buffer}
 */
const read = (name) => readFileSync(path.join(site, name));

/**
 * @param {string} type
 * @param {Buffer | string} contents
 * @returns {string}
 */
const dataAddress = (type, contents) =>
  `data:${type};base64,${Buffer.from(contents).toString("base64")}`;

// A page on disk may not import files, but an import map can name modules that it holds itself.
const imports = Object.fromEntries(
  readdirSync(site)
    .filter((name) => name.endsWith(".js"))
    .map((name) => [
      name,
      dataAddress("text/javascript", read(name).toString().replaceAll('from "./', 'from "')),
    ]),
);

let page = read("index.html").toString();
for (const [from, to] of [
  ['"icon.svg"', `"${dataAddress("image/svg+xml", read("icon.svg"))}"`],
  ['<link rel="stylesheet" href="style.css" />', `<style>${read("style.css")}</style>`],
  ['"batten.wasm"', `"${dataAddress("application/wasm", read("batten.wasm"))}"`],
  [
    '<script type="module" src="main.js"></script>',
    `<script type="importmap">${JSON.stringify({ imports })}</script>\n<script type="module">import "main.js";</script>`,
  ],
]) {
  if (!page.includes(from)) throw new Error(`index.html has no ${from}`);
  page = page.replace(from, () => to);
}
writeFileSync(output, page);
