// Even a plain copy of tens of megabytes holds up the page, so it is made a slice to a task.

export const sliceBytes = 4 * 2 ** 20;

/**
 * Some of the module's memory. A view of it would be emptied when that memory grew.
 * @typedef {{start: number, length: number}} Stretch
 */

/**
 * @param {Uint8Array} view
 * @returns {Stretch}
 */
export const stretchOf = (view) => ({ start: view.byteOffset, length: view.length });

/**
 * Passes it on a slice at a time. Throws if the job ends first, after which the bytes may be gone.
 * @param {import("./batten.js").Module} module
 * @param {Stretch} stretch
 * @param {import("./batten.js").Job} job
 * @param {(slice: Uint8Array<ArrayBuffer>, offset: number) => void} take
 */
export async function forEachSlice(module, { start, length }, job, take) {
  for (let offset = 0; offset < length; offset += sliceBytes) {
    await nextTask();
    if (job.state !== "running") throw new Error("the job has ended");
    const end = Math.min(offset + sliceBytes, length);
    take(module.HEAPU8.subarray(start + offset, start + end), offset);
  }
}

/** A timer would be slowed down in a hidden tab. */
function nextTask() {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/**
 * Marks a job as given up, and frees its result without waiting for the garbage collector, where
 * the browser can.
 * @param {import("./batten.js").Job} job
 */
export function release(job) {
  job.state = "failed";
  for (const { buffer } of job.parts.splice(0))
    /** @type {{transfer?(length: number): unknown}} */ (buffer).transfer?.(0);
}
