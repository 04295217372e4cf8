#pragma once

#include <deque>
#include <map>

#include "batten/refine.hpp"
#include "steps/numerals.hpp"

namespace batten {

/// Refinement in rounds, each of which slides a whole polygon into the next: halving every span,
/// subdividing at u, or splitting into Bézier pieces.
class RoundsWalkthrough : public Walkthrough {
 public:
  RoundsWalkthrough(Item item, Algorithm algorithm, double u, const Notation& notation = {});

  int step_count() const override { return step_count_; }
  StepText text(int step, int digits) const override;
  std::vector<Level> levels() const override;
  void draw_lines(DrawingBuilder& builder, const Moment& moment) const override;
  void draw_points(DrawingBuilder& builder, const Moment& moment) const override;

 private:
  struct Round {
    Curve curve;
    /// Where each listed point slides from.
    std::vector<Point> origins;
    /// The listed points that are not just old ones.
    std::vector<int> made;
    /// Those that the text has asked for.
    mutable std::map<int, ExactPoint> exact_points;
  };

  /// Rounds are made when first shown, since a drag makes a new walkthrough in every frame.
  const Round& round(int step) const;
  Refinement refine(const Curve& curve, int step) const;
  std::vector<Point> places(const Moment& moment) const;
  /// The parts of the domain that the last step cuts apart.
  std::vector<Interval> pieces() const;
  StepText round_text(int step, const Precision& precision, Numerals& numerals) const;
  /// The step's new points, or each piece's, unless they are too many to read.
  std::vector<FormulaLine> point_lines(int step, Numerals& numerals) const;
  void add_point_lines(std::vector<FormulaLine>& lines, const std::string& title, const Round& now,
                       std::span<const int> points, Numerals& numerals) const;
  /// The step's points, by index, as values of the blossom, if the notation asks and they are few.
  std::vector<std::pair<int, std::string>> polar_forms(int step) const;
  bool is_last(int step) const { return step == step_count_ - 1; }

  Item item_;
  Algorithm algorithm_;
  double u_;
  Notation notation_;
  Arithmetic arithmetic_;
  /// The knots at which each round makes the polygon touch the curve.
  std::vector<std::vector<double>> joints_;
  int step_count_;
  mutable std::deque<Round> rounds_;
};

}  // namespace batten
