// Assembles the static site, and the single file: node tools/site.js MODULE_FOLDER SITE_FOLDER MO_FILE…
//
// All but the page and its service worker go in a folder that is named after their contents, so no
// cache can give one release's scripts another's WebAssembly.

import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

import { splitModule } from "../web/wasm-parts.js";
import { withTranslations } from "./messages/scriptless.js";
import { readMoFile } from "./mo-file.js";
import { singleFile } from "./single-file.js";

const [moduleFolder, site, ...catalogues] = process.argv.slice(2);
const web = fileURLToPath(new URL("../web", import.meta.url));

const restName = "batten-rest.wasm";

const wholeFiles = new Map(
  [
    ...readdirSync(web)
      .filter((name) => /\.(js|css|svg)$/.test(name))
      .sort()
      .map((name) => path.join(web, name)),
    path.join(moduleFolder, "batten.js"),
    path.join(moduleFolder, "batten.wasm"),
    ...catalogues,
  ].map((file) => [path.basename(file), readFileSync(file)]),
);

/**
 * @param {string} file
 * @returns {[string, {name: string, catalogue: string, messages: Record<string, string>}]} Its code,
 *   and what web/language.js needs before the file has come.
 */
function wordingOf(file) {
  const catalogue = readMoFile(readFileSync(file));
  const messages = [...catalogue]
    .filter(([key]) => key.startsWith("page\x04"))
    .map(([key, text]) => [key.split("\x04")[1], text]);
  const code = path.basename(file, ".mo");
  return [
    code,
    {
      name: catalogue.get("language\x04English") ?? code,
      catalogue: `@APP@/${code}.mo`,
      messages: Object.fromEntries(messages),
    },
  ];
}
const languages = catalogues.map(wordingOf);
// No translation may end the script element that holds it.
const wordings = JSON.stringify(Object.fromEntries(languages)).replaceAll("<", "\\u003c");
const template = withTranslations(readFileSync(path.join(web, "index.html"), "utf8"), languages);

/**
 * @param {Map<string, Buffer>} contents
 * @returns {string} The page that loads them, with its `@APP@` still in it.
 */
function pageFor(contents) {
  const parts = [...contents].filter(([name]) => ["batten.wasm", restName].includes(name));
  // The progress bar needs it, since a host that compresses reports another length, or none.
  const length = parts.reduce((sum, [, bytes]) => sum + bytes.length, 0);
  return template
    .replace("@WORDINGS@", () => wordings)
    .replace("@WASM_BYTES@", String(length))
    .replace("@REST@", contents.has(restName) ? `@APP@/${restName}` : "");
}

/** @returns {[string, Buffer][]} The WebAssembly's two files, or none if it is to stay whole. */
function splitProgram() {
  const chosen = JSON.parse(readFileSync(path.join(moduleFolder, "first-part.json"), "utf8"));
  if (!chosen) return [];
  const program = readFileSync(path.join(moduleFolder, "batten.wasm"));
  const { first, rest } = splitModule(program, new Set(chosen));
  return [
    ["batten.wasm", Buffer.from(first)],
    [restName, Buffer.from(rest)],
  ];
}

const files = new Map([...wholeFiles, ...splitProgram()]);
const page = pageFor(files);

const hash = createHash("sha256").update(page);
for (const [name, bytes] of files) hash.update(name).update(bytes);
const folder = `app-${hash.digest("hex").slice(0, 12)}`;

mkdirSync(site, { recursive: true });
// The site's folder may hold its owner's files too.
for (const name of readdirSync(site)) {
  if (/^app-[0-9a-f]{12}$/.test(name)) rmSync(path.join(site, name), { recursive: true });
}
mkdirSync(path.join(site, folder));
for (const [name, bytes] of files) writeFileSync(path.join(site, folder, name), bytes);
writeFileSync(path.join(site, "index.html"), page.replaceAll("@APP@", folder));
writeFileSync(
  path.join(site, "service-worker.js"),
  readFileSync(path.join(web, "worker/service-worker.js"), "utf8")
    .replace("@APP@", folder)
    .replace("@FILES@", [...files.keys()].filter((name) => !name.endsWith(".mo")).join(" ")),
);
writeFileSync(
  path.join(site, "../batten-offline.html"),
  singleFile(pageFor(wholeFiles), wholeFiles),
);
