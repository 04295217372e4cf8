
#include "batten/basis.hpp"
#include "batten/detail/checks.hpp"
#include "batten/detail/direction_names.hpp"
#include "batten/error.hpp"
#include "batten/evaluate.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// Leibniz's rule on A = w S, in both directions. With (k, l) for k derivatives by u and l by v,
/// S^(k,l) = (A^(k,l) − Σ binomial(k, i) binomial(l, j) w^(i,j) S^(k−i,l−j)) / w, summed over all
/// (i, j) but (0, 0). The derivatives of w vanish past `degree`.
std::vector<Point> projected_partials(const std::vector<Homogeneous>& lifted,
                                      std::array<int, 2> degree, int order) {
  std::vector<Point> result(lifted.size());
  for (int k = 0; k <= order; ++k) {
    for (int l = 0; k + l <= order; ++l) {
      Point value = lifted[partial_index(k, l)].head<3>();
      double u_binomial = 1;
      for (int i = 0; i <= std::min(k, degree[along_u]); ++i) {
        double v_binomial = 1;
        for (int j = 0; j <= std::min(l, degree[along_v]); ++j) {
          if (i + j > 0) {
            value -= u_binomial * v_binomial * lifted[partial_index(i, j)].w() *
                     result[partial_index(k - i, l - j)];
          }
          v_binomial = v_binomial * (l - j) / (j + 1);
        }
        u_binomial = u_binomial * (k - i) / (i + 1);
      }
      result[partial_index(k, l)] = value / lifted[0].w();
    }
  }
  return result;
}

}  // namespace

std::vector<Point> derivatives(const Surface& surface, const Place& place, int order) {
  std::vector<Point> result =
      derivatives_on_spans(surface, surface.spans_at(place), place, std::max(order, 0));
  for (const Point& value : result) {
    if (!value.allFinite())
      throw Error(Fault::too_large,
                  tr("a derivative at ({}, {}) is too large to represent", place[0], place[1]));
  }
  return result;
}

std::vector<Point> derivatives_on_spans(const Surface& surface, std::array<int, 2> spans,
                                        const Place& place, int order) {
  const auto [p, q] = surface.definition().degree;
  const auto in_u =
      basis_derivatives(surface.knots(along_u), spans[along_u], place[along_u], std::min(order, p));
  const auto in_v =
      basis_derivatives(surface.knots(along_v), spans[along_v], place[along_v], std::min(order, q));
  const int first_row = spans[along_u] - p;
  const int first_column = spans[along_v] - q;
  const auto weight = [&](int i, int j) {
    return surface.is_rational() ? surface.weight(first_row + i, first_column + j) : 1;
  };

  // As for a curve, measuring from the point with the largest share keeps the digits. It also makes
  // a collapsed edge's derivative exactly zero.
  Point origin = Point::Zero();
  double largest = -1;
  for (int i = 0; i <= p; ++i) {
    for (int j = 0; j <= q; ++j) {
      const double share = in_u[0][i] * in_v[0][j] * weight(i, j);
      if (share > largest) {
        largest = share;
        origin = surface.point(first_row + i, first_column + j);
      }
    }
  }

  // (A, w)^(k,l) = Σ_i N_i^(k)(u) Σ_j N_j^(l)(v) P_ij, in homogeneous coordinates.
  std::vector<Homogeneous> lifted(partial_index(0, order) + 1, Homogeneous::Zero());
  SpanPoints row(4, q + 1);
  for (int i = 0; i <= p; ++i) {
    for (int j = 0; j <= q; ++j)
      row.col(j) = lift(surface.point(first_row + i, first_column + j) - origin, weight(i, j));
    for (int l = 0; l < count_of(in_v); ++l) {
      Homogeneous collapsed = row.lazyProduct(in_v[l]);
      if (!surface.is_rational()) collapsed.w() = 0;
      for (int k = 0; k < count_of(in_u) && k + l <= order; ++k)
        lifted[partial_index(k, l)] += in_u[k][i] * collapsed;
    }
  }
  if (!surface.is_rational()) lifted[0].w() = 1;
  std::vector<Point> result = projected_partials(
      lifted, surface.is_rational() ? std::array{p, q} : std::array{0, 0}, order);
  result[0] += origin;
  return result;
}

// Each of its control points is the point at `at` of a line of the net that runs the other way.
CurveDefinition isocurve(const Surface& surface, Along along, double at) {
  const Along fixed = across(along);
  check_in_domain(at, surface.domain(fixed), letter_of(fixed));
  const int span = surface.knots(fixed).span_at(at);
  const BasisValues basis = basis_functions(surface.knots(fixed), span, at);
  CurveDefinition curve = surface.definition().line(along, 0);
  for (int k = 0; k < count_of(curve.points); ++k) {
    Homogeneous sum = Homogeneous::Zero();
    for (int m = 0; m < basis.size(); ++m) {
      std::array<int, 2> index{k, k};
      index[fixed] = span - surface.degree(fixed) + m;
      sum += basis[m] * lift(surface.point(index[0], index[1]), surface.weight(index[0], index[1]));
    }
    // An average of values at a limit can pass it by rounding alone.
    curve.points[k] = project(sum).cwiseMax(-max_magnitude).cwiseMin(max_magnitude);
    if (surface.is_rational())
      curve.weights[k] = std::clamp(sum.w(), 1 / max_magnitude, max_magnitude);
  }
  return curve;
}

double rational_share(const Surface& surface, int listed_index, const Place& place) {
  const std::array<int, 2> spans = surface.spans_at(place);
  const BasisValues in_u = basis_functions(surface.knots(along_u), spans[along_u], place[along_u]);
  const BasisValues in_v = basis_functions(surface.knots(along_v), spans[along_v], place[along_v]);
  double own = 0;
  double total = 0;
  for (int i = 0; i < in_u.size(); ++i) {
    for (int j = 0; j < in_v.size(); ++j) {
      const int row = spans[along_u] - surface.degree(along_u) + i;
      const int column = spans[along_v] - surface.degree(along_v) + j;
      const double share = in_u[i] * in_v[j] * surface.weight(row, column);
      total += share;
      if (surface.listed_index(row, column) == listed_index) own += share;
    }
  }
  return own / total;
}

}  // namespace batten
