#include "spline/trim/face.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <utility>

#include "batten/error.hpp"
#include "batten/refine.hpp"
#include "spline/chain.hpp"
#include "spline/messages.hpp"
#include "spline/trim/trim.hpp"

namespace batten {
namespace {

/// Of a period: an outline that passes a seam by less only does so by its file's few digits.
constexpr double seam_slack = 1e-4;
constexpr int most_unrolled_periods = 3;

const Point& loop_start(const TrimLoop& loop) { return loop.front().points.front(); }
const Point& loop_end(const TrimLoop& loop) { return loop.back().points.back(); }

void shift_curves(std::span<CurveDefinition> curves, const Point& shift) {
  for (CurveDefinition& curve : curves) {
    for (Point& point : curve.points) point += shift;
  }
}

void reverse_loop(TrimLoop& loop) {
  std::reverse(loop.begin(), loop.end());
  for (CurveDefinition& curve : loop) curve = run_backwards(std::move(curve));
}

TrimPolygon fine_polygon(const TrimLoop& loop, const PlaceBox& domain) {
  check_trim({loop}, domain);
  std::vector<TrimPolygon> polygons = trim_polygons({loop}, domain, 256);
  if (polygons.empty())
    throw Error(Fault::point_count, tr("its boundary is too intricate to mesh"));
  return std::move(polygons[0]);
}

bool runs_clockwise(const TrimLoop& loop) {
  TrimPolygon polygon;
  for (const CurveDefinition& curve : loop) {
    for (const Point& point : curve.points) polygon.push_back({point.x(), point.y()});
  }
  return polygon_area(polygon) < 0;
}

/// The periods from `from` to `to`, if those are the same place of the surface, and not a pole.
Point jump_at_seam(const BaseSurface& base, const Point& from, const Point& to) {
  const Point whole = base.whole_periods(to - from);
  const bool meets = ((to - from - whole).cwiseAbs() - 5000 * base.tolerance()).maxCoeff() <= 0;
  return !whole.isZero(0) && meets && !base.pole_at(from) ? whole : Point::Zero();
}

/// +1 if, going anticlockwise, one runs forwards `along` the domain's edge nearest to `place`.
int anticlockwise_sense(const BaseSurface& base, Along along, const Point& place) {
  const bool is_low = base.surface().domain(across(along)).ratio_of(place[across(along)]) < 0.5;
  return is_low == (along == along_u) ? 1 : -1;
}

/// A loop that runs once round the surface, and so ends a period from its start.
struct Belt {
  TrimLoop loop;
  Along along;

