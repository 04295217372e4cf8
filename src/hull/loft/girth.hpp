#pragma once

#include <span>

#include "hull/outline.hpp"

namespace batten {

/// A plane curve measured along its length, in which the first coordinate may count for less.
class Girth {
 public:
  /// A point close enough to its neighbours for chords to stand for the curve.
  struct Mark {
    double girth;
    Eigen::Vector2d point;
    /// Unit tangents. They differ only at a corner.
    Eigen::Vector2d arriving;
    Eigen::Vector2d leaving;
    /// On the curve: a piece's index, plus the parameter within it.
    double place;

    bool is_corner() const { return arriving != leaving; }
  };

  /// The pieces follow on from each other, and have some length. Each of their ends is a mark.
  Girth(std::vector<Outline::Piece> pieces, double breadth_weight);

  const std::vector<Mark>& marks() const { return marks_; }
  double length() const { return marks_.back().girth; }
  const Eigen::Vector2d& foot() const { return marks_.front().point; }
  const Eigen::Vector2d& top() const { return marks_.back().point; }
  Interval heights() const { return heights_; }
  double widest() const { return widest_; }

  Eigen::Vector2d at(double girth) const;
  /// The outermost first coordinate at a height, or 0 if it does not reach there.
  double breadth_at(double height) const;
  /// The girth, within `part`, of what is nearest to `target` if breadth counts for `weight`.
  double nearest(const Eigen::Vector2d& target, double weight, Interval part) const;

 private:
  std::vector<Outline::Piece> pieces_;
  std::vector<Mark> marks_;
  Interval heights_;
  double widest_ = 0;
};

/// A station as the loft sees it.
struct HullFrame {
  double x = 0;
  /// The parts that have breadth, from the lowest up. Each starts on the centre line, and all but
  /// the highest end on it.
  std::vector<Girth> lobes;
  /// Of its offsets, with those that have no breadth.
  Interval heights;
};

/// `parts` are a station's curves (y, z), from the lowest up.
HullFrame frame_of(double x, std::span<const Curve* const> parts, Interval heights);

}  // namespace batten
