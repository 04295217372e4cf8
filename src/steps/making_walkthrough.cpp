#include "steps/making_walkthrough.hpp"

#include <fmt/format.h>

#include "batten/evaluate.hpp"
#include "batten/queries.hpp"
#include "fit/construct/construction_parts.hpp"
#include "scene/kinds/construction_solution.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

/// With the curve's domain taken as [0, 1].
Point point_along(const Curve& curve, double t) { return de_boor(curve, curve.domain().at(t)); }

}  // namespace

MakingWalkthrough::MakingWalkthrough(Item item, const Place& place)
    : item_(std::move(item)), place_(place) {
  surface().spans_at(place);
  constexpr std::array tellers{&MakingWalkthrough::tell_ruled, &MakingWalkthrough::tell_loft,
                               &MakingWalkthrough::tell_coons, &MakingWalkthrough::tell_sweep};
  (this->*tellers[static_cast<size_t>(item_.as<ConstructionDefinition>()->method)])();
  stages_[0].shows_surface = true;
}

std::vector<Point> MakingWalkthrough::line_of(const Surface& shape, Along along, double at) {
  const Curve curve(isocurve(shape, along, at));
  const std::vector<double> parameters =
      evenly_spaced(curve.domain(), std::clamp(4 * count_of(curve.points()), 65, 600));
  std::vector<Point> points(parameters.size());
  points_at(curve, parameters, points);
  return points;
}

void MakingWalkthrough::end_with(std::string caption, std::string formula) {
  stages_.push_back({.heading = tr("the surface"),
                     .caption = std::move(caption),
                     .marks = {{"S(u, v)", point_at(surface(), place_), std::move(formula)}},
                     .shows_surface = true});
}

void MakingWalkthrough::tell_ruled() {
  const std::vector<Curve>& curves = construction_solution(item_).curves;
  const std::array ends{point_along(curves[0], place_[0]), point_along(curves[1], place_[0])};
  stages_ = {{tr("the curves"),
              tr("A ruled surface is a straight line that moves along two curves at once.")},
             {tr("one ruling"),
              tr("The line joins the two points that have the same u."),
              {{"C₀(u)", ends[0]}, {"C₁(u)", ends[1]}},
              {{ends[0], ends[1]}}},
             {tr("the rulings"), tr("Each u has a line of its own.")}};
  for (const double u : evenly_spaced({0, 1}, 25))
    stages_.back().lines.push_back({point_along(curves[0], u), point_along(curves[1], u)});
  end_with(tr("The point lies the share v of the way along its line."), "(1 − v) C₀(u) + v C₁(u)");
}

void MakingWalkthrough::tell_loft() {
  const std::vector<Curve>& curves = construction_solution(item_).curves;
  const std::vector<double> at = loft_parameters(curves);
  const SurfaceDefinition& net = surface().definition();
  stages_ = {
      {tr("the sections"), tr("A loft passes through each of its sections, in their order.")},
      {tr("one basis"), tr("Degrees are raised and knots inserted until every section has degree "
                           "{} and the same {} knots. Their shapes do not change.",
                           net.degree[along_u], net.knots[along_u].size())},
      {tr("across the sections"),
       tr("Each section gets a v from its distance to the one before. A spline then passes through "
          "the points that have the same u.")},
      {tr("the net"),
       tr("The same spline through each set of matching control points gives the surface’s net.")}};
  for (size_t k = 0; k < curves.size(); ++k) {
    stages_[1].lines.push_back(isocurve(surface(), along_u, at[k]).points);
    stages_[2].marks.push_back(
        {fmt::format("S(u{}{})", list_separator(), text_to_resolution(at[k], 0.001)),
         point_along(curves[k], place_[0])});
  }
  stages_[2].lines = {line_of(surface(), along_v, place_[0])};
  for (const Along along : both_directions) {
    for (int line = 0; line < net.size.count(across(along)); ++line)
      stages_[3].lines.push_back(net.size.line_of(net.points, along, line));
  }
  end_with(tr("Each section lies on it exactly."), "");
}

