#pragma once

#include <span>
#include <vector>

#include "spline/messages.hpp"
#include "spline/query/meetings.hpp"
#include "steps/walkthrough.hpp"

namespace batten {

/// The most pairs of pieces that a search may try within a frame.
inline constexpr int most_live_pairs = 200'000;

/// The search for intersections, a round of halving to a step.
class SearchWalkthrough : public Walkthrough {
 public:
  /// With the first of `others` that the item's curve meets. If there is none, it is with itself,
  /// unless that finds nothing either and there is another curve to try. Throws `Error`.
  SearchWalkthrough(Item item, std::span<const Item> others);

  int step_count() const override { return shown_rounds() + 1; }
  StepText text(int step, int digits) const override;
  /// One level: the points found.
  std::vector<Level> levels() const override;
  void draw_lines(DrawingBuilder& builder, const Moment& moment) const override;
  void draw_points(DrawingBuilder& builder, const Moment& moment) const override;
  std::string diagram_title() const override { return tr("Pairs of parameters that are left"); }
  Diagram diagram(const Rect& frame, const Moment& moment, const Look& look) const override;

 private:
  void search(const Item& other);
  bool is_with_itself() const { return curve(0) == curve(1); }
  const Curve* curve(int side) const { return items_[side].curve(); }
  int shown_rounds() const { return std::clamp(count_of(rounds_), 1, 7); }
  const SearchRound& round_at(int step) const {
    return rounds_[std::min(step, shown_rounds() - 1)];
  }
  StepText result_text(const Precision& precision) const;

  std::array<Item, 2> items_;
  std::vector<SearchRound> rounds_;
  std::vector<Intersection> found_;
};

}  // namespace batten
