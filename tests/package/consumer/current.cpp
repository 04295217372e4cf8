// Checks what the library has gained since release 0.1 against closed forms, through the headers
// that declare it.

#include <batten/basis.hpp>
#include <batten/conics.hpp>
#include <batten/construct.hpp>
#include <batten/evaluate.hpp>
#include <batten/measure.hpp>
#include <batten/queries.hpp>
#include <batten/refine.hpp>
#include <batten/simplify.hpp>
#include <batten/surface_fit.hpp>
#include <batten/tessellate.hpp>
#include <cmath>

#include "check.hpp"

using namespace batten;

namespace {

/// (u, u²).
Curve parabola() { return Curve({.degree = 2, .points = {{0, 0, 0}, {0.5, 0, 0}, {1, 1, 0}}}); }

/// (u, v, uv).
Surface saddle() {
  return Surface(
      {.degree = {1, 1}, .size = {2, 2}, .points = {{0, 0, 0}, {0, 1, 0}, {1, 0, 0}, {1, 1, 1}}});
}

template <class Action>
bool is_refused(const Action& action) {
  try {
    action();
  } catch (const Error&) {
    return true;
  }
  return false;
}

void use_basis() {
  const KnotVector knots = KnotVector::uniform(3, 4);
  const BasisValues values = basis_functions(knots, knots.span_at(3), 3);
  CHECK(is_at(values, 1.0 / 6, 4.0 / 6, 1.0 / 6) && values[3] == 0);
  CHECK(is_at(basis_derivatives(knots, 3, 3, 1)[1], -0.5, 0, 0.5));
  CHECK(is_at(rational_basis(parabola(), 2, 0.5), 0.25, 0.5, 0.25));
  CHECK(is_at(de_casteljau(parabola(), 0.3), 0.3, 0.09));
}

void use_refinement() {
  const Refinement inserted = insert_knot(parabola(), 0.5);
  CHECK(is_at(inserted.result.points[1], 0.25, 0) && is_at(inserted.result.points[2], 0.75, 0.5));
  CHECK(is_at(project(inserted.blends[2].apply_to(parabola())), 0.75, 0.5));
  CHECK(is_at(refine_at_midpoints(parabola()).result.points[2], 0.75, 0.5));
  const CurveDefinition cubic = elevate_degree(parabola()).result;
  CHECK(is_at(cubic.points[1], 1.0 / 3, 0) && is_at(cubic.points[2], 2.0 / 3, 1.0 / 3));

  // Over [a, b] the parabola's middle Bézier point is ((a + b) / 2, ab).
  CHECK(is_at(split(parabola(), 0.4)[1].points[1], 0.7, 0.4));
  CHECK(is_at(clamp_to(parabola(), {0.2, 0.6}).result.points[1], 0.4, 0.12));
  CHECK(is_at(bezier_pieces(Curve(inserted.result)).at(1).points[1], 0.75, 0.5));

  const Curve refined(inserted.result);
  CHECK(nearest_removable_knot(refined, 0.4) == 0.5);
  for (const Simplification& undone : {remove_knot(refined, 0.5), reduce_degree(Curve(cubic))})
    CHECK(undone.is_exact && is_near(undone.deviation, 0) &&
          is_at(undone.result.points[1], 0.5, 0));
  CHECK(is_refused([&] { remove_knot(refined, NAN); }));
}

void use_conics() {
  const Curve circle(elliptic_arc(Point::Zero(), 2, 2, {0, 360}));
  CHECK(conic_of(circle, 2) == Conic::circle && conic_of(parabola(), 2) == Conic::parabola);
  const Polyline polyline = tessellate(circle, circle.domain(), 1e-3).at(0);
  CHECK(polyline.front().u == 0 && polyline.back().u == 1);
  for (std::size_t i = 1; i < polyline.size(); ++i) {
    CHECK(is_near(polyline[i].point.norm(), 2));
    CHECK(((polyline[i - 1].point + polyline[i].point) / 2).norm() >= 2 - 1e-3);
  }
}

void use_surfaces() {
  for (const SurfaceDefinition& same :
       {insert_knot(saddle(), along_u, 0.3), refine_at_midpoints(saddle(), along_v),
        elevate_degree(saddle(), along_u), clamp_to(saddle(), along_v, {0.1, 0.9})})
    CHECK(is_at(point_at(Surface(same), {0.5, 0.2}), 0.5, 0.2, 0.1));

  const SurfaceFrame frame = frame_at(saddle(), {0, 0}).value();
  CHECK(is_at(frame.normal, 0, 0, 1) && is_near(frame.gaussian_curvature, -1));
  CHECK(is_near(frame.mean_curvature, 0));
  // The normal at (1/2, 1/2) is along (−1, −1, 2).
  const SurfaceFoot foot = nearest(saddle(), {0.4, 0.4, 0.45});
  CHECK(is_near(foot.distance, std::sqrt(0.06)) && std::abs(foot.place[along_u] - 0.5) < 1e-6);
}

void use_surface_fits() {
  SurfaceFitDefinition fit{.size = {4, 5}, .spacing = Spacing::uniform};
  for (const double x : evenly_spaced({0, 1}, 4)) {
    for (const double y : evenly_spaced({0, 1}, 5)) fit.data.emplace_back(x, y, x * x * y);
  }
  const SurfaceFitResult result = fit_surface(fit);
  CHECK(is_at(point_at(result.surface, {0.5, 0.2}), 0.5, 0.2, 0.05));
  CHECK(is_near(result.report.max_error, 0));
  fit.data.pop_back();
  CHECK(is_refused([&] { fit_surface(fit); }));
}

void use_queries() {
  CHECK(is_at(blossom(parabola(), std::array{0.2, 0.6}), 0.4, 0.12));
  CHECK(is_near(parameters_where(parabola(), 1, 0.25).at(0).from, 0.5));
  const Curve level({.degree = 1, .points = {{0, 0.25, 0}, {2, 0.25, 0}}});
  CHECK(is_at(intersections(parabola(), level).at(0).point, 0.5, 0.25));
  const Curve circle(elliptic_arc(Point::Zero(), 2, 2, {0, 360}));
  CHECK(is_at(de_boor(circle, evenly_by_length(circle, 13)[1]), std::sqrt(3), 1));
  CHECK(is_near(de_boor(Curve(offset_curve(circle, 0.5, 1e-6)), 0.3).norm(), 1.5));
  CHECK(is_at(point_at(Surface(ruled_surface(parabola(), level)), {0.5, 0.5}), 0.75, 0.25));
}

}  // namespace

int main() {
  use_basis();
  use_refinement();
  use_conics();
  use_surfaces();
  use_surface_fits();
  use_queries();
  std::puts("ok");
}
