#include "steps/rounds_walkthrough.hpp"

#include <numeric>

#include "batten/evaluate.hpp"
#include "draw/polar_names.hpp"
#include "spline/exact/exact_refine.hpp"
#include "spline/messages.hpp"
#include "spline/refine/refine_parts.hpp"
#include "steps/polygon_figure.hpp"

namespace batten {
namespace {

/// How far the control points are from the curve's points at their Greville abscissae.
double polygon_gap(const Curve& curve) {
  const int p = curve.degree();
  double gap = 0;
  for (int i = 0; i < count_of(curve.points()) && p > 0; ++i) {
    const auto window = curve.knots().values().begin() + i + 1;
    const double u = std::accumulate(window, window + p, 0.0) / p;
    if (curve.domain().contains(u) && curve.knots().multiplicity(u) <= p) {
      gap = std::max(gap, (curve.points()[i] - de_boor(curve, u)).norm());
    }
  }
  return gap;
}

/// The domain's inner knots in at most two dozen groups.
std::vector<std::vector<double>> grouped_joints(const Curve& curve) {
  const std::vector<int> spans = curve.knots().spans();
  const size_t group_size = 1 + spans.size() / 25;
  std::vector<std::vector<double>> groups;
  for (size_t i = 1; i < spans.size(); ++i) {
    if ((i - 1) % group_size == 0) groups.emplace_back();
    groups.back().push_back(curve.knots()[spans[i]]);
  }
  return groups;
}

}  // namespace

RoundsWalkthrough::RoundsWalkthrough(Item item, Algorithm algorithm, double u,
                                     const Notation& notation)
    : item_(std::move(item)),
      algorithm_(algorithm),
      u_(u),
      notation_(notation),
      arithmetic_(arithmetic_for(notation, item_.curve()->degree())) {
  const Curve& curve = *item_.curve();
  if (algorithm == Algorithm::midpoint_refinement) {
    step_count_ = 2;
    for (size_t spans = 2 * curve.knots().spans().size(); step_count_ < 7 && spans < 2000;
         spans *= 2)
      ++step_count_;
  } else if (algorithm == Algorithm::subdivision) {
    check_splittable(curve, u);
    step_count_ = 2 + std::max(curve.degree() - curve.knots().multiplicity(u), 0);
  } else {
    joints_ = grouped_joints(curve);
    step_count_ = 2 + count_of(joints_);
  }
  rounds_.push_back(
      {curve, {curve.points().begin(), curve.points().begin() + curve.listed_count()}});
}

Refinement RoundsWalkthrough::refine(const Curve& curve, int step) const {
  if (algorithm_ == Algorithm::midpoint_refinement)
    return arithmetic_ == Arithmetic::fractions ? refine_at_exact_midpoints(curve)
                                                : refine_at_midpoints(curve);
  if (is_last(step)) return clamp_to(curve, curve.domain());
  if (algorithm_ == Algorithm::subdivision) return insert_knot(curve, u_);
  return clamp_to(curve, curve.domain(), joints_[step - 1]);
}

const RoundsWalkthrough::Round& RoundsWalkthrough::round(int step) const {
  while (count_of(rounds_) <= step) {
    const Curve& before = rounds_.back().curve;
    const Refinement refinement = refine(before, count_of(rounds_));
    Round next{Curve(refinement.result), {}};
    for (const Blend& blend : refinement.blends) {
      if (blend.shares.size() > 1) next.made.push_back(count_of(next.origins));
      next.origins.push_back(origin_of(blend, before));
    }
    rounds_.push_back(std::move(next));
  }
  return rounds_[step];
}

std::vector<Interval> RoundsWalkthrough::pieces() const {
  const Curve& curve = *item_.curve();
  if (algorithm_ == Algorithm::subdivision)
    return {{curve.domain().from, u_}, {u_, curve.domain().to}};
  std::vector<Interval> spans;
  for (const int span : curve.knots().spans()) spans.push_back(curve.knots().span_interval(span));
  return spans;
}

void RoundsWalkthrough::add_point_lines(std::vector<FormulaLine>& lines, const std::string& title,
                                        const Round& now, std::span<const int> points,
                                        Numerals& numerals) const {
  constexpr int most_on_a_line = 6;
  std::vector<std::string> places;
  std::vector<std::string> weights;
  for (const int index : points) {
    const auto [exact, is_new] = now.exact_points.try_emplace(index);
    if (is_new)
      exact->second = exact_blend(*item_.curve(), now.curve, index).apply_to(*item_.curve());
    places.push_back(numerals.point(now.curve.points()[index], exact->second));
    if (item_.is_rational())
      weights.push_back(numerals.number({now.curve.weights()[index], exact->second.weight}));
  }
  const auto add = [&](const std::string& name, const std::vector<std::string>& texts) {
    for (int i = 0; i < count_of(texts); ++i) {
      if (i % most_on_a_line == 0)
        lines.push_back(i == 0 ? FormulaLine{{name + ":"}} : FormulaLine{});
      lines.back().push_back({texts[i] + (i + 1 < count_of(texts) ? "," : "")});
    }
  };
  add(title, places);
  add(tr("weights"), weights);
}

std::vector<FormulaLine> RoundsWalkthrough::point_lines(int step, Numerals& numerals) const {
  constexpr int most_listed_points = 40;
  const Round& now = round(step);
  const bool is_cut = algorithm_ != Algorithm::midpoint_refinement && is_last(step);
  if ((is_cut ? now.curve.listed_count() : count_of(now.made)) > most_listed_points) return {};
  std::vector<FormulaLine> lines;
  if (!is_cut) {
    add_point_lines(lines, tr("new points"), now, now.made, numerals);
    return lines;
  }
  const std::vector<double>& knots = now.curve.knots().values();
  int number = 0;
  for (const Interval piece : pieces()) {
    const int first = now.curve.knots().span_at(piece.from) - now.curve.degree();
    std::vector<int> points(std::lower_bound(knots.begin(), knots.end(), piece.to) - knots.begin() -
                            first);
    std::iota(points.begin(), points.end(), first);
    add_point_lines(lines, tr("piece {}", ++number), now, points, numerals);
  }
  return lines;
}

StepText RoundsWalkthrough::text(int step, int digits) const {
  const Curve& curve = round(step).curve;
  const Precision precision(curve.points(), curve.dimension(), curve.domain(), digits);
  return tell_step(arithmetic_, precision, curve.dimension(), [&](Numerals& numerals) {
    StepText text = round_text(step, precision, numerals);
    if (const auto names = polar_forms(step); !names.empty()) {
      text.formula.emplace_back();
      for (const auto& entry : names)
        text.formula.back().push_back({entry.second, Ink::of_level(1)});
    }
    if (arithmetic_ != Arithmetic::fractions) return text;
    for (FormulaLine& line : point_lines(step, numerals)) text.formula.push_back(std::move(line));
    return text;
  });
}

StepText RoundsWalkthrough::round_text(int step, const Precision& precision,
                                       Numerals& numerals) const {
  const Curve& curve = round(step).curve;
  const auto parameter = [&](double u) { return numerals.parameter(Worked::given(u)); };
  const int p = curve.degree();
  StepText text{.heading = step == 0 ? tr("the old polygon") : tr("round {}", step),
                .formula = {{{tr_count(curve.listed_count(), "{} control point",
                                       "{} control points", curve.listed_count())}}}};
  if (algorithm_ == Algorithm::midpoint_refinement) {
    text.caption = step == 0 ? tr("A knot in the middle of every span cuts every corner of the "
                                  "polygon, and leaves the curve alone.")
                             : tr("Every span is halved. The polygon closes in on the curve, in "
                                  "the end about four times nearer each round.");
    text.formula.push_back(
        {{tr("at most {} from the curve", precision.number(polygon_gap(curve)))}});
  } else if (step == 0) {
    text.caption =
        tr("The polygon touches the curve wherever a knot has multiplicity {}, and the curve can "
           "be cut there.",
           p);
  } else if (is_last(step)) {
    const size_t count = pieces().size();
    text.heading = tr("the pieces");
    text.caption = count == 1 ? tr("With its ends clamped, the one span is a Bézier curve.")
                   : algorithm_ == Algorithm::subdivision
                       ? tr("Cut where the polygon touches, this is {} curves, which together have "
                            "the old shape.",
                            count)
                       : tr("Cut where the polygon touches, this is {} Bézier curves, which "
                            "together have the old shape.",
                            count);
  } else if (algorithm_ == Algorithm::subdivision) {
    text.caption =
        tr("The knot {} is inserted, and now has multiplicity {} of the {} needed. The new points "
           "are a level of de Boor’s triangle.",
           parameter(u_), curve.knots().multiplicity(u_), p);
  } else {
    const std::vector<double>& joints = joints_[step - 1];
    const std::string first = parameter(joints.front());
    text.caption = joints.size() == 1 ? tr("The knot {} is brought to multiplicity {}, so the "
                                           "polygon touches the curve there.",
                                           first, p)
                                      : tr("The knots {} to {} are brought to multiplicity {}, so "
                                           "the polygon touches the curve there.",
                                           first, parameter(joints.back()), p);
  }
  return text;
}

std::vector<Level> RoundsWalkthrough::levels() const {
  std::vector<Level> result(step_count_);
  for (int step = 0; step < step_count_; ++step) result[step] = level_of(round(step).curve);
  return result;
}

std::vector<Point> RoundsWalkthrough::places(const Moment& moment) const {
  const Round& now = round(moment.step);
  std::vector<Point> points(now.origins.size());
  for (size_t i = 0; i < points.size(); ++i)
    points[i] = mix(now.origins[i], now.curve.points()[i], moment.progress);
  return points;
}

void RoundsWalkthrough::draw_lines(DrawingBuilder& builder, const Moment& moment) const {
  draw_old_polygon(builder, round(0).curve);
  if (moment.step == 0) return;
  const Curve& curve = round(moment.step).curve;
  if (moment.step > 1)
    builder.polyline(round(moment.step - 1).curve.points(),
                     {builder.theme().level(1).faded(0.25), 1.2});
  draw_new_polygon(builder, places(moment), curve.is_closed());
  if (algorithm_ == Algorithm::midpoint_refinement || !is_last(moment.step)) return;
  const std::vector<Interval> parts = pieces();
  for (int i = 0; i < count_of(parts); ++i)
    builder.curve(curve, parts[i],
                  {builder.theme().level(2 + i % 2 * 2).faded(moment.progress), 4.5});
}

void RoundsWalkthrough::draw_points(DrawingBuilder& builder, const Moment& moment) const {
  const std::vector<Point> points = places(moment);
  if (moment.step == 0 || points.size() > 300) return;
  for (const Point& point : points) draw_new_point(builder, point, points.size() > 30);
  if (!moment.with_labels) return;
  for (const auto& [index, name] : polar_forms(moment.step))
    builder.label(name, points[index], builder.theme().level(1), LabelNeed::wanted,
                  TextStyle::small_bold);
}

std::vector<std::pair<int, std::string>> RoundsWalkthrough::polar_forms(int step) const {
  constexpr int most_named_points = 20;
  const Round& now = round(step);
  std::vector<int> indices = now.made;
  if (is_last(step) && algorithm_ != Algorithm::midpoint_refinement) {
    indices.resize(now.curve.listed_count());
    std::iota(indices.begin(), indices.end(), 0);
  }
  if (!notation_.polar || count_of(indices) > most_named_points) return {};
  const auto u = algorithm_ == Algorithm::subdivision ? std::optional(u_) : std::nullopt;
  std::vector<std::pair<int, std::string>> names;
  names.reserve(indices.size());
  for (const int index : indices)
    names.emplace_back(
        index, polar_name(refined_arguments(*item_.curve(), now.curve, index, u, notation_)));
  return names;
}

}  // namespace batten
