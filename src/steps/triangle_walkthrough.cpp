#include "steps/triangle_walkthrough.hpp"

#include "batten/detail/fit_methods.hpp"
#include "batten/evaluate.hpp"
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
  (algorithm == Algorithm::de_casteljau ? de_casteljau : de_boor)(curve(), u, &trace_);
  if (arithmetic != Arithmetic::fractions) return;
  if (exact_acting.empty()) {
    for (int i = trace_.span - degree(); i <= trace_.span; ++i)
      exact_acting.push_back(exact_point(curve(), i));
  }
  exact_ = exact_levels(space(), trace_, exact_acting);
}

SplineSpace TriangleWalkthrough::space() const {
  SplineSpace own = SplineSpace::of(curve());
  own.letter = letter_of(names_.along);
  return own;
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
         index_subscript(trace_.starts_from_control_points ? curve().listed_index(index) : index,
                         notation_) +
         names_.after + (cell.level > 0 ? superscript(cell.level) : "");
}

std::string TriangleWalkthrough::name(const Cell& cell) const {
  return (trace_.starts_from_control_points ? names_.symbol : "B") + indices(cell);
}

Ink TriangleWalkthrough::ink(const Cell& cell) const {
  if (const std::optional<int> point = control_point(cell)) return names_.point_ink(*point);
  return cell.level == degree() ? names_.result.ink : Ink::of_level(cell.level);
}

std::optional<int> TriangleWalkthrough::control_point(const Cell& cell) const {
  if (cell.level > 0 || !trace_.starts_from_control_points) return std::nullopt;
  return curve().listed_index(node(cell).index);
}

Worked TriangleWalkthrough::visible_ratio(const Cell& cell) const {
  return ratio(cell) * weight(cell.second_parent()) / weight(cell);
}

std::optional<KnotRange> TriangleWalkthrough::knot_range(int step) const {
  if (is_plain_bezier()) return std::nullopt;
  if (step == 0) return KnotRange{trace_.span, trace_.span + 1, Ink::of_result(), names_.along};
  const Cell cell = cell_of(step);
  return KnotRange{node(cell).knot_from, node(cell).knot_to, ink(cell), names_.along};
}

std::optional<Exercise> TriangleWalkthrough::exercise(int step) const {
  if (step < 1 || step >= step_count()) return std::nullopt;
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
      LatticeNode made{
          level,     j + level / 2.0, level == p && p > 0 ? names_.result.text : name(cell),
          ink(cell), step_of(cell),   {}};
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
