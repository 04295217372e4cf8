#include "io/svg/svg_shapes.hpp"

#include <algorithm>
#include <array>
#include <numbers>
#include <utility>

#include "batten/conics.hpp"
#include "io/cad/curve_chain.hpp"
#include "io/svg/svg_path.hpp"
#include "io/svg/svg_scanner.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// One that is missing is as the other.
SvgSize svg_radii(const SvgLengths& shape) {
  std::optional<double> x = shape.x("rx");
  std::optional<double> y = shape.y("ry");
  if (x < 0) x.reset();
  if (y < 0) y.reset();
  return {x.value_or(y.value_or(0)), y.value_or(x.value_or(0))};
}

CurveDefinition svg_ellipse(const SvgLengths& shape, const SvgSize& radii) {
  if (radii.minCoeff() <= 0) return {};
  return elliptic_arc(shape.point("cx", "cy"), radii.x(), radii.y(), {0, 360});
}

CurveDefinition svg_rectangle(const SvgLengths& shape) {
  const Point origin = shape.point("x", "y");
  const SvgSize size = shape.point("width", "height").head<2>();
  if (size.minCoeff() <= 0) return {};
  SvgSize radii = svg_radii(shape).cwiseMin(size / 2);
  if (radii.minCoeff() == 0) radii.setZero();
  // Across and down, the places at which the sides and the corners' arcs end.
  const auto stops = [&](int axis) {
    return std::array{0.0, radii[axis], size[axis] - radii[axis], size[axis]};
  };
  const auto at = [&](int column, int row) -> Point {
    return origin + Point(stops(0)[column], stops(1)[row], 0);
  };
  CurveChain chain(at(1, 0));
  const auto side_and_corner = [&](const Point& side_end, const Point& corner, const Point& to) {
    chain.line_to(side_end);
    chain.conic_to(corner, to, std::numbers::sqrt2 / 2);
  };
  side_and_corner(at(2, 0), at(3, 0), at(3, 1));
  side_and_corner(at(3, 2), at(3, 3), at(2, 3));
  side_and_corner(at(1, 3), at(0, 3), at(0, 2));
  side_and_corner(at(0, 1), at(0, 0), at(1, 0));
  return chain.curve();
}

CurveDefinition svg_polyline(std::string_view points, bool is_closed) {
  SvgScanner scanner(points, tr("the list of points"));
  if (scanner.at_end()) return {};
  const auto next = [&] {
    const double x = scanner.number();
    return Point(x, scanner.number(), 0);
  };
  CurveChain chain(next());
  while (!scanner.at_end()) chain.line_to(next());
  if (is_closed) chain.line_to(Point(chain.start()));
  return chain.curve();
}

CurveDefinition svg_basic_shape(std::string_view name, const SvgLengths& shape) {
  if (name == "line")
    return {.degree = 1, .points = {shape.point("x1", "y1"), shape.point("x2", "y2")}};
  if (name == "rect") return svg_rectangle(shape);
  if (name == "ellipse") return svg_ellipse(shape, svg_radii(shape));
  if (name == "circle") {
    const double whole = shape.viewport.norm() / std::numbers::sqrt2;
    return svg_ellipse(shape, SvgSize::Constant(shape.of("r", whole).value_or(0)));
  }
  return svg_polyline(shape.element.attribute("points").value(), name == "polygon");
}

}  // namespace

std::optional<double> SvgLengths::of(const char* attribute, double whole) const {
  const std::optional<SvgLength> length =
      parse_svg_length(element.attribute(attribute).value(), attribute);
  if (!length) return std::nullopt;
  if (length->kind == SvgLength::Kind::font)
    import.note(tr("Lengths in em and ex were read for a font of 16 pixels."));
  return length->in_pixels(whole);
}

std::string_view svg_shape_title(std::string_view name) {
  if (name == "path") return default_name("Path");
  if (name == "line") return default_name("Line");
  if (name == "polyline") return default_name("Polyline");
  if (name == "polygon") return default_name("Polygon");
  if (name == "rect") return default_name("Rectangle");
  if (name == "circle") return default_name("Circle");
  if (name == "ellipse") return default_name("Ellipse");
  return "";
}

void for_each_svg_curve(std::string_view name, const SvgLengths& shape,
                        const std::function<void(CurveDefinition)>& take) {
  if (name != "path") return take(svg_basic_shape(name, shape));
  const std::string_view data = shape.element.attribute("d").value();
  if (data != "none") for_each_subpath(data, take);
}

}  // namespace batten
