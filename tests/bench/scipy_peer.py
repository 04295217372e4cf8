"""SciPy's side of the benchmark. See peers.js."""

import sys
import time

import numpy as np
import scipy
from scipy import interpolate

folder, workload, name, *answer_file = sys.argv[1:]


def curve_at(read, order):
    weights = read("curve_weights")[:, None]
    lifted = np.hstack([read("curve_points").reshape(-1, 3) * weights, weights])
    curve = interpolate.BSpline(read("curve_knots"), lifted, 3)
    parameters = read(order)

    def work():
        points = curve(parameters)
        return points[:, :3] / points[:, 3:]

    return work, lambda points: points


def fit(read):
    sites, data, values = read("sites"), read("data").reshape(-1, 3), read("data_y")
    knots, rho = read("fit_knots"), read("rho")[0]
    work = {
        "interpolate SciPy make_interp_spline": lambda: interpolate.make_interp_spline(
            sites, data, bc_type="natural", check_finite=False),
        "interpolate SciPy CubicSpline": lambda: interpolate.CubicSpline(
            sites, data, bc_type="natural"),
        "least-squares SciPy": lambda: interpolate.make_lsq_spline(
            sites, data, knots, check_finite=False),
        "smooth SciPy": lambda: interpolate.make_smoothing_spline(sites, values, lam=rho),
    }[f"{workload} {name}"]
    return work, lambda spline: spline((sites[1:] + sites[:-1]) / 2)


def prepare(size):
    """The work, and a function that gives the answer from its result."""

    def read(input_name):
        return np.fromfile(f"{folder}/{size}/{input_name}")

    order = {"curve": "ascending", "curve-scattered": "scattered"}.get(workload)
    return curve_at(read, order) if order else fit(read)


rehearsal, _ = prepare("rehearsal")
start = time.process_time()
while time.process_time() - start < 0.1:
    rehearsal()

timed, answer = prepare("timed")
start = time.process_time()
result = timed()
print(time.process_time() - start, f"{scipy.__version__}, with NumPy {np.__version__}")
if answer_file:
    answer(result).ravel().tofile(answer_file[0])
