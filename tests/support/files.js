import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

export const dataPath = (name) => path.join(root, "tests/data", name);
export const readData = (name) => readFileSync(dataPath(name), "utf8");

/** A new folder that is removed when the process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), "batten-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
