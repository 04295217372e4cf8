// The textbook's definitions, to check Batten against.

function basis(knots, i, p, u) {
  if (p === 0) return knots[i] <= u && u < knots[i + 1] ? 1 : 0;
  const rise = (u - knots[i]) / (knots[i + p] - knots[i]);
  const fall = (knots[i + p + 1] - u) / (knots[i + p + 1] - knots[i + 1]);
  return (
    (Number.isFinite(rise) ? rise * basis(knots, i, p - 1, u) : 0) +
    (Number.isFinite(fall) ? fall * basis(knots, i + 1, p - 1, u) : 0)
  );
}

function clampedKnots(count, degree) {
  const place = (i) => Math.min(Math.max((i - degree) / (count - degree), 0), 1);
  return Array.from({ length: count + degree + 1 }, (_, i) => place(i));
}

/** The point of an open curve item at u, short of the domain's right end. */
export function pointOf({ degree, points, weights, knots }, u) {
  knots ??= clampedKnots(points.length, degree);
  const shares = points.map((_, i) => basis(knots, i, degree, u) * (weights?.[i] ?? 1));
  const total = shares.reduce((sum, share) => sum + share);
  return points[0].map((_, axis) =>
    shares.reduce((sum, share, i) => sum + (share * points[i][axis]) / total, 0),
  );
}

/** A quarter of the unit circle. */
export const arc = {
  type: "curve",
  name: "arc",
  degree: 2,
  points: [
    [1, 0],
    [1, 1],
    [0, 1],
  ],
  weights: [1, 1, 2],
};
