// The long lists of large autosaves, in IndexedDB: `ListStorage` in C++.

import { forEachSlice, release, stretchOf } from "./slices.js";

/** A list that no autosave names, and that is younger than this, may be another tab's next. */
const graceMilliseconds = 3_600_000;

/** The lists that this tab has written or read. */
const known = new Set();

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
const resultOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/**
 * Resolves once all that `action` asked for is done. Calls take effect in their order.
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(store: IDBObjectStore) => T} action
 * @returns {Promise<T>}
 */
async function inStore(mode, action) {
  const opening = indexedDB.open("batten", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore("lists");
  const database = await resultOf(opening);
  try {
    const transaction = database.transaction("lists", mode);
    const result = action(transaction.objectStore("lists"));
    await new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    return result;
  } finally {
    database.close();
  }
}

/**
 * @param {(job: import("./batten.js").Job) => Promise<Uint8Array[]>} work
 * @param {() => void} whenOver
 * @returns {import("./batten.js").Job}
 */
function jobFor(work, whenOver) {
  /** @type {import("./batten.js").Job} */
  const job = { state: "running", progress: 0, parts: [], end: () => release(job) };
  void work(job)
    .then(
      (parts) => Object.assign(job, { state: "done", parts }),
      () => (job.state = "failed"),
    )
    .then(whenOver);
  return job;
}

/**
 * @param {import("./batten.js").Module} module
 * @param {() => void} whenWritten Called after each write, whether or not it worked.
 * @returns {import("./batten.js").ListStorage}
 */
export function createListStorage(module, whenWritten) {
  return {
    writeList: (name, bytes) =>
      jobFor(async (job) => {
        // An array would be copied again, all at once, on its way to the disk.
        /** @type {Blob[]} */
        const blobs = [];
        await forEachSlice(module, stretchOf(bytes), job, (slice) => blobs.push(new Blob([slice])));
        const record = { blob: new Blob(blobs), written: Date.now() };
        known.add(name);
        await inStore("readwrite", (store) => store.put(record, name));
        return [];
      }, whenWritten),

    readLists: (names) =>
      jobFor(
        async () => {
          for (const name of names) known.add(name);
          const requests = await inStore("readonly", (store) => names.map((n) => store.get(n)));
          return Promise.all(
            requests.map(async ({ result }) => new Uint8Array(await result.blob.arrayBuffer())),
          );
        },
        () => {},
      ),

    keepOnlyLists(names) {
      const sweep = (/** @type {IDBObjectStore} */ store) => {
        const request = store.openCursor();
        request.onsuccess = () => {
          const cursor = request.result;
          if (!cursor) return;
          const isSpare =
            known.has(cursor.key) || cursor.value.written < Date.now() - graceMilliseconds;
          if (isSpare && !names.includes(String(cursor.key))) cursor.delete();
          cursor.continue();
        };
      };
      // What is left behind now goes with a later sweep.
      inStore("readwrite", sweep).catch(() => {});
    },
  };
}
