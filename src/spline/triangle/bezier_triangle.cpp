#include "spline/triangle/bezier_triangle.hpp"

#include "batten/evaluate.hpp"
#include "spline/measure/partials_frame.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// One round of de Casteljau's algorithm: P_ijk = u P_(i+1)jk + v P_i(j+1)k + w P_ij(k+1). With
/// shares that sum to 0, it takes a derivative in their direction.
TriangleDefinition blended_net(const TriangleDefinition& net, const std::array<double, 3>& shares) {
  TriangleDefinition next{net.degree - 1};
  next.points.reserve(next.size().total());
  for (int i = 0; i <= next.degree; ++i) {
    for (int j = 0; i + j <= next.degree; ++j)
      next.points.emplace_back(shares[0] * net.point(i + 1, j) + shares[1] * net.point(i, j + 1) +
                               shares[2] * net.point(i, j));
  }
  return next;
}

/// P_ijk = (i P_(i−1)jk + j P_i(j−1)k + k P_ij(k−1)) / n.
TriangleDefinition raised_once(const TriangleDefinition& triangle) {
  TriangleDefinition next{triangle.degree + 1};
  for (const auto& [i, j, k] : next.size().powers()) {
    Point sum = Point::Zero();
    if (i > 0) sum += i * triangle.point(i - 1, j);
    if (j > 0) sum += j * triangle.point(i, j - 1);
    if (k > 0) sum += k * triangle.point(i, j);
    next.points.emplace_back(sum / next.degree);
  }
  return next;
}

/// The net that, raised, is nearest to this one in least squares. Each round takes the transpose of
/// raising to the misses. Raising has one singular value for each degree m below n, whose square is
/// (n − m)(n + m + 2) / n², and a step of one over that clears its part of the error.
TriangleDefinition lowered_once(const TriangleDefinition& triangle) {
  const int n = triangle.degree;
  TriangleDefinition lower{n - 1};
  lower.points.assign(lower.size().total(), triangle.points[0]);
  for (int round = 0; round < 2 * n; ++round) {
    const int m = n - 1 - round % n;
    const double step = 1.0 * n / ((n - m) * (n + m + 2));
    const TriangleDefinition back = raised_once(lower);
    const auto miss = [&](int i, int j) -> Point {
      return triangle.point(i, j) - back.point(i, j);
    };
    for (const auto& [i, j, k] : lower.size().powers())
      lower.points[lower.size().index(i, j)] +=
          step * ((i + 1) * miss(i + 1, j) + (j + 1) * miss(i, j + 1) + (k + 1) * miss(i, j));
  }
  return lower;
}

}  // namespace

std::vector<std::array<int, 3>> TriangleSize::powers() const {
  std::vector<std::array<int, 3>> all;
  for (int i = 0; i <= degree; ++i) {
    for (int j = 0; i + j <= degree; ++j) all.push_back({i, j, degree - i - j});
  }
  return all;
}

void check_triangle(const TriangleDefinition& triangle) {
  if (triangle.degree < 1 || triangle.degree > max_triangle_degree)
    throw Error(Fault::degree, tr("the degree is {}; a triangle’s must be from 1 to {}",
                                  triangle.degree, max_triangle_degree));
  if (count_of(triangle.points) != triangle.size().total())
    throw Error(Fault::point_count,
                tr("a triangle of degree {} needs {} points, and has {}", triangle.degree,
                   triangle.size().total(), triangle.points.size()));
  for (const auto& [i, j, k] : triangle.size().powers()) {
    if (!is_usable(triangle.point(i, j)))
      throw Error(Fault::not_finite,
                  tr("points[{}][{}] must hold numbers within ±{}", i, j, max_magnitude));
  }
}

std::array<double, 3> barycentric_of(const Place& place) {
  const auto [u, v] = place;
  if (!(u >= 0 && v >= 0 && u + v <= 1 + 1e-14))
    throw Error(
        Fault::outside_domain,
        tr("(u, v) = ({}, {}) is outside the triangle, where u ≥ 0, v ≥ 0 and u + v ≤ 1", u, v));
  return {u, v, std::max(1 - (u + v), 0.0)};
}

std::vector<TriangleDefinition> de_casteljau_nets(const TriangleDefinition& triangle,
                                                  const Place& place) {
  const std::array<double, 3> shares = barycentric_of(place);
  std::vector nets{triangle};
  while (nets.back().degree > 0) nets.push_back(blended_net(nets.back(), shares));
  return nets;
}

// A derivative of order r is n! / (n − r)! times r differences of the net that has r rounds to go.
std::vector<Point> derivatives(const TriangleDefinition& triangle, const Place& place, int order) {
  const std::vector<TriangleDefinition> nets = de_casteljau_nets(triangle, place);
  std::vector<Point> partials(partial_index(0, std::max(order, 0)) + 1, Point::Zero());
  double factor = 1;
  for (int r = 0; r <= std::clamp(order, 0, triangle.degree); factor *= triangle.degree - r++) {
    for (int in_v = 0; in_v <= r; ++in_v) {
      TriangleDefinition net = nets[triangle.degree - r];
      while (net.degree > in_v) net = blended_net(net, {1, 0, -1});
      while (net.degree > 0) net = blended_net(net, {0, 1, -1});
      partials[partial_index(r - in_v, in_v)] = factor * net.points[0];
    }
  }
  return partials;
}

std::optional<SurfaceFrame> frame_at(const TriangleDefinition& triangle, const Place& place) {
  const Bounds bounds = bounds_of(triangle.points);
  const double noise = 1e-11 * bounds.diagonal() + 1e-15 * bounds.magnitude();
  return frame_from_partials(derivatives(triangle, place, 2), {noise, noise});
}

std::vector<double> bernstein_shares(TriangleSize size, const Place& place) {
  const std::array<double, 3> at = barycentric_of(place);
  std::vector<double> shares;
  for (const std::array<int, 3>& powers : size.powers()) {
    double share = 1;
    for (int axis = 0, taken = 0; axis < 3; ++axis) {
      for (int m = 1; m <= powers[axis]; ++m) share *= at[axis] * ++taken / m;
    }
    shares.push_back(share);
  }
  return shares;
}

TriangleDefinition with_degree(TriangleDefinition triangle, int degree) {
  while (triangle.degree != degree)
    triangle = degree > triangle.degree ? raised_once(triangle) : lowered_once(triangle);
  return triangle;
}

// Row i of the net is a Bézier curve of degree n − i in t, which is raised to degree n.
SurfaceDefinition as_patch(const TriangleDefinition& triangle) {
  const int n = triangle.degree;
  SurfaceDefinition patch{.degree = {n, n}, .size = {n + 1, n + 1}};
  for (int i = 0; i <= n; ++i) {
    std::vector<Point> row(&triangle.point(i, 0), &triangle.point(i, n - i) + 1);
    for (int p = n - i + 1; p <= n; ++p) {
      row.push_back(row.back());
      for (int j = p - 1; j > 0; --j) row[j] += 1.0 * j / p * (row[j - 1] - row[j]);
    }
    patch.points.insert(patch.points.end(), row.begin(), row.end());
  }
  return patch;
}

}  // namespace batten
