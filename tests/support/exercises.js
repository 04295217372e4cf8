import { execFileSync } from "node:child_process";
import path from "node:path";
import { deflateSync, inflateSync } from "node:zlib";

import { root } from "./files.js";

/** For each printed sheet, its answers by problem and step, as Python and SciPy find them. */
export const solveSheets = (sheets) =>
  JSON.parse(
    execFileSync("/usr/bin/python3", [path.join(root, "tests/peers/solve_exercises.py")], {
      input: JSON.stringify(sheets),
      maxBuffer: 2 ** 28,
    }),
  );

/** The JSON in the last link of `text`. */
export const unpackLink = (text) =>
  JSON.parse(inflateSync(Buffer.from(text.trim().split("=").at(-1), "base64url")));

export const packLink = (key, json) =>
  `#${key}=${deflateSync(JSON.stringify(json)).toString("base64url")}`;

/** A hand-in with one try at each step, for the set whose link ends `text`. */
export const handIn = (text, student, answers) => ({
  exercises: unpackLink(text).exercises,
  student,
  restarts: 0,
  answers: answers.map((steps) => steps.map((answer) => ({ tries: [answer] }))),
});
