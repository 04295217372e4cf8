#include "steps/blend_walkthrough.hpp"

#include <fmt/format.h>

#include <map>

#include "draw/polar_names.hpp"
#include "spline/messages.hpp"
#include "steps/polygon_figure.hpp"
#include "text/numbers.hpp"

namespace batten {

BlendWalkthrough::BlendWalkthrough(Item item, std::optional<double> u, bool is_replay,
                                   const Notation& notation)
    : item_(std::move(item)),
      u_(u),
      is_replay_(is_replay),
      notation_(notation),
      // Inserting a knot takes one ratio for a point, whatever the degree.
      arithmetic_(arithmetic_for(notation, u ? 1 : old().degree())),
      refinement_(u ? insert_knot(old(), *u) : elevate_degree(old())) {
  if (u_ && old().is_closed() && u_ == old().domain().to) u_ = old().domain().from;
  const std::vector<Blend>& blends = refinement_.blends;
  for (int i = 0; i < count_of(blends); ++i) {
    if (blends[i].shares.size() > 1) made_.push_back(i);
  }
  std::stable_sort(made_.begin(), made_.end(),
                   [&](int a, int b) { return blends[a].first < blends[b].first; });
}

std::string BlendWalkthrough::polar_form(int step) const {
  const int i = refinement_.blends[made_[step - 1]].first + 1;
  PolarArguments arguments = polar_knots(*item_.space(), i + 1, old().degree() - 1, notation_);
  arguments.emplace_back("u");
  return polar_name(arguments);
}

Term BlendWalkthrough::new_term(int index) const {
  return is_replay_ ? Term{point_name(index, notation_), Ink::of_point(index)}
                    : Term{"Q" + index_subscript(index, notation_), Ink::of_level(1)};
}

Term BlendWalkthrough::old_term(int index) const {
  if (is_replay_)
    return {"A" + index_subscript(old().listed_index(index), notation_), Ink::of_level(0)};
  return {point_name(old().listed_index(index), notation_),
          Ink::of_point(old().listed_index(index))};
}

const BlendWalkthrough::ExactStep& BlendWalkthrough::exact_step(int step) const {
  const auto [kept, is_new] = exact_steps_.try_emplace(step);
  ExactStep& exact = kept->second;
  const Blend& blend = refinement_.blends[made_[step - 1]];
  exact.shares.resize(blend.shares.size());
  if (!is_new || arithmetic_ != Arithmetic::fractions) return exact;
  if (!u_ && !elevated_) elevated_.emplace(refinement_.result);
  const ExactBlend worked = u_ ? exact_insertion_blend(old(), *u_, blend.first)
                               : exact_blend(old(), *elevated_, made_[step - 1]);
  for (int j = 0; j < count_of(blend.shares); ++j)
    exact.shares[j] = worked.share_of(blend.first + j);
  exact.point = worked.apply_to(old());
  return exact;
}

StepText BlendWalkthrough::text(int step, int digits) const {
  const int dimension = old().dimension();
  if (makes_point(step)) {
    const Blend& blend = refinement_.blends[made_[step - 1]];
    const Precision precision(std::span(old().points()).subspan(blend.first, blend.shares.size()),
                              dimension, old().domain(), digits);
    return tell_step(arithmetic_, precision, dimension,
                     [&](Numerals& numerals) { return point_text(step, numerals); });
  }
  const CurveDefinition& result = refinement_.result;
  if (step > 0) {
    return {
        tr("the new polygon"),
        u_ ? tr("The curve is unchanged, and now has {} control points in place of {}.",
                result.points.size(), old().listed_count())
           : tr("The curve is unchanged, and now has {} control points in place of {}, and {}.",
                result.points.size(), old().listed_count(), degree_name(result.degree, notation_)),
        {}};
  }
  if (!u_) {
    return {tr("the old polygon"),
            tr("A polynomial of {} is also one of {}. To keep its continuity, each knot is "
               "repeated once more, and the new points are averages of the old.",
               degree_name(old().degree(), notation_), degree_name(result.degree, notation_)),
            {}};
  }
  return tell_step(arithmetic_, Precision({}, dimension, old().domain(), digits), dimension,
                   [&](Numerals& numerals) { return insertion_opening(numerals); });
}

StepText BlendWalkthrough::insertion_opening(Numerals& numerals) const {
  const std::string u = numerals.parameter(Worked::given(*u_));
  return {tr("the old polygon"),
          made_.empty() ? tr("The polygon already touches the curve at u = {}, so one more knot "
                             "only doubles that point.",
                             u)
                        : tr_count(made_.size(),
                                   "The new knot u = {0} cuts the polygon’s corners near there, "
                                   "with one new point on each of {1} leg.",
                                   "The new knot u = {0} cuts the polygon’s corners near there, "
                                   "with one new point on each of {1} legs.",
                                   u, made_.size()),
          {}};
}

StepText BlendWalkthrough::point_text(int step, Numerals& numerals) const {
  const int index = made_[step - 1];
  const Blend& blend = refinement_.blends[index];
  const ExactStep& exact = exact_step(step);
  const int count = count_of(blend.shares);
  const auto share = [&](int j) { return Worked{blend.shares[j], exact.shares[j]}; };
  const auto old_weight = [&](int j) {
    return Worked::given(old().homogeneous_point(blend.first + j).w());
  };
  const Term made = new_term(index);
  const Worked weight{blend.apply_to(old()).w(), exact.point.weight};
  StepText text{.heading = tr("new point {}", made.text)};

  FormulaLine weights{{"w"}};
  FormulaLine points{made};
  for (int j = 0; j < count; ++j) {
    const std::string sign =
        j == 0 ? (blend.shares[j] < 0 ? "= −" : "= ") : (blend.shares[j] < 0 ? "− " : "+ ");
    const Worked size = share(j).magnitude();
    if (old().is_rational())
      weights.push_back(
          {fmt::format("{}{} × {}", sign, numerals.factor(size), numerals.factor(old_weight(j)))});
    points.push_back({sign + numerals.factor(size * old_weight(j) / weight)});
    points.push_back(old_term(blend.first + j));
  }

  const std::string first = old_term(blend.first).text;
  const std::string last = old_term(blend.first + count - 1).text;
  text.caption = count == 2 ? tr("{} is a weighted average of {} and {}.", made.text, first, last)
                            : tr("{} is a weighted average of {} to {}.", made.text, first, last);
  if (const std::optional<KnotRange> range = knot_range(step)) {
    const SplineSpace space = *item_.space();
    text.caption =
        ratio_sentence("u", numerals.share(share(1)), knot_name(space, range->from, notation_),
                       knot_name(space, range->to, notation_),
                       numerals.share(share(1) * old_weight(1) / weight), first, last);
    text.formula = ratio_lines("α", "u", space, range->from, range->to, *u_, notation_, numerals);
  }
  if (old().is_rational()) {
    weights.push_back({"= " + numerals.number(weight)});
    text.formula.push_back(std::move(weights));
  }
  if (is_polar()) text.formula.push_back({made, {"= " + polar_form(step), made.ink}});
  text.formula.push_back(std::move(points));
  text.formula.push_back(
      {{"= " + numerals.point(refinement_.result.points[index], exact.point), made.ink}});
  return text;
}

std::vector<Level> BlendWalkthrough::levels() const {
  return {level_of(old()), level_of(refinement_.result)};
}

std::optional<KnotRange> BlendWalkthrough::knot_range(int step) const {
  if (!u_ || !makes_point(step)) return std::nullopt;
  const int i = refinement_.blends[made_[step - 1]].first + 1;
  return KnotRange{i, i + old().degree(), Ink::of_level(1)};
}

std::optional<Exercise> BlendWalkthrough::exercise(int step) const {
  if (!makes_point(step) || is_replay_) return std::nullopt;
  const int index = made_[step - 1];
  const Blend& blend = refinement_.blends[index];
  if (blend.shares.size() != 2) return std::nullopt;
  const auto named = [&](int i) { return Exercise::Named{old_term(i).text, old().points()[i]}; };
  const ExactStep& exact = exact_step(step);
  return Exercise{
      named(blend.first),
      named(blend.first + 1),
      {new_term(index).text, refinement_.result.points[index]},
      "α",
      blend.shares[1],
      exercise_fractions(exact_point(old(), blend.first), exact_point(old(), blend.first + 1),
                         exact.point, exact.shares[1], old().dimension())};
}

Point BlendWalkthrough::place(int step, const Moment& moment) const {
  const int index = made_[step - 1];
  const Blend& blend = refinement_.blends[index];
  const Point from = u_ ? old().points()[blend.first] : origin_of(blend, old());
  return mix(from, refinement_.result.points[index], step == moment.step ? moment.progress : 1);
}

void BlendWalkthrough::draw_lines(DrawingBuilder& builder, const Moment& moment) const {
  draw_old_polygon(builder, old());
  if (makes_point(moment.step)) {
    const Blend& blend = refinement_.blends[made_[moment.step - 1]];
    builder.polyline(std::span(old().points()).subspan(blend.first, blend.shares.size()),
                     {builder.theme().muted, 3.5});
    for (int step = 2; step <= moment.step; ++step) {
      const bool are_neighbours =
          (made_[step - 2] + 1) % count_of(refinement_.blends) == made_[step - 1];
      if (are_neighbours)
        draw_new_polygon(builder, {place(step - 1, moment), place(step, moment)}, false);
    }
  } else if (moment.step > 0) {
    draw_new_polygon(builder, refinement_.result.points, old().is_closed());
  }
}

void BlendWalkthrough::draw_points(DrawingBuilder& builder, const Moment& moment) const {
  const bool crowded = made_.size() > 30;
  if (is_replay_ && moment.with_labels && makes_point(moment.step)) {
    const Blend& blend = refinement_.blends[made_[moment.step - 1]];
    for (int i = blend.first; i < blend.first + count_of(blend.shares); ++i) {
      builder.label(old_term(i).text, old().points()[i], builder.theme().muted,
                    LabelNeed::essential);
    }
  }
  for (int step = 1; step <= std::min(moment.step, count_of(made_)); ++step) {
    const bool stands_out = step == moment.step || step == moment.highlight.step;
    if (stands_out)
      builder.marker(place(step, moment),
                     {.radius = 13, .fill = builder.theme().level(1).faded(0.2)});
    draw_new_point(builder, place(step, moment), crowded && !stands_out);
    if (!moment.with_labels || is_replay_ || (crowded && !stands_out)) continue;
    builder.label(is_polar() ? polar_form(step) : new_term(made_[step - 1]).text,
                  place(step, moment), builder.theme().level(1),
                  stands_out ? LabelNeed::essential : LabelNeed::wanted);
  }
}

std::vector<LatticeNode> BlendWalkthrough::lattice(int step) const {
  constexpr int page = 5;
  const int first_step = (std::clamp(step, 1, count_of(made_)) - 1) / page * page + 1;
  const int last_step = std::min(first_step + page - 1, count_of(made_));
  std::map<int, int> node_of_point;
  for (int s = first_step; s <= last_step; ++s) {
    const Blend& blend = refinement_.blends[made_[s - 1]];
    for (int j = 0; j < count_of(blend.shares); ++j) node_of_point[blend.first + j] = 0;
  }
  std::vector<LatticeNode> nodes;
  for (auto& [point, node] : node_of_point) {
    node = count_of(nodes);
    nodes.push_back(
        {0, static_cast<double>(node), old_term(point).text, old_term(point).ink, 0, {}});
  }
  const double top = (count_of(nodes) - 1 - (last_step - first_step)) / 2.0;
  for (int s = first_step; s <= last_step; ++s) {
    const Blend& blend = refinement_.blends[made_[s - 1]];
    const Term term = new_term(made_[s - 1]);
    LatticeNode& node =
        nodes.emplace_back(LatticeNode{1, top + s - first_step, term.text, term.ink, s, {}});
    for (int j = 0; j < count_of(blend.shares); ++j)
      node.parents.emplace_back(node_of_point[blend.first + j], blend.shares[j]);
    node.share_texts = share_texts(exact_step(s).shares);
  }
  return nodes;
}

}  // namespace batten
