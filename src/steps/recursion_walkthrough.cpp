#include "steps/recursion_walkthrough.hpp"

#include <fmt/format.h>

#include "batten/detail/checks.hpp"
#include "draw/basis_graphs.hpp"
#include "spline/evaluate/raise_basis.hpp"
#include "spline/messages.hpp"

namespace batten {

RecursionWalkthrough::RecursionWalkthrough(Item item, double u, const Notation& notation)
    : item_(std::move(item)),
      space_(*item_.space()),
      notation_(notation),
      arithmetic_(arithmetic_for(notation, space_.degree)),
      u_{u, arithmetic_ == Arithmetic::fractions ? Fraction::of(u) : Fraction()} {
  check_in_domain(u, space_.range);
  const int span = space_.span_at(u);
  BasisValues values = BasisValues::Zero(space_.degree + 1);
  values[0] = 1;
  for (int d = 0; d <= space_.degree; ++d) {
    if (d > 0) raise_basis(space_.knots, d, span, u, values);
    for (int i = std::max(span - d, 0); i <= span && i + d + 1 < count_of(space_.knots); ++i) {
      Function function{i, d, {values[i - span + d], {}}};
      if (arithmetic_ == Arithmetic::fractions) function.value.exact = exact_value(function);
      functions_.push_back(std::move(function));
    }
  }
}

std::array<RecursionWalkthrough::Ramp, 2> RecursionWalkthrough::ramps_of(const Function& function) {
  const int i = function.index;
  return {{{i, i, i + function.degree}, {i + 1, i + function.degree + 1, i + 1}}};
}

Worked RecursionWalkthrough::ramp_at(const Ramp& ramp) const {
  const Interval rise{space_.knots[ramp.zero], space_.knots[ramp.one]};
  if (rise.length() == 0) return {0, 0};
  return {rise.ratio_of(u_.decimal),
          u_.exact.is_known() ? exact_ratio(space_, ramp.zero, ramp.one, u_.exact) : Fraction()};
}

Worked RecursionWalkthrough::value_of(int index, int degree) const {
  const std::optional<int> step = step_of(index, degree);
  return step ? functions_[*step - 1].value : Worked{0, 0};
}

Fraction RecursionWalkthrough::exact_value(const Function& function) const {
  if (function.degree == 0) return 1;
  Fraction sum = 0;
  for (const Ramp& ramp : ramps_of(function))
    sum = sum + ramp_at(ramp).exact * value_of(ramp.parent, function.degree - 1).exact;
  return sum;
}

std::optional<int> RecursionWalkthrough::step_of(int index, int degree) const {
  const auto found =
      std::lower_bound(functions_.begin(), functions_.end(), std::pair(degree, index),
                       [](const Function& function, const auto& key) {
                         return std::pair(function.degree, function.index) < key;
                       });
  if (found == functions_.end() || found->index != index || found->degree != degree)
    return std::nullopt;
  return static_cast<int>(found - functions_.begin()) + 1;
}

Ink RecursionWalkthrough::ink_of(int index, int degree) const {
  return degree == space_.degree ? Ink::of_point(space_.listed_index(index))
                                 : Ink::of_level(degree);
}

Term RecursionWalkthrough::term_of(int index, int degree) const {
  return {basis_name(index - space_.wrapped_knots(), degree, notation_), ink_of(index, degree)};
}

StepText RecursionWalkthrough::text(int step, int digits) const {
  if (step == 0) {
    return {tr("the goal"),
            notation_.by_order
                ? tr("The plot shows the functions of order {}. The recursion builds them from "
                     "step functions, each order from the one below.",
                     space_.degree + 1)
                : tr("The plot shows the functions of degree {}. The recursion builds them from "
                     "step functions, each degree from the one below.",
                     space_.degree),
            {}};
  }
  const int span = functions_[0].index;
  const Precision precision({}, 2, {space_.knots[span], space_.knots[span + 1]}, digits);
  return tell_step(arithmetic_, precision, 2, [&](Numerals& numerals) {
    return function_text(functions_[step - 1], numerals);
  });
}

StepText RecursionWalkthrough::function_text(const Function& function, Numerals& numerals) const {
  const auto knot = [&](int index) { return knot_name(space_, index, notation_); };
  const Term made = term_of(function.index, function.degree);
  if (function.degree == 0) {
    return {degree_name(0, notation_),
            tr("Each step function is 1 on its own span and 0 elsewhere. u = {} lies between {} "
               "and {}, so only {} is not 0 there.",
               numerals.parameter(u_), knot(function.index), knot(function.index + 1), made.text),
            {{made, {"= 1"}}}};
  }
  const auto [rise, fall] = ramps_of(function);
  const Term first = term_of(rise.parent, function.degree - 1);
  const Term second = term_of(fall.parent, function.degree - 1);
  const auto product = [&](const Ramp& ramp) {
    return fmt::format("{} × {}", numerals.factor(ramp_at(ramp)),
                       numerals.factor(value_of(ramp.parent, function.degree - 1)));
  };
  StepText text{.heading = degree_name(function.degree, notation_)};
  text.caption = tr(
      "{} is {} times a ramp that rises from {} to {}, plus {} times one that falls from {} to {}.",
      made.text, first.text, knot(rise.zero), knot(rise.one), second.text, knot(fall.one),
      knot(fall.zero));
  if (space_.knots[rise.zero] == space_.knots[rise.one] ||
      space_.knots[fall.zero] == space_.knots[fall.one]) {
    add_sentence(text.caption, tr("A ramp between equal knots counts as 0."));
  }
  text.formula = {{made,
                   {fmt::format("= (u − {0}) / ({1} − {0})", knot(rise.zero), knot(rise.one))},
                   first,
                   {fmt::format("+ ({0} − u) / ({0} − {1})", knot(fall.zero), knot(fall.one))},
                   second},
                  {{"= " + product(rise)}, {"+ " + product(fall)}},
                  {{"= " + numerals.number(function.value), made.ink}}};
  return text;
}

std::vector<Level> RecursionWalkthrough::levels() const {
  std::vector<Level> result(space_.degree + 1);
  for (const Function& function : functions_)
    result[function.degree].weights.push_back(function.value.decimal);
  return result;
}

std::optional<KnotRange> RecursionWalkthrough::knot_range(int step) const {
  if (step == 0) return std::nullopt;
  const Function& function = functions_[step - 1];
  return KnotRange{function.index, function.index + function.degree + 1,
                   ink_of(function.index, function.degree)};
}

bool RecursionWalkthrough::draw_basis(Drawing& drawing, const ParameterAxis& axis,
                                      const Moment& moment, const Look& look) const {
  const int step = std::min(moment.highlight.step.value_or(moment.step), step_count() - 1);
  if (!moment.in_focus || step == 0) return false;
  const Function& function = functions_[step - 1];
  const Theme& theme = look.theme;
  const auto draw = [&](const std::vector<std::vector<Pixel>>& runs, const Pen& pen,
                        double height) {
    for (std::vector<Pixel> run : runs) {
      for (Pixel& at : run) at.y() = mix(axis.box.bottom, at.y(), height);
      drawing.stroke(std::move(run), pen);
    }
  };
  BasisGraphs level = basis_graphs(space_.knots, function.degree, axis.range, axis);
  for (const auto& [index, runs] : level) {
    const bool is_made = step == 1 || step_of(index, function.degree).value_or(step) < step;
    draw(runs,
         {ink_of(index, function.degree).marker_colour(theme).faded(is_made ? 0.7 : 0.18), 1.5}, 1);
  }
  if (step > 1) {
    BasisGraphs lower = basis_graphs(space_.knots, function.degree - 1, axis.range, axis);
    const Colour colour = theme.level(function.degree - 1);
    for (const Ramp& ramp : ramps_of(function)) {
      if (space_.knots[ramp.zero] == space_.knots[ramp.one]) continue;
      draw(lower[ramp.parent], {colour, 2.1}, 1);
      drawing.line({axis.x_of(space_.knots[ramp.zero]), axis.y_of(0)},
                   {axis.x_of(space_.knots[ramp.one]), axis.y_of(1)}, {colour, 1.2, 7});
    }
  }
  const Term made = term_of(function.index, function.degree);
  const Colour colour = step == 1 ? theme.text : made.ink.marker_colour(theme);
  draw(level[function.index], {colour, 3.5}, moment.progress);
  const Pixel at(axis.x_of(u_.decimal), axis.y_of(function.value.decimal * moment.progress));
  drawing.marker(at, {Shape::round, 6, colour, theme.canvas, 1.5});
  const bool on_right = at.x() < axis.box.right - 50;
  drawing.labels.push_back({made.text,
                            at + Pixel(on_right ? 10 : -10, at.y() < axis.box.top + 14 ? 14 : -14),
                            colour, TextStyle::bold, on_right ? Align::left : Align::right});
  return true;
}

std::vector<LatticeNode> RecursionWalkthrough::lattice(int /*step*/) const {
  std::vector<LatticeNode> nodes;
  for (const Function& function : functions_) {
    const Term term = term_of(function.index, function.degree);
    LatticeNode node{function.degree,     function.index + function.degree / 2.0,
                     term.text,           term.ink,
                     count_of(nodes) + 1, {}};
    std::vector<Fraction> exact_shares;
    for (const Ramp& ramp : ramps_of(function)) {
      const std::optional<int> parent = step_of(ramp.parent, function.degree - 1);
      if (!parent) continue;
      const Worked share = ramp_at(ramp);
      node.parents.emplace_back(*parent - 1, share.decimal);
      exact_shares.push_back(share.exact);
    }
    node.share_texts = share_texts(exact_shares);
    nodes.push_back(std::move(node));
  }
  return nodes;
}

}  // namespace batten
