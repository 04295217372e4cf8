#pragma once

#include <map>

#include "io/opened.hpp"

namespace batten {

/// An affine map of space.
struct Placement {
  Eigen::Matrix3d linear = Eigen::Matrix3d::Identity();
  Point shift = Point::Zero();

  Point operator()(const Point& point) const { return linear.lazyProduct(point) + shift; }
  /// `inner`, and then this.
  Placement after(const Placement& inner) const {
    return {linear.lazyProduct(inner.linear), (*this)(inner.shift)};
  }
};

/// What the readers of drawings share: it gathers placed shapes, within limits that a file of
/// nested copies cannot get round, and says what was skipped.
class CadImport {
 public:
  static constexpr int max_depth = 32;
  static constexpr size_t max_points = 5'000'000;

  /// Call for each entity or copy that is looked at. Throws `Error` after too many, or too deep.
  void visit(int depth);
  /// Call with an entity's size each time that it is read. Throws `Error` after too much.
  void count_bytes(size_t bytes);
  /// Throws `Error` if it is illegal, or one too many. A curve with z = 0 throughout is a plane
  /// one.
  void add(const std::string& name, Recipe recipe, const Placement& placement);
  /// The same, but a curve that has no points, or is placed all at one, is skipped as a `kind` of
  /// no size.
  void add_unless_point(const std::string& name, CurveDefinition curve, const Placement& placement,
                        std::string_view kind);
  void skip(const std::string& kind) { ++skipped_[kind]; }
  /// Each different note is kept once.
  void note(const std::string& text);
  bool is_empty() const { return scene_.items.empty(); }

  /// A unit that a scene cannot have is converted to millimetres. Throws `Error` if nothing was
  /// added, with `lack` as its message.
  Opened finish(std::optional<double> metres_in_unit, const std::string& lack);

 private:
  Scene scene_;
  std::map<std::string, int> name_counts_;
  std::map<std::string, int> skipped_;
  std::vector<std::string> notes_;
  int visits_ = 0;
  size_t point_count_ = 0;
  size_t bytes_read_ = 0;
};

}  // namespace batten
