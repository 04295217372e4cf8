import { dropTarget, fileInput } from "./elements.js";
import { tr } from "./language.js";

/** As `max_file_size` in C++; checked here too, so that a huge file is never read at all. */
const maxMegabytes = 128;

/**
 * The file itself or, if it is a folder, the files in it. One that holds only folders gives their
 * files, since a course's site packs each student's hand-in in a folder of its own.
 * @param {File} file
 * @param {FileSystemEntry | null} entry
 * @returns {Promise<File[]>}
 */
async function filesOf(file, entry) {
  if (!entry?.isDirectory) return [file];
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @type {File[]} */
  const files = [];
  /** @type {FileSystemEntry[]} */
  const folders = [];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((resolve) => reader.readEntries(resolve, () => resolve([])));
    if (batch.length === 0) break;
    folders.push(...batch.filter(({ isDirectory, name }) => isDirectory && !name.startsWith(".")));
    for (const one of batch.filter(({ isFile, name }) => isFile && !name.startsWith("."))) {
      files.push(
        await new Promise((resolve) =>
          /** @type {FileSystemFileEntry} */ (one).file(resolve, () => resolve(file)),
        ),
      );
    }
  }
  if (files.length > 0) return files;
  const inner = await Promise.all(folders.map((folder) => filesOf(file, folder)));
  return inner.length > 0 ? inner.flat() : [file];
}

/**
 * Passes files and text that are chosen, dropped or pasted to the app.
 * @param {import("./batten.js").Page} page
 * @param {import("./frames.js").Frames} frames
 */
export function listenForFiles(page, frames) {
  /** @param {File[]} files */
  const open = async (files) => {
    for (const file of files) {
      if (file.size > maxMegabytes * 2 ** 20) {
        page.report(tr("{}: it is larger than {} MB.", file.name, maxMegabytes));
      } else {
        const bytes = await file.arrayBuffer().catch(() => null);
        if (bytes) page.openFile(file.name, new Uint8Array(bytes));
        else page.report(tr("{}: it cannot be read.", file.name));
      }
      frames.wake();
    }
  };
  /** @param {string} text */
  const paste = (text) => {
    frames.catchUp();
    page.paste(text);
    frames.wake();
  };

  fileInput.addEventListener("change", () => {
    void open([...(fileInput.files ?? [])]);
    fileInput.value = "";
  });
  window.addEventListener("dragover", (event) => {
    event.preventDefault();
    dropTarget.hidden = false;
  });
  window.addEventListener("dragleave", () => (dropTarget.hidden = true));
  window.addEventListener("drop", (event) => {
    event.preventDefault();
    dropTarget.hidden = true;
    const files = [...(event.dataTransfer?.files ?? [])];
    // A drop's entries can be had only during its event.
    const entries = [...(event.dataTransfer?.items ?? [])]
      .filter((item) => item.kind === "file")
      .map((item) => item.webkitGetAsEntry());
    if (files.length > 0)
      void Promise.all(files.map((file, i) => filesOf(file, entries[i]))).then((lists) =>
        open(lists.flat()),
      );
    else paste(event.dataTransfer?.getData("text/plain") ?? "");
  });
  window.addEventListener("menupaste", (event) => paste(/** @type {CustomEvent} */ (event).detail));
  // A spreadsheet puts a picture of the cells on the clipboard too, so text comes first.
  window.addEventListener("paste", (event) => {
    event.preventDefault();
    const text = event.clipboardData?.getData("text/plain");
    if (text) paste(text);
    else void open([...(event.clipboardData?.files ?? [])]);
  });
}
