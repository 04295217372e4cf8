// The words and formulas of each step of de Boor's and de Casteljau's algorithms.

#include <fmt/format.h>

#include "spline/messages.hpp"
#include "steps/triangle_walkthrough.hpp"

namespace batten {
namespace {

class Narrator {
 public:
  Narrator(const TriangleWalkthrough& walk, Numerals& numerals)
      : walk_(walk),
        curve_(walk.curve()),
        trace_(walk.trace()),
        numerals_(numerals),
        ratio_(walk.algorithm() == Algorithm::de_casteljau ? "t" : "α") {}

  StepText start() const {
    const int p = walk_.degree();
    const std::string first = walk_.name({0, 0});
    const std::string last = walk_.name({0, p});
    const std::string points = p == 0   ? first
                               : p == 1 ? tr("{} and {}", first, last)
                                        : tr("{} to {}", first, last);
    StepText text{.heading = tr("the starting points")};
    if (walk_.algorithm() == Algorithm::neville) {
      text.caption =
          tr("One polynomial Q, drawn dashed, passes through {}, each at its own parameter t. Its "
             "point at u = {} comes from theirs by repeated interpolation.",
             points, u());
    } else if (walk_.algorithm() == Algorithm::blossom) {
      text.caption =
          tr("u = {} lies in the span {}. Its control points are the blossom b at neighbouring "
             "knots. Each level puts one argument in place of a knot.",
             u(), span_text());
    } else if (walk_.is_plain_bezier()) {
      text.caption =
          tr("Each point of a Bézier curve comes from {}, by repeated interpolation in one ratio.",
             points);
    } else if (!trace_.starts_from_control_points) {
      text.caption = tr("u = {} lies in the span {}. That piece is a Bézier curve, with points {}.",
                        u(), span_text(), points);
    } else {
      text.caption =
          tr("u = {} lies in the span {}, which depends on {} alone.", u(), span_text(), points);
    }
    for (int j = 0; j <= p; ++j) {
      FormulaLine line{named({0, j}), {"= " + place({0, j})}};
      if (walk_.is_weighted()) line.push_back({" " + weight_name({0, j}) + " = " + weight({0, j})});
      text.formula.push_back(std::move(line));
    }
    return text;
  }

  StepText blend(const Cell& cell) const {
    StepText text{.heading = tr("level {}", cell.level), .caption = caption(cell)};
    text.formula = ratio_lines(ratio_, walk_.parameter_name(cell.level), walk_.space(),
                               walk_.node(cell).knot_from, walk_.node(cell).knot_to,
                               trace_.parameter_of(cell.level), walk_.notation(), numerals_);
    if (walk_.is_plain_bezier()) text.formula = bezier_ratio_lines();
    if (walk_.is_weighted()) {
      add_weighted_blend(text.formula, cell);
    } else {
      add_blend(text.formula, cell);
    }
    FormulaLine result{{"= " + place(cell), walk_.ink(cell)}};
    if (cell.level == walk_.degree())
      result.push_back({"= " + result_with_values(), walk_.names().result.ink});
    text.formula.push_back(std::move(result));
    return text;
  }

 private:
  std::string u() const { return numerals_.parameter(Worked::given(trace_.u)); }
  std::string result_with_values() const {
    if (!walk_.names().result_with_values.empty()) return walk_.names().result_with_values;
    if (walk_.algorithm() != Algorithm::blossom)
      return fmt::format("{}({})", walk_.is_evaluation() ? 'C' : 'Q', u());
    PolarArguments values;
    for (const double value : trace_.arguments)
      values.push_back(numerals_.parameter(Worked::given(value)));
    return polar_name(values);
  }
  Term named(const Cell& cell) const { return {walk_.name(cell), walk_.ink(cell)}; }
  std::string weight_name(const Cell& cell) const { return "w" + walk_.indices(cell); }
  std::string weight(const Cell& cell) const { return numerals_.number(walk_.weight(cell)); }
  std::string place(const Cell& cell) const {
    return numerals_.point(walk_.node(cell).point, walk_.exact_node(cell).point);
  }

  std::string knot(int index) const { return knot_name(walk_.space(), index, walk_.notation()); }
  std::string knot_value(int index) const {
    return numerals_.parameter(Worked::knot(walk_.space(), index));
  }

