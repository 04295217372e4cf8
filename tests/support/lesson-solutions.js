// For each page of each lesson: a way that is wrong, and one that is right. Nothing here is read
// from the lessons. The answers come from closed forms, or from SciPy.

import { python } from "./peers.js";

/** A number or a point, to four decimals. */
const written = (value) =>
  [value]
    .flat()
    .map((number) => Number(number.toFixed(4)))
    .join(", ");

const click =
  (...ids) =>
  (app) =>
    app.click(...ids);
const type = (field, value) => (app) => app.type(field, String(value));
const drag = (from, to) => (app) => app.drag(from, to);
const choose = (menu, entry) => async (app) => {
  await app.click(`button:${menu}`);
  await app.click(`menu:${menu}:${entry}`);
};
const inTurn =
  (...actions) =>
  async (app) => {
    for (const action of actions) await action(app);
  };
const repeat = (count, action) => inTurn(...Array(count).fill(action));
const practise = (points) => inTurn(...points.map((one) => type("answer-point", written(one))));
const toEnd = (app) => app.press("End");

const clickTopFace = async (app) => {
  const [a, b] = [await app.at("point:4"), await app.at("point:6")];
  await app.click({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
};

const prediction = { right: click("choice:0") };
const choice = (right, wrong) => ({
  right: click(`choice:${right}`),
  wrong: click(`choice:${wrong}`),
});
const answer = (right, wrong) => ({
  right: type("answer", written(right)),
  wrong: type("answer", written(wrong)),
});
const setting = (field, right, wrong) => ({ right: type(field, right), wrong: type(field, wrong) });

const sum = (values) => values.reduce((total, value) => total + value);
const between = (a, b, t) => a.map((value, axis) => (1 - t) * value + t * b[axis]);
const binomial = (n, i) => (i === 0 ? 1 : (binomial(n, i - 1) * (n - i + 1)) / i);
const bernstein = (i, n, u) => binomial(n, i) * u ** i * (1 - u) ** (n - i);
const radians = (degrees) => (degrees * Math.PI) / 180;

function halvings(points) {
  const level = points.slice(1).map((point, j) => between(points[j], point, 1 / 2));
  return level.length > 0 ? [...level, ...halvings(level)] : [];
}

/** How far the Bernstein polynomial of |x| on [−1, 1] misses its corner. */
const cornerError = (n) =>
  sum(Array.from({ length: n + 1 }, (_, i) => bernstein(i, n, 1 / 2) * Math.abs((2 * i) / n - 1)));

function leastDegree(tolerance) {
  let n = 1;
  while (cornerError(n) > tolerance) ++n;
  return n;
}

const scipy = python(`
from scipy.integrate import quad, simpson
from scipy.interpolate import BSpline, insert, make_interp_spline
import numpy as np
knots = [0, 0, 0, 1, 3, 4, 4, 4]
points = np.array([[2, 0], [0, 3], [6, 9], [12, 0], [15, 5]], float)
def inserted(u):
    axes = [insert(u, (knots, np.r_[axis, 0, 0, 0], 2))[1] for axis in points.T]
    return np.transpose(axes).tolist()
print(json.dumps({
    "hat": float(BSpline.basis_element([0, 1, 3])(2.5)),
    "bell": float(BSpline.basis_element([1, 2, 3, 4])(2.25)),
    "share": float(BSpline(knots, np.eye(5)[2], 2)(2)),
    "deBoor": [*inserted(2)[2:4], BSpline(knots, points, 2)(2).tolist()],
    "boehm": inserted(2.5)[2],
    "hidden": make_interp_spline([0, 0.5, 1], [[0, 0], [4, 3], [12, 0]], 2).c[1].tolist(),
    "bending": quad(lambda x: (6 * x) ** 2, 0, 1)[0],
    "squares": np.polyfit([0, 4, 8], [1, 2, 6], 1, full=True)[1][0],
    "volume": simpson([0, 12, 16, 12, 0], dx=9)}))`);

const barge = { kb: 4 / 2, bm: 12 ** 2 / (12 * 4) };
const loll = Math.atan(Math.sqrt((2 * 0.1) / barge.bm)) / radians(1);
const insertKnot = click("button:insert-knot");

// prettier-ignore
const halvedCubic = halvings([[0, 0], [0, 8], [8, 8], [16, 0]]);

export const solutions = {
  "de-casteljau": [
    answer(between([1, 1], [9, 5], 1 / 4), between([1, 1], [9, 5], 3 / 4)),
    setting("u", "2/3", 0.5),
    { right: practise(halvedCubic), wrong: toEnd },
    prediction,
    { right: type("y:1", 3 / bernstein(1, 3, 1 / 2)), wrong: type("y:2", 16) },
    answer(bernstein(2, 3, 1 / 4), bernstein(1, 3, 1 / 4)),
    choice(2, 0),
  ],
  bernstein: [
    answer(bernstein(1, 3, 1 / 3), bernstein(2, 3, 1 / 3)),
    answer(0.9 * 10, 10),
    setting("u", 2 / 5, 1 / 5),
    answer(cornerError(4), 0),
    prediction,
    setting("degree", leastDegree(0.1), 100),
    choice(1, 0),
  ],
  weights: [
    answer(Math.hypot(3, 3), 4),
    prediction,
    {
      right: inTurn(type("weight:0", 2), type("weight:1", 4), type("weight:2", 2)),
      wrong: type("weight:1", 4),
    },
    setting("weight:1", 0.75 / (1 - 0.75), 0.75),
    choice(0, 2),
    setting("weight:1", "cos(45°)", "cos(45)"),
    answer(2.5 / 1.5, 2.5),
  ],
  basis: [
    choice(1, 0),
    answer([0, 1, 3, 4, 7, 8].indexOf(4), 2),
    answer(scipy.hat, 1 - scipy.hat),
    prediction,
    { right: repeat(3, click("button:degree-up")), wrong: type("degree", 5) },
    answer(scipy.bell, 3 / 4),
    setting("u", 1 + 3 + 1, 6),
  ],
  knots: [
    choice(1, 0),
    setting("u", 3, 2),
    prediction,
    { right: drag("knot:4", "knot:5"), wrong: (app) => app.dragBy("knot:4", 40, 0) },
    answer(5 - 2, 2),
    {
      right: inTurn(drag("knot:4", "knot:5"), drag("knot:6", "knot:5")),
      wrong: drag("knot:4", "knot:5"),
    },
    {
      right: inTurn(drag("knot:2", "knot:3"), drag("knot:1", "knot:3")),
      wrong: drag("knot:2", "knot:3"),
    },
  ],
  "de-boor": [
    choice(1, 2),
    answer((2.5 - 0) / (3 - 0), 3 / 4),
    { right: practise(scipy.deBoor), wrong: practise([between([0, 3], [6, 9], 1 / 2)]) },
    answer(scipy.share, 1 / 3),
    prediction,
    { right: toEnd, wrong: click("button:next") },
    answer((3 * 4) / 2, (999 * 1000) / 2),
  ],
  refinement: [
    prediction,
    { right: inTurn(type("u", 2.5), insertKnot), wrong: inTurn(type("u", 1.5), insertKnot) },
    answer(scipy.boehm, [1, 4]),
    { right: repeat(3, insertKnot), wrong: repeat(2, insertKnot) },
    answer(4 * 2 ** 10 + 3, 7 * 2 ** 10),
    answer(between([0, 0], [6, 9], 2 / 3), between([0, 0], [6, 9], 1 / 3)),
    {
      right: inTurn(type("u", 3), click("button:remove-knot")),
      wrong: inTurn(type("u", 2), click("button:remove-knot", "button:accept")),
    },
  ],
  interpolation: [
    answer(scipy.hidden, [4, 3]),
    prediction,
    setting("degree", 11 - 1, 9),
    answer(4 * 10 - 2 * 10 - 2 * 9, 0),
    { right: inTurn(choose("start", 1), choose("end", 1)), wrong: choose("start", 1) },
    { right: click("button:use-centripetal"), wrong: click("button:use-chord") },
    { right: click("button:use-monotone"), wrong: click("button:use-catmull-rom") },
  ],
  smoothing: [
    answer(Math.hypot(0.3, 0.4) / Math.sqrt(4), 0.5),
    answer(scipy.bending, 3),
    prediction,
    setting("rho", 10000, 100),
    setting("rho", 0.2, 5),
    answer(2, 0),
    { right: choose("rho-mode", 0), wrong: type("rho", 0.14) },
  ],
  approximation: [
    answer(scipy.squares, 2),
    answer(8, 41),
    setting("count", 10, 20),
    prediction,
    setting("count", 16 + 3, 16),
    choice(1, 3),
    {
      right: inTurn(click("button:use-tolerance-remove"), type("tolerance", 0.02)),
      wrong: type("tolerance", 0.02),
    },
  ],
  surfaces: [
    answer(4 * 2 * (1 / 4) * (3 / 4), 1),
    answer(bernstein(1, 3, 1 / 2) ** 2, bernstein(1, 3, 1 / 2)),
    prediction,
    { right: inTurn(choose("order", 1), toEnd), wrong: choose("order", 1) },
    answer(0 * (1 / 2), 1 / 4),
    setting("v", 0.5, 0.3),
    choice(1, 2),
  ],
  metacentre: [
    setting("draft", 3.77, 3.44),
    answer(scipy.volume, 360),
    setting("shown-heel", 57, 37),
    answer(barge.kb + barge.bm, barge.bm),
    prediction,
    {
      right: inTurn(type("kg", barge.kb + barge.bm + 0.1), type("shown-heel", loll.toFixed(1))),
      wrong: inTurn(type("shown-heel", 0), type("kg", barge.kb + barge.bm + 0.1)),
    },
    choice(2, 0),
  ],
  blossoms: [
    setting("arguments", "0 1", "0.5 0.5"),
    prediction,
    setting("arguments", "3/4 1/4", "3/4 3/4"),
    answer(between([4, 8], [12, 4], 1 / 4), between([4, 8], [12, 4], 3 / 4)),
    setting("arguments", "1 2 3", "0 1 2"),
  ],
  hermite: [
    answer(bernstein(1, 3, 1 / 2) * (8 / 3) * 2, 0),
    prediction,
    {
      right: (app) => app.dragBy("tangent:0", 0, 200),
      wrong: (app) => app.dragBy("tangent:0", 40, 0),
    },
    answer(between([0, 0], [6, 9], 1 / 3), [6, 9]),
    answer(4 / 6, 1 / 6),
  ],
  questions: [
    answer(Math.sqrt(1 / 4), 1 / 4),
    setting("where", 5, 8),
    answer(3 * 3, 3 + 3),
    prediction,
    setting("offset", 3.5, 1.5),
  ],
  constructions: [
    answer((3 / 4) * 8 * bernstein(1, 2, 1 / 2), 1),
    prediction,
    answer(2 + 2 - 0, 2),
    setting("u", 0.75, 0.4),
    choice(1, 0),
  ],
  triangles: [
    { right: inTurn(type("u", "1/3"), type("v", "1/3")), wrong: type("u", "1/3") },
    answer(6 + 3 + 1, 6),
    answer(8 * 2 * (1 / 4) * (1 / 2), 1),
    prediction,
    setting("z:5", 2 / (6 / 27), 2),
  ],
  "subdivision-curves": [
    answer(between([0, 8], [12, 8], 1 / 4), between([0, 8], [12, 8], 3 / 4)),
    setting("level", Math.log2(64 / 4), 3),
    answer((0 + 6 * 8 + 8) / 8, 6),
    prediction,
    setting("tension", 0.25, 0.1),
  ],
  "subdivision-surfaces": [
    answer(6 * 4, 26),
    answer((1 + 2 * 2) / 3, 2),
    prediction,
    { right: inTurn(type("level", 5), choose("shading", 1)), wrong: type("level", 5) },
    {
      right: inTurn(clickTopFace, click("button:extrude", "button:crease")),
      wrong: inTurn(clickTopFace, click("button:extrude")),
    },
  ],
};
