#include "hull/loft/girth.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "batten/detail/point_helpers.hpp"

namespace batten {
namespace {

/// So that points at the same share of two sections' girths tend to lie on one waterline.
constexpr double section_breadth_weight = 0.6;
constexpr int least_marks = 48;
/// In radians, between two marks. The least drafts feel the chords at the keel most.
constexpr double widest_turn = 0.06;
constexpr double widest_turn_at_keel = 0.015;
/// A turn of more than about 5° is a corner.
constexpr double corner_cosine = 0.996;

/// Whether it has no breadth but what a fit leaves between two offsets that have none.
bool lies_on_centre(const Outline::Piece& piece, double hair) {
  return piece.start().x() <= hair && piece.end().x() <= hair &&
         piece.at(0.5).x() <= 0.02 * (piece.end() - piece.start()).norm();
}

void add_line(std::vector<Outline::Piece>& pieces, const Eigen::Vector2d& from,
              const Eigen::Vector2d& to) {
  pieces.emplace_back(std::vector{from, to});
}

}  // namespace

Girth::Girth(std::vector<Outline::Piece> pieces, double breadth_weight)
    : pieces_(std::move(pieces)) {
  const auto distance = [&](const Eigen::Vector2d& from, const Eigen::Vector2d& to) {
    return Eigen::Vector2d(breadth_weight * (to.x() - from.x()), to.y() - from.y()).norm();
  };
  const auto rough_length = [&](const Outline::Piece& piece) {
    return distance(piece.start(), piece.at(0.5)) + distance(piece.at(0.5), piece.end());
  };
  double whole = 0;
  for (const Outline::Piece& piece : pieces_) whole += rough_length(piece);
  const Eigen::Vector2d first = pieces_[0].direction(0);
  marks_.push_back({0, pieces_[0].start(), first, first, 0});
  for (int i = 0; i < count_of(pieces_); ++i) {
    const Outline::Piece& piece = pieces_[i];
    const std::array ways{piece.direction(0), piece.direction(0.5), piece.direction(1)};
    if (marks_.back().arriving.dot(ways[0]) < corner_cosine) marks_.back().leaving = ways[0];
    const double turn = (ways[1] - ways[0]).norm() + (ways[2] - ways[1]).norm();
    const double by_length = least_marks * rough_length(piece) / whole;
    // A turn within a tiny piece does not show.
    const double by_turn = turn / (length() < 0.08 * whole ? widest_turn_at_keel : widest_turn);
    const double wanted = std::max(by_length, std::min(by_turn, 8 * by_length));
    // The odd factor keeps even pieces off whole numbers, where rounding would decide.
    const int steps = 1 + static_cast<int>(0.9873 * wanted);
    for (int k = 1; k <= steps; ++k) {
      const double t = 1.0 * k / steps;
      const Eigen::Vector2d point = piece.at(t);
      const Eigen::Vector2d way = piece.direction(t);
      const double girth = length() + distance(marks_.back().point, point);
      if (girth > length()) marks_.push_back({girth, point, way, way, i + t});
    }
  }
  marks_.back().leaving = marks_.back().arriving;
  heights_ = {foot().y(), foot().y()};
  for (const Mark& mark : marks_) {
    heights_ = {std::min(heights_.from, mark.point.y()), std::max(heights_.to, mark.point.y())};
    widest_ = std::max(widest_, mark.point.x());
  }
}

Eigen::Vector2d Girth::at(double girth) const {
  if (girth <= 0) return foot();
  if (girth >= length()) return top();
  const auto next = std::upper_bound(marks_.begin(), marks_.end(), girth,
                                     [](double at, const Mark& mark) { return at < mark.girth; });
  const Mark& last = *(next - 1);
  const double place =
      last.place + (girth - last.girth) / (next->girth - last.girth) * (next->place - last.place);
  const int piece = std::min(static_cast<int>(place), count_of(pieces_) - 1);
  return pieces_[piece].at(place - piece);
}

double Girth::breadth_at(double height) const {
  double breadth = 0;
  for (size_t i = 1; i < marks_.size(); ++i) {
    const Eigen::Vector2d& from = marks_[i - 1].point;
    const Eigen::Vector2d& to = marks_[i].point;
    if (from.y() == to.y() || (from.y() - height) * (to.y() - height) > 0) continue;
    breadth = std::max(breadth, mix(from.x(), to.x(), Interval{from.y(), to.y()}.ratio_of(height)));
  }
  return breadth;
}

double Girth::nearest(const Eigen::Vector2d& target, double weight, Interval part) const {
  const Eigen::Vector2d scale(weight, 1);
  const Eigen::Vector2d origin = Eigen::Vector2d::Zero();
  double best = part.from;
  double least = std::numeric_limits<double>::infinity();
  for (size_t i = 1; i < marks_.size(); ++i) {
    if (marks_[i].girth < part.from || marks_[i - 1].girth > part.to) continue;
    const Eigen::Vector2d from = scale.cwiseProduct(marks_[i - 1].point - target);
    const Eigen::Vector2d to = scale.cwiseProduct(marks_[i].point - target);
    const double ratio = nearest_ratio(from, to, origin);
    const double squared = (from + ratio * (to - from)).squaredNorm();
    if (squared < least) best = mix(marks_[i - 1].girth, marks_[i].girth, ratio);
    least = std::min(least, squared);
  }
  return part.clamp(best);
}

HullFrame frame_of(double x, std::span<const Curve* const> parts, Interval heights) {
  HullFrame frame{x, {}, heights};
  std::vector<Outline::Piece> lobe;
  const auto end_lobe = [&] {
    if (!lobe.empty()) frame.lobes.emplace_back(std::exchange(lobe, {}), section_breadth_weight);
  };
  for (const Curve* part : parts) {
    const Bounds bounds = bounds_of(part->points());
    const double hair = 1e-9 * bounds.diagonal();
    Outline outline;
    outline.append(*part);
    for (const Outline::Piece& own : outline.pieces()) {
      if (lies_on_centre(own, hair)) continue;
      const Outline::Piece piece = own.snapped_to_centre(hair);
      // A part that stops short of the centre line is closed to it, unless it is the highest.
      if (!lobe.empty() && &own == outline.pieces().data()) {
        const Eigen::Vector2d last = lobe.back().end();
        add_line(lobe, last, {0, last.y()});
        end_lobe();
      }
      if (lobe.empty() && piece.start().x() > 0)
        add_line(lobe, {0, piece.start().y()}, piece.start());
      lobe.push_back(piece);
      if (piece.end().x() == 0) end_lobe();
    }
  }
  end_lobe();
  return frame;
}

}  // namespace batten
