// The inputs that every program of the benchmark reads, each a file of doubles.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

const list = (count, value) => Array.from({ length: count }, (_, i) => value(i));
const wobble = (k) => Math.sin(k * k + 1);
const fraction = (k) => Math.abs(1e4 * wobble(k)) % 1;

/** From 0 to 1, by random steps of which the longest is ten times the shortest. */
function uneven(count) {
  let sum = 0;
  const sums = list(count, (i) => (sum += i === 0 ? 0 : 1 + 9 * fraction(i + count)));
  return sums.map((value) => value / sum);
}

const clamped = (count) => [0, 0, 0, ...uneven(count - 2), 1, 1, 1];
const weights = (count, seed) => list(count, (k) => 1.25 + 0.75 * wobble(k + seed));
const wandering = (count, seed) =>
  list(3 * count, (k) => (k % 3 === 0 ? k / 30 : 0) + wobble(k + seed));

/** The diagonal of the box round some points. */
function sizeOf(coordinates) {
  const axes = list(3, (axis) => coordinates.filter((_, k) => k % 3 === axis));
  return Math.hypot(...axes.map((values) => Math.max(...values) - Math.min(...values)));
}

/** The inputs by name, with `share` of the full work in each workload. */
export function makeInputs(share) {
  const sites = uneven(1e5 * share);
  // A sum of three, so that the noise is bell-shaped.
  const noise = (i) => fraction(3 * i) + fraction(3 * i + 1) + fraction(3 * i + 2) - 1.5;
  const data = sites.map((t, i) => [Math.cos(40 * t), Math.sin(40 * t) + 0.02 * noise(i), t]);
  const batch = list(1000 * share, (k) => wandering(20, 60 * k));
  return {
    curve_points: wandering(100, 0),
    curve_weights: weights(100, 500),
    curve_knots: clamped(100),
    ascending: uneven(1e6 * share),
    scattered: list(1e6 * share, fraction),
    net_points: list(1024, (k) => [Math.floor(k / 32), k % 32, wobble(k)]).flat(),
    net_weights: weights(1024, 2000),
    net_knots: clamped(32),
    grid: uneven(Math.round(1000 * Math.sqrt(share))),
    sites,
    // The same numbers in each layout that a library asks for.
    data: data.flat(),
    data_x: data.map(([x]) => x),
    data_y: data.map(([, y]) => y),
    data_z: data.map(([, , z]) => z),
    graph: data.flatMap(([, y], i) => [sites[i], y, 0]),
    fit_knots: clamped(1000 * share),
    rho: [1e-9],
    batch_points: batch.flat(),
    batch_weights: weights(20 * batch.length, 7000),
    batch_knots: clamped(20),
    batch_tolerances: batch.map((points) => 1e-4 * sizeOf(points)),
  };
}

export function writeInputs(folder, inputs) {
  mkdirSync(folder);
  for (const [name, numbers] of Object.entries(inputs))
    writeFileSync(path.join(folder, name), Float64Array.from(numbers));
}

export function readNumbers(...parts) {
  return new Float64Array(new Uint8Array(readFileSync(path.join(...parts))).buffer);
}