void MakingWalkthrough::tell_coons() {
  const CoonsParts parts = coons_parts(construction_solution(item_).curves);
  const double u = place_[along_u];
  const double v = place_[along_v];
  const auto on_side = [&](int side, double t) { return de_boor(Curve(parts.sides[side]), t); };
  const auto on_part = [&](int part) { return point_at(Surface(parts.surfaces[part]), place_); };
  const std::array across_u{on_side(0, u), on_side(1, u)};
  const std::array across_v{on_side(2, v), on_side(3, v)};
  stages_ = {{tr("the sides"),
              tr("A Coons patch fills four curves that meet at their ends. It has three parts.")},
             {tr("the first ruled surface"),
              tr("Straight lines between one pair of sides fit those two, and miss the other two."),
              {{"C₀(u)", across_u[0]},
               {"C₁(u)", across_u[1]},
               {"A", on_part(0), "(1 − v) C₀(u) + v C₁(u)"}},
              {{across_u[0], across_u[1]}},
              parts.surfaces[0]},
             {tr("the second ruled surface"),
              tr("The same between the other pair."),
              {{"D₀(v)", across_v[0]},
               {"D₁(v)", across_v[1]},
               {"B", on_part(1), "(1 − u) D₀(v) + u D₁(v)"}},
              {{across_v[0], across_v[1]}},
              parts.surfaces[1]},
             {tr("the bilinear patch"),
              tr("Added together, the two have each side once, and its chord too. This patch of "
                 "the four corners has just those chords."),
              {{"L", on_part(2)}},
              {},
              parts.surfaces[2]}};
  end_with(tr("The two ruled surfaces, less the bilinear one, fit all four sides."), "A + B − L");
}

void MakingWalkthrough::tell_sweep() {
  const std::vector<Curve>& curves = construction_solution(item_).curves;
  const Curve& path = curves[1];
  const double reach = bounds_of(curves[0].points()).diagonal() / 2;
  const Point centre = point_along(path, place_[1]);
  stages_ = {{tr("the curves"), tr("A sweep carries a profile along a path.")},
             {tr("the frames"), tr("A frame goes along the path, and never turns about the "
                                   "tangent. Each is the one before, reflected twice. Only round a "
                                   "closed path is a steady turn added, so that the ends match.")},
             {tr("the profile"),
              tr("The profile is held still in that frame."),
              {{"C(v)", centre}},
              {line_of(surface(), along_u, place_[1])}},
             {tr("more profiles"), tr("Each v has a copy of its own.")}};
  for (const MovingFrame& frame :
       rotation_minimising_frames(path, evenly_spaced(path.domain(), 41)))
    stages_[1].lines.push_back({frame.point + reach * frame.normal, frame.point,
                                frame.point + reach / 2 * frame.binormal()});
  for (const double v : evenly_spaced({0, 1}, 21))
    stages_[3].lines.push_back(line_of(surface(), along_u, v));
  end_with(tr("The frame is not rational, so cubics follow it, with {} control points along v.",
              surface().size().columns),
           "");
}

StepText MakingWalkthrough::text(int step, int digits) const {
  const Stage& stage = stages_[step];
  const Precision precision(*item_.points(), 3, {}, digits);
  StepText told{stage.heading, stage.caption};
  for (const Mark& mark : stage.marks) {
    told.formula.push_back({{mark.name, Ink::of_level(1)}});
    if (!mark.formula.empty()) told.formula.back().push_back({"= " + mark.formula});
    told.formula.back().push_back({"= " + precision.point(mark.point)});
  }
  return told;
}

std::vector<Level> MakingWalkthrough::levels() const {
  std::vector<Level> all;
  for (const Stage& stage : stages_) {
    all.push_back({{}, std::vector<double>(stage.marks.size(), 1)});
    for (const Mark& mark : stage.marks) all.back().points.push_back(mark.point);
  }
  return all;
}

bool MakingWalkthrough::draw_solids(DrawingBuilder& builder, const Moment& moment,
                                    const SolidStyle& style) const {
  const Stage& stage = stages_[moment.step];
  if (!stage.part) return !stage.shows_surface;
  if (!part_mesh_ || part_mesh_->first != moment.step)
    part_mesh_.emplace(moment.step, SurfaceMesh(Surface(*stage.part), 48));
  const Colour colour = builder.theme().surface_in(moment.step);
  builder.solid(part_mesh_->second, {colour, colour, std::min(style.shading, Shading::zebra)});
  return true;
}

void MakingWalkthrough::draw_lines(DrawingBuilder& builder, const Moment& moment) const {
  for (const std::vector<Point>& line : stages_[moment.step].lines)
    builder.polyline(line, {builder.theme().level(1).faded(moment.progress), 1.7});
}

void MakingWalkthrough::draw_points(DrawingBuilder& builder, const Moment& moment) const {
  const Theme& theme = builder.theme();
  for (const Mark& mark : stages_[moment.step].marks) {
    builder.marker(mark.point, {Shape::round, 6, theme.level(1), theme.canvas, 1.5});
    if (moment.with_labels)
      builder.label(mark.name, mark.point, theme.level(1), LabelNeed::essential);
  }
}

}  // namespace batten
