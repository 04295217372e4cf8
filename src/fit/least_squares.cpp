#include "fit/least_squares.hpp"

#include <fmt/format.h>

#include <utility>

#include "spline/basis.hpp"
#include "spline/error.hpp"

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
      throw Error(
          Fault::conflict,
          fmt::format("rows {} to {} have {} pinned points and derivatives, which is more than the "
                      "{} control points "
                      "there can meet; use more control points, or pin fewer",
                      samples.row_of(conditions[crowd_start].sample),
                      samples.row_of(conditions[i].sample), i - crowd_start + 1, i - crowd_start));
    }
    rows.push_back(std::move(row));
  }
  return rows;
}

/// The same theorem the other way: each function needs a site of its own under it.
void check_data_under_knots(const KnotVector& knots, const std::vector<double>& sites) {
  const int p = knots.degree();
  auto site = sites.begin();
  for (int i = 0; i < knots.function_count(); ++i, ++site) {
    const bool reaches_start = knots[i] == knots[i + p];
    const bool reaches_end = knots[i + 1] == knots.domain().to;
    while (site != sites.end() &&
           (*site < knots[i] || (*site == knots[i] && !reaches_start && *site > sites.front())))
      ++site;
    if (site != sites.end() && (*site < knots[i + p + 1] || reaches_end || *site == sites.back()))
      continue;
    throw Error(Fault::point_count, fmt::format("there is too little data between u = {} and {} "
                                                "for the knots there; use fewer control points",
                                                knots[i], knots[i + p + 1]));
  }
}

std::vector<Condition> pins_and_derivatives(const Samples& samples, const FitDefinition& fit) {
  std::vector<Condition> conditions = given_derivatives(samples, fit);
  if (fit.pinned) {
    for (const int row : *fit.pinned)
      conditions.push_back({samples.of_row[row], 0, samples.points[samples.of_row[row]]});
  } else {
    for (const int end : {0, samples.count() - 1})
      conditions.push_back({end, 0, samples.points[end]});
  }
  // At the end, the derivative reaches back further than the point does, so it must come first.
  const auto key = [&](const Condition& one) {
    return std::pair(samples.t[one.sample],
                     samples.t[one.sample] == samples.t.back() ? -one.order : one.order);
  };
  std::sort(conditions.begin(), conditions.end(),
            [&](const Condition& a, const Condition& b) { return key(a) < key(b); });
  const auto same_place = [&](const Condition& a, const Condition& b) {
    if (key(a) != key(b)) return false;
    if (a.value == b.value) return true;
    throw Error(Fault::conflict,
                fmt::format("rows {} and {} are both pinned, with different values at {}",
                            samples.row_of(std::min(a.sample, b.sample)),
                            samples.row_of(std::max(a.sample, b.sample)), samples.t[a.sample]));
  };
  conditions.erase(std::unique(conditions.begin(), conditions.end(), same_place), conditions.end());
  return conditions;
}

/// Cox and de Boor's recursion on one span of a cubic, with its divisions done once.
class CubicBasis {
 public:
  CubicBasis() = default;
  CubicBasis(const KnotVector& knots, int span) {
    std::copy_n(&knots.values()[span - 2], 6, t_.begin());
    over_ = {1 / (t_[3] - t_[2]), 1 / (t_[3] - t_[1]), 1 / (t_[4] - t_[2]),
             1 / (t_[3] - t_[0]), 1 / (t_[4] - t_[1]), 1 / (t_[5] - t_[2])};
  }

  Eigen::Vector4d at(double u) const {
    const double falling = (t_[3] - u) * over_[0] * over_[1];
    const double rising = (u - t_[2]) * over_[0] * over_[2];
    const double left = (t_[3] - u) * falling * over_[3];
    const double middle = ((u - t_[1]) * falling + (t_[4] - u) * rising) * over_[4];
    const double right = (u - t_[2]) * rising * over_[5];
    return {(t_[3] - u) * left, (u - t_[0]) * left + (t_[4] - u) * middle,
            (u - t_[1]) * middle + (t_[5] - u) * right, (u - t_[2]) * right};
  }

 private:
  std::array<double, 6> t_{};
  std::array<double, 6> over_{};
};

