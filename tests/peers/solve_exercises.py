"""Solves printed sheets of exercises from their statements alone.

Reads a JSON list of sheets, and prints for each the answers by problem and step. The working is in
Python's fractions, by other formulas than Batten's where there are any, and SciPy checks it.
"""

import json
import re
import sys
from fractions import Fraction
from itertools import combinations
from math import comb

import numpy as np
from scipy.interpolate import BPoly, BSpline, insert

LEVEL = str.maketrans("₀₁₂₃₄₅₆₇₈₉−", "0123456789-")


def numbers(text):
    return np.array([Fraction(part) for part in text.split(",")])


def find(pattern, text):
    return re.search(pattern, text).group(1)


def points(text, letter="P"):
    return np.array([numbers(one) for one in re.findall(letter + r"\d = \((.*?)\)", text)])


def knots(text):
    return numbers(find(r"u\d+\) = \((.*?)\)", text))


def first_index(text):
    return int(find(r"\(u(\d), …", text))


def degree(text):
    return int(find(r"(?:degree|order) (\d)", text)) - ("of order" in text)


def typed(values):
    return ", ".join(map(str, values))


def agree(ours, scipys):
    np.testing.assert_allclose(np.array(ours, float), scipys, atol=1e-10)


def bezier(P):
    return BPoly(P.astype(float)[:, None], [0, 1])


def bernstein(P, u):
    n = len(P) - 1
    return sum(comb(n, i) * u**i * (1 - u) ** (n - i) * P[i] for i in range(n + 1))


def blossom(P, U, k, arguments):
    p, Q = len(arguments), list(P)
    for r, u in enumerate(arguments, 1):
        for i in range(k, k - p + r - 1, -1):
            low, high = U[i], U[i + p + 1 - r]
            Q[i] = ((high - u) * Q[i - 1] + (u - low) * Q[i]) / (high - low)
    return Q[k]


def spline(text, pattern):
    P, U, u = points(text), knots(text), Fraction(find(pattern, text))
    return P, U, u, len(U) - len(P) - 1, int(np.searchsorted(U, u, "right")) - 1


def evaluate_bezier(text):
    P, u = points(text), Fraction(find(r"C\((.*?)\)", text))
    agree(bernstein(P, u), bezier(P)(float(u)))
    n = len(P)
    return [typed(bernstein(P[i : i + r + 1], u)) for r in range(1, n) for i in range(n - r)]


def evaluate_spline(text):
    P, U, u, p, k = spline(text, r"C\((.*?)\)")
    agree(blossom(P, U, k, [u] * p), BSpline(U.astype(float), P.astype(float), p)(float(u)))
    answers = [str(k + first_index(text))]
    for r in range(1, p + 1):
        indices = range(k - p + r, k + 1)
        answers.append(typed((u - U[i]) / (U[i + p + 1 - r] - U[i]) for i in indices))
        answers += [typed(blossom(P, U, k, [u] * r + list(U[i + 1 : i + p + 1 - r]))) for i in indices]
    return answers


def insert_knot(text):
    P, U, u, p, k = spline(text, r"knot u = (\d+)")
    V = sorted([*U, u])
    indices = range(k - p + 1, k + 1)
    Q = [blossom(P, U, k, V[i + 1 : i + p + 1]) for i in [*indices, k + 1]]
    refined = insert(float(u), BSpline(U.astype(float), P.astype(float), p))
    agree(Q, refined.c[k - p + 1 : k + 2])
    return [str(k + first_index(text)), typed((u - U[i]) / (U[i + p] - U[i]) for i in indices), *map(typed, Q)]


def raise_degree(text):
    P = points(text)
    n = len(P) - 1
    ends = lambda i: [0] * (n + 1 - i) + [1] * i
    Q = [sum(P[sum(some)] for some in combinations(ends(i), n)) / (n + 1) for i in range(n + 2)]
    places = np.linspace(0, 1, 7)
    agree(bezier(np.array(Q))(places), bezier(P)(places))
    return [str(n + 2), *map(typed, Q[1:])]


def basis_function(text):
    U, index = knots(text), int(find(r"N(\d),[23]", text)) - first_index(text)
    answers = [typed([U[index], U[index + 3]])]
    for i, p in [(index, 1), (index + 1, 1), (index, 2)]:
        function = BSpline.basis_element(U[i : i + p + 2].astype(float))
        for low, high in zip(U[i : i + p + 1], U[i + 1 :]):
            if low < high:
                at = np.linspace(float(low), float(high), 7)[1:-1]
                powers = np.polyfit(at, function(at), 2)
                a, b, c = (Fraction(value).limit_denominator(1000) for value in powers)
                answers.append(f"({a})u^2 + ({b})u + ({c})")
    return answers


def continuity(text):
    if "B-spline" in text:
        U, p = knots(text).astype(float), degree(text)
        basis = BSpline(U, np.eye(len(U) - p - 1), p)
        jumps = lambda u, order: np.abs(basis(u + 1e-9, order) - basis(u - 1e-9, order)).max() > 1e-5
        inner = sorted(set(U))[1:-1]
        orders = [next(order for order in range(p + 1) if jumps(u, order)) - 1 for u in inner]
        return [str(list(U).count(inner[0])), *(f"C{order}" for order in orders)]
    A, B = bezier(points(text)), bezier(points(text, "Q"))
    agree(A(1), B(0))
    a, b, aa, bb = (np.rint(v).astype(int) for v in (A(1, 1), B(0, 1), A(1, 2), B(0, 2)))
    if (a == b).all():
        name = "C2" if (aa == bb).all() else "C1"
    else:
        name = "G1" if a[0] * b[1] == a[1] * b[0] and a @ b > 0 else "C0"
    return [*map(typed, (a, b, aa, bb)), name]


def match_shape(text):
    n = degree(text)
    basis = BPoly(np.eye(n + 1)[:, None], [0, 1])
    given = re.findall(r"C(′?)\((.*?)\) = \((.*?)\)", text)
    rows = [basis(float(Fraction(u)), len(prime)) for prime, u, _ in given]
    P = np.linalg.solve(rows, [numbers(value).astype(float) for *_, value in given])
    agree(np.rint(P), P)
    return [typed(np.rint(P[i]).astype(int)) for i in (0, n, *range(1, n))]


SOLVERS = {
    "Evaluate a Bézier curve": evaluate_bezier,
    "Evaluate a B-spline": evaluate_spline,
    "Insert a knot": insert_knot,
    "Raise the degree": raise_degree,
    "Raise the order": raise_degree,
    "Write a basis function": basis_function,
    "Name the continuity": continuity,
    "Match a shape": match_shape,
}


def solve(sheet):
    problems = re.findall(r"^\d+\. (.*) \(\d+ marks\)\n(.*)", sheet.translate(LEVEL), re.M)
    return [SOLVERS[title](statement) for title, statement in problems]


print(json.dumps([solve(sheet) for sheet in json.loads(sys.stdin.buffer.read())]))
