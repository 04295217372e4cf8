"""Prints the score of generalised cross-validation at each rho given, to judge the choices of it.

It shares nothing with either entrant: Reinsch's five-diagonal system (R + rho Q'Q) m = Q'y is
factored as L D L' in extended precision, and the trace comes from the band of its inverse.
The arguments are a folder of inputs, and the values of rho. All are worked at once.
"""

import json
import sys

import numpy as np

sites, values = (np.fromfile(f"{sys.argv[1]}/{name}").astype(np.longdouble)
                 for name in ("sites", "data_y"))
rho = np.array(sys.argv[2:], dtype=np.longdouble)
steps = np.diff(sites)
size = len(sites) - 2

# A column of Q, and the three diagonals of Q'Q, padded to one length.
before, after = 1 / steps[:-1], 1 / steps[1:]
own = -before - after
square = [before**2 + own**2 + after**2,
          np.append(own[:-1] * before[1:] + after[:-1] * own[1:], 0),
          np.append(after[:-2] * before[2:], [0, 0])]
gram = [(steps[:-1] + steps[1:]) / 3, np.append(steps[1:-1] / 6, 0)]
right = np.diff(np.diff(values) / steps)

# Two rows of zeros at the end serve both sweeps, as rows -2 and -1 or as the two after the last.
pivot, near, far, moments = np.zeros((4, size + 2, len(rho)), dtype=np.longdouble)
for i in range(size):
    pivot[i] = (gram[0][i] + rho * square[0][i]
                - near[i - 1]**2 * pivot[i - 1] - far[i - 2]**2 * pivot[i - 2])
    near[i] = (gram[1][i] + rho * square[1][i] - near[i - 1] * far[i - 1] * pivot[i - 1]) / pivot[i]
    far[i] = rho * square[2][i] / pivot[i]
    moments[i] = right[i] - near[i - 1] * moments[i - 1] - far[i - 2] * moments[i - 2]

# The degrees of freedom are 2 + tr(inverse R), which needs two diagonals of the inverse.
freedom, next_own, next_near, later_own = 2, 0, 0, 0
for i in reversed(range(size)):
    moments[i] = moments[i] / pivot[i] - near[i] * moments[i + 1] - far[i] * moments[i + 2]
    inverse_far = -near[i] * next_near - far[i] * later_own
    inverse_near = -near[i] * next_own - far[i] * next_near
    inverse_own = 1 / pivot[i] - near[i] * inverse_near - far[i] * inverse_far
    freedom = freedom + inverse_own * gram[0][i] + 2 * inverse_near * gram[1][i]
    next_own, next_near, later_own = inverse_own, inverse_near, next_own

third_derivatives = np.diff(moments[:size], axis=0, prepend=0, append=0) / steps[:, None]
residuals = rho * np.diff(third_derivatives, axis=0, prepend=0, append=0)
scores = len(sites) * (residuals**2).sum(axis=0) / (len(sites) - freedom)**2
print(json.dumps(scores.astype(float).tolist()))
