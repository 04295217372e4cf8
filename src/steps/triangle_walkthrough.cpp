#include "steps/triangle_walkthrough.hpp"

#include <fmt/format.h>

#include "batten/detail/checks.hpp"
#include "batten/detail/fit_methods.hpp"
#include "batten/evaluate.hpp"
#include "batten/queries.hpp"
#include "scene/kinds/fit_solution.hpp"
#include "spline/evaluate/neville.hpp"
#include "spline/messages.hpp"
#include "steps/weighted_sum.hpp"
#include "text/numbers.hpp"

namespace batten {

TriangleWalkthrough::TriangleWalkthrough(const Item& item, Algorithm algorithm, double u,
                                         const Notation& notation)
    : TriangleWalkthrough(item, algorithm, u, notation,
                          arithmetic_for(notation, item.curve()->degree()), {}) {}

TriangleWalkthrough::TriangleWalkthrough(Item item, Algorithm algorithm, double u,
                                         const Notation& notation, Arithmetic arithmetic,
                                         TriangleNames names, std::vector<ExactPoint> exact_acting)
    : item_(std::move(item)),
      algorithm_(algorithm),
      notation_(notation),
      arithmetic_(arithmetic),
      names_(std::move(names)) {
  if (algorithm == Algorithm::neville) {
    trace_neville(u);
    return;
  }
  (algorithm == Algorithm::de_casteljau ? de_casteljau : de_boor)(curve(), u, &trace_);
  if (notation.polar) names_.result.text += " = " + name({degree(), 0});
  finish(std::move(exact_acting));
}

TriangleWalkthrough::TriangleWalkthrough(Item item, double u, std::span<const double> arguments,
                                         const Notation& notation)
    : item_(std::move(item)),
      algorithm_(Algorithm::blossom),
      notation_(notation),
      arithmetic_(arithmetic_for(notation, curve().degree())) {
  notation_.polar = true;
  blossom_on_span(curve(), curve().knots().span_at(u), arguments, &trace_);
  trace_.u = u;
  names_.result.text = name({degree(), 0});
  names_.result_sentence = tr("The arguments may come in any order.");
  finish({});
}

void TriangleWalkthrough::trace_neville(double u) {
  constexpr int most_points = max_exact_degree + 1;
  constexpr int nearby_points = 4;
  const FitReport* report = fit_report(item_);
  if (!report) throw Error(Fault::missing, tr("Aitken and Neville’s algorithm needs a solved fit"));
  check_in_domain(u, curve().domain());
  const std::span<const double> t = std::span(report->parameters).first(item_.point_count());
  const int count = count_of(t) <= most_points ? count_of(t) : nearby_points;
  const auto nearest = std::min_element(
      t.begin(), t.end(), [&](double a, double b) { return std::abs(a - u) < std::abs(b - u); });
  const int first = static_cast<int>(nearest - t.begin()) - (*nearest > u ? 2 : 1);
  trace_ = neville(*item_.points(), t, std::clamp(first, 0, count_of(t) - count), count, u);
  notation_.polar = false;
  arithmetic_ = arithmetic_for(notation_, degree());
  names_ = {.symbol = "D",
            .result = {"Q(u)", Ink::of_result()},
            .result_sentence = tr("It is on the polynomial through all of these points.")};
  std::vector<ExactPoint> exact;
  for (const TraceNode& given : trace_.levels[0]) exact.push_back(given_point(given.point));
  finish(std::move(exact));
}

void TriangleWalkthrough::finish(std::vector<ExactPoint> exact_acting) {
  for (const std::vector<TraceNode>& level : trace_.levels) {
    for (const TraceNode& made : level) {
      if (!made.point.allFinite())
        throw Error(Fault::too_large, tr("a point of the working is at infinity"));
    }
  }
  if (arithmetic_ != Arithmetic::fractions) return;
  if (exact_acting.empty()) {
    for (int i = trace_.span - degree(); i <= trace_.span; ++i)
      exact_acting.push_back(exact_point(curve(), i));
  }
  exact_ = exact_levels(space(), trace_, exact_acting);
}

SplineSpace TriangleWalkthrough::space() const {
  SplineSpace own = SplineSpace::of(curve());
  own.letter = letter_of(names_.along);
  if (algorithm_ != Algorithm::neville) return own;
  return {0, solution_->as<FitSolution>()->report().parameters, false, own.domain, own.range, 't'};
}

std::string TriangleWalkthrough::parameter_name(int level) const {
  return algorithm_ == Algorithm::blossom ? "t" + subscript(level)
                                          : std::string{letter_of(names_.along)};
}

PolarArguments TriangleWalkthrough::polar_arguments(const Cell& cell) const {
  const int knot_count = degree() - cell.level;
  PolarArguments arguments;
  if (algorithm_ == Algorithm::de_casteljau) {
    for (int k = 0; k < knot_count; ++k)
      arguments.push_back(
          polar_knot(space(), trace_.span + (k < knot_count - cell.position ? 0 : 1), notation_));
  } else {
    arguments = polar_knots(space(), node(cell).index + 1, knot_count, notation_);
  }
  for (int level = 1; level <= cell.level; ++level) arguments.push_back(parameter_name(level));
  return arguments;
}

std::string TriangleWalkthrough::short_name(const Cell& cell) const {
  constexpr int most_spelt_arguments = 4;
  if (notation_.polar && degree() > 0 && degree() <= most_spelt_arguments)
    return fmt::format("{}", fmt::join(polar_arguments(cell),
                                       curve().is_bezier() ? list_separator().substr(0, 1) : ""));
  if (cell.level == degree() && degree() > 0 && !notation_.polar) return names_.result.text;
  return (trace_.starts_from_control_points ? names_.symbol : "B") + indices(cell);
}

Cell TriangleWalkthrough::cell_of(int step) const {
  Cell cell{1, step - 1};
  for (; cell.position > degree() - cell.level; ++cell.level) {
    cell.position -= degree() + 1 - cell.level;
  }
  return cell;
}

int TriangleWalkthrough::step_of(const Cell& cell) const {
  if (cell.level == 0) return 0;
  const int levels_before = cell.level - 1;
  return levels_before * degree() - levels_before * (levels_before - 1) / 2 + cell.position + 1;
}

std::string TriangleWalkthrough::indices(const Cell& cell) const {
  const int index = node(cell).index;
  return names_.before +
         index_subscript(trace_.starts_from_control_points && is_evaluation()
                             ? curve().listed_index(index)
                             : index,
                         notation_) +
         names_.after + (cell.level > 0 ? superscript(cell.level) : "");
}

std::string TriangleWalkthrough::name(const Cell& cell) const {
  if (notation_.polar) return polar_name(polar_arguments(cell));
  return (trace_.starts_from_control_points ? names_.symbol : "B") + indices(cell);
}

Ink TriangleWalkthrough::ink(const Cell& cell) const {
  if (const std::optional<int> point = control_point(cell)) return names_.point_ink(*point);
  return cell.level == degree() ? names_.result.ink : Ink::of_level(cell.level);
}

std::optional<int> TriangleWalkthrough::control_point(const Cell& cell) const {
  if (cell.level > 0 || !trace_.starts_from_control_points || !is_evaluation()) return std::nullopt;
  return curve().listed_index(node(cell).index);
}

Worked TriangleWalkthrough::visible_ratio(const Cell& cell) const {
  return ratio(cell) * weight(cell.second_parent()) / weight(cell);
}

std::optional<KnotRange> TriangleWalkthrough::knot_range(int step) const {
  if (is_plain_bezier() || !is_evaluation()) return std::nullopt;
  if (step == 0) return KnotRange{trace_.span, trace_.span + 1, Ink::of_result(), names_.along};
  const Cell cell = cell_of(step);
  return KnotRange{node(cell).knot_from, node(cell).knot_to, ink(cell), names_.along,
                   trace_.parameter_of(cell.level)};
}

std::optional<Exercise> TriangleWalkthrough::exercise(int step) const {
  // Practice looks for a point between two others.
  if (step < 1 || step >= step_count() || algorithm_ == Algorithm::blossom || !is_evaluation())
    return std::nullopt;
  const auto named = [&](const Cell& cell) {
    return Exercise::Named{name(cell), node(cell).point};
  };
  const Cell cell = cell_of(step);
  return Exercise{named(cell.first_parent()),
                  named(cell.second_parent()),
                  named(cell),
                  algorithm_ == Algorithm::de_boor ? "α" : "t",
                  node(cell).ratio,
                  exercise_fractions(exact_node(cell.first_parent()).point,
                                     exact_node(cell.second_parent()).point, exact_node(cell).point,
                                     exact_node(cell).ratio, curve().dimension())};
}

std::vector<Level> TriangleWalkthrough::levels() const {
  std::vector<Level> result;
  for (const std::vector<TraceNode>& nodes : trace_.levels) {
    Level& level = result.emplace_back();
    for (const TraceNode& made : nodes) {
      level.points.push_back(made.point);
      level.weights.push_back(made.weight);
    }
  }
  return result;
}

std::vector<LatticeNode> TriangleWalkthrough::lattice(int /*step*/) const {
  const int p = degree();
  std::vector<LatticeNode> nodes;
  for (int level = 0; level <= p; ++level) {
    for (int j = 0; j <= p - level; ++j) {
      const Cell cell{level, j};
      LatticeNode made{level, j + level / 2.0, short_name(cell), ink(cell), step_of(cell), {}};
      const int first_parent = count_of(nodes) - (p - level + 2);
      if (level > 0)
        made.parents = {{first_parent, 1 - node(cell).ratio}, {first_parent + 1, node(cell).ratio}};
      if (const Fraction share = exact_node(cell).ratio; share.is_known())
        made.share_texts = share_texts(std::array{1 - share, share});
      nodes.push_back(std::move(made));
    }
  }
  return nodes;
}

}  // namespace batten
