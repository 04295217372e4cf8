#include "batten/tessellate.hpp"

#include <algorithm>

#include "batten/error.hpp"
#include "batten/evaluate.hpp"
#include "spline/mesh/cubic_flattener.hpp"
#include "spline/mesh/flatten.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// Spans that need no detail are passed over in groups of this many.
constexpr int spans_in_group = 8;

/// Whether a group starts at `span` that one chord can stand for. It must end before `last_span`,
/// which may be wanted only in part, and with a span on which the chord's end can be evaluated.
bool starts_negligible_group(const Curve& curve, int span, int last_span,
                             const DetailOf& detail_of) {
  if (span % spans_in_group != 0) return false;
  const int group_end = span + spans_in_group - 1;
  if (group_end >= last_span || curve.knots().span_interval(group_end).length() == 0) return false;
  const int p = curve.degree();
  const auto acting = std::span(curve.points()).subspan(span - p, p + spans_in_group);
  return detail_of(bounds_of(acting)) == Detail::none;
}

}  // namespace

std::vector<Polyline> tessellate(const Curve& curve, Interval part, double tolerance,
                                 const DetailOf& detail_of) {
  const KnotVector& knots = curve.knots();
  const int last_span = knots.span_at(part.to);
  const int first_span = knots.span_at(part.from);
  if (!(tolerance > 0)) {
    throw Error(Fault::tolerance, tr("the tolerance is {}; it must be positive", tolerance));
  }
  if (part.length() <= 0) return {};

  std::vector<Polyline> polylines;
  CubicFlattener cubics(tolerance, detail_of);
  const auto add_chord_to = [&](int span, double u) {
    cubics.flush(polylines.back());
    polylines.back().push_back({u, de_boor_on_span(curve, span, u)});
  };
  for (int span = first_span; span <= last_span; ++span) {
    const Interval piece{part.clamp(knots[span]), part.clamp(knots[span + 1])};
    if (piece.length() == 0) continue;
    const bool follows_break = knots[span - curve.degree()] == knots[span];
    const bool starts_polyline = polylines.empty() || follows_break;
    const bool may_be_coarse = detail_of && !starts_polyline;
    if (may_be_coarse && starts_negligible_group(curve, span, last_span, detail_of)) {
      span += spans_in_group - 1;
      add_chord_to(span, knots[span + 1]);
    } else if (may_be_coarse && detail_of(bounds_of(curve.acting_points(span))) != Detail::full) {
      add_chord_to(span, piece.to);
    } else {
      const SpanPoints points = bezier_points(curve, span, piece);
      if (starts_polyline) {
        if (!polylines.empty()) cubics.flush(polylines.back());
        polylines.push_back({{piece.from, project(points.col(0))}});
      }
      if (curve.degree() == 3 && cubics.suits(bounds_of(curve.acting_points(span)))) {
        cubics.add(points, piece, polylines.back());
      } else {
        cubics.flush(polylines.back());
        flatten({{points.colwise().begin(), points.colwise().end()}, piece}, tolerance, detail_of,
                polylines.back());
      }
    }
  }
  cubics.flush(polylines.back());
  return polylines;
}

}  // namespace batten
