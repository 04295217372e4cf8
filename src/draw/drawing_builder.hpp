#pragma once

#include "batten/curve.hpp"
#include "draw/label_layout.hpp"
#include "draw/merged_mesh.hpp"
#include "draw/projection.hpp"
#include "draw/shell_mesh.hpp"
#include "draw/theme.hpp"
#include "spline/mesh/faceted.hpp"

namespace batten {

/// Builds a drawing from shapes in the model's space, and finds room for their labels.
class DrawingBuilder {
 public:
  DrawingBuilder(const Projection& projection, const Look& look)
      : projection_(projection), look_(look), drawing_{.frame = projection.frame()} {}

  const Projection& projection() const { return projection_; }
  const Look& look() const { return look_; }
  const Theme& theme() const { return look_.theme; }
  /// For shapes whose size is in pixels.
  Drawing& drawing() { return drawing_; }

  /// Labels may cover what has been drawn so far.
  void end_background() { background_count_ = drawing_.shapes.size(); }

  /// From now on, lines and markers that are behind a solid fade to this opacity. With none, they
  /// are drawn over it.
  void hide_behind_solids(std::optional<double> opacity) { hidden_opacity_ = opacity; }

  void solid(const SurfaceMesh& mesh, const SolidStyle& style);
  /// Both sides of the hull.
  void solid(const ShellMesh& mesh, const SolidStyle& style);
  /// Moved by `shift` in the model.
  void solid(const MergedMesh& mesh, const SolidStyle& style, const Point& shift);
  void solid(const Faceted& facets, const SolidStyle& style, const Point& shift = Point::Zero());
  // A surface's outline, which also smooths its rim, goes after every solid that may hide it.
  void edges(const SurfaceMesh& mesh, const Pen& pen);
  void silhouette(const SurfaceMesh& mesh, const Pen& pen);
  void wires(Wires wires);
  /// Many separate lines, between points that `point_at` gives for their indices.
  void lines(const IndexPairs& ends, const std::function<Point(int)>& point_at, const Pen& pen);
  /// Tints a face as the camera sees it.
  void face(std::span<const Point> corners, Colour colour);
  void polyline(std::span<const Point> points, const Pen& pen);
  void line(const Point& from, const Point& to, const Pen& pen);
  void curve(const Curve& curve, Interval part, const Pen& pen);
  void curve(const Curve& curve, const Pen& pen) { this->curve(curve, curve.domain(), pen); }
  /// The outline of the points' convex hull as the camera sees it: a polygon, a line or a dot.
  void shade_convex_hull(std::span<const Point> points, Colour fill, const Pen& edge);
  /// `pixels` long when `direction`, a unit vector or zero, is parallel to the screen.
  void arrow(const Point& from, const Point& direction, double pixels, std::string name,
             Colour colour);
  void marker(const Point& point, const MarkerStyle& style);
  /// Labels asked for earlier get the better places.
  void label(std::string text, const Point& point, Colour colour, LabelNeed need,
             TextStyle style = TextStyle::bold);

  /// Labels keep clear of a strip along the top.
  Drawing finish(double top_margin = tool_strip_height);

 private:
  Projection projection_;
  const Look& look_;
  Drawing drawing_;
  size_t background_count_ = 0;
  std::optional<double> hidden_opacity_;
  /// What lies on a solid is brought forward by this much, so that its facets do not cut it.
  double lift_ = 0;
  std::vector<LabelRequest> requests_;
};

/// How far the drawn curve may stray from the true one, in pixels.
inline constexpr double curve_tolerance = 0.05;

}  // namespace batten