  std::string span_text() const {
    const int span = trace_.span;
    return fmt::format("[{1}{0}{2}{5} = [{3}{0}{4}{5}", list_separator(), knot(span),
                       knot(span + 1), knot_value(span), knot_value(span + 1),
                       curve_.knots()[span + 1] == curve_.domain().to ? "]" : ")");
  }

  std::string caption(const Cell& cell) const {
    const TraceNode& node = walk_.node(cell);
    const auto end = [&](int index) {
      return walk_.is_plain_bezier() ? knot_value(index) : knot(index);
    };
    return ratio_sentence(walk_.parameter_name(cell.level), numerals_.share(walk_.ratio(cell)),
                          end(node.knot_from), end(node.knot_to),
                          numerals_.share(walk_.visible_ratio(cell)),
                          walk_.name(cell.first_parent()), walk_.name(cell.second_parent())) +
           (cell.level == walk_.degree() ? " " + walk_.names().result_sentence : "");
  }

  std::vector<FormulaLine> bezier_ratio_lines() const {
    if (curve_.domain() == Interval{0, 1})
      return {{{fmt::format("t = {} = {}", walk_.space().letter, u())}}};
    return {
        ratio_in_numbers("t ", walk_.space(), trace_.span, trace_.span + 1, trace_.u, numerals_)};
  }

  void add_blend(std::vector<FormulaLine>& lines, const Cell& cell) const {
    const Worked ratio = walk_.ratio(cell);
    lines.push_back({named(cell),
                     {"= (1 − " + ratio_ + ")"},
                     named(cell.first_parent()),
                     {"+ " + ratio_},
                     named(cell.second_parent())});
    lines.push_back({{"= " + numerals_.factor(ratio.from_one()) + " " + place(cell.first_parent())},
                     {"+ " + numerals_.factor(ratio) + " " + place(cell.second_parent())}});
  }

  void add_weighted_blend(std::vector<FormulaLine>& lines, const Cell& cell) const {
    const Cell first = cell.first_parent();
    const Cell second = cell.second_parent();
    const Worked ratio = walk_.ratio(cell);
    const std::string first_share = fmt::format("(1 − {}) {}", ratio_, weight_name(first));
    const std::string second_share = fmt::format("+ {} {}", ratio_, weight_name(second));
    lines.push_back({{weight_name(cell)}, {"= " + first_share}, {second_share}});
    lines.push_back({{fmt::format("= {} × {}", numerals_.factor(ratio.from_one()),
                                  numerals_.factor(walk_.weight(first)))},
                     {fmt::format("+ {} × {}", numerals_.factor(ratio),
                                  numerals_.factor(walk_.weight(second)))},
                     {"= " + weight(cell)}});
    lines.push_back({named(cell),
                     {"= (" + first_share},
                     named(first),
                     {second_share},
                     named(second),
                     {") / " + weight_name(cell)}});
    const Worked first_part = ratio.from_one() * walk_.weight(first) / walk_.weight(cell);
    lines.push_back({{"= " + numerals_.factor(first_part) + " " + place(first)},
                     {"+ " + numerals_.factor(walk_.visible_ratio(cell)) + " " + place(second)}});
  }

  const TriangleWalkthrough& walk_;
  const Curve& curve_;
  const Trace& trace_;
  Numerals& numerals_;
  std::string ratio_;
};

}  // namespace

StepText TriangleWalkthrough::text(int step, int digits) const {
  return text(step, digits, [](StepText& /*text*/, Numerals& /*numerals*/) {});
}

StepText TriangleWalkthrough::text(int step, int digits,
                                   const std::function<void(StepText&, Numerals&)>& reword) const {
  const Precision precision(
      is_evaluation() ? curve().acting_points(trace_.span)
                      : std::span(*item_.points()).subspan(node({0, 0}).index, degree() + 1),
      curve().dimension(), curve().knots().span_interval(curve().knots().span_at(trace_.u)),
      digits);
  return tell_step(arithmetic_, precision, curve().dimension(), [&](Numerals& numerals) {
    const Narrator narrator(*this, numerals);
    StepText told = step == 0 ? narrator.start() : narrator.blend(cell_of(step));
    reword(told, numerals);
    return told;
  });
}

}  // namespace batten
