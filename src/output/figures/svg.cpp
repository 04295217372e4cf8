// A figure as SVG.

#include <fmt/format.h>

#include "output/figures/figure.hpp"
#include "output/figures/outlines.hpp"
#include "output/figures/typeface.hpp"
#include "text/base64.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

std::string svg_number(double value) {
  return fmt::format("{}", std::round(100 * value) / 100 + 0.0);
}

std::string svg_points(std::span<const Pixel> points) {
  std::string text;
  for (const Pixel& point : points)
    text += (text.empty() ? "" : " ") + svg_number(point.x()) + ',' + svg_number(point.y());
  return text;
}

/// `role` is "fill" or "stroke".
std::string svg_paint(std::string_view role, Colour colour) {
  if (colour.alpha == 0) return fmt::format(R"( {}="none")", role);
  const std::string opacity =
      colour.alpha == 255 ? "" : fmt::format(R"( {}-opacity="{:.3f}")", role, colour.alpha / 255.0);
  return fmt::format(R"( {}="#{:02x}{:02x}{:02x}"{})", role, colour.red, colour.green, colour.blue,
                     opacity);
}

std::string svg_box(const Rect& box) {
  return fmt::format(R"(x="{}" y="{}" width="{}" height="{}")", svg_number(box.left),
                     svg_number(box.top), svg_number(box.width()), svg_number(box.height()));
}

std::string svg_of(const Stroke& stroke) {
  const Pen& pen = stroke.pen;
  const std::string dashes =
      pen.dash > 0 ? fmt::format(R"( stroke-linecap="butt" stroke-dasharray="{} {}")",
                                 svg_number(0.55 * pen.dash), svg_number(0.45 * pen.dash))
                   : "";
  return fmt::format(R"(<polyline points="{}" fill="none"{} stroke-width="{}"{}/>)",
                     svg_points(stroke.points), svg_paint("stroke", pen.colour),
                     svg_number(pen.width), dashes);
}

std::string svg_of(const Fill& fill) {
  return fmt::format(R"(<polygon points="{}"{}/>)", svg_points(fill.corners),
                     svg_paint("fill", fill.colour));
}

std::string svg_of(const Marker& marker) {
  const MarkerStyle& style = marker.style;
  const std::string paint =
      svg_paint("fill", style.fill) +
      (style.outline_width > 0
           ? svg_paint("stroke", style.outline) +
                 fmt::format(R"( stroke-width="{}")", svg_number(style.outline_width))
           : "");
  // An outline lies inside the radius, and SVG centres it on the edge.
  const double radius = std::max(style.radius - style.outline_width / 2, 0.0);
  const Pixel& at = marker.centre;
  if (style.shape == Shape::round && style.stretch == 0)
    return fmt::format(R"(<circle cx="{}" cy="{}" r="{}"{}/>)", svg_number(at.x()),
                       svg_number(at.y()), svg_number(radius), paint);
  if (style.shape == Shape::round || style.shape == Shape::square) {
    return fmt::format(R"(<rect {} rx="{}"{}/>)",
                       svg_box(Rect::around(at, {radius + style.stretch, radius})),
                       svg_number(style.shape == Shape::round ? radius : 0), paint);
  }
  return fmt::format(R"(<polygon points="{}"{}/>)", svg_points(corners_of(marker, radius)), paint);
}

std::string svg_of(const Label& label) {
  const bool is_bold = label.style == TextStyle::bold || label.style == TextStyle::small_bold;
  return fmt::format(
      R"(<text x="{}" y="{}" font-size="{}"{} text-anchor="{}"{} xml:space="preserve">{}</text>)",
      svg_number(label.at.x()), svg_number(label.at.y() + baseline_drop(label.style)),
      font_size(label.style), is_bold ? R"( font-weight="600")" : "",
      std::array{"start", "middle", "end"}[static_cast<size_t>(label.align)],
      svg_paint("fill", label.colour), xml_escaped(label.text));
}

std::string svg_of(const Image& image) {
  return fmt::format(R"(<image {} preserveAspectRatio="none" xlink:href="{}"/>)",
                     svg_box(image.frame()), data_address("image/png", image.png()));
}

}  // namespace

std::string write_svg(const Figure& figure) {
  std::string svg = fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="{0}" height="{1}" viewBox="0 0 {0} {1}" )"
      R"(font-family="Inter, Helvetica, Arial, sans-serif" stroke-linecap="round" stroke-linejoin="round">)"
      "\n",
      svg_number(figure.frame.width()), svg_number(figure.frame.height()));
  if (!figure.title.empty()) svg += "<title>" + xml_escaped(figure.title) + "</title>\n";
  svg += fmt::format("<rect {}{}/>\n", svg_box(figure.frame), svg_paint("fill", figure.background));
  for (const FlatDrawing& pane : figure.panes) {
    const Drawing& drawing = pane.drawing;
    svg += fmt::format(
        "<clipPath id=\"pane{0}\"><rect {1}/></clipPath>\n<g clip-path=\"url(#pane{0})\">\n",
        &pane - figure.panes.data(), svg_box(drawing.frame));
    pane.for_each_shape([&](const auto& shape) { svg += svg_of(shape) + '\n'; });
    for (const Label& label : drawing.labels) svg += svg_of(label) + '\n';
    svg += "</g>\n";
  }
  return svg + "</svg>\n";
}

}  // namespace batten
