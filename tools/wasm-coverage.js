// Finds which functions of a WebAssembly module run, by giving each an exported flag to raise.

import {
  Reader,
  concatenate,
  findSection,
  functionsOf,
  numberBytes,
  replaceSection,
  sectionIds,
  withFunctions,
} from "../web/wasm-parts.js";

const flagPrefix = "ran ";
/** A mutable i32 that starts at 0. */
const flagDefinition = [0x7f, 0x01, 0x41, 0x00, 0x0b];
const globalKind = 0x03;
/** `i32.const 1`, and `global.set` without its index. */
const raise = [0x41, 0x01, 0x24];
/** The types of local that name a further type after their own byte. */
const referencesToTypes = [0x63, 0x64];

/**
 * @param {Uint8Array} module
 * @param {number} id Of a section that is a list.
 * @param {ArrayLike<number>[]} entries
 * @returns {Uint8Array}
 */
function appendToSection(module, id, entries) {
  const reader = new Reader(findSection(module, id).contents);
  const count = numberBytes(reader.number() + entries.length);
  return replaceSection(module, id, concatenate([count, reader.rest, ...entries]));
}

/**
 * @param {Uint8Array} body
 * @param {number[]} instructions
 * @returns {Uint8Array}
 */
function startWith(body, instructions) {
  const reader = new Reader(body);
  for (let groups = reader.number(); groups > 0; --groups) {
    reader.number();
    if (referencesToTypes.includes(reader.number())) reader.number();
  }
  const locals = body.subarray(0, body.length - reader.rest.length);
  return concatenate([locals, instructions, reader.rest]);
}

/**
 * @param {Uint8Array<ArrayBuffer>} module
 * @returns {Uint8Array<ArrayBuffer>} One that does the same, and that `functionsRun` can read.
 */
export function withCoverage(module) {
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(module));
  const firstFlag =
    imports.filter(({ kind }) => kind === "global").length +
    new Reader(findSection(module, sectionIds.globals).contents).number();
  const bodies = functionsOf(module);
  const exports = bodies.map((_, i) => {
    const name = Buffer.from(flagPrefix + i);
    return [name.length, ...name, globalKind, ...numberBytes(firstFlag + i)];
  });
  const flagged = appendToSection(
    module,
    sectionIds.globals,
    bodies.map(() => flagDefinition),
  );
  return withFunctions(
    appendToSection(flagged, sectionIds.exports, exports),
    bodies.map((body, i) => startWith(body, [...raise, ...numberBytes(firstFlag + i)])),
  );
}

/**
 * @param {WebAssembly.Instance} instance Of a module from `withCoverage`.
 * @returns {number[]} By their places in `functionsOf`.
 */
export function functionsRun(instance) {
  return Object.entries(instance.exports)
    .filter(([name, flag]) => name.startsWith(flagPrefix) && flag.valueOf() === 1)
    .map(([name]) => Number(name.slice(flagPrefix.length)));
}
