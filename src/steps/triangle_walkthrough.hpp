#pragma once

#include "batten/trace.hpp"
#include "draw/polar_names.hpp"
#include "spline/messages.hpp"
#include "steps/numerals.hpp"

namespace batten {

/// A node of a trace's triangle.
struct Cell {
  int level = 0;
  int position = 0;

  Cell first_parent() const { return {level - 1, position}; }
  Cell second_parent() const { return {level - 1, position + 1}; }

  bool operator==(const Cell&) const = default;
};

/// What a triangle is called, which differs where it is one part of a surface's algorithm.
struct TriangleNames {
  Along along = along_u;
  std::string symbol = "P";
  /// Indices that stand before or after a point's own, as the row does in "P₂,₅".
  std::string before;
  std::string after;
  /// Of a listed control point.
  std::function<Ink(int)> point_ink = [](int index) { return Ink::of_point(index); };
  Term result{"C(u)", Ink::of_result()};
  /// The same with the parameter's value in it, if that differs from C(u)'s.
  std::string result_with_values;
  std::string result_sentence = tr("It is the curve’s point.");
};

/// De Boor's, de Casteljau's or Aitken and Neville's algorithm, or the blossom, one new point to a
/// step. Its words and its figure on the canvas each have a file.
class TriangleWalkthrough : public Walkthrough {
 public:
  TriangleWalkthrough(const Item& item, Algorithm algorithm, double u,
                      const Notation& notation = {});
  /// The blossom of the span that holds u. Throws `Error` unless there are p arguments.
  TriangleWalkthrough(Item item, double u, std::span<const double> arguments,
                      const Notation& notation);
  /// As a part of a surface's algorithm. `exact_acting` stands in for the span's control points,
  /// where they are results, and so have been rounded.
  TriangleWalkthrough(Item item, Algorithm algorithm, double u, const Notation& notation,
                      Arithmetic arithmetic, TriangleNames names,
                      std::vector<ExactPoint> exact_acting = {});

  int step_count() const override { return 1 + degree() * (degree() + 1) / 2; }
  StepText text(int step, int digits) const override;
  /// `reword` changes it before any note on its numbers is added.
  StepText text(int step, int digits,
                const std::function<void(StepText&, Numerals&)>& reword) const;
  std::optional<KnotRange> knot_range(int step) const override;
  std::optional<Exercise> exercise(int step) const override;
  void draw_lines(DrawingBuilder& builder, const Moment& moment) const override;
  void draw_points(DrawingBuilder& builder, const Moment& moment) const override;
  std::vector<std::pair<int, Point>> made_points(const Moment& moment) const override;
  std::string diagram_title() const override { return tr("The triangle"); }
  std::vector<LatticeNode> lattice(int step) const override;
  std::vector<Level> levels() const override;
  bool is_evaluation() const override { return algorithm_ != Algorithm::neville; }

  const Curve& curve() const { return *item_.curve(); }
  const TriangleNames& names() const { return names_; }
  const Notation& notation() const { return notation_; }
  Arithmetic arithmetic() const { return arithmetic_; }
  SplineSpace space() const;
  const Trace& trace() const { return trace_; }
  Algorithm algorithm() const { return algorithm_; }
  int degree() const { return trace_.degree(); }
  /// De Casteljau on a Bézier curve, which is told without a word of knots.
  bool is_plain_bezier() const {
    return algorithm_ == Algorithm::de_casteljau && curve().is_bezier();
  }

  /// Whether its points have weights that differ.
  bool is_weighted() const { return algorithm_ != Algorithm::neville && curve().is_rational(); }
  /// "u", or of a blossom the level's own argument.
  std::string parameter_name(int level) const;
  const TraceNode& node(const Cell& cell) const { return trace_.levels[cell.level][cell.position]; }
  /// Unknown unless the arithmetic is in fractions.
  ExactNode exact_node(const Cell& cell) const {
    return exact_.empty() ? ExactNode{} : exact_[cell.level][cell.position];
  }
  Worked ratio(const Cell& cell) const { return {node(cell).ratio, exact_node(cell).ratio}; }
  Worked weight(const Cell& cell) const {
    return {node(cell).weight, exact_node(cell).point.weight};
  }
  /// The cell that a step from 1 on makes.
  Cell cell_of(int step) const;
  /// The step that makes a cell; 0 on level 0.
  int step_of(const Cell& cell) const;
  /// "P₄²", or in the polar notation "b(u₅, u, u)".
  std::string name(const Cell& cell) const;
  /// "₄²".
  std::string indices(const Cell& cell) const;
  Ink ink(const Cell& cell) const;
  /// The control point that a cell is, if it is one.
  std::optional<int> control_point(const Cell& cell) const;
  /// How far a cell lies from its first parent to its second, once projected.
  Worked visible_ratio(const Cell& cell) const;

 private:
  void trace_neville(double u);
  /// Works the trace again in fractions, if they are wanted, and throws `Error` if it has
  /// overflowed.
  void finish(std::vector<ExactPoint> exact_acting);
  PolarArguments polar_arguments(const Cell& cell) const;
  /// In the diagram, where there is less room.
  std::string short_name(const Cell& cell) const;
  void draw_polynomial(DrawingBuilder& builder) const;

  Item item_;
  /// Keeps a fit's parameters, which `space` refers to.
  SharedSolution solution_ = item_.shared_solution();
  Algorithm algorithm_;
  Notation notation_;
  Arithmetic arithmetic_;
  TriangleNames names_;
  Trace trace_;
  std::vector<std::vector<ExactNode>> exact_;
};

}  // namespace batten