struct NormalEquations {
  const Samples& samples;
  const KnotVector& knots;
  std::span<const double> weights;
  double heaviest;
  /// Each control point's row in the system.
  const std::vector<int>& place;

  /// Sums a span at a time. `Order` is p + 1, where knowing it lets the sums stay in registers.
  template <int Order>
  void add_to(BandedSystem& system) const {
    const int p = Order == Eigen::Dynamic ? knots.degree() : Order - 1;
    Eigen::Matrix<double, Order, Order> products(p + 1, p + 1);
    Eigen::Matrix<double, Order, 3> sides(p + 1, 3);
    Eigen::Matrix<double, Order, 1> values(p + 1);
    Eigen::Matrix<double, Order, 1> weighted(p + 1);
    for (int k = 0; k < samples.count();) {
      const int span = knots.span_at(samples.t[k]);
      const double end = knots[span + 1];
      const int first = k;
      const CubicBasis cubic = Order == 4 ? CubicBasis(knots, span) : CubicBasis();
      products.setZero();
      sides.setZero();
      for (; k < samples.count() && (k == first || samples.t[k] < end || end == knots.domain().to);
           ++k) {
        if constexpr (Order == 4)
          values = cubic.at(samples.t[k]);
        else
          values = basis_functions(knots, span, samples.t[k]);
        weighted = (weights.empty() ? 1 : weights[k] / heaviest) * values;
        products += weighted.lazyProduct(values.transpose());
        sides += weighted.lazyProduct((samples.points[k] - samples.points[0]).transpose());
      }
      for (int i = 0; i <= p; ++i) {
        for (int j = 0; j <= p; ++j)
          system.add(place[span - p + i], place[span - p + j], products(i, j));
        system.right_side(place[span - p + i]) += sides.row(i).transpose();
      }
    }
  }
};

}  // namespace

KnotVector knots_for(const Samples& samples, const FitDefinition& fit,
                     const std::vector<double>& sites) {
  if (!fit.knots.empty()) {
    KnotVector knots(fit.degree.value_or(3), fit.knots);
    if (fit.count && *fit.count != knots.function_count()) {
      throw Error(
          Fault::knot_count,
          fmt::format("{} control points of degree {} need {} knots; there are {}", *fit.count,
                      knots.degree(), *fit.count + knots.degree() + 1, fit.knots.size()));
    }
    if (knots.domain().contains(samples.t.front()) && knots.domain().contains(samples.t.back()))
      return knots;
    throw Error(
        Fault::outside_domain,
        fmt::format("the parameters run from {} to {}, outside the knots' domain [{}, {}]",
                    samples.t.front(), samples.t.back(), knots.domain().from, knots.domain().to));
  }
  const int available = count_of(sites);
  if (fit.count > available) {
    throw Error(
        Fault::point_count,
        fmt::format(
            "{} control points are more than the data can settle: it has {} different parameters{}",
            *fit.count, available, fit.data_weights.empty() ? "" : " whose weight is not zero"));
  }
  if (fit.count && *fit.count <= fit.degree.value_or(1)) {
    throw Error(Fault::point_count,
                fmt::format("degree {} needs at least {} control points; the count is {}",
                            fit.degree.value_or(1), fit.degree.value_or(1) + 1, *fit.count));
  }
  const int p = degree_for(fit, fit.count.value_or(available));
  const int count = fit.count.value_or(
      std::clamp(static_cast<int>(std::sqrt(2.0 * available)) + 1, p + 1, available));
  return knots_at(p, knot_places(p, count, available), sites);
}

std::vector<double> knot_places(int degree, int count, int site_count) {
  // The averages of `degree` neighbours among `count` evenly spread sites.
  std::vector<double> places(count - degree - 1);
  for (int j = 1; j <= count_of(places); ++j)
    places[j - 1] = (j + (degree - 1) / 2.0) * (site_count - 1) / (count - 1);
  return places;
}

KnotVector knots_at(int degree, std::span<const double> places, std::span<const double> sites) {
  std::vector<double> knots(degree + 1, sites.front());
  for (const double place : places) {
    const auto below = static_cast<size_t>(place);
    knots.push_back(Interval{sites[below], sites[below + 1]}.at(place - std::floor(place)));
  }
  knots.insert(knots.end(), degree + 1, sites.back());
  return {degree, std::move(knots)};
}

