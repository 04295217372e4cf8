// Chooses the functions of the WebAssembly's first part: node tools/choose-first-part.js MODULE_FOLDER MO_FILE…
//
// It has all that the first screen runs, and then as many examples and pages of lessons as fit.
// The choice goes to first-part.json, for tools/site.js; `null` there leaves the module whole.

import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

import { functionsOf, splitModule } from "../web/wasm-parts.js";
import { Rehearsal } from "./rehearsal.js";

/** Gzipped. The scripts and the page are on top of this. */
const budgetBytes = 1_100_000;
/** Functions this short are all kept. They cost little, and are most of what other scenes would lack. */
const shortFunctionBytes = 48;

const [moduleFolder, ...catalogues] = process.argv.slice(2);
const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * @param {string} folder
 * @returns {string[]}
 */
const namesIn = (folder) =>
  readdirSync(path.join(root, folder))
    .filter((file) => file.endsWith(".json"))
    .sort()
    .map((file) => path.basename(file, ".json"));

/** @returns {string[]} */
function linksToContents() {
  const pagesOf = (/** @type {string} */ name) =>
    JSON.parse(readFileSync(path.join(root, "lessons", `${name}.json`), "utf8")).pages.map(
      (/** @type {unknown} */ _, /** @type {number} */ i) => `#lesson=${name}&page=${i + 1}`,
    );
  return [
    ...namesIn("examples").map((name) => `#example=${name}`),
    ...namesIn("lessons").flatMap(pagesOf),
  ];
}

/**
 * Puts the lists in order, each being the one that adds the fewest bytes to those before it.
 * @param {number[][]} lists Of functions.
 * @param {number[]} start Those that are there already.
 * @param {Uint8Array[]} bodies
 * @returns {number[][]}
 */
function cheapestFirst(lists, start, bodies) {
  const had = new Set(start);
  const left = [...lists];
  return lists.map(() => {
    const costs = left.map((list) =>
      list.reduce((sum, i) => (had.has(i) ? sum : sum + bodies[i].length), 0),
    );
    const [cheapest] = left.splice(costs.indexOf(Math.min(...costs)), 1);
    for (const i of cheapest) had.add(i);
    return cheapest;
  });
}

/** @returns {Promise<number[]>} */
async function choose() {
  const program = readFileSync(path.join(moduleFolder, "batten.wasm"));
  // As a file outside this package, Node.js would not take it for a module.
  const script = readFileSync(path.join(moduleFolder, "batten.js"), "base64");
  const { default: createModule } = await import(`data:text/javascript;base64,${script}`);
  const rehearsal = new Rehearsal(program, createModule);

  const bodies = functionsOf(program);
  const essential = [...bodies.keys()].filter((i) => bodies[i].length <= shortFunctionBytes);
  for (const visit of [{ fragment: "" }, ...(await rehearsal.returnsTo(""))])
    essential.push(...(await rehearsal.functionsFor(visit)));
  for (const file of catalogues) {
    const language = { code: path.basename(file, ".mo"), catalogue: readFileSync(file) };
    essential.push(...(await rehearsal.functionsFor({ fragment: "", language })));
  }
  const links = linksToContents();
  const lists = [];
  for (const fragment of links) {
    try {
      lists.push(await rehearsal.functionsFor({ fragment }));
    } catch (error) {
      console.warn(`${fragment} will wait for the whole WebAssembly (${error}).`);
    }
  }
  const extras = cheapestFirst(lists, essential, bodies);

  const withExtras = (/** @type {number} */ count) =>
    new Set([essential, ...extras.slice(0, count)].flat());
  const sizeWith = (/** @type {number} */ count) =>
    gzipSync(splitModule(program, withExtras(count)).first).length;
  let [fitting, tooMany] = [0, extras.length + 1];
  while (tooMany - fitting > 1) {
    const count = (fitting + tooMany) >> 1;
    if (sizeWith(count) <= budgetBytes) fitting = count;
    else tooMany = count;
  }
  const kilobytes = (/** @type {number} */ count) => Math.round(sizeWith(count) / 1000);
  console.log(
    `The first screen takes ${kilobytes(0)} kB of WebAssembly, gzipped. With ${fitting} of ` +
      `${links.length} examples and pages of lessons, the first part has ${kilobytes(fitting)} kB.`,
  );
  return [...withExtras(fitting)].sort((a, b) => a - b);
}

const chosen = await choose().catch((error) => {
  console.warn(`The WebAssembly stays in one file, since it could not be rehearsed (${error}).`);
  return null;
});
writeFileSync(path.join(moduleFolder, "first-part.json"), JSON.stringify(chosen));
