import { wasmLink } from "./elements.js";
import { currentLanguage } from "./language.js";
import { forEachSlice, release, stretchOf } from "./slices.js";

/**
 * The whole of a worker's script, so it may use nothing outside itself. It starts its own instance
 * of the module and serves one request. A page on disk can start no worker from a file, nor one
 * that is a module, and so it is made from text.
 */
function serveOneJob() {
  self.onmessage = async ({ data: { script, wasm, language, hasComma, parts } }) => {
    /** @type {import("./batten.js").Module} */
    let module;
    try {
      const response = await fetch(wasm);
      const { default: createModule } = await import(script);
      module = await createModule({
        wasmBinary: await response.arrayBuffer(),
        locateFile: (/** @type {string} */ name) => name,
      });
    } catch {
      postMessage({ state: "unavailable" });
      return;
    }
    try {
      module.setLanguage(language.code, language.catalogue);
      module.setDecimalComma(hasComma);
      module.serveJob({
        parts,
        report(progress) {
          // By now the request has been copied into the module.
          for (const { buffer } of parts.splice(0)) buffer.transfer?.(0);
          postMessage({ progress });
        },
        reply(views) {
          const copies = views.map((view) => view.slice());
          postMessage({ state: "done", parts: copies }, { transfer: copies.map((c) => c.buffer) });
        },
        end() {},
      });
    } catch {
      postMessage({ state: "failed" });
    }
  };
}

/** @type {string | undefined} */
let workerAddress;

/** @returns {string} The single file has its modules in an import map, which no worker can see. */
function moduleAddress() {
  const map = document.querySelector("script[type=importmap]")?.textContent;
  return map ? JSON.parse(map).imports["batten.js"] : new URL("batten.js", import.meta.url).href;
}

/**
 * Each job has a worker of its own, since only ending one stops its work and frees its memory.
 * @param {import("./batten.js").Module} module
 * @param {Uint8Array[]} request Views of its memory.
 * @returns {import("./batten.js").Job}
 */
export function startJob(module, request) {
  /** @type {Worker | undefined} */
  let worker;
  /** @type {import("./batten.js").Job} */
  const job = {
    state: "running",
    progress: 0,
    parts: [],
    end() {
      worker?.terminate();
      release(job);
    },
  };
  /** @param {Partial<import("./batten.js").Job>} news */
  const hear = (news) => {
    if (job.state === "running") Object.assign(job, news);
    if (job.state !== "running") worker?.terminate();
  };
  try {
    workerAddress ??= URL.createObjectURL(
      new Blob([`(${serveOneJob})()`], { type: "text/javascript" }),
    );
    worker = new Worker(workerAddress);
  } catch {
    hear({ state: "unavailable" });
    return job;
  }
  worker.onmessage = ({ data }) => hear(data);
  worker.onmessageerror = () => hear({ state: "failed" });
  worker.onerror = (event) => {
    event.preventDefault();
    hear({ state: job.progress > 0 ? "failed" : "unavailable" });
  };
  copyOf(module, request, job)
    .then((parts) =>
      worker?.postMessage(
        {
          script: moduleAddress(),
          wasm: wasmLink.href,
          language: currentLanguage(),
          hasComma: module.hasDecimalComma(),
          parts,
        },
        parts.map((part) => part.buffer),
      ),
    )
    .catch(() => hear({ state: "failed" }));
  return job;
}

/**
 * @param {import("./batten.js").Module} module
 * @param {Uint8Array[]} request
 * @param {import("./batten.js").Job} job
 * @returns {Promise<Uint8Array<ArrayBuffer>[]>}
 */
async function copyOf(module, [head, ...lists], job) {
  const parts = [head.slice()];
  for (const stretch of lists.map(stretchOf)) {
    const part = new Uint8Array(stretch.length);
    await forEachSlice(module, stretch, job, (slice, offset) => part.set(slice, offset));
    parts.push(part);
  }
  return parts;
}
