#include "spline/evaluate/neville.hpp"

#include "spline/messages.hpp"

namespace batten {

// Aitken and Neville's algorithm: D_i^r = (1 − α) D_i^(r−1) + α D_(i+1)^(r−1), where
// α = (u − t_i) / (t_(i+r) − t_i). D_i^r is on the polynomial through D_i to D_(i+r).
Trace neville(std::span<const Point> points, std::span<const double> parameters, int first,
              int count, double u) {
  Trace trace;
  trace.u = u;
  trace.levels.resize(count);
  for (int i = first; i < first + count; ++i)
    trace.levels[0].push_back({.point = points[i], .index = i});
  for (int r = 1; r < count; ++r) {
    const std::vector<TraceNode>& before = trace.levels[r - 1];
    for (int j = 0; j < count - r; ++j) {
      const int i = first + j;
      if (parameters[i] == parameters[i + r])
        throw Error(
            Fault::conflict,
            tr("rows {} and {} have the same parameter, so no polynomial passes through both", i,
               i + r));
      const double alpha = (u - parameters[i]) / (parameters[i + r] - parameters[i]);
      trace.record(r, i, lift(mix(before[j].point, before[j + 1].point, alpha), 1), alpha, i,
                   i + r);
    }
  }
  return trace;
}

}  // namespace batten
