#include "io/iges/iges_faces.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <memory>
#include <numbers>
#include <optional>
#include <utility>
#include <vector>

#include "batten/error.hpp"
#include "io/iges/iges_curves.hpp"
#include "io/iges/iges_layout.hpp"
#include "io/iges/iges_surfaces.hpp"
#include "spline/chain.hpp"
#include "spline/messages.hpp"
#include "spline/trim/face.hpp"
#include "spline/trim/trim.hpp"

namespace batten {
namespace {

/// One closed boundary, in either form or in both.
struct IgesBoundary {
  std::vector<CurveDefinition> in_parameters;
  std::vector<CurveDefinition> in_model;
  /// Why one of the forms could not be read.
  std::optional<Error> fault;

  /// How far it may be from its surface, or from closing, before it is taken for a wrong one.
  double reach() const {
    Bounds bounds;
    for (const CurveDefinition& curve : in_model) bounds.extend(bounds_of(curve.points));
    return std::max(0.02 * bounds.diagonal(), 1 / max_magnitude);
  }
};

class IgesBoundaryReader {
 public:
  IgesBoundaryReader(IgesModel& model, int depth) : model_(model), depth_(depth) {}

  /// Of a 141, a 142 or a 508, or else of a curve in the model.
  IgesBoundary read(const IgesEntity& entity) {
    model_.visit(depth_);
    if (entity.type != 141 && entity.type != 142 && entity.type != 508) {
      for (IgesCurve& link : read_iges_links(model_, entity, depth_))
        boundary_.in_model.push_back(std::move(link.shape));
      return std::move(boundary_);
    }
    const IgesParameters values = model_.parameters_of(entity);
    read_form(boundary_.in_model, [&] { read_in_model(entity, values); });
    read_form(boundary_.in_parameters, [&] { read_in_parameters(entity, values); });
    const Placement placement = model_.transform_of(entity, depth_);
    for (CurveDefinition& curve : boundary_.in_model) {
      for (Point& point : curve.points) point = placement(point);
    }
    for (CurveDefinition& curve : boundary_.in_parameters) {
      for (Point& point : curve.points) point.z() = 0;
      curve.dimension = 2;
    }
    if (boundary_.fault && boundary_.in_model.empty() && boundary_.in_parameters.empty())
      throw Error(*boundary_.fault);
    return std::move(boundary_);
  }

 private:
  /// Either form will do, so a fault in one only leaves it empty.
  void read_form(std::vector<CurveDefinition>& curves, const std::function<void()>& read_curves) {
    try {
      read_curves();
    } catch (const Error& error) {
      if (error.fault() == Fault::too_large) throw;
      model_.count_fault();
      curves.clear();
      boundary_.fault = error;
    }
  }

  void add(std::vector<CurveDefinition>& curves, int pointer, const IgesEntity& from,
           bool is_reversed = false) {
    if (pointer == 0) return;
    std::vector<IgesCurve> links =
        read_iges_links(model_, model_.entity_at(pointer, from), depth_ + 1);
    if (is_reversed) std::reverse(links.begin(), links.end());
    for (IgesCurve& link : links) {
      if (is_reversed) link.turn_round();
      curves.push_back(std::move(link.shape));
    }
  }

  void read_in_model(const IgesEntity& entity, const IgesParameters& values) {
    if (entity.type == 142) return add(boundary_.in_model, values.integer(4), entity);
    if (entity.type == 141) {
      for (const IgesBoundaryCurve& curve : iges_boundary_curves(values))
        add(boundary_.in_model, curve.in_model, entity, curve.is_reversed);
      return;
    }
    for (const IgesLoopEdge& edge : iges_loop_edges(values)) {
      if (edge.is_vertex) continue;
      const IgesEntity& list = model_.entity_at(edge.list, entity, 504);
      const std::shared_ptr<const IgesParameters> edges = model_.shared_parameters_of(list);
      if (edge.index < 1 || edge.index > edges->integer(1)) {
        throw Error(Fault::missing, tr("line {}: the loop refers to edge {} of {}", entity.line,
                                       edge.index, edges->integer(1)));
      }
      add(boundary_.in_model, edges->integer(5 * edge.index - 3), list, edge.is_reversed);
    }
  }

  /// A loop's are optional, edge by edge, and programs disagree on which way they run.
  void read_in_parameters(const IgesEntity& entity, const IgesParameters& values) {
    if (entity.type == 142) add(boundary_.in_parameters, values.integer(3), entity);
    if (entity.type != 141) return;
    for (const IgesBoundaryCurve& curve : iges_boundary_curves(values)) {
      for (const int pointer : curve.in_parameters) add(boundary_.in_parameters, pointer, entity);
    }
  }

