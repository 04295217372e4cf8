// pdfLaTeX compiles what Batten writes, and Poppler reads the result.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import path from "node:path";

import { Picture } from "./browser.js";

/** The path of the PDF. Any error, or a glyph that a font lacks, fails the test. */
export function compile(file) {
  const { dir, base, name } = path.parse(file);
  const { status, stdout, error } = spawnSync(
    "pdflatex",
    ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", `-jobname=${name}`].concat(
      `\\tracinglostchars=2 \\input{${base}}`,
    ),
    { cwd: dir, encoding: "utf8" },
  );
  assert.equal(status, 0, error?.message ?? stdout.slice(-1500));
  assert.doesNotMatch(stdout, /Missing character/);
  return path.join(dir, `${name}.pdf`);
}

/** A form feed ends each page. */
export const textOf = (pdf) => execFileSync("pdftotext", ["-raw", pdf, "-"], { encoding: "utf8" });

/** The first page, with `ratio` pixels to each of a TikZ figure's CSS pixels, which are 0.5 pt. */
export const pictureOf = (pdf, ratio) =>
  new Picture(
    execFileSync("pdftoppm", ["-png", "-singlefile", "-r", `${2 * 72.27 * ratio}`, pdf]),
    ratio,
  );
