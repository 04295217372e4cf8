import assert from "node:assert/strict";
import test from "node:test";

import { assertFails, json, output } from "../support/command.js";
import { python } from "../support/peers.js";

// The textbook's definitions in Python's fractions. A refinement's points are found by solving for
// the spline on its knots that agrees with the old one, which shares nothing with Batten's way.
const inFractions = `
from fractions import Fraction as F
read = lambda x: F(x).limit_denominator(10**5)
def knots_of(c):
    t, p = [read(k) for k in c["knots"]], c["degree"]
    if not c.get("closed"): return t
    period = t[-1] - t[0]
    return [k - period for k in t[-p-1:-1]] + t + [k + period for k in t[1:p+1]]
def N(t, i, p, u):
    if not t[i] <= u < t[i+p+1]: return F(0)
    if p == 0: return F(1)
    ramp = lambda a, b: (u - a) / (b - a) if a != b else 0
    return ramp(t[i], t[i+p]) * N(t, i, p-1, u) + ramp(t[i+p+1], t[i+1]) * N(t, i+1, p-1, u)
def basis(c, u):
    t, p, n = knots_of(c), c["degree"], len(c["points"])
    return [sum(N(t, j, p, u) for j in range(i, len(t) - p - 1, n)) for i in range(n)]
def lifted(c, u):
    weights = [read(w) for w in c.get("weights", [1] * len(c["points"]))]
    rows = [[w * read(x) for x in point] + [w] for point, w in zip(c["points"], weights)]
    return [sum(b * x for b, x in zip(basis(c, u), column)) for column in zip(*rows)]
project = lambda h: [x / h[-1] for x in h[:-1]]
written = lambda point: "(" + ", ".join(map(str, point)).replace("-", "\\u2212") + ")"
def refined(old, new):
    t, p, n = knots_of(new), new["degree"], len(new["points"])
    joints = sorted(set(t[p:len(t) - p]))
    sites = [a + (b - a) * F(k, p + 2) for a, b in zip(joints, joints[1:]) for k in range(1, p + 2)]
    rows = [basis(new, u) + lifted(old, u) for u in sites]
    for i in range(n):
        pivot = next(r for r in range(i, len(rows)) if rows[r][i])
        rows[i], rows[pivot] = rows[pivot], rows[i]
        rows[i] = [x / rows[i][i] for x in rows[i]]
        rows = [r if r is rows[i] or not r[i] else [a - r[i] * b for a, b in zip(r, rows[i])]
                for r in rows]
    assert not any(any(r) for r in rows[n:]), "the knots cannot hold the old curve"
    return [r[n:] for r in rows[:n]]
cases = json.loads(sys.argv[1])
`;
const withFractions = (expression, cases) =>
  python(`${inFractions}\nprint(json.dumps(${expression}))`, JSON.stringify(cases));

/** Seeded curves of small numbers: clamped, unclamped and closed, and half of them rational. */
function homework(count) {
  let state = 19;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  return Array.from({ length: count }, (_, trial) => {
    const degree = 1 + (trial % 4);
    const n = degree + 1 + below(3);
    const style = ["clamped", "unclamped", "closed"][trial % 3];
    const skipped = style === "unclamped" ? degree : 0;
    const distinct = { clamped: n - degree + 1, unclamped: n + degree + 1, closed: n + 1 }[style];
    const unit = [1, 3, 10][below(3)];
    const whole = [below(5) - 2];
    while (whole.length < distinct) whole.push(whole.at(-1) + 1 + below(2));
    const knots = whole.map((knot) => knot / unit);
    const ends = (knot) => Array(style === "clamped" ? degree : 0).fill(knot);
    const curve = {
      type: "curve",
      degree,
      points: Array.from({ length: n }, () => [(below(19) - 9) / 2, below(19) - 9]),
      knots: [...ends(knots[0]), ...knots, ...ends(knots.at(-1))],
      ...(style === "closed" && { closed: true }),
      ...(below(2) && { weights: Array.from({ length: n }, () => (1 + below(4)) / 2) }),
    };
    const start = whole[skipped + below(distinct - 2 * skipped - 1)];
    return { curve, u: (2 * start + 1) / (2 * unit) };
  });
}

const cubic = {
  type: "curve",
  degree: 3,
  points: [
    [0, 0],
    [1, 2],
    [3, 3],
    [4, 1],
    [6, 0],
  ],
  knots: [0, 0, 0, 0, 1, 3, 3, 3, 3],
};
const exactly = (algorithm, at, item, flags = "") =>
  output(`steps - --exact --algorithm ${algorithm} ${at && `--at=${at}`} ${flags}`, [item]);
const lastStep = (text) => text.split("\n\n").at(-1);
const tooLong = /Decimals are shown, since the fractions are too long to read\./;

test("de Boor's and de Casteljau's steps end in the fractions that Python finds", () => {
  const cases = homework(24);
  const points = withFractions(
    `[written(project(lifted(c["curve"], read(c["u"])))) for c in cases]`,
    cases,
  );
  for (const algorithm of ["de-boor", "de-casteljau"]) {
    const steps = cases.map(({ curve, u }) => lastStep(exactly(algorithm, `${u}`, curve)));
    assert.ok(steps.filter((step) => tooLong.test(step)).length <= 4);
    steps.forEach((step, i) => {
      if (!tooLong.test(step)) assert.ok(step.includes(`= ${points[i]} = C(`), points[i] + step);
    });
  }
});

