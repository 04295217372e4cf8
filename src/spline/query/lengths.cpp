
#include "batten/detail/checks.hpp"
#include "batten/evaluate.hpp"
#include "batten/measure.hpp"
#include "batten/queries.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

struct Reached {
  double u;
  /// By how much it is past the length that was asked for.
  double excess;
};

/// Newton's method on s(u) − length, whose derivative is the speed. A step that leaves the bracket,
/// as one does where the curve stands still, gives way to halving it.
Reached reach_in_span(const Curve& curve, int span, Interval bracket, double length) {
  const double allowed = 1e-12 * bounds_of(curve.acting_points(span)).diagonal();
  double u = bracket.from;
  double excess = -length;
  for (int round = 0; round < 200 && std::abs(excess) > allowed; ++round) {
    if (excess < 0) {
      bracket.from = u;
      length = -excess;
    } else {
      bracket.to = u;
    }
    u -= excess / derivatives_on_span(curve, span, u, 1)[1].norm();
    if (!(u > bracket.from && u < bracket.to)) u = bracket.at(0.5);
    if (u == bracket.from || u == bracket.to) return {u, 0};
    excess = arc_length(curve, {bracket.from, u}, 1e-13) - length;
  }
  return {u, excess};
}

}  // namespace

double parameter_after(const Curve& curve, double from, double length) {
  const KnotVector& knots = curve.knots();
  if (!(length >= 0))
    throw Error(Fault::outside_domain, tr("the length is {}; it must not be negative", length));
  for (int span = knots.span_at(from); span < knots.function_count(); ++span) {
    const Interval rest{std::max(from, knots[span]), knots[span + 1]};
    const double whole = arc_length(curve, rest);
    if (length < whole) return reach_in_span(curve, span, rest, length).u;
    length -= whole;
  }
  return curve.domain().to;
}

std::vector<double> evenly_by_length(const Curve& curve, int count) {
  if (count < 2)
    throw Error(Fault::point_count,
                tr("evenly spaced points need a count of 2 or more; it is {}", count));
  const std::vector<int> spans = curve.knots().spans();
  std::vector<double> lengths_before{0};
  for (const int span : spans)
    lengths_before.push_back(lengths_before.back() +
                             arc_length(curve, curve.knots().span_interval(span)));
  const double total = lengths_before.back();
  if (total == 0) return evenly_spaced(curve.domain(), count);

  // Each is measured from the one before, or else afresh from its span's start.
  std::vector<double> parameters{curve.domain().from};
  size_t k = 0;
  Interval rest = curve.knots().span_interval(spans[0]);
  double gone = 0;
  for (int i = 1; i + 1 < count; ++i) {
    const double length = total * i / (count - 1);
    while (k + 1 < spans.size() && lengths_before[k + 1] <= length) {
      rest = curve.knots().span_interval(spans[++k]);
      gone = lengths_before[k];
    }
    const Reached reached = reach_in_span(curve, spans[k], rest, length - gone);
    parameters.push_back(rest.from = reached.u);
    gone = length + reached.excess;
  }
  parameters.push_back(curve.domain().to);
  return parameters;
}

}  // namespace batten
