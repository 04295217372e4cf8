#include "scene/edits/basis_edits.hpp"

#include "batten/detail/checks.hpp"
#include "batten/detail/knot_lists.hpp"
#include "batten/detail/point_helpers.hpp"
#include "batten/error.hpp"
#include "spline/messages.hpp"

namespace batten {

BasisDefinition bernstein_basis(int degree, Interval interval) {
  if (!(interval.from < interval.to)) {
    throw Error(Fault::empty_domain,
                tr("the interval is [{}, {}]; it must run from a number to a larger one",
                   interval.from, interval.to));
  }
  return {degree, KnotVector::clamped(degree, degree + 1, interval).values()};
}

std::optional<BasisPreset> preset_of(const BasisDefinition& basis) {
  const std::vector<DistinctKnot> runs = distinct_knots(basis.knots);
  const bool is_clamped =
      runs.front().multiplicity > basis.degree && runs.back().multiplicity > basis.degree;
  if (is_clamped && runs.size() == 2) return BasisPreset::bernstein;
  if (is_evenly_spaced(basis.knots)) return BasisPreset::uniform;
  return is_clamped ? std::optional(BasisPreset::clamped) : std::nullopt;
}

BasisDefinition with_preset(const BasisDefinition& basis, BasisPreset preset) {
  const int p = basis.degree;
  const int count = std::max(count_of(basis.knots) - p - 1, p + 3);
  if (preset == BasisPreset::bernstein) return bernstein_basis(p, {0, 1});
  if (preset == BasisPreset::uniform) return {p, KnotVector::uniform(p, count).values()};
  return {p, KnotVector::clamped(p, count, {0, static_cast<double>(count - p)}).values()};
}

BasisDefinition with_degree(const BasisDefinition& basis, int degree) {
  check_degree(degree);
  const std::optional<BasisPreset> preset = preset_of(basis);
  if (!preset || preset == BasisPreset::uniform) return {degree, basis.knots};
  std::vector<double> knots(basis.knots.begin() + basis.degree, basis.knots.end() - basis.degree);
  knots.insert(knots.begin(), degree, basis.knots.front());
  knots.insert(knots.end(), degree, basis.knots.back());
  return {degree, std::move(knots)};
}

}  // namespace batten
