"""SciPy's side of the benchmark. See peers.js."""

import json
import sys
import time

import numpy as np
from scipy import interpolate

with open(sys.argv[1], encoding="utf-8") as file:
    inputs = {name: np.array(value) for name, value in json.load(file).items()}


def report(workload, name, work, answer):
    times = []
    while len(times) < inputs["rounds"] or sum(times) < inputs["seconds"]:
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    some = answer(result).ravel()[:: inputs["stride"]].tolist()
    print(json.dumps({"workload": workload, "name": name, "seconds": min(times), "answer": some}))


weights = inputs["curve_weights"][:, None]
lifted = np.hstack([inputs["curve_points"].reshape(-1, 3) * weights, weights])
curve = interpolate.BSpline(inputs["curve_knots"], lifted, 3)


def projected(parameters):
    points = curve(parameters)
    return points[:, :3] / points[:, 3:]


report("curve", "SciPy", lambda: projected(inputs["ascending"]), lambda points: points)
report("curve-scattered", "SciPy", lambda: projected(inputs["scattered"]), lambda points: points)

sites, data = inputs["sites"], inputs["data"].reshape(-1, 3)
values = data[:, 1].copy()
for workload, name, work in [
    ("interpolate", "SciPy make_interp_spline",
     lambda: interpolate.make_interp_spline(sites, data, bc_type="natural", check_finite=False)),
    ("interpolate", "SciPy CubicSpline",
     lambda: interpolate.CubicSpline(sites, data, bc_type="natural")),
    ("least-squares", "SciPy",
     lambda: interpolate.make_lsq_spline(sites, data, inputs["fit_knots"], check_finite=False)),
    ("smooth", "SciPy",
     lambda: interpolate.make_smoothing_spline(sites, values, lam=inputs["rho"][0])),
]:
    # Between the sites, where interpolants could differ.
    report(workload, name, work, lambda spline: spline((sites[1:] + sites[:-1]) / 2))
