#include "steps/scheme_walkthrough.hpp"

#include "draw/mask_picture.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"

namespace batten {

SchemeWalkthrough::SchemeWalkthrough(Item item, const Notation& notation)
    : item_(std::move(item)),
      notation_(notation),
      passes_{{.points = definition().points}},
      steps_(1) {
  constexpr int most_given_points = 20'000;
  constexpr int most_points_to_go_on = 1000;
  if (item_.point_count() > most_given_points)
    throw Error(Fault::too_large,
                tr("a polygon of up to {} points can be stepped through", most_given_points));
  for (int level = 1; level == 1 || level <= definition().level; ++level) {
    const int count = count_of(passes_.back().points);
    if (level > 1 && count > most_points_to_go_on) break;
    std::vector<Masks> rules = rules_of_level(definition(), count);
    for (int rule = 0; rule < count_of(rules); ++rule) {
      std::vector<Point> points = rules[rule].applied_to(passes_.back().points);
      passes_.push_back(
          {level, rule, rule + 1 == count_of(rules), std::move(rules[rule]), std::move(points)});
      add_steps_of_last_pass();
    }
  }
}

void SchemeWalkthrough::add_steps_of_last_pass() {
  constexpr int most_single_steps = 4;
  const int index = count_of(passes_) - 1;
  const Pass& pass = passes_.back();
  // The four-point scheme keeps its even points, and its first new one may be at an end.
  const int stride = definition().scheme == CurveScheme::four_point ? 2 : 1;
  if (index == 1 && pass.ends_level) {
    for (int point = stride - 1; point < std::min(pass.masks.count(), stride * most_single_steps);
         point += stride)
      steps_.push_back({index, point, true});
  }
  steps_.push_back({index, std::min(pass.masks.count() / 4 * 2 + 1, pass.masks.count() - 1)});
}

Term SchemeWalkthrough::term(int pass, int point) const {
  if (pass == 0) return point_term(item_, point, notation_);
  const Pass& own = passes_[pass];
  const std::string index = index_subscript(point, notation_);
  return {
      own.ends_level ? "P" + index + superscript(own.level) : "Q" + index + superscript(own.rule),
      Ink::of_level(pass)};
}

std::vector<Summand> SchemeWalkthrough::summands(const Step& step) const {
  const std::span<const MaskShare> mask = passes_[step.pass].masks.of(step.point);
  const std::vector<Worked> shares = worked_shares(mask);
  std::vector<Summand> all;
  for (size_t k = 0; k < mask.size(); ++k) {
    const Point& point = passes_[step.pass - 1].points[mask[k].point];
    all.push_back({term(step.pass - 1, mask[k].point), shares[k], point, given_point(point)});
  }
  return all;
}

const char* SchemeWalkthrough::caption(const Step& step) const {
  const Pass& pass = passes_[step.pass];
  switch (definition().scheme) {
    case CurveScheme::chaikin:
      return step.is_single
                 ? tr("Each leg gives two points, a quarter of the way in from each end.")
                 : tr("Joining the new points cuts off every corner of the old polygon.");
    case CurveScheme::lane_riesenfeld:
      if (pass.rule == 0) return tr("Every point is written twice.");
      return pass.ends_level ? tr("Each point gives way to the middle of its leg, for the last "
                                  "time on this level.")
                             : tr("Each point gives way to the middle of its leg.");
    case CurveScheme::four_point:
      break;
  }
  if (!step.is_single) return tr("The old points stay, and each leg has a new one in its middle.");
  const bool is_at_end =
      !definition().closed && (step.point == 1 || step.point + 2 == pass.masks.count());
  return is_at_end ? tr("This leg has no point beyond its end, so the cubic through the nearest "
                        "four stands in for one.")
                   : tr("The leg’s two ends each have the share ½ + w, and the two points beyond "
                        "them −w, which pushes the new point outwards.");
}

StepText SchemeWalkthrough::text(int step, int digits) const {
  const Step& now = steps_[step];
  const Pass& pass = passes_[now.pass];
  if (step == 0) {
    const std::optional<int> degree = definition().limit_degree();
    return {tr("the polygon"),
            degree ? tr("One rule refines the polygon again and again. Its limit is the uniform "
                        "B-spline of {} on these points.",
                        degree_name(*degree, notation_))
                   : tr("One rule refines the polygon again and again. It keeps the points that it "
                        "has, so its limit passes through them."),
            {}};
  }
  const Precision precision(definition().points, item_.dimension(), {}, digits);
  return tell_step(
      arithmetic_for(notation_, 1), precision, item_.dimension(), [&](Numerals& numerals) {
        StepText told{tr("level {}", pass.level), caption(now),
                      sum_lines(term(now.pass, now.point), summands(now), true, numerals)};
        if (definition().scheme == CurveScheme::lane_riesenfeld)
          told.heading = pass.rule == 0 ? tr("level {}, doubling", pass.level)
                                        : tr("level {}, averaging {}", pass.level, pass.rule);
        if (!now.is_single) told.formula.push_back({{tr("{} points", pass.points.size())}});
        return told;
      });
}

std::vector<Level> SchemeWalkthrough::levels() const {
  std::vector<Level> all;
  for (const Pass& pass : passes_) {
    if (pass.ends_level) all.push_back({pass.points, std::vector<double>(pass.points.size(), 1)});
  }
  return all;
}

std::optional<Exercise> SchemeWalkthrough::exercise(int step) const {
  if (step >= step_count() || !steps_[step].is_single ||
      definition().scheme != CurveScheme::chaikin)
    return std::nullopt;
  const Step& now = steps_[step];
  const std::vector<Summand> ends = summands(now);
  return Exercise{{ends[0].term.text, ends[0].point},
                  {ends[1].term.text, ends[1].point},
                  {term(now.pass, now.point).text, passes_[now.pass].points[now.point]},
                  "t",
                  ends[1].share.decimal,
                  notation_.exact
                      ? exercise_fractions(ends[0].exact, ends[1].exact, exact_sum(ends),
                                           ends[1].share.exact, item_.dimension())
                      : std::nullopt};
}

std::vector<Point> SchemeWalkthrough::places(const Moment& moment) const {
  const Step& now = steps_[moment.step];
  const Pass& pass = passes_[now.pass];
  const Step& before = steps_[moment.step - 1];
  std::vector<Point> points = pass.points;
  if (now.is_single) points.resize(now.point + 1);
  for (int i = before.is_single && before.pass == now.pass ? before.point + 1 : 0;
       i < count_of(points); ++i) {
    const std::span<const MaskShare> mask = pass.masks.of(i);
    const auto largest =
        std::max_element(mask.begin(), mask.end(),
                         [](const MaskShare& a, const MaskShare& b) { return a.share < b.share; });
    points[i] = mix(passes_[now.pass - 1].points[largest->point], points[i], moment.progress);
  }
  return points;
}

void SchemeWalkthrough::draw_lines(DrawingBuilder& builder, const Moment& moment) const {
  if (moment.step == 0) return;
  const Step& now = steps_[moment.step];
  const auto draw = [&](std::vector<Point> points, bool is_whole, const Pen& pen) {
    if (is_whole && definition().closed) points.push_back(points.front());
    builder.polyline(points, pen);
  };
  const Theme& theme = builder.theme();
  if (now.pass > 1)
    draw(passes_[now.pass - 1].points, true, {theme.level(now.pass - 1).faded(0.45), 1.3});
  draw(places(moment), !now.is_single, {theme.level(now.pass), 1.9});
}

void SchemeWalkthrough::draw_points(DrawingBuilder& builder, const Moment& moment) const {
  if (moment.step == 0) return;
  const Step& now = steps_[moment.step];
  const Theme& theme = builder.theme();
  const Colour colour = theme.level(now.pass);
  const std::vector<Point> points = places(moment);
  builder.marker(points[now.point], {.radius = 13, .fill = colour.faded(0.2)});
  for (size_t i = 0; i < points.size() && points.size() <= 300; ++i)
    builder.marker(points[i],
                   {Shape::round, points.size() > 40 ? 2.75 : 4.75, colour, theme.canvas, 1});
  if (moment.with_labels)
    builder.label(term(now.pass, now.point).text, points[now.point], colour, LabelNeed::essential);
}

Diagram SchemeWalkthrough::diagram(const Rect& frame, const Moment& moment,
                                   const Look& look) const {
  const Step& now = steps_[std::max(moment.step, 1)];
  MaskPicture picture{.lines = {{}}, .result_ink = Ink::of_level(now.pass)};
  std::vector<Summand> all = summands(now);
  if (!definition().closed)
    std::stable_sort(all.begin(), all.end(), [](const Summand& a, const Summand& b) {
      return a.term.ink.index < b.term.ink.index;
    });
  double mean = 0;
  for (const Summand& one : all) {
    const double x = count_of(picture.nodes);
    picture.lines[0].push_back(count_of(picture.nodes));
    picture.nodes.push_back({{x, 0}, constant_text(one.share), one.term.ink});
    mean += one.share.decimal * x;
  }
  if (all.size() > 1) picture.result = Pixel(mean, 0);
  return draw_mask(picture, frame, moment.highlight, look);
}

}  // namespace batten
