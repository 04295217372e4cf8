#include "batten/evaluate.hpp"
#include "batten/measure.hpp"
#include "spline/measure/partials_frame.hpp"

namespace batten {

std::optional<SurfaceFrame> frame_from_partials(std::span<const Point> partials,
                                                std::array<double, 2> noise) {
  // Unit tangents keep products in range at any scale of model or domain.
  const double u_speed = partials[1].norm();
  const double v_speed = partials[2].norm();
  const Point u_tangent = partials[1] / u_speed;
  const Point v_tangent = partials[2] / v_speed;
  const Point crossed = cross(u_tangent, v_tangent);
  const double sine = crossed.norm();
  if (!(sine > noise[along_u] / u_speed + noise[along_v] / v_speed)) return std::nullopt;

  // The second fundamental form, in parameters for which E = G = 1, and so EG − F² = sine².
  // K = (LN − M²) / (EG − F²), and H = (LG + NE − 2MF) / (2 (EG − F²)).
  const Point normal = crossed / sine;
  const double l = partials[3].dot(normal) / u_speed / u_speed;
  const double m = partials[4].dot(normal) / u_speed / v_speed;
  const double n = partials[5].dot(normal) / v_speed / v_speed;
  const SurfaceFrame frame{normal, (l * n - m * m) / (sine * sine),
                           (l + n - 2 * m * u_tangent.dot(v_tangent)) / (2 * sine * sine)};
  if (!std::isfinite(frame.gaussian_curvature + frame.mean_curvature)) return std::nullopt;
  return frame;
}

std::optional<SurfaceFrame> frame_on_spans(const Surface& surface, std::array<int, 2> spans,
                                           const Place& place) {
  const Bounds acting = surface.acting_bounds(spans);
  const double noise = 1e-11 * acting.diagonal() + 1e-15 * acting.magnitude();
  const Interval in_u = surface.knots(along_u).span_interval(spans[along_u]);
  const Interval in_v = surface.knots(along_v).span_interval(spans[along_v]);
  const auto inside_by = [&](double share) {
    const auto moved = [&](Interval span, double t) {
      return t + (t < span.at(0.5) ? share : -share) * span.length();
    };
    return frame_from_partials(
        derivatives_on_spans(surface, spans, {moved(in_u, place[0]), moved(in_v, place[1])}, 2),
        {noise / in_u.length(), noise / in_v.length()});
  };
  if (std::optional<SurfaceFrame> frame = inside_by(0)) return frame;

  // Extrapolating from two places just inside works however many derivatives vanish.
  for (const double share : {1e-5, 1e-3, 0.1}) {
    const std::optional<SurfaceFrame> near = inside_by(share);
    const std::optional<SurfaceFrame> far = inside_by(2 * share);
    if (!near || !far) continue;
    return SurfaceFrame{(2 * near->normal - far->normal).normalized(),
                        2 * near->gaussian_curvature - far->gaussian_curvature,
                        2 * near->mean_curvature - far->mean_curvature};
  }
  return std::nullopt;
}

std::optional<SurfaceFrame> frame_at(const Surface& surface, const Place& place) {
  return frame_on_spans(surface, surface.spans_at(place), place);
}

}  // namespace batten
