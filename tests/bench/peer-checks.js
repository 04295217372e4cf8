// Checks of the answers in the benchmark. Each throws if one is wrong, and otherwise gives a remark
// on each entrant. Batten is the first of them.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";

import { root } from "../support/files.js";

/** Every number of a peer's answer is Batten's, to within that peer's `slack`. */
export function checkAgreement([ours, ...peers]) {
  const remarks = peers.map(({ name, answer, slack = 1e-8 }) => {
    assert.equal(answer.length, ours.answer.length, name);
    const gap = answer.reduce(
      (most, value, i) => Math.max(most, Math.abs(value - ours.answer[i])),
      0,
    );
    assert.ok(gap < slack, `${name} differs by ${gap}`);
    return `differs by ${gap.toPrecision(1)}`;
  });
  return ["", ...remarks];
}

/** No ρ scores better than Batten's: not a peer's, nor one 2% away, nor any of a wide scan. */
export function checkLeastScore(entrants, { folder }) {
  const chosen = entrants.map(({ answer }) => answer[0]);
  const scan = Array.from({ length: 19 }, (_, k) => 10 ** (k - 19));
  const rhos = [...chosen, chosen[0] / 1.02, chosen[0] * 1.02, ...scan];
  const words = ["tests/bench/gcv_scores.py", folder, ...rhos.map(String)];
  const scores = JSON.parse(execFileSync("/usr/bin/python3", words, { cwd: root }));
  scores.forEach((score, k) =>
    assert.ok(scores[0] <= score, `ρ = ${rhos[k]} scores better than Batten's ${chosen[0]}`),
  );
  return chosen.map((rho, k) => `ρ ${rho.toPrecision(3)}, score ${scores[k].toPrecision(6)}`);
}

/** Curve `index` of the batch, by de Boor's algorithm. */
function batchCurve({ batch_points: points, batch_weights: weights, batch_knots: knots }, index) {
  const count = knots.length - 4;
  const work = new Float64Array(16);
  return (u) => {
    let span = 3;
    while (span < count - 1 && knots[span + 1] <= u) ++span;
    for (let j = 0; j < 4; ++j) {
      const i = index * count + span - 3 + j;
      for (let axis = 0; axis < 3; ++axis) work[4 * j + axis] = weights[i] * points[3 * i + axis];
      work[4 * j + 3] = weights[i];
    }
    for (let r = 1; r <= 3; ++r) {
      for (let j = 0; j <= 3 - r; ++j) {
        const from = knots[span - 3 + r + j];
        const ratio = (u - from) / (knots[span + 1 + j] - from);
        for (let k = 4 * j; k < 4 * j + 4; ++k) work[k] += ratio * (work[k + 4] - work[k]);
      }
    }
    return [work[0] / work[3], work[1] / work[3], work[2] / work[3]];
  };
}

const minus = (a, b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

function distanceToChord(from, to, point) {
  const [chord, offset] = [minus(to, from), minus(point, from)];
  const ratio = Math.min(Math.max(dot(offset, chord) / dot(chord, chord) || 0, 0), 1);
  const miss = minus(offset, [ratio * chord[0], ratio * chord[1], ratio * chord[2]]);
  return Math.sqrt(dot(miss, miss));
}

/** Each curve's chord error over its tolerance, from rows of u, x, y and z. */
function chordErrors(rows, inputs) {
  const samplesInChord = 12;
  let at = 0;
  const errors = inputs.batch_tolerances.map((tolerance, index) => {
    const curve = batchCurve(inputs, index);
    let worst = 0;
    assert.equal(rows[at], 0, "a polyline starts with its curve");
    for (; rows[at + 4] > rows[at]; at += 4) {
      const [from, to] = [at, at + 4].map((row) => [rows[row + 1], rows[row + 2], rows[row + 3]]);
      for (let k = 0; k <= samplesInChord; ++k) {
        const u = rows[at] + ((rows[at + 4] - rows[at]) * k) / samplesInChord;
        worst = Math.max(worst, distanceToChord(from, to, curve(u)));
      }
    }
    assert.ok(Math.abs(rows[at] - 1) < 1e-9, "a polyline ends with its curve");
    at += 4;
    return worst / tolerance;
  });
  assert.equal(at, rows.length);
  return errors;
}

/** Batten keeps to the tolerance. A peer that does not is still timed, and the remark says so. */
export function checkChordErrors(entrants, { inputs }) {
  return entrants.map(({ answer }, k) => {
    const errors = chordErrors(answer, inputs);
    const over = errors.filter((error) => !(error <= 1)).length;
    if (k === 0) assert.equal(over, 0, "Batten's chords exceed the tolerance");
    const worst = Math.max(...errors).toPrecision(3);
    return `${answer.length / 4} points, ${over} curves over, worst ${worst} tolerances`;
  });
}
