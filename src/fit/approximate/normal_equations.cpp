#include "fit/approximate/normal_equations.hpp"

#include <utility>

#include "batten/basis.hpp"
#include "batten/error.hpp"
#include "fit/approximate/span_sums.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// A condition's row of the system: the functions from `first` on that count in it.
struct ConditionRow {
  int first;
  std::vector<double> values;
  /// The function whose freedom it uses up.
  int taken = 0;
};

ConditionRow row_for(const KnotVector& knots, double t, int order) {
  const int span = knots.span_at(t);
  const BasisValues values = basis_derivatives(knots, span, t, order)[order];
  int low = 0;
  int high = knots.degree();
  while (low < high && values[low] == 0) ++low;
  while (low < high && values[high] == 0) --high;
  return {span - knots.degree() + low, {values.begin() + low, values.begin() + high + 1}};
}

/// Schoenberg and Whitney: conditions in order can all be met only if each gets a function of its
/// own.
std::vector<ConditionRow> condition_rows(const Samples& samples, const KnotVector& knots,
                                         const std::vector<Condition>& conditions) {
  std::vector<ConditionRow> rows;
  int crowd_start = 0;
  for (int i = 0; i < count_of(conditions); ++i) {
    ConditionRow row = row_for(knots, samples.t[conditions[i].sample], conditions[i].order);
    const int next = rows.empty() ? 0 : rows.back().taken + 1;
    if (row.first >= next) crowd_start = i;
    row.taken = std::max(row.first, next);
    if (row.taken >= row.first + count_of(row.values)) {
      throw Error(Fault::conflict,
                  tr("rows {} to {} have {} pinned points and derivatives, which is more than the "
                     "{} control points there can meet; use more control points, or pin fewer",
                     samples.row_of(conditions[crowd_start].sample),
                     samples.row_of(conditions[i].sample), i - crowd_start + 1, i - crowd_start));
    }
    rows.push_back(std::move(row));
  }
  return rows;
}

/// Adds the sums over the samples to the system, a span at a time. `place` has each control point's
/// row in it.
void add_samples(BandedSystem& system, const std::vector<int>& place, const KnotVector& knots,
                 const WeightedSamples& data) {
  const int p = knots.degree();
  const std::vector<double>& t = data.samples.t;
  const auto end = t.begin() + data.samples.count();
  SpanSums sums(p);
  for (auto first = t.begin(); first != end;) {
    const int span = knots.span_at(*first);
    const auto next = knots[span + 1] == knots.domain().to
                          ? end
                          : std::lower_bound(first + 1, end, knots[span + 1]);
    const SampleRange range{static_cast<int>(first - t.begin()),
                            static_cast<int>(next - t.begin())};
    if (p == 3)
      sum_over_cubic_span(knots, span, data, range, sums);
    else
      sum_over_span(knots, span, data, range, sums);
    for (int i = 0; i <= p; ++i) {
      for (int j = 0; j <= p; ++j)
        system.add(place[span - p + i], place[span - p + j], sums.products(i, j));
      system.right_side(place[span - p + i]) += sums.sides.row(i).transpose();
    }
    first = next;
  }
}

/// Where the unknowns stand in the system. Each condition's Lagrange multiplier comes straight
/// after the control point that it takes, which keeps the system banded.
struct UnknownOrder {
  /// For each function. A closed curve's last p are its first again.
  std::vector<int> of_function;
  std::vector<int> of_condition;
  int size = 0;
  int reach = 1;

  UnknownOrder(const KnotVector& knots, bool closed, const std::vector<ConditionRow>& rows) {
    const int p = knots.degree();
    const int count = knots.function_count() - (closed ? p : 0);
    std::vector<int> slots(count, 1);
    for (const ConditionRow& row : rows) {
      of_condition.push_back(slots[row.taken % count]);
      ++slots[row.taken % count];
    }
    for (int i = 0; i < count; ++i) {
      of_function.push_back(size);
      size += slots[i];
    }
    for (int i = count; i < knots.function_count(); ++i)
      of_function.push_back(of_function[i - count]);
    for (size_t c = 0; c < rows.size(); ++c) of_condition[c] += of_function[rows[c].taken];
    for (int first = 0; first + p < knots.function_count(); ++first) {
      int extent = 0;
      for (int i = first; i <= first + p; ++i) extent += slots[i % count];
      reach = std::max(reach, extent - 1);
    }
  }
};

}  // namespace

// With N the basis at the samples, W their weights and M P = c the conditions, the control points P
// that minimise Σ wₖ ‖C(tₖ) − yₖ‖² and the Lagrange multipliers λ solve
//   Nᵀ W N P + Mᵀ λ = Nᵀ W y
//         M P       = c.
Fitted constrained_least_squares(const Samples& samples, const KnotVector& knots,
                                 std::span<const double> weights,
                                 const std::vector<Condition>& conditions, const Pulls& pulls) {
  const int p = knots.degree();
  const std::vector<ConditionRow> rows = condition_rows(samples, knots, conditions);
  const UnknownOrder order(knots, samples.closed, rows);
  const std::vector<int>& place = order.of_function;

  // Working from a point of the data keeps the digits of data far from the origin.
  const Point origin = samples.points[0];
  const double heaviest =
      weights.empty()
          ? 1
          : std::max(*std::max_element(weights.begin(), weights.end()), 1 / max_magnitude);
  BandedSystem system(order.size, order.reach, samples.closed);
  add_samples(system, place, knots, {samples, weights, heaviest, origin});
  add_samples(system, place, knots, {pulls.samples, pulls.weights, heaviest, origin});
  // Each condition is scaled to a largest factor of 1, since a derivative's may be of any size.
  for (size_t c = 0; c < rows.size(); ++c) {
    const ConditionRow& row = rows[c];
    const int multiplier = order.of_condition[c];
    const double size =
        Eigen::VectorXd::Map(row.values.data(), count_of(row.values)).cwiseAbs().maxCoeff();
    for (int j = 0; j < count_of(row.values); ++j) {
      system.add(multiplier, place[row.first + j], row.values[j] / size);
      system.add(place[row.first + j], multiplier, row.values[j] / size);
    }
    Point value = conditions[c].value;
    if (conditions[c].order == 0) value -= origin;
    system.right_side(multiplier) = value / size;
  }

  Fitted fitted{.curve = {.degree = p,
                          .knots = listed_knots(knots, samples.closed),
                          .closed = samples.closed},
                .system = system.picture()};
  const std::optional<std::vector<Point>> solution = system.solve();
  if (!solution)
    throw Error(Fault::conflict, tr("the data and the pinned rows do not settle these control "
                                    "points; use fewer, or a lower degree"));
  for (int i = 0; i < knots.function_count() - (samples.closed ? p : 0); ++i)
    fitted.curve.points.emplace_back(origin + (*solution)[place[i]]);
  return fitted;
}

}  // namespace batten
