import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import path from "node:path";

import { root } from "./files.js";

/** Runs `batten` with the words of `call`. `input`, a text or a list of items, is its "-". */
export function batten(call, input = "") {
  const text = Array.isArray(input) ? JSON.stringify({ batten: 1, items: input }) : input;
  const words = Array.isArray(call) ? call : call.split(" ").filter(Boolean);
  return spawnSync(path.join(root, "build/native/batten"), words, {
    input: text,
    encoding: "utf8",
  });
}

export function output(call, input) {
  const { status, stdout, stderr } = batten(call, input);
  assert.equal(status, 0, stderr);
  return stdout;
}

export const json = (call, input) => JSON.parse(output(call, input));

export function csv(call, input) {
  const [header, ...rows] = output(call, input).trim().split("\n");
  return { header, rows: rows.map((row) => row.split(",").map(Number)) };
}

export function assertFails(status, call, input, message) {
  const result = batten(call, input);
  assert.equal(result.status, status, `${call}: ${result.stderr}`);
  assert.equal(result.stdout, "");
  assert.match(result.stderr, message);
}
