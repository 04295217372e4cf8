#include "steps/cage_walkthrough.hpp"

#include "draw/projection.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// With more faces than this, the far side of a cage would hide what happens on the near one.
constexpr int most_see_through_faces = 30;

int front_point(const MeshDefinition& mesh) {
  const Point towards = Projection(oblique_camera(), {0, 0, 1, 1}).towards();
  return *std::max_element(mesh.faces.corners.begin(), mesh.faces.corners.end(), [&](int a, int b) {
    return mesh.points[a].dot(towards) < mesh.points[b].dot(towards);
  });
}

}  // namespace

CageWalkthrough::CageWalkthrough(Item item, std::optional<int> focus, const Notation& notation)
    : item_(std::move(item)), notation_(notation) {
  if (!item_.has_facets()) throw Error(Fault::conflict, item_.solution().problem);
  if (mesh().highest_level() == 0)
    throw Error(Fault::too_large, tr("the cage has too many faces to be subdivided"));
  if (focus) joins().find_ring(*focus, ring_);
  focus_ = ring_.corners.empty() ? front_point(mesh()) : focus.value_or(0);
  joins().find_ring(focus_, ring_);
  corner_ = ring_.corners.back();

  using Kind = Step::Kind;
  steps_ = {{Kind::cage}};
  std::vector sources{Source::face, Source::edge, Source::vertex};
  if (mesh().scheme == MeshScheme::loop) sources.erase(sources.begin());
  if (mesh().scheme == MeshScheme::doo_sabin) sources = {Source::corner};
  for (const Source source : sources)
    steps_.insert(steps_.end(), {{Kind::one_point, source}, {Kind::all_points, source}});
  for (int level = 1; level <= std::max(mesh().level, 1); ++level)
    steps_.push_back({Kind::level, sources.back(), level});
}

std::array<int, 2> CageWalkthrough::run_of(Source source) const {
  const int points = joins().point_count();
  const int first_edge = points + (mesh().scheme == MeshScheme::loop ? 0 : joins().faces().count());
  switch (source) {
    case Source::face:
      return {points, first_edge};
    case Source::edge:
      return {first_edge, first_edge + joins().edge_count()};
    case Source::vertex:
      return {0, points};
    case Source::corner:
      return {0, joins().corner_count()};
  }
  std::abort();
}

int CageWalkthrough::example_of(Source source) const {
  const std::array among{joins().face(corner_), joins().edge(corner_), focus_, corner_};
  return run_of(source)[0] + among[static_cast<size_t>(source)];
}

std::vector<int> CageWalkthrough::faces_of(Source source) const {
  std::vector<int> corners = source == Source::vertex ? ring_.corners : std::vector{corner_};
  if (source == Source::edge && joins().twin(corner_) >= 0)
    corners.push_back(joins().twin(corner_));
  for (int& corner : corners) corner = joins().face(corner);
  return corners;
}

const Faceted& CageWalkthrough::facets_at(int level) const {
  if (!facets_.contains(level)) facets_[level] = solution().facets_at(level);
  return facets_[level];
}

const std::vector<Point>& CageWalkthrough::first_points() const {
  if (first_points_.empty()) first_points_ = solution().points_at(1);
  return first_points_;
}

std::vector<Level> CageWalkthrough::levels() const {
  std::vector<Level> all;
  for (int level = 0; level <= steps_.back().level; ++level) {
    all.push_back({solution().points_at(level)});
    all.back().weights.assign(all.back().points.size(), 1);
  }
  return all;
}

bool CageWalkthrough::draw_solids(DrawingBuilder& builder, const Moment& moment,
                                  const SolidStyle& style) const {
  const Step& now = steps_[moment.step];
  if (now.kind == Step::Kind::level && now.level == mesh().level) return false;
  if (now.kind == Step::Kind::level || mesh().faces.count() > most_see_through_faces)
    builder.solid(facets_at(now.level), style);
  return true;
}

void CageWalkthrough::draw_lines(DrawingBuilder& builder, const Moment& moment) const {
  const Step& now = steps_[moment.step];
  if (now.kind == Step::Kind::level && now.level != mesh().level) {
    const Faceted& facets = facets_at(now.level);
    builder.hide_behind_solids(0);
    for (const IndexPairs* ends : {&facets.lines->edges, &facets.lines->rims})
      builder.lines(*ends, [&](int index) { return facets.vertex(index); },
                    {builder.theme().level(1), 1.3});
  }
  if (now.kind != Step::Kind::one_point) return;
  const Colour colour = ink_of(now.source).marker_colour(builder.theme());
  builder.hide_behind_solids(std::nullopt);
  for (const int face : faces_of(now.source)) {
    std::vector<Point> corners;
    for (const int point : joins().faces().of(face)) corners.push_back(mesh().points[point]);
    builder.face(corners, colour.faded(0.12));
  }
  for (const Summand& one : summands(now.source))
    builder.line(one.point, first_points()[example_of(now.source)], {colour, 1.2, 6});
}

void CageWalkthrough::draw_points(DrawingBuilder& builder, const Moment& moment) const {
  constexpr int most_drawn = 3000;
  const Theme& theme = builder.theme();
  const Step& now = steps_[moment.step];
  if (now.kind == Step::Kind::level) return;
  // Vertex points may lie under the cage's faces.
  builder.hide_behind_solids(0.35);
  for (const Step& done : std::span(steps_).first(moment.step + 1)) {
    const auto [first, end] = run_of(done.source);
    if (done.kind != Step::Kind::all_points || end - first > most_drawn) continue;
    const double radius = (end - first > 100 ? 2.5 : 4.5) * (&done == &now ? moment.progress : 1);
    for (int point = first; point < end; ++point)
      builder.marker(
          first_points()[point],
          {Shape::round, radius, ink_of(done.source).marker_colour(theme), theme.canvas, 1});
  }
  builder.hide_behind_solids(std::nullopt);
  if (now.kind != Step::Kind::one_point) return;
  const Colour colour = ink_of(now.source).marker_colour(theme);
  const Point place =
      mix(mesh().points[focus_], first_points()[example_of(now.source)], moment.progress);
  builder.marker(place, {.radius = 13, .fill = colour.faded(0.2)});
  builder.marker(place, {Shape::round, 7, colour, theme.canvas, 1.5});
  if (moment.with_labels)
    builder.label(term_of(now.source).text, place, colour, LabelNeed::essential);
}

Diagram CageWalkthrough::diagram(const Rect& frame, const Moment& moment, const Look& look) const {
  return draw_mask(mask_picture(steps_[std::max(moment.step, 1)].source), frame, moment.highlight,
                   look);
}

}  // namespace batten