// The normal equations, with a Lagrange multiplier for each condition placed beside the control
// point that it takes, which keeps the system banded.
Fitted constrained_least_squares(const Samples& samples, const KnotVector& knots,
                                 std::span<const double> weights,
                                 const std::vector<Condition>& conditions) {
  const int p = knots.degree();
  const int count = knots.function_count();
  const std::vector<ConditionRow> rows = condition_rows(samples, knots, conditions);
  std::vector<int> place(count + 1, 1);
  place[0] = 0;
  for (const ConditionRow& row : rows) ++place[row.taken + 1];
  for (int i = 1; i <= count; ++i) place[i] += place[i - 1];
  int reach = 1;
  for (int i = 0; i + p < count; ++i) reach = std::max(reach, place[i + p + 1] - 1 - place[i]);

  // Working from a point of the data keeps the digits of data far from the origin.
  const Point origin = samples.points[0];
  const double heaviest =
      weights.empty()
          ? 1
          : std::max(*std::max_element(weights.begin(), weights.end()), 1 / max_magnitude);
  BandedSystem system(place[count], reach);
  const NormalEquations equations{samples, knots, weights, heaviest, place};
  p == 3 ? equations.add_to<4>(system) : equations.add_to<Eigen::Dynamic>(system);
  for (size_t c = 0; c < rows.size(); ++c) {
    const int multiplier = place[rows[c].taken] + 1;
    const double size =
        Eigen::Map<const Eigen::VectorXd>(rows[c].values.data(), count_of(rows[c].values))
            .cwiseAbs()
            .maxCoeff();
    for (int j = 0; j < count_of(rows[c].values); ++j) {
      system.add(multiplier, place[rows[c].first + j], rows[c].values[j] / size);
      system.add(place[rows[c].first + j], multiplier, rows[c].values[j] / size);
    }
    system.right_side(multiplier) =
        (conditions[c].order == 0 ? Point(conditions[c].value - origin) : conditions[c].value) /
        size;
  }

  Fitted fitted{.curve = {.degree = p, .knots = knots.values()}, .system = system.picture()};
  const std::optional<std::vector<Point>> solution = system.solve();
  if (!solution)
    throw Error(Fault::conflict,
                "the data and the pinned rows do not settle these control points; use fewer, or a "
                "lower degree");
  for (int i = 0; i < count; ++i) fitted.curve.points.emplace_back(origin + (*solution)[place[i]]);
  return fitted;
}

Fitted least_squares(const Samples& samples, const FitDefinition& fit) {
  const std::vector<Condition> conditions = pins_and_derivatives(samples, fit);
  std::vector<double> weights(fit.data_weights.size());
  for (size_t row = 0; row < weights.size(); ++row)
    weights[samples.of_row[row]] = fit.data_weights[row];

  // A point of no weight tells the fit nothing, unless it is pinned.
  std::vector<double> sites;
  sites.reserve(samples.t.size() + conditions.size());
  for (int i = 0; i < samples.count(); ++i) {
    if (weights.empty() || weights[i] > 0) sites.push_back(samples.t[i]);
  }
  for (const Condition& condition : conditions) {
    if (condition.order == 0 && !weights.empty()) sites.push_back(samples.t[condition.sample]);
  }
  std::inplace_merge(sites.begin(), std::is_sorted_until(sites.begin(), sites.end()), sites.end());
  sites.erase(std::unique(sites.begin(), sites.end()), sites.end());
  if (sites.size() < 2)
    throw Error(Fault::point_count, "a fit needs 2 different points whose weights are not zero");

  // The knots span all the data, weighted or not.
  const Interval weighted{std::exchange(sites.front(), samples.t.front()),
                          std::exchange(sites.back(), samples.t.back())};
  const KnotVector knots = knots_for(samples, fit, sites);
  sites.front() = weighted.from;
  sites.back() = weighted.to;
  for (const Condition& condition : conditions) {
    if (condition.order > 0)
      sites.insert(std::upper_bound(sites.begin(), sites.end(), samples.t[condition.sample]),
                   samples.t[condition.sample]);
  }
  check_data_under_knots(knots, sites);
  return constrained_least_squares(samples, knots, weights, conditions);
}

}  // namespace batten
