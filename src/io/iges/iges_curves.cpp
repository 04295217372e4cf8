#include "io/iges/iges_curves.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "batten/error.hpp"
#include "batten/refine.hpp"
#include "io/iges/iges_layout.hpp"
#include "spline/chain.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// What even the simplest curve costs, in points.
constexpr int iges_link_overhead = 40;

CurveDefinition read_iges_b_spline(const IgesParameters& values) {
  IgesCursor cursor(values, 7);
  const int count = values.integer(1) + 1;
  CurveDefinition curve{.degree = values.integer(2), .dimension = 3};
  curve.knots = cursor.numbers(count + curve.degree + 1);
  curve.weights = cursor.numbers(count);
  curve.points = cursor.points(count);
  const Curve whole(curve);
  const Interval range = cursor.range_in(whole.domain());
  return range == whole.domain() ? curve : clamp_to(whole, range).result;
}

CurveDefinition read_iges_polyline(const IgesParameters& values, int form) {
  IgesCursor cursor(values, 1);
  const int layout = cursor.integer();
  if (layout < 1 || layout > 3)
    throw Error(Fault::syntax, tr("its layout is {}; it must be 1, 2 or 3", layout));
  const int width = std::array{2, 3, 6}[layout - 1];
  const int count = cursor.count(width);
  const double z = layout == 1 ? cursor.numbers(1)[0] : 0;
  CurveDefinition curve{.degree = 1};
  for (int k = 0; k < count; ++k) {
    const std::vector<double> row = cursor.numbers(width);
    curve.points.emplace_back(row[0], row[1], layout == 1 ? z : row[2]);
  }
  if (count < 2) throw Error(Fault::point_count, tr("it has fewer than 2 points"));
  if (form == 63 && curve.points.back() != curve.points.front())
    curve.points.push_back(curve.points.front());
  const int n = count_of(curve.points);
  curve.knots = KnotVector::clamped(1, n, {0, n - 1.0}).values();
  return curve;
}

/// Entity 112: each segment is a cubic in powers of the parameter from its start.
CurveDefinition read_iges_power_spline(const IgesParameters& values) {
  IgesCursor cursor(values, 4);
  const int count = cursor.count(13);
  const std::vector<double> breaks = cursor.numbers(count + 1);
  std::vector<CurveDefinition> segments;
  Bounds bounds;
  for (int k = 0; k < count; ++k) {
    const std::vector<double> n = cursor.numbers(12);
    const double from = breaks[k];
    const double to = breaks[k + 1];
    if (to == from) continue;
    const auto term = [&](int power) -> Point {
      return Point(n[power], n[4 + power], n[8 + power]) * std::pow(to - from, power);
    };
    segments.push_back(in_clamped_form(
        {.points = {term(0), term(0) + term(1) / 3, term(0) + (2 * term(1) + term(2)) / 3,
                    term(0) + term(1) + term(2) + term(3)},
         .knots = {from, from, from, from, to, to, to, to}}));
    bounds.extend(bounds_of(segments.back().points));
  }
  if (segments.empty()) throw Error(Fault::point_count, tr("it has no segments"));
  return chain_of(segments, 1e-4 * bounds.diagonal());
}

IgesCurve read_simple_iges_curve(const IgesEntity& entity, const IgesParameters& values) {
  switch (entity.type) {
    case 100:
      return read_iges_arc(values);
    case 104:
      return read_iges_conic(values, entity.form);
    case 106:
      return {read_iges_polyline(values, entity.form)};
    case 110: {
      const std::vector<Point> ends = IgesCursor(values, 1).points(2);
      return {straight_link(ends[0], ends[1])};
    }
    case 112:
      return {read_iges_power_spline(values)};
    case 126:
      return {read_iges_b_spline(values)};
    default:
      throw Error(Fault::syntax, tr("line {}: Batten does not read the {} as a curve", entity.line,
                                    iges_kind(entity.type)));
  }
}