  IgesModel& model_;
  int depth_;
  IgesBoundary boundary_;
};

void check_boundary_closes(const IgesBoundary& boundary) {
  const std::vector<CurveDefinition>& curves = boundary.in_model;
  if (curves.empty() && boundary.fault) throw Error(*boundary.fault);
  if (curves.empty())
    throw Error(Fault::missing, tr("its surface needs a boundary in the model, and it has none"));
  const double reach = boundary.reach();
  for (size_t k = 0; k < curves.size(); ++k) {
    const double gap =
        (curves[k].points.back() - curves[(k + 1) % curves.size()].points.front()).norm();
    if (gap > reach) throw Error(Fault::conflict, tr("its boundary has a gap of {:.3g}", gap));
  }
}

/// An arc's angles are known only up to whole turns, so a loop may be some turns off the domain.
void turn_into_domain(const IgesSurface& surface, const PlaceBox& domain, TrimLoop& loop) {
  constexpr double turn = 2 * std::numbers::pi;
  const PlaceBox box = box_round(loop);
  for (const Along along : both_directions) {
    if (surface.angle_spans[along].empty() || domain[along].length() > 0.99 * turn) continue;
    const double shift = turn * std::round((domain[along].at(0.5) - box[along].at(0.5)) / turn);
    stretch_loop(loop, along, {0, 1}, {shift, shift + 1});
  }
}

/// In the spline's parameters, which on an arc are not those of IGES.
TrimLoop loop_in_spline_parameters(IgesModel& model, const IgesSurface& surface,
                                   const BaseSurface& base, TrimLoop loop) {
  if (surface.angle_spans[along_u].empty() && surface.angle_spans[along_v].empty()) return loop;
  turn_into_domain(surface, domain_box(base.surface()), loop);
  const Point centre(base.surface().domain(along_u).at(0.5), base.surface().domain(along_v).at(0.5),
                     0);
  for (CurveDefinition& curve : loop) {
    const auto mapped = [&](const Point& place) -> Point {
      model.count_work(20 + curve.degree * curve.degree);
      const Point turns = base.whole_periods(place - centre);
      return turns + Point(spline_parameter(surface.angle_spans[along_u], place.x() - turns.x()),
                           spline_parameter(surface.angle_spans[along_v], place.y() - turns.y()),
                           0);
    };
    curve = image_of_curve(Curve(curve), mapped, base.tolerance());
    model.count_points(count_of(curve.points));
  }
  return loop;
}

// Programs differ on the parameters of all but B-spline surfaces, and agree on the model. So a
// boundary in parameters, which is the more exact, is used only where the other bears it out.
TrimLoop loop_on_iges_surface(IgesModel& model, const IgesSurface& surface, BaseSurface& base,
                              const IgesBoundary& boundary) {
  TrimLoop given;
  if (surface.keeps_parameters && !boundary.in_parameters.empty())
    given = loop_in_spline_parameters(model, surface, base, boundary.in_parameters);
  if (!given.empty() &&
      (boundary.in_model.empty() || base.lies_along(given, boundary.in_model, boundary.reach())))
    return given;
  try {
    check_boundary_closes(boundary);
    TrimLoop loop = projected_loop(base, boundary.in_model, boundary.reach());
    for (const CurveDefinition& curve : loop) model.count_points(count_of(curve.points));
    return loop;
  } catch (const Error& error) {
    if (given.empty() || error.fault() == Fault::too_large) throw;
    model.count_fault();
    model.note(tr("Where a face’s boundary in the model was faulty, the one in (u, v) was used."));
    return given;
  }
}

/// A plane's boundaries go into its parameters exactly, point by point.
TrimLoop loop_on_iges_plane(const Placement& plane, bool has_parameters,
                            const IgesBoundary& boundary) {
  if (boundary.in_model.empty() && has_parameters) return boundary.in_parameters;
  check_boundary_closes(boundary);
  const double reach = boundary.reach();
  TrimLoop loop = boundary.in_model;
  for (CurveDefinition& curve : loop) {
    for (Point& point : curve.points) {
      Point place = before_placement(plane, point);
      place.z() = 0;
      if (const double distance = (plane(place) - point).norm(); distance > reach) {
        throw Error(Fault::conflict, tr("its boundary is {:.3g} away from its plane", distance));
      }
      point = place;
    }
    curve.dimension = 2;
  }
  return loop;
}

/// The rectangle of `plane` that holds the loops.
SurfaceDefinition plane_under(const Placement& plane, const std::vector<TrimLoop>& loops) {
  Bounds bounds;
  for (const TrimLoop& loop : loops) {
    for (const CurveDefinition& curve : loop) bounds.extend(bounds_of(curve.points));
  }
  const auto& [low, high] = bounds;
  if (!(low.x() < high.x() && low.y() < high.y()))
    throw Error(Fault::empty_domain, tr("its boundary encloses nothing of its plane"));
  return {.degree = {1, 1},
          .size = {2, 2},
          .points = {plane(low), plane({low.x(), high.y(), 0}), plane({high.x(), low.y(), 0}),
                     plane(high)},
          .knots = {std::vector{low.x(), low.x(), high.x(), high.x()},
                    std::vector{low.y(), low.y(), high.y(), high.y()}}};
}

SurfaceDefinition cut_iges_face(IgesModel& model, const IgesEntity& under,
                                const std::vector<IgesBoundary>& boundaries, OutlineRule rule,
                                int depth) {
  const WorkMeter meter = [&](double units) { model.count_work(units); };
  std::vector<TrimLoop> loops;
  loops.reserve(boundaries.size());
  const auto cut_from = [&](const BaseSurface& base) {
    for (const TrimLoop& loop : loops) {
      for (const CurveDefinition& curve : loop)
        meter(count_of(curve.points) * (300.0 + 10 * curve.degree * curve.degree));
    }
    return face_on(base, std::move(loops), rule);
  };
  if (is_iges_plane(under)) {
    if (rule == OutlineRule::domain) throw Error(Fault::missing, tr("its plane has no outline"));
    const Placement plane = read_iges_plane(model, under, depth);
    for (const IgesBoundary& boundary : boundaries)
      loops.push_back(loop_on_iges_plane(plane, under.type == 190 && under.form == 1, boundary));
    return cut_from(BaseSurface(plane_under(plane, loops), meter));
  }
  std::vector<Point> reach;
  for (const IgesBoundary& boundary : boundaries) {
    for (const CurveDefinition& curve : boundary.in_model)
      reach.insert(reach.end(), curve.points.begin(), curve.points.end());
  }
  const IgesSurface surface = read_iges_surface(model, under, depth, reach);
  BaseSurface base(surface.shape, meter);
  for (const IgesBoundary& boundary : boundaries)
    loops.push_back(loop_on_iges_surface(model, surface, base, boundary));
  // The file gives an analytic surface no extent to keep.
  return is_iges_analytic(under) ? cut_to_outline(cut_from(base)) : cut_from(base);
}

OutlineRule iges_outline_rule(int type, const IgesParameters& values) {
  if (type == 144) return values.integer(4) != 0 ? OutlineRule::first : OutlineRule::domain;
  if (type == 510) return values.integer(3) == 1 ? OutlineRule::first : OutlineRule::by_direction;
  return OutlineRule::largest;
}

}  // namespace

bool is_iges_face(const IgesEntity& entity) {
  return entity.type == 143 || entity.type == 144 || entity.type == 510 ||
         (entity.type == 108 && entity.form == 1);
}

SurfaceDefinition read_iges_face(IgesModel& model, const IgesEntity& entity, int depth) {
  const IgesParameters values = model.parameters_of(entity);
  const Placement placement = model.transform_of(entity, depth);
  const std::vector<int> parts = iges_parts(entity.type, values);
  // A bounded plane is its own surface.
  const bool is_plane = entity.type == 108;
  IgesEntity under = is_plane ? entity : model.entity_at(parts[0], entity);
  if (is_plane) under.transform = 0;
  OutlineRule rule = iges_outline_rule(entity.type, values);
  std::vector<IgesBoundary> boundaries;
  for (size_t k = is_plane ? 0 : 1; k < parts.size(); ++k) {
    if (parts[k] == 0) continue;
    IgesBoundary boundary =
        IgesBoundaryReader(model, depth + 1).read(model.entity_at(parts[k], entity));
    if (!boundary.in_model.empty() || !boundary.in_parameters.empty()) {
      boundaries.push_back(std::move(boundary));
    } else if (boundaries.empty() && rule == OutlineRule::first) {
      // A solid's loop may be only a vertex, at a pole.
      if (entity.type != 510) throw Error(Fault::empty_domain, tr("its boundary has no length"));
      rule = OutlineRule::by_direction;
    }
  }
  SurfaceDefinition face = cut_iges_face(model, under, boundaries, rule, depth + 1);
  for (Point& point : face.points) point = placement(point);
  return face;
}

}  // namespace batten