test("the recursion ends in the fractions that Python finds", () => {
  const cases = homework(12).filter(({ curve }) => !curve.closed);
  const values = withFractions(
    `[[str(b) for b in basis(c["curve"], read(c["u"])) if b] for c in cases]`,
    cases,
  );
  cases.forEach(({ curve, u }, i) => {
    const steps = exactly("cox-de-boor", `${u}`, curve).trim().split("\n\n");
    const results = steps.slice(-curve.degree - 1).map((step) => step.split("= ").at(-1));
    assert.deepEqual(results, values[i]);
  });
});

test("every refinement leaves the nearest doubles to the true fractions", () => {
  const cases = homework(12).flatMap(({ curve, u }) =>
    [`--insert-knot=${u}`, `--split=${u}`, "--elevate 1", "--bezier", "--midpoints"].flatMap(
      (flag) => json(`refine - ${flag}`, [curve]).items.map((made) => ({ curve, made, flag })),
    ),
  );
  const expected = withFractions(
    `[[[float(k) for k in map(read, c["made"]["knots"])],
       [[float(x) for x in project(h) + h[-1:]] for h in refined(c["curve"], c["made"])]]
      for c in cases]`,
    cases,
  );
  cases.forEach(({ made, flag }, i) => {
    const points = made.points.map((point, j) => [...point, made.weights?.[j] ?? 1]);
    assert.deepEqual([made.knots, points], expected[i], flag);
  });
});

test("formulas stay exact through one refinement after another", () => {
  let item = cubic;
  for (const flag of ["--insert-knot 1/3", "--elevate 2", "--midpoints", "--split 2"]) {
    [item] = json(`refine - ${flag}`, [item]).items;
    assert.equal(json("formulas - --format json", [item]).exact, true, flag);
  }
  const first = (curve) => json("formulas - --format json", [curve]).pieces[0];
  assert.deepEqual([first(item).x, first(item).y], [first(cubic).x, first(cubic).y]);
});

test("insertion, elevation and splitting are worked in fractions", () => {
  assert.match(
    exactly("knot-insertion", "2", cubic),
    /α = \(u − u₂\) \/ \(u₅ − u₂\)\n +=.* = 2\/3\n +Q₂ = \(1\/3\) P₁ \+ \(2\/3\) P₂\n += \(7\/3, 8\/3\)/,
  );
  const bezier = { type: "curve", points: cubic.points.slice(0, 3), degree: 2 };
  assert.match(
    exactly("degree-elevation", "", bezier),
    /Q₁ = \(1\/3\) P₀ \+ \(2\/3\) P₁\n += \(2\/3, 4\/3\)/,
  );
  assert.match(
    exactly("subdivision", "1/3", bezier),
    /piece 1: \(0, 0\), \(1\/3, 2\/3\), \(7\/9, 11\/9\)\n +piece 2: \(7\/9, 11\/9\), \(5\/3, 7\/3\), \(3, 3\)/,
  );
});

test("a surface's steps and refinements are exact, with weights that differ only by row", () => {
  const saddle = {
    type: "surface",
    degree: [1, 2],
    points: [0, 1].map((i) => [0, 1, 2].map((j) => [i, j, i * j])),
    weights: [
      [1, 1, 1],
      [3, 3, 3],
    ],
  };
  // x = 3u / (1 + 2u), y = 2v and z = xy.
  for (const flags of ["", "--columns-first"])
    assert.match(exactly("de-boor", "1/3,1/7", saddle, flags), /= \(3\/5, 2\/7, 6\/35\) = S/);
  const [raised] = json("refine - --elevate 1 --along v", [saddle]).items;
  assert.deepEqual(
    raised.points[1],
    [0, 2 / 3, 4 / 3, 2].map((y) => [1, y, y]),
  );
  const [cut] = json("refine - --insert-knot 1/3 --along u", [saddle]).items;
  assert.deepEqual([cut.points[1][1], cut.weights[1][1]], [[3 / 5, 1, 3 / 5], 5 / 3]);
});

test("a step falls back to decimals, and says why", () => {
  assert.match(
    lastStep(exactly("de-boor", "sqrt(2)", cubic)),
    /Decimals are shown, since not every input is a simple fraction\.[^]*= C\(1\.414214\)/,
  );
  const long = exactly("de-boor", "0.123", cubic);
  assert.match(long, /= 123\/1000\n/);
  assert.match(lastStep(long), tooLong);
  const high = {
    type: "curve",
    degree: 13,
    points: Array.from({ length: 14 }, (_, i) => [i, i % 2]),
  };
  assert.match(lastStep(exactly("de-casteljau", "1/2", high)), /the degree is too high/);
});

test("steps can count from 1 and by order, but JSON has one form", () => {
  const steps = (algorithm, flags) =>
    output(`steps - --algorithm ${algorithm} --at 2 ${flags}`, [cubic]);
  assert.match(steps("de-boor", "--from-one"), /span \[u₅, u₆\].*depends on P₂ to P₅ alone/);
  assert.match(steps("cox-de-boor", "--by-order"), /order 1\n.*only N₄,₁ is not 0/);
  assert.match(lastStep(steps("cox-de-boor", "--by-order --from-one")), /order 4\nN₅,₄ is N₅,₃/);
  for (const flag of ["--exact", "--by-order", "--from-one"])
    assertFails(2, `steps - --algorithm de-boor --at 2 --json ${flag}`, [cubic], /excludes/);
});
