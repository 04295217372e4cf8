// Scenes of many items, the same in every run.

/** Small cubics, 30 to a row. Number k starts at (4 (k mod 30), 4 ⌊k / 30⌋). */
export const smallCurves = (count) =>
  Array.from({ length: count }, (_, k) => ({
    type: "curve",
    name: `Curve ${k}`,
    degree: 3,
    points: Array.from({ length: 8 }, (_, i) => [
      4 * (k % 30) + 0.4 * i,
      4 * Math.floor(k / 30) + 1.4 * Math.sin(i * (1 + (k % 7) / 3)),
    ]),
  }));

/** Bicubic patches of 8 × 8 points that tile a rippled tube, six to a ring. */
export const tubePatches = (count) =>
  Array.from({ length: count }, (_, k) => ({
    type: "surface",
    name: `Patch ${k}`,
    degree: [3, 3],
    points: Array.from({ length: 8 }, (_, i) =>
      Array.from({ length: 8 }, (_, j) => {
        const x = Math.floor(k / 6) + i / 7;
        const angle = (((k % 6) + j / 7) * Math.PI) / 3;
        const radius = 2 + 0.4 * Math.sin(x);
        return [x, -radius * Math.sin(angle), radius * Math.cos(angle)];
      }),
    ),
  }));
