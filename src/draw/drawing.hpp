#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "batten/point.hpp"
#include "scene/view_state.hpp"
#include "spline/mesh/surface_mesh.hpp"

namespace batten {

/// A place in the window in CSS pixels, y down. Doubles, since a deep zoom puts the ends of a
/// visible line very far away.
using Pixel = Eigen::Vector2d;

struct Rect {
  double left = 0;
  double top = 0;
  double right = 0;
  double bottom = 0;

  static Rect around(const Pixel& centre, const Pixel& half_size) {
    return spanning(centre - half_size, centre + half_size);
  }
  static Rect spanning(const Pixel& a, const Pixel& b) {
    return {std::min(a.x(), b.x()), std::min(a.y(), b.y()), std::max(a.x(), b.x()),
            std::max(a.y(), b.y())};
  }

  double width() const { return right - left; }
  double height() const { return bottom - top; }
  Pixel centre() const { return {(left + right) / 2, (top + bottom) / 2}; }
  std::vector<Pixel> corners() const {
    return {{left, top}, {right, top}, {right, bottom}, {left, bottom}};
  }
  Rect grown(double margin) const {
    return {left - margin, top - margin, right + margin, bottom + margin};
  }
  Rect including(const Pixel& at) const {
    return {std::min(left, at.x()), std::min(top, at.y()), std::max(right, at.x()),
            std::max(bottom, at.y())};
  }
  bool contains(const Pixel& at) const {
    return at.x() >= left && at.x() <= right && at.y() >= top && at.y() <= bottom;
  }
  bool contains(const Rect& other) const {
    return other.left >= left && other.right <= right && other.top >= top && other.bottom <= bottom;
  }
  bool overlaps(const Rect& other) const {
    return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
  }
};

struct Colour {
  uint8_t red = 0;
  uint8_t green = 0;
  uint8_t blue = 0;
  uint8_t alpha = 0;

  static constexpr Colour hex(uint32_t rgb) {
    return {static_cast<uint8_t>(rgb >> 16U), static_cast<uint8_t>(rgb >> 8U),
            static_cast<uint8_t>(rgb), 255};
  }
  constexpr Colour faded(double opacity) const {
    return {red, green, blue, static_cast<uint8_t>(alpha * opacity)};
  }

  bool operator==(const Colour&) const = default;
};

struct Pen {
  Colour colour;
  double width = 1;
  /// The length of a dash and its gap together, or 0 for a solid line.
  double dash = 0;
};

struct Stroke {
  std::vector<Pixel> points;
  Pen pen;
  /// For each point, how far it is towards the viewer, in pixels. Empty for a line that nothing
  /// hides.
  std::vector<double> depths;
  /// Its opacity where a solid is in front of it.
  double hidden_opacity = 0;
};

/// A polygon whose edges do not cross.
struct Fill {
  std::vector<Pixel> corners;
  Colour colour;
};

/// `round` is a circle, or a pill if it is wider than high. The order is the marker shader's.
enum class Shape { round, square, diamond, triangle };

struct MarkerStyle {
  Shape shape = Shape::round;
  double radius = 4;
  Colour fill;
  Colour outline;
  double outline_width = 0;
  /// Added to each side of a round or square marker.
  double stretch = 0;
};

struct Marker {
  Pixel centre;
  MarkerStyle style;
  /// As for a stroke.
  std::optional<double> depth;
  double hidden_opacity = 0;
};

struct SolidStyle {
  /// Of the side that the normal points to, and of the other.
  Colour front;
  Colour back;
  Shading shading = Shading::lit;
  /// The curvature, in the mesh's units, that gets the strongest colour.
  double curvature_scale = 1;
  /// Transparent for none.
  Colour knot_lines;
  /// A part to tint, in the terms of `MeshVertex::grid`.
  Rect patch;
  /// In each direction, the tint starts again from here, as round a closed seam.
  Pixel patch_wrap = Pixel::Constant(1e9);
  Colour patch_tint;
  /// What is below this height along `water_normal`, in the mesh's units, is tinted as if under
  /// water.
  double water_level = -1e9;
  Point water_normal = Point::UnitZ();
  Colour water;
};

/// A shaded surface. It hides what has a depth and lies behind it.
struct Solid {
  std::vector<std::shared_ptr<const MeshStrip>> strips;
  /// Rows that point right, up and at the viewer.
  Eigen::Matrix3d rotation;
  /// Pixels to one unit of the mesh.
  double scale;
  /// Where the mesh's origin is, and its depth.
  Pixel origin;
  double depth;
  SolidStyle style;

  /// The place in the window and the depth.
  Point seen(const MeshVertex& vertex) const {
    const Point turned = scale * (rotation * vertex.position.cast<double>());
    return {origin.x() + turned.x(), origin.y() - turned.y(), depth + turned.z()};
  }
};

/// Laid out as the wire shader reads it.
struct WireVertex {
  Eigen::Vector3f place = Eigen::Vector3f::Zero();
  /// Of the line from here to the next vertex. Transparent where there is none.
  Colour colour;
};

/// Many solid lines that stay the same from frame to frame, so that a renderer can keep its copy.
/// See `KeptLines`.
struct Wires {
  /// The first and the last are there only to be neighbours.
  std::shared_ptr<const std::vector<WireVertex>> vertices;
  /// From a vertex's place to the window's x and y, and the depth.
  Eigen::Matrix3d turn;
  Point shift;
  double width = 1;
  /// As for a stroke. Unset, nothing hides them.
  std::optional<double> hidden_opacity;

  /// The same lines, for what cannot keep anything.
  std::vector<Stroke> strokes() const;
};

/// A picture over a parallelogram.
struct Backdrop {
  std::shared_ptr<const PictureFile> file;
  Pixel top_left;
  /// Its top side and its left side, from that corner.
  Pixel across;
  Pixel down;
  double opacity = 1;
};

enum class TextStyle { small, small_bold, caption, body, medium, bold, logo };
enum class Align { left, centre, right };

struct Label {
  std::string text;
  Pixel at;  ///< Half-way up the line.
  Colour colour;
  TextStyle style = TextStyle::small;
  Align align = Align::centre;
};

/// What a view shows, as plain data: shapes from back to front, then labels, all cut to `frame`.
struct Drawing {
  Rect frame;
  std::vector<std::variant<Stroke, Fill, Marker, Solid, Wires, Backdrop>> shapes;
  std::vector<Label> labels;

  void stroke(std::vector<Pixel> points, const Pen& pen) {
    shapes.emplace_back(Stroke{std::move(points), pen});
  }
  void line(const Pixel& from, const Pixel& to, const Pen& pen) { stroke({from, to}, pen); }
  void outline(std::vector<Pixel> corners, const Pen& pen) {
    corners.push_back(corners.front());
    stroke(std::move(corners), pen);
  }
  void fill(std::vector<Pixel> corners, Colour colour) {
    shapes.emplace_back(Fill{std::move(corners), colour});
  }
  void marker(const Pixel& centre, const MarkerStyle& style) {
    shapes.emplace_back(Marker{centre, style});
  }
};

}  // namespace batten
