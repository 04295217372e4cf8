#include "batten/evaluate.hpp"
#include "spline/triangle/triangle_facets.hpp"
#include "support/curves.hpp"

namespace batten {
namespace {

TEST(BezierTriangle, DeCasteljauIsTheSumOfBernsteinsPolynomials) {
  Random random(76);
  for (int n = 1; n <= 8; ++n) {
    const double u = random.between(0, 1);
    const double v = random.between(0, 1 - u);
    TriangleDefinition triangle{n};
    Point sum = Point::Zero();
    for (const auto& [i, j, k] : triangle.size().powers()) {
      const double share = std::tgamma(n + 1) / std::tgamma(i + 1) / std::tgamma(j + 1) /
                           std::tgamma(k + 1) * std::pow(u, i) * std::pow(v, j) *
                           std::pow(1 - u - v, k);
      EXPECT_NEAR(bernstein_shares({n}, {u, v})[triangle.points.size()], share, 1e-13);
      sum += share * triangle.points.emplace_back(random.point());
    }
    EXPECT_TRUE(near(derivatives(triangle, {u, v}, 0)[0], sum, 1e-13));
    EXPECT_TRUE(
        near(derivatives(with_degree(with_degree(triangle, max_triangle_degree), n), {u, v}, 0)[0],
             sum, 1e-9));
    EXPECT_TRUE(near(derivatives(with_degree(triangle, n + 2), {u, v}, 0)[0], sum, 1e-13));
    EXPECT_TRUE(near(point_at(Surface(as_patch(triangle)), {u, v / (1 - u)}), sum, 1e-13));
  }
}

TEST(BezierTriangle, HasTheDerivativesAndCurvatureOfItsPolynomial) {
  // (u, v, u² + 3uv).
  const TriangleDefinition triangle{
      2, {{0, 0, 0}, {0, 0.5, 0}, {0, 1, 0}, {0.5, 0, 0}, {0.5, 0.5, 1.5}, {1, 0, 1}}};
  const std::vector<Point> partials = derivatives(triangle, {0.2, 0.3}, 3);
  const std::vector<Point> expected{{0.2, 0.3, 0.22}, {1, 0, 1.3}, {0, 1, 0.6}, {0, 0, 2},
                                    {0, 0, 3},        {0, 0, 0},   {0, 0, 0}};
  for (size_t k = 0; k < expected.size(); ++k) EXPECT_TRUE(near(partials[k], expected[k], 1e-14));
  const Faceted facets = facets_of(triangle);
  EXPECT_NEAR(facets.strip->vertices[0].curvature[0] / facets.unit / facets.unit, -9, 1e-5);
  EXPECT_TRUE(refuses(
      [&] {
        derivatives(triangle, {0.6, 0.6}, 0);
      },
      Fault::outside_domain, "u + v ≤ 1"));
}

}  // namespace
}  // namespace batten
