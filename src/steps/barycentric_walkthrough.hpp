#pragma once

#include <vector>

#include "spline/messages.hpp"
#include "steps/walkthrough.hpp"
#include "steps/weighted_sum.hpp"

namespace batten {

/// De Casteljau's algorithm on a Bézier triangle, one new point to a step.
class BarycentricWalkthrough : public Walkthrough {
 public:
  /// Throws `Error` outside the domain.
  BarycentricWalkthrough(Item item, const Place& place, const Notation& notation);

  int step_count() const override { return count_of(nodes_); }
  StepText text(int step, int digits) const override;
  std::vector<Level> levels() const override;
  void draw_lines(DrawingBuilder& builder, const Moment& moment) const override;
  void draw_points(DrawingBuilder& builder, const Moment& moment) const override;
  std::string diagram_title() const override { return tr("The level, laid flat"); }
  Diagram diagram(const Rect& frame, const Moment& moment, const Look& look) const override;

 private:
  struct Node {
    int level = 0;
    int i = 0;
    int j = 0;

    /// Those with the shares u, v and w.
    std::array<Node, 3> parents() const {
      return {{{level - 1, i + 1, j}, {level - 1, i, j + 1}, {level - 1, i, j}}};
    }
  };

  int degree() const { return nets_[0].degree; }
  const Point& point(const Node& node) const { return nets_[node.level].point(node.i, node.j); }
  Term term(const Node& node) const;
  std::array<Summand, 3> summands(const Node& node) const;

  Item item_;
  Arithmetic arithmetic_;
  std::array<Worked, 3> shares_;
  std::vector<TriangleDefinition> nets_;
  /// As `nets_`, or empty unless the arithmetic is in fractions.
  std::vector<std::vector<ExactPoint>> exact_;
  /// The one that each step makes.
  std::vector<Node> nodes_;
};

/// The edges of a triangular net.
IndexPairs net_edges(TriangleSize size);

}  // namespace batten