  bool runs_forwards() const { return loop_end(loop)[along] > loop_start(loop)[along]; }
  /// Whether the other parameter grows to its left, where the face is.
  bool faces_upwards() const { return runs_forwards() == (along == along_u); }
};

/// Closes a belt along an edge of the domain: the only pole, or else the edge to its left.
TrimLoop cap_of(const BaseSurface& base, Belt belt) {
  const Along other = across(belt.along);
  const auto on_edge = [&](Point place, bool is_upper) {
    place[other] = base.surface().domain(other).at(is_upper ? 1 : 0);
    return place;
  };
  const Point start = loop_start(belt.loop);
  const Point end = loop_end(belt.loop);
  const bool has_upper_pole = base.pole_at(on_edge(start, true)).has_value();
  const bool has_lower_pole = base.pole_at(on_edge(start, false)).has_value();
  const bool is_upper = has_upper_pole != has_lower_pole ? has_upper_pole : belt.faces_upwards();
  belt.loop.push_back(straight_link(on_edge(end, is_upper), on_edge(start, is_upper)));
  return std::move(belt.loop);
}

/// One loop round the band between two belts. The gaps between them are the same line of the
/// surface, a period apart.
TrimLoop band_between(const BaseSurface& base, Belt first, Belt second) {
  if (first.runs_forwards() == second.runs_forwards()) reverse_loop(second.loop);
  shift_curves(second.loop, base.whole_periods(loop_end(first.loop) - loop_start(second.loop)));
  const Along other = across(first.along);
  const double side = first.faces_upwards() ? 1 : -1;
  // On a torus there is a band on each side.
  if (side * (loop_start(second.loop) - loop_end(first.loop))[other] < 0)
    shift_curves(second.loop, side * base.period(other) * Point::Unit(other));
  first.loop.insert(first.loop.end(), second.loop.begin(), second.loop.end());
  return std::move(first.loop);
}

/// Takes the belts out of `loops`, and gives the outline that they make, if there are any.
std::optional<TrimLoop> outline_of_belts(const BaseSurface& base, std::vector<TrimLoop>& loops) {
  std::vector<Belt> belts;
  for (TrimLoop& loop : std::exchange(loops, {})) {
    for (size_t k = 1; k < loop.size(); ++k) {
      shift_curves({&loop[k], 1},
                   jump_at_seam(base, loop[k].points.front(), loop[k - 1].points.back()));
    }
    const Point jump = jump_at_seam(base, loop_start(loop), loop_end(loop));
    if (jump.isZero(0)) {
      loops.push_back(std::move(loop));
    } else {
      belts.push_back({std::move(loop), jump.x() != 0 ? along_u : along_v});
    }
  }
  if (belts.empty()) return std::nullopt;
  if (belts.size() == 1) return cap_of(base, std::move(belts[0]));
  if (belts.size() > 2 || belts[0].along != belts[1].along)
    throw Error(Fault::conflict,
                tr("its boundaries run round its surface without making one band"));
  return band_between(base, std::move(belts[0]), std::move(belts[1]));
}

/// Whether the box of `outer` holds that of `inner`, in some period.
bool surrounds(const BaseSurface& base, const TrimPolygon& outer, const TrimPolygon& inner) {
  const PlaceBox big = box_round(outer);
  const PlaceBox small = box_round(inner);
  const Point shift = base.whole_periods({big[along_u].at(0.5) - small[along_u].at(0.5),
                                          big[along_v].at(0.5) - small[along_v].at(0.5), 0});
  return std::all_of(both_directions.begin(), both_directions.end(), [&](Along along) {
    return big[along].contains(small[along].from + shift[along]) &&
           big[along].contains(small[along].to + shift[along]);
  });
}

/// Takes the outline out of `loops`, which leaves the holes.
TrimLoop take_outline(const BaseSurface& base, std::vector<TrimLoop>& loops, OutlineRule rule) {
  if (std::optional<TrimLoop> outline = outline_of_belts(base, loops)) return std::move(*outline);
  const PlaceBox domain = domain_box(base.surface());
  if (rule == OutlineRule::domain || loops.empty()) return loop_round(domain);
  auto chosen = loops.begin();
  if (loops.size() > 1) {
    std::vector<double> areas;
    areas.reserve(loops.size());
    for (const TrimLoop& loop : loops) areas.push_back(polygon_area(fine_polygon(loop, domain)));
    const auto largest = chosen + (std::max_element(areas.begin(), areas.end()) - areas.begin());
    // Open CASCADE can name a hole as the outline, on a surface with a seam.
    if (rule != OutlineRule::first ||
        surrounds(base, fine_polygon(*largest, domain), fine_polygon(*chosen, domain)))
      chosen = largest;
  }
  const bool has_seam = base.period(along_u) > 0 || base.period(along_v) > 0;
  if (rule == OutlineRule::by_direction && has_seam && runs_clockwise(*chosen))
    return loop_round(domain);
  TrimLoop outline = std::move(*chosen);
  loops.erase(chosen);
  return outline;
}

/// The surface over `range`, which starts in its domain and goes on past its seam.
SurfaceDefinition unrolled(const SurfaceDefinition& surface, Along along, Interval range,
                           double periods) {
  if (periods > most_unrolled_periods)
    throw Error(Fault::conflict, tr("its boundary winds round its surface more than twice"));
  const Surface longer(with_lines_changed(surface, along, [&](const CurveDefinition& line) {
    return chain_of(std::vector(static_cast<size_t>(periods), in_clamped_form(line)),
                    std::numeric_limits<double>::infinity());
  }));
  const Interval domain = longer.domain(along);
  return clamp_to(longer, along, {domain.clamp(range.from), domain.clamp(range.to)});
}

/// Adds `hole` in each period where it meets `box`, so one that lies across a seam is cut twice.
void add_hole(const BaseSurface& base, TrimLoop hole, const PlaceBox& box,
              std::vector<TrimLoop>& trim) {
  const Point centre(box[along_u].at(0.5), box[along_v].at(0.5), 0);
  shift_curves(hole, base.whole_periods(centre - loop_start(hole)));
  for (const int i : {0, -1, 1}) {
    for (const int j : {0, -1, 1}) {
      const Point shift(i * base.period(along_u), j * base.period(along_v), 0);
      if ((i != 0 && shift.x() == 0) || (j != 0 && shift.y() == 0)) continue;
      TrimLoop copy = hole;
      shift_curves(copy, shift);
      if (boxes_overlap(box_round(copy), box)) trim.push_back(std::move(copy));
    }
  }
}

bool keeps_whole_domain(const TrimPolygon& outline, const PlaceBox& domain) {
  const PlaceBox box = box_round(outline);
  for (const Along along : both_directions) {
    if (std::abs(domain[along].ratio_of(box[along].from)) > 1e-6 ||
        std::abs(domain[along].ratio_of(box[along].to) - 1) > 1e-6)
      return false;
  }
  return polygon_area(outline) >= (1 - 1e-6) * box[along_u].length() * box[along_v].length();
}

}  // namespace

// A loop crosses a pole by running along the domain's edge, which no curve in the model shows. So
// it is made to start at a pole, where the gap that closes it may then be of any length.
TrimLoop projected_loop(BaseSurface& base, std::span<const CurveDefinition> curves, double reach) {
  TrimLoop loop;
  for (const CurveDefinition& curve : curves) loop.push_back(base.projected(curve, reach));
  std::rotate(loop.begin(),
              std::find_if(loop.begin(), loop.end(),
                           [&](const CurveDefinition& curve) {
                             return base.pole_at(curve.points.front()).has_value();
                           }),
              loop.end());
  for (size_t k = 1; k < loop.size(); ++k) {
    const Point& end = loop[k - 1].points.back();
    shift_curves({&loop[k], 1}, base.whole_periods(end - loop[k].points.front()));
    const std::optional<Along> along = base.pole_at(end);
    if (!along) continue;
    const double period = anticlockwise_sense(base, *along, end) * base.period(*along);
    if ((loop[k].points.front() - end)[*along] * period <= seam_slack * period * period)
      shift_curves({&loop[k], 1}, period * Point::Unit(*along));
  }
  return loop;
}

SurfaceDefinition face_on(const BaseSurface& base, std::vector<TrimLoop> loops, OutlineRule rule) {
  TrimLoop outline = take_outline(base, loops, rule);
  SurfaceDefinition face = base.surface().definition();
  PlaceBox domain = domain_box(base.surface());
  const PlaceBox reached = box_round(fine_polygon(outline, domain));
  for (const Along along : both_directions) {
    if (base.period(along) == 0) continue;
    const double turns = std::floor(domain[along].ratio_of(reached[along].from) + seam_slack);
    const double shift = -turns * base.period(along);
    shift_curves(outline, shift * Point::Unit(along));
    const Interval range{reached[along].from + shift, reached[along].to + shift};
    const double periods = std::ceil(domain[along].ratio_of(range.to) - seam_slack);
    if (periods > 1) face = unrolled(face, along, range, periods);
  }
  domain = domain_box(Surface(face));
  const TrimPolygon polygon = fine_polygon(outline, domain);
  const PlaceBox box = box_round(polygon);
  const bool has_area =
      polygon_area(polygon) > 1e-9 * box[along_u].length() * box[along_v].length();
  if (!has_area || !boxes_overlap(box, domain))
    throw Error(Fault::empty_domain, tr("its boundary encloses nothing of its surface"));
  face.trim.push_back(std::move(outline));
  for (TrimLoop& hole : loops) add_hole(base, std::move(hole), box, face.trim);
  if (face.trim.size() == 1 && keeps_whole_domain(polygon, domain)) face.trim.clear();
  return face;
}

SurfaceDefinition cut_to_outline(SurfaceDefinition face) {
  if (face.trim.empty()) return face;
  const PlaceBox domain = domain_box(Surface(face));
  const PlaceBox box = box_round(face.trim[0]);
  for (const Along along : both_directions) {
    const Interval part{domain[along].clamp(box[along].from), domain[along].clamp(box[along].to)};
    if (part.length() < (1 - seam_slack) * domain[along].length())
      face = clamp_to(Surface(face), along, part);
  }
  const PlaceBox cut = domain_box(Surface(face));
  if (face.trim.size() == 1 && keeps_whole_domain(fine_polygon(face.trim[0], cut), cut))
    face.trim.clear();
  return face;
}

SurfaceDefinition turned_over(const SurfaceDefinition& face) {
  const Surface surface(face);
  const Interval domain = surface.domain(along_u);
  const bool is_clamped = surface.knots(along_u).is_clamped() && !surface.is_closed(along_u);
  SurfaceDefinition result =
      with_lines_changed(is_clamped ? surface.definition() : clamp_to(surface, along_u, domain),
                         along_u, run_backwards);
  for (TrimLoop& loop : result.trim) stretch_loop(loop, along_u, domain, {domain.to, domain.from});
  return result;
}

}  // namespace batten
