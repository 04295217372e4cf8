#include "spline/query/headings.hpp"

#include <utility>

#include "batten/evaluate.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

Point reflected(const Point& vector, const Point& across) {
  return across.isZero(0) ? vector
                          : Point(vector - 2 * vector.dot(across) / across.squaredNorm() * across);
}

/// One step of the double reflection method: in the plane half-way between the points, and then in
/// the one that brings the tangents together. Its error is of fourth order. See Wang, Jüttler,
/// Zheng and Liu, "Computation of rotation minimizing frames" (2008).
MovingFrame doubly_reflected(const MovingFrame& frame, const Frame& next) {
  const Point chord = next.point - frame.point;
  const bool is_blurred = chord.norm() <= 1e-9 * frame.point.norm();
  const Point normal = is_blurred ? turned_with(frame.normal, frame.tangent, next.tangent)
                                  : reflected(reflected(frame.normal, chord),
                                              next.tangent - reflected(frame.tangent, chord));
  return {next.point, next.tangent,
          (normal - normal.dot(next.tangent) * next.tangent).normalized()};
}

MovingFrame carried_in_steps(const Curve& curve, int span, Interval part, const MovingFrame& frame,
                             Interval step, int halvings) {
  const std::optional<Frame> next = frame_within(curve, span, part, step.to);
  if (!next) return frame;
  // The chord tells of a bend in the step that its two tangents do not.
  constexpr double least_cosine = 0.9995;
  const Point chord = (next->point - frame.point).normalized();
  const bool is_gentle =
      next->tangent.dot(frame.tangent) > least_cosine && chord.dot(frame.tangent) > least_cosine;
  if (is_gentle || halvings == 0 || chord.isZero(0)) return doubly_reflected(frame, *next);
  const MovingFrame middle =
      carried_in_steps(curve, span, part, frame, {step.from, step.at(0.5)}, halvings - 1);
  return carried_in_steps(curve, span, part, middle, {step.at(0.5), step.to}, halvings - 1);
}

}  // namespace

std::optional<Frame> frame_within(const Curve& curve, int span, Interval part, double u) {
  const double size = bounds_of(curve.acting_points(span)).diagonal();
  const double length = curve.knots().span_interval(span).length();
  for (const double share : {0.0, 1e-7, 1e-5, 1e-3, 0.1}) {
    const double beside = mix(u, part.at(0.5), share);
    // A velocity that is mostly rounding has no direction.
    if (derivatives_on_span(curve, span, beside, 1)[1].norm() * length <= 1e-8 * size) continue;
    std::optional<Frame> frame = frame_on_span(curve, span, beside);
    if (!frame) continue;
    frame->point = de_boor_on_span(curve, span, u);
    return frame;
  }
  return std::nullopt;
}

std::vector<Interval> parts_between_cusps(const Curve& curve, int span) {
  const Interval whole = curve.knots().span_interval(span);
  const double size = bounds_of(curve.acting_points(span)).diagonal();
  const auto velocity = [&](double u) { return derivatives_on_span(curve, span, u, 1)[1]; };
  std::vector<Interval> parts{whole};
  const int samples = 8 * curve.degree() + 1;
  for (int k = 0; k < samples && curve.degree() > 1; ++k) {
    Interval bracket{whole.at(k, samples), whole.at(k + 1, samples)};
    const Point before = velocity(bracket.from);
    if (before.dot(velocity(bracket.to)) >= 0) continue;
    for (int round = 0; round < 52; ++round)
      (before.dot(velocity(bracket.at(0.5))) > 0 ? bracket.from : bracket.to) = bracket.at(0.5);
    const bool is_inside = bracket.to > whole.at(1e-6) && bracket.to < whole.at(1 - 1e-6);
    if (!is_inside || velocity(bracket.to).norm() * whole.length() > 1e-8 * size) continue;
    parts.back().to = bracket.to;
    parts.push_back({bracket.to, whole.to});
  }
  return parts;
}

Point turned_with(const Point& vector, const Point& from, const Point& to) {
  const Point between = from + to;
  return between.norm() < 1e-9 ? vector : reflected(reflected(vector, between), to);
}

MovingFrame carried_along(const Curve& curve, int span, Interval part, MovingFrame frame,
                          double from, double u) {
  const double length = curve.knots().span_interval(span).length();
  const int steps = static_cast<int>(std::ceil((u - from) / length * 2 * curve.degree()));
  for (int k = 0; k < steps; ++k) {
    const Interval way{from, u};
    frame =
        carried_in_steps(curve, span, part, frame, {way.at(k, steps), way.at(k + 1, steps)}, 14);
  }
  return frame;
}

MovingFrame starting_frame(const Frame& frame) {
  if (!frame.normal.isZero(0)) return {frame.point, frame.tangent, frame.normal};
  int axis = 0;
  frame.tangent.cwiseAbs().minCoeff(&axis);
  return {frame.point, frame.tangent,
          (Point::Unit(axis) - frame.tangent[axis] * frame.tangent).normalized()};
}

std::vector<MovingFrame> rotation_minimising_frames(const Curve& curve,
                                                    std::span<const double> parameters) {
  const KnotVector& knots = curve.knots();
  for (const double u : parameters) knots.span_at(u);
  if (!std::is_sorted(parameters.begin(), parameters.end()))
    throw Error(Fault::knot_order, tr("the parameters of the frames must ascend"));
  if (parameters.empty()) return {};

  std::vector<MovingFrame> frames;
  std::optional<MovingFrame> frame;
  for (int span = knots.span_at(parameters[0]); frames.size() < parameters.size(); ++span) {
    if (span == knots.function_count()) break;
    const Interval part = knots.span_interval(span);
    double u = std::max(part.from, parameters[0]);
    const auto entry = part.length() > 0 ? frame_within(curve, span, part, u) : std::nullopt;
    if (!entry) continue;
    frame = frame ? MovingFrame{entry->point, entry->tangent,
                                turned_with(frame->normal, frame->tangent, entry->tangent)}
                  : starting_frame(*entry);
    while (frames.size() < parameters.size() && parameters[frames.size()] < part.to) {
      const double next = std::max(parameters[frames.size()], u);
      frame = carried_along(curve, span, part, *frame, std::exchange(u, next), next);
      frames.push_back(*frame);
    }
    frame = carried_along(curve, span, part, *frame, u, part.to);
  }
  if (!frame) throw Error(Fault::missing, tr("the curve has no length there, and so no frame"));
  frames.resize(parameters.size(), *frame);
  return frames;
}

// τ = (C′ × C″) · C‴ / ‖C′ × C″‖².
std::optional<double> torsion_on_span(const Curve& curve, int span, double u) {
  const std::optional<Frame> frame = frame_on_span(curve, span, u);
  if (!frame || frame->curvature == 0) return std::nullopt;
  const std::vector<Point> c = derivatives_on_span(curve, span, u, 3);
  const Point across = cross(c[1], c[2]);
  const double torsion = across.dot(c[3]) / across.squaredNorm();
  return std::isfinite(torsion) ? std::optional(torsion) : std::nullopt;
}

std::optional<double> torsion_at(const Curve& curve, double u) {
  return torsion_on_span(curve, curve.knots().span_at(u), u);
}

}  // namespace batten
