// The words and formulas of each step of a subdivision surface.

#include "spline/messages.hpp"
#include "steps/cage_walkthrough.hpp"

namespace batten {

Term CageWalkthrough::term_of(Source source) const {
  const auto index = [&](int value) { return index_subscript(value, notation_); };
  const std::array names{"F" + index(joins().face(corner_)),
                         "E" + index(focus_) + "," + index(joins().point(joins().next(corner_))),
                         "V" + index(focus_),
                         "Q" + index(joins().face(corner_)) + "," + index(focus_)};
  return {names[static_cast<size_t>(source)], ink_of(source)};
}

std::vector<Summand> CageWalkthrough::summands(Source source) const {
  const std::span<const MaskShare> mask = solution().levels().at(1).masks.of(example_of(source));
  const std::vector<Worked> shares = worked_shares(mask);
  std::vector<Summand> all;
  for (size_t k = 0; k < mask.size(); ++k) {
    const Point& point = mesh().points[mask[k].point];
    all.push_back({point_term(item_, mask[k].point, notation_), shares[k], point,
                   notation_.exact ? given_point(point) : ExactPoint{}});
  }
  return all;
}

std::string CageWalkthrough::point_caption(Source source) const {
  const bool is_loop = mesh().scheme == MeshScheme::loop;
  const double sharpness = cage().sharpness[joins().edge(corner_)];
  const size_t n = ring_.neighbours.size();
  switch (source) {
    case Source::face:
      return tr("A face point is the mean of its face’s corners.");
    case Source::corner:
      return tr("Each corner of each face gives a point, drawn in towards the face’s middle.");
    case Source::edge:
      if (sharpness >= 1)
        return tr("On a boundary or a crease, an edge point is the edge’s middle.");
      if (sharpness > 0)
        return tr(
            "On a soft crease, an edge point lies between the edge’s middle and its usual place.");
      return is_loop ? tr("An edge point takes 3/8 of each end of its edge, and 1/8 of each far "
                          "corner.")
                     : tr("An edge point is the mean of its edge’s two ends and the two face "
                          "points beside it.");
    case Source::vertex:
      break;
  }
  if (rule_at(cage(), ring_) != rule_at(cage(), ring_, 1 - 1e-9))
    return tr(
        "A soft crease ends here, so the vertex point lies between the sharp rule and the smooth.");
  if (rule_at(cage(), ring_) == PointRule::corner)
    return tr("A corner of the boundary, or a point where three creases meet, stays where it is.");
  if (rule_at(cage(), ring_) == PointRule::crease)
    return tr(
        "On a boundary or a crease only the two neighbours along it count, as in a cubic "
        "B-spline.");
  if (is_loop)
    return tr(
        "The point has n = {} neighbours. Each has the share β = (5/8 − (3/8 + cos(2π/n)/4)²)/n, "
        "and it keeps the rest.",
        n);
  return tr(
      "The point has n = {} edges, and moves to (F + 2R + (n − 3)P)/n. F is the mean of the face "
      "points round it, and R that of its edges’ middles.",
      n);
}

StepText CageWalkthrough::level_text(int level) const {
  constexpr std::array joinings{
      tr_later("Each face point is joined to the edge points round it, so every new face has four "
               "sides."),
      tr_later("Each old face gives a smaller one, each inner edge a quadrilateral, and each inner "
               "point a face with as many sides as it had edges."),
      tr_later("The edge points are joined to one another, so each triangle becomes four.")};
  const Joins& made = solution().levels().at(level).joins;
  return {tr("level {}", level),
          level == 1 ? tr(joinings[static_cast<size_t>(mesh().scheme)])
                     : tr("The same rules again. No new extraordinary place appears, so more and "
                          "more of the mesh is a regular grid."),
          {{{tr("{} points,", made.point_count())},
            {tr("{} edges,", made.edge_count())},
            {tr("{} faces", made.faces().count())}}}};
}

StepText CageWalkthrough::text(int step, int digits) const {
  constexpr std::array one_headings{tr_later("a face point"), tr_later("an edge point"),
                                    tr_later("a vertex point"), tr_later("a new point")};
  constexpr std::array all_headings{
      tr_later("all the face points"), tr_later("all the edge points"),
      tr_later("all the vertex points"), tr_later("all the new points")};
  const Step& now = steps_[step];
  const auto source = static_cast<size_t>(now.source);
  switch (now.kind) {
    case Step::Kind::cage:
      return {tr("the cage"),
              tr("Each level makes new points from old ones, and joins them into about four times "
                 "the faces. The next steps work beside {}; select another point to work there.",
                 point_term(item_, focus_, notation_).text),
              {}};
    case Step::Kind::all_points:
      return {tr(all_headings[source]),
              tr("The same rule is used all over the cage."),
              {{{tr("{} points", run_of(now.source)[1] - run_of(now.source)[0])}}}};
    case Step::Kind::level:
      return level_text(now.level);
    case Step::Kind::one_point:
      break;
  }
  return tell_step(arithmetic_for(notation_, 1), Precision(mesh().points, 3, {}, digits), 3,
                   [&](Numerals& numerals) {
                     return StepText{
                         tr(one_headings[source]), point_caption(now.source),
                         sum_lines(term_of(now.source), summands(now.source), true, numerals)};
                   });
}

}  // namespace batten
