// Cuts a WebAssembly module in two, and joins it again. The first part is the module with some of
// its functions replaced by traps, so it runs alone until it needs one of those. The rest holds them.

const headerLength = 8;
export const sectionIds = { custom: 0, imports: 2, globals: 6, exports: 7, code: 10 };
/** No locals, `unreachable`, `end`: valid for a function of any type. */
const trap = Uint8Array.of(0x00, 0x00, 0x0b);

/** Reads WebAssembly's binary format. Throws if the bytes end too soon. */
export class Reader {
  #rest;

  /** @param {Uint8Array} bytes */
  constructor(bytes) {
    this.#rest = bytes;
  }

  get rest() {
    return this.#rest;
  }

  /**
   * @param {number} length
   * @returns {Uint8Array}
   */
  take(length) {
    if (!(length <= this.#rest.length)) throw new Error("a file is damaged");
    const taken = this.#rest.subarray(0, length);
    this.#rest = this.#rest.subarray(length);
    return taken;
  }

  /** @returns {number} From unsigned LEB128. */
  number() {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const [byte] = this.take(1);
      value += (byte % 128) * scale;
      if (byte < 128) return value;
    }
  }

  /** @returns {Uint8Array} Bytes that follow their own length. */
  sized() {
    return this.take(this.number());
  }
}

/**
 * @param {number} value
 * @returns {number[]} Unsigned LEB128.
 */
export const numberBytes = (value) =>
  value < 128 ? [value] : [128 + (value % 128), ...numberBytes(Math.floor(value / 128))];

/**
 * @param {ArrayLike<number>[]} pieces
 * @returns {Uint8Array<ArrayBuffer>}
 */
export function concatenate(pieces) {
  const bytes = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let end = 0;
  for (const piece of pieces) {
    bytes.set(piece, end);
    end += piece.length;
  }
  return bytes;
}

/**
 * Where the first section of a kind lies, from after its id to its end.
 * @param {Uint8Array} module
 * @param {number} id
 * @returns {{before: Uint8Array, contents: Uint8Array, after: Uint8Array}}
 */
export function findSection(module, id) {
  const reader = new Reader(module);
  reader.take(headerLength);
  for (;;) {
    const [found] = reader.take(1);
    const before = module.subarray(0, module.length - reader.rest.length);
    const contents = reader.sized();
    if (found === id) return { before, contents, after: reader.rest };
  }
}

/**
 * @param {Uint8Array} module
 * @param {number} id
 * @param {Uint8Array} contents
 * @returns {Uint8Array<ArrayBuffer>}
 */
export function replaceSection(module, id, contents) {
  const { before, after } = findSection(module, id);
  return concatenate([before, numberBytes(contents.length), contents, after]);
}

/**
 * @param {Reader} reader
 * @returns {Uint8Array[]}
 */
const readList = (reader) => Array.from({ length: reader.number() }, () => reader.sized());

/**
 * @param {Uint8Array[]} items
 * @returns {Uint8Array}
 */
const listBytes = (items) =>
  concatenate([
    numberBytes(items.length),
    ...items.flatMap((item) => [numberBytes(item.length), item]),
  ]);

/**
 * @param {Uint8Array} module
 * @returns {Uint8Array[]} The body of each function that it defines.
 */
export const functionsOf = (module) =>
  readList(new Reader(findSection(module, sectionIds.code).contents));

/**
 * @param {Uint8Array} module
 * @param {Uint8Array[]} bodies
 * @returns {Uint8Array<ArrayBuffer>}
 */
export const withFunctions = (module, bodies) =>
  replaceSection(module, sectionIds.code, listBytes(bodies));

/**
 * @param {Uint8Array} module
 * @param {Set<number>} kept The first part's functions, by their places in `functionsOf`.
 * @returns {{first: Uint8Array, rest: Uint8Array}}
 */
export function splitModule(module, kept) {
  const bodies = functionsOf(module);
  const first = withFunctions(
    module,
    bodies.map((body, i) => (kept.has(i) ? body : trap)),
  );
  const others = listBytes(bodies.map((body, i) => (kept.has(i) ? new Uint8Array() : body)));
  // Hosts compress by a file's type, so the rest is a module too: one custom section, with no name.
  const start = [sectionIds.custom, ...numberBytes(others.length + 1), 0];
  return { first, rest: concatenate([module.subarray(0, headerLength), start, others]) };
}

/**
 * @param {Uint8Array} first
 * @param {Uint8Array} rest
 * @returns {Uint8Array<ArrayBuffer>} The module that `splitModule` was given.
 */
export function joinModule(first, rest) {
  const bodies = functionsOf(first);
  const others = readList(new Reader(findSection(rest, sectionIds.custom).contents.subarray(1)));
  if (others.length !== bodies.length) throw new Error("a file is damaged");
  return withFunctions(
    first,
    others.map((other, i) => (other.length > 0 ? other : bodies[i])),
  );
}
