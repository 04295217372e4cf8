#include "fit/construct/compatible.hpp"

#include <map>
#include <utility>

#include "spline/chain.hpp"
#include "spline/evaluate/bezier.hpp"
#include "spline/messages.hpp"
#include "spline/refine/blossom.hpp"
#include "spline/refine/refine_parts.hpp"

namespace batten {
namespace {

void write_out_weights(CurveDefinition& curve) {
  curve.weights.resize(curve.points.size(), 1);
  const double first = curve.weights[0];
  for (double& weight : curve.weights) weight /= first;
}

bool is_one_but_for_rounding(double weight) { return std::abs(weight - 1) <= 1e-13; }

/// Knots that differ only by rounding would leave slivers of spans between them.
void join_near_knots(std::vector<CurveDefinition>& curves) {
  std::map<double, size_t> owners;
  for (size_t k = 0; k < curves.size(); ++k) {
    for (double& knot : curves[k].knots) {
      const auto near = owners.lower_bound(knot - 1e-14);
      if (near != owners.end() && near->first <= knot + 1e-14 && near->second != k) {
        knot = near->first;
      } else {
        owners.emplace(knot, k);
      }
    }
  }
}

/// The curve with its numerator and its denominator both multiplied by the denominator of `factor`.
/// On each span, B_i^p B_j^q = C(p, i) C(q, j) / C(p + q, i + j) B_(i+j)^(p+q).
CurveDefinition times_denominator(const Curve& curve, const Curve& factor) {
  const int p = curve.degree();
  const int q = factor.degree();
  if (p + q > max_degree)
    throw Error(
        Fault::degree,
        tr("a common denominator of these rational curves would have degree {}; the most is {}",
           p + q, max_degree));
  const auto binomials = [](int n) {
    std::vector<double> row{1};
    for (int i = 1; i <= n; ++i) row.push_back(row.back() * (n - i + 1) / i);
    return row;
  };
  const std::array choose{binomials(p), binomials(q), binomials(p + q)};
  CurveDefinition product{.degree = p + q, .dimension = 3, .knots = {0}};
  for (double from = 0; from < 1;) {
    const int own = curve.knots().span_at(from);
    const int other = factor.knots().span_at(from);
    const Interval part{from, std::min(curve.knots()[own + 1], factor.knots()[other + 1])};
    const SpanPoints a = bezier_points(curve, own, part);
    const SpanPoints b = bezier_points(factor, other, part);
    const bool is_joined =
        from > 0 && curve.knots().multiplicity(from) <= p && factor.knots().multiplicity(from) <= q;
    product.knots.insert(product.knots.end(), p + q + (is_joined || from == 0 ? 0 : 1), from);
    for (int k = is_joined ? 1 : 0; k <= p + q; ++k) {
      Homogeneous sum = Homogeneous::Zero();
      for (int i = std::max(k - q, 0); i <= std::min(k, p); ++i)
        sum += choose[0][i] * choose[1][k - i] / choose[2][k] * b(3, k - i) * a.col(i);
      product.points.push_back(project(sum));
      product.weights.push_back(sum.w());
    }
    from = part.to;
  }
  product.knots.insert(product.knots.end(), p + q + 1, 1);
  return product;
}

bool have_same_denominator(const CurveDefinition& a, const CurveDefinition& b) {
  return a.knots == b.knots &&
         std::equal(a.weights.begin(), a.weights.end(), b.weights.begin(), b.weights.end(),
                    [](double x, double y) { return is_one_but_for_rounding(x / y); });
}

}  // namespace

CurveDefinition in_unit_form(const Curve& curve) {
  if (curve.degree() == 0)
    throw Error(Fault::degree,
                tr("a curve of degree 0 has only separate points; raise its degree"));
  CurveDefinition unit = moved_to_domain(in_clamped_form(curve.definition()), {0, 1});
  unit.dimension = 3;
  write_out_weights(unit);
  return unit;
}

std::vector<CurveDefinition> on_same_knots(std::vector<CurveDefinition> curves) {
  int degree = 1;
  for (const CurveDefinition& curve : curves) degree = std::max(degree, curve.degree);
  join_near_knots(curves);
  std::vector<double> all;
  for (CurveDefinition& curve : curves) {
    curve = raised_to_degree(std::move(curve), degree);
    const std::vector<double> before = std::exchange(all, {});
    std::set_union(before.begin(), before.end(), curve.knots.begin(), curve.knots.end(),
                   std::back_inserter(all));
  }
  if (all.size() * curves.size() > max_net_points)
    throw Error(Fault::too_large,
                tr("these {} curves have {} knots between them, which is too many for one surface",
                   curves.size(), all.size()));
  const KnotVector knots(degree, all);
  for (CurveDefinition& curve : curves) {
    if (curve.knots != all) {
      const Curve old(curve);
      curve = from_blends(old, knots, false, change_of_basis(old.knots(), knots, false)).result;
    }
    write_out_weights(curve);
  }
  return curves;
}

std::vector<CurveDefinition> on_same_basis(std::vector<CurveDefinition> curves) {
  join_near_knots(curves);
  std::vector<CurveDefinition> denominators;
  for (const CurveDefinition& curve : curves) {
    const auto is_same = [&](const CurveDefinition& one) {
      return have_same_denominator(one, curve);
    };
    if (!std::all_of(curve.weights.begin(), curve.weights.end(), is_one_but_for_rounding) &&
        std::none_of(denominators.begin(), denominators.end(), is_same))
      denominators.push_back(curve);
  }
  for (CurveDefinition& curve : curves) {
    const CurveDefinition given = curve;
    for (const CurveDefinition& other : denominators) {
      if (!have_same_denominator(other, given))
        curve = times_denominator(Curve(curve), Curve(other));
    }
  }
  return on_same_knots(std::move(curves));
}

SurfaceDefinition without_idle_weights(SurfaceDefinition surface) {
  if (std::all_of(surface.weights.begin(), surface.weights.end(), is_one_but_for_rounding))
    surface.weights.clear();
  return surface;
}

}  // namespace batten