void gather_iges_links(IgesModel& model, const IgesEntity& entity, const Placement& outer,
                       int depth, std::vector<IgesCurve>& links) {
  model.visit(depth);
  // A composite curve may list the points that it passes.
  if (entity.type == 116 || entity.type == 132) return;
  const Placement placement = outer.after(model.transform_of(entity, depth));
  if (entity.type == 102 || entity.type == 142) {
    std::vector<int> parts = iges_parts(entity.type, model.parameters_of(entity));
    if (entity.type == 142) parts.erase(parts.begin());
    model.count_points(count_of(parts) / 6.0);
    for (const int part : parts)
      gather_iges_links(model, model.entity_at(part, entity), placement, depth + 1, links);
    return;
  }
  IgesCurve link = read_simple_iges_curve(entity, model.parameters_of(entity));
  model.count_points(count_of(link.shape.points) + iges_link_overhead);
  if (link.shape.degree == 0)
    throw Error(Fault::degree, tr("line {}: the curve has degree 0", entity.line));
  for (Point& point : link.shape.points) point = placement(point);
  link.shape = in_clamped_form(link.shape);
  if (bounds_of(link.shape.points).diagonal() > 0) links.push_back(std::move(link));
}

/// An arc can only run anticlockwise, and some programs leave it so in a chain that runs the other
/// way. A link is turned where that plainly closes a gap.
void put_head_to_tail(std::vector<IgesCurve>& links) {
  const auto start = [&](size_t k) { return links[k].shape.points.front(); };
  const auto end = [&](size_t k) { return links[k].shape.points.back(); };
  if (links.size() < 2) return;
  const auto gap_to_second = [&](const Point& point) {
    return std::min((point - start(1)).norm(), (point - end(1)).norm());
  };
  const auto closes = [&](double after, double before, size_t k) {
    return 100 * after < before && before > 0.01 * (end(k) - start(k)).norm();
  };
  if (closes(gap_to_second(start(0)), gap_to_second(end(0)), 0)) links[0].turn_round();
  for (size_t k = 1; k < links.size(); ++k) {
    if (closes((end(k) - end(k - 1)).norm(), (start(k) - end(k - 1)).norm(), k))
      links[k].turn_round();
  }
}

}  // namespace

bool is_iges_curve(const IgesEntity& entity) {
  if (entity.type == 106) return (entity.form >= 11 && entity.form <= 13) || entity.form == 63;
  // The other forms of a line have no end.
  if (entity.type == 110) return entity.form == 0;
  constexpr std::array types{100, 102, 104, 112, 126, 142};
  return std::find(types.begin(), types.end(), entity.type) != types.end();
}

std::vector<IgesCurve> read_iges_links(IgesModel& model, const IgesEntity& entity, int depth) {
  std::vector<IgesCurve> links;
  gather_iges_links(model, entity, {}, depth, links);
  put_head_to_tail(links);
  return links;
}

CurveDefinition raised_within_limits(IgesModel& model, CurveDefinition curve, int degree) {
  const double steps = degree - curve.degree;
  const double count = count_of(curve.points) * (1 + steps);
  model.count_points(count - count_of(curve.points));
  model.count_work(count * steps * (50 + std::pow(degree, 3) / 10));
  return raised_to_degree(std::move(curve), degree);
}

// A composite curve's parameter starts at 0, and each link keeps the length of its own.
IgesCurve read_iges_curve(IgesModel& model, const IgesEntity& entity, int depth) {
  std::vector<IgesCurve> links = read_iges_links(model, entity, depth);
  if (links.empty()) throw Error(Fault::empty_domain, tr("it has no length"));
  if (links.size() == 1 && entity.type != 102) return std::move(links[0]);
  int degree = 1;
  Bounds bounds;
  for (const IgesCurve& link : links) {
    degree = std::max(degree, link.shape.degree);
    bounds.extend(bounds_of(link.shape.points));
  }
  IgesCurve whole;
  std::vector<CurveDefinition> shapes;
  double start = 0;
  for (IgesCurve& link : links) {
    link.move_to_domain({start, start + link.domain().length()});
    start = link.domain().to;
    whole.angle_spans.insert(whole.angle_spans.end(), link.angle_spans.begin(),
                             link.angle_spans.end());
    shapes.push_back(raised_within_limits(model, std::move(link.shape), degree));
  }
  whole.shape = in_clamped_form(chain_of(shapes, 1e-4 * bounds.diagonal()));
  return whole;
}

CurveDefinition read_iges_curve_item(IgesModel& model, const IgesEntity& entity, int depth) {
  if (entity.type != 126) return read_iges_curve(model, entity, depth).shape;
  const Placement placement = model.transform_of(entity, depth);
  CurveDefinition curve = read_iges_b_spline(model.parameters_of(entity));
  for (Point& point : curve.points) point = placement(point);
  return curve;
}

}  // namespace batten
