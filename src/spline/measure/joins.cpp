#include "spline/measure/joins.hpp"

#include "batten/basis.hpp"
#include "batten/error.hpp"
#include "batten/evaluate.hpp"
#include "batten/refine.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

double parameter_of(const CurveEnd& at) {
  return at.end == End::start ? at.curve.domain().from : at.curve.domain().to;
}

/// The point and two derivatives, for a path that runs through this end in the direction asked.
std::vector<Point> travelling(const CurveEnd& at, bool leaving) {
  std::vector<Point> values = derivatives(at.curve, parameter_of(at), 2);
  if (leaving != (at.end == End::start)) values[1] = -values[1];
  return values;
}

/// The part of `vector` that is at right angles to `direction`.
Point across(const Point& vector, const Point& direction) {
  return vector - vector.dot(direction.normalized()) * direction.normalized();
}

/// The size of derivative `order` that is only rounding.
double noise_of(const CurveEnd& at, int order) {
  const int span = at.curve.knots().span_at(parameter_of(at));
  const Bounds bounds = bounds_of(at.curve.acting_points(span));
  const double per_length = at.curve.degree() / at.curve.knots().span_interval(span).length();
  return (1e-9 * bounds.diagonal() + 1e-14 * bounds.magnitude()) * std::pow(per_length, order);
}

/// The highest derivative that it concerns.
int order_of(Continuity continuity) {
  switch (continuity) {
    case Continuity::c0:
      break;
    case Continuity::g1:
    case Continuity::c1:
      return 1;
    case Continuity::g2:
    case Continuity::c2:
      return 2;
  }
  return 0;
}

}  // namespace

Point CurveEnd::point() const { return derivatives(curve, parameter_of(*this), 0)[0]; }

// C¹ and C² compare derivatives. G¹ and G² compare what no change of parameter alters: the unit
// tangent, and the curvature vector.
bool has_continuity(const CurveEnd& fixed, const CurveEnd& other, Continuity continuity) {
  const std::vector<Point> a = travelling(fixed, false);
  const std::vector<Point> b = travelling(other, true);
  const auto same = [&](int order) {
    return (a[order] - b[order]).norm() <= noise_of(fixed, order) + noise_of(other, order) +
                                               (order > 0 ? 1e-9 * a[order].norm() : 0);
  };
  if (!same(0)) return false;
  if (continuity == Continuity::c0) return true;
  if (continuity == Continuity::c1) return same(1);
  if (continuity == Continuity::c2) return same(1) && same(2);

  const double speed_a = a[1].norm();
  const double speed_b = b[1].norm();
  if (speed_a <= noise_of(fixed, 1) || speed_b <= noise_of(other, 1)) return false;
  const double tangent_noise = noise_of(fixed, 1) / speed_a + noise_of(other, 1) / speed_b;
  if ((a[1] / speed_a - b[1] / speed_b).norm() > tangent_noise) return false;
  if (continuity == Continuity::g1) return true;

  const Point bend_a = across(a[2], a[1]) / (speed_a * speed_a);
  const Point bend_b = across(b[2], b[1]) / (speed_b * speed_b);
  const double bend_noise = noise_of(fixed, 2) / (speed_a * speed_a) +
                            noise_of(other, 2) / (speed_b * speed_b) + 1e-9 * bend_a.norm();
  return (bend_a - bend_b).norm() <= bend_noise;
}

CurveDefinition joined(const CurveEnd& fixed, const CurveEnd& moving, Continuity continuity) {
  const int order = order_of(continuity);
  const bool geometric = continuity == Continuity::g1 || continuity == Continuity::g2;
  std::vector<Point> target = travelling(fixed, false);
  if (geometric && target[1].norm() <= noise_of(fixed, 1)) {
    throw Error(Fault::missing,
                tr("the other curve stands still at that end, so it has no direction to follow"));
  }

  // The far end must keep a point of its own.
  CurveDefinition result = clamp_to(moving.curve, moving.curve.domain()).result;
  while (result.degree < order || count_of(result.points) < order + 2)
    result = elevate_degree(Curve(result)).result;
  result.dimension = std::max(result.dimension, fixed.curve.dimension());

  if (geometric) {
    // A change of parameter that keeps the moving curve's own speed and forward acceleration.
    const std::vector<Point> own = travelling(moving, true);
    const double speed = own[1].norm() > noise_of(moving, 1) ? own[1].norm() : target[1].norm();
    const Point direction = target[1].normalized();
    target[2] = across(target[2], direction) * std::pow(speed / target[1].norm(), 2) +
                own[2].dot(own[1].normalized()) * direction;
    target[1] = speed * direction;
  }
  if (moving.end == End::end) target[1] = -target[1];

  // At a clamped end, derivative k is the first to depend on point k, and does so linearly.
  const double u = parameter_of(moving);
  for (int k = 0; k <= order; ++k) {
    const Curve curve(result);
    const int span = curve.knots().span_at(u);
    const int last = count_of(result.points) - 1;
    const int index = moving.end == End::start ? k : last - k;
    const double share =
        basis_derivatives(curve.knots(), span, u, k)[k][index - span + curve.degree()] *
        curve.weights()[index] / curve.weights()[moving.end == End::start ? 0 : last];
    if (k == 0) {
      result.points[index] = target[0];
    } else {
      result.points[index] += (target[k] - derivatives(curve, u, k)[k]) / share;
    }
  }
  return result;
}

}  // namespace batten
