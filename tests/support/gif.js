// ImageMagick reads the animations that Batten writes.

import { execFileSync } from "node:child_process";

import { Picture } from "./browser.js";

const magick = (...words) => execFileSync("convert", words, { maxBuffer: 1 << 28 });

/** For each frame, how long it stays, and the share of the picture that it stores. */
export const framesOf = (file) =>
  String(magick(`gif:${file}`, "-format", "%T %w %h %W %H\n", "info:"))
    .trim()
    .split("\n")
    .map((line) => line.split(" ").map(Number))
    .map(([delay, width, height, fullWidth, fullHeight]) => ({
      seconds: delay / 100,
      share: (width * height) / (fullWidth * fullHeight),
    }));

/** What a viewer shows once it has reached that frame. */
export const pictureAt = (file, frame, ratio) =>
  new Picture(magick(`gif:${file}[0-${frame}]`, "-flatten", "png32:-"), ratio);
