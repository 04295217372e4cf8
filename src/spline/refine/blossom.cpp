#include "spline/refine/blossom.hpp"

#include <algorithm>

#include "batten/basis.hpp"
#include "spline/evaluate/raise_basis.hpp"

// The blossom of a polynomial of degree p is the one function of p arguments that is symmetric,
// affine in each, and equal to the polynomial where they are all equal. A spline's control point
// P_i is the blossom, at the knots u_(i+1) to u_(i+p), of any span on which P_i acts. So its points
// on other knots are values of the same blossoms at those knots.

namespace batten {
namespace {

/// The share of each of the span's points in the blossom at p ascending `arguments`: Cox–de Boor
/// with another u at each level. Taking the arguments outwards from the span keeps every step that
/// counts a convex combination.
BasisValues blossom_shares(const KnotVector& knots, int span, std::vector<double> arguments) {
  const auto first_inside = std::lower_bound(arguments.begin(), arguments.end(), knots[span]);
  std::reverse(arguments.begin(), first_inside);
  std::rotate(arguments.begin(), first_inside, arguments.end());

  BasisValues shares = BasisValues::Zero(knots.degree() + 1);
  shares[0] = 1;
  for (int d = 1; d <= knots.degree(); ++d)
    raise_basis(knots.values(), d, span, arguments[d - 1], shares);
  return shares;
}

/// The blossom of a polynomial taken as one of a degree higher is the mean of its own blossom with
/// each argument left out in turn.
BasisValues elevated_shares(const KnotVector& knots, int span,
                            const std::vector<double>& arguments) {
  BasisValues shares = BasisValues::Zero(knots.degree() + 1);
  for (const DistinctKnot& run : distinct_knots(arguments)) {
    std::vector<double> others = arguments;
    others.erase(others.begin() + run.first);
    shares += run.multiplicity * blossom_shares(knots, span, std::move(others));
  }
  return shares / count_of(arguments);
}

/// The blend of the points from `first` on, without the zero shares at either end.
Blend trimmed_blend(int first, const BasisValues& shares) {
  int low = 0;
  int high = count_of(shares) - 1;
  while (low < high && shares[low] == 0) ++low;
  while (low < high && shares[high] == 0) --high;
  return {first + low, {shares.begin() + low, shares.begin() + high + 1}};
}

/// A control point on `to`, from those on `from`.
Blend blossom_point(const KnotVector& from, const KnotVector& to, const BlossomSite& site) {
  const auto [i, span] = site;
  const auto window = to.values().begin() + i + 1;
  const std::vector<double> arguments(window, window + to.degree());
  const BasisValues shares = to.degree() == from.degree() ? blossom_shares(from, span, arguments)
                                                          : elevated_shares(from, span, arguments);
  return trimmed_blend(span - from.degree(), shares);
}

}  // namespace

Homogeneous Blend::apply_to(const Curve& curve) const {
  Homogeneous sum = Homogeneous::Zero();
  for (int j = 0; j < count_of(shares); ++j) sum += shares[j] * curve.homogeneous_point(first + j);
  return sum;
}

BlossomSite blossom_site(const KnotVector& from, const KnotVector& to, bool closed, int index) {
  const Interval domain = to.domain();
  // Behind a repeated seam, a point acts on the domain only as its wrapped copy.
  const bool acts_as_copy = closed && to[index + to.degree() + 1] <= domain.from;
  const int point = acts_as_copy ? index + to.function_count() - to.degree() : index;
  const double start = std::min(domain.clamp(to[point]), std::nextafter(domain.to, domain.from));
  return {point, from.span_at(start)};
}

std::vector<Blend> change_of_basis(const KnotVector& from, const KnotVector& to, bool closed) {
  std::vector<Blend> blends(to.function_count() - (closed ? to.degree() : 0));
  for (int i = 0; i < count_of(blends); ++i)
    blends[i] = blossom_point(from, to, blossom_site(from, to, closed, i));
  return blends;
}

}  // namespace batten
