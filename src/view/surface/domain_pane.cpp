#include "view/surface/domain_pane.hpp"

#include <utility>

#include "batten/evaluate.hpp"
#include "draw/notation.hpp"
#include "scene/kinds/surface_fit_solution.hpp"
#include "spline/mesh/surface_mesh.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "view/surface/surface_drawing.hpp"

namespace batten {

Rect DomainPane::map_box() const {
  const Pixel corner(frame().left + 26, frame().top + 38);
  return Rect::spanning(corner,
                        corner + Pixel(frame().width() - 32, frame().height() - 62).cwiseMax(1));
}

Pixel DomainPane::to_pixel(const Place& place) const {
  return {map_box().left + editor().range(along_u).ratio_of(place[along_u]) * map_box().width(),
          map_box().bottom - editor().range(along_v).ratio_of(place[along_v]) * map_box().height()};
}

Place DomainPane::to_place(const Pixel& at) const {
  return {editor().range(along_u).at((at.x() - map_box().left) / map_box().width()),
          editor().range(along_v).at((map_box().bottom - at.y()) / map_box().height())};
}

void DomainPane::draw_share(Drawing& drawing, int point) const {
  const Surface& surface = *editor().surface();
  const NetSize size = surface.definition().size;
  const int cells =
      std::clamp(200 / (surface.degree(along_u) + surface.degree(along_v) + 2), 4, 24);
  std::array<std::vector<Interval>, 2> bands;
  for (const Along along : both_directions) {
    const KnotVector& knots = surface.knots(along);
    for (int i = size.position(along, point); i < knots.function_count(); i += size.count(along)) {
      const Interval support = knots.support(i);
      for (int k = 0; k < cells; ++k)
        bands[along].push_back({support.at(k, cells), support.at(k + 1, cells)});
    }
  }
  std::vector<std::pair<Rect, double>> shares;
  double largest = 1e-300;
  for (const Interval& in_u : bands[along_u]) {
    for (const Interval& in_v : bands[along_v]) {
      shares.emplace_back(
          Rect::spanning(to_pixel({in_u.from, in_v.from}), to_pixel({in_u.to, in_v.to})),
          rational_share(surface, point, {in_u.at(0.5), in_v.at(0.5)}));
      largest = std::max(largest, shares.back().second);
    }
  }
  const Ink ink = Ink::of_point(size, point);
  for (const auto& [cell, share] : shares)
    drawing.fill(cell.corners(),
                 ink.marker_colour(look().theme).faded(0.08 + 0.92 * share / largest));
  drawing.labels.push_back(
      {"R" + net_subscript(size, point, editor().notation) + " = " +
           text_to_resolution(rational_share(surface, point, editor().place()), 0.001),
       {map_box().right, frame().top + 20},
       ink.text_colour(look().theme),
       TextStyle::small_bold,
       Align::right});
}

void DomainPane::draw_residuals(Drawing& drawing, const SurfaceFitReport& report) const {
  const NetSize size = *editor().net_size();
  const double scale =
      std::max(report.max_error, 1e-9 * bounds_of(*editor().subject()->points()).diagonal());
  const double largest =
      std::clamp(0.6 * map_box().width() / std::max(size.rows, size.columns), 1.5, 5.0);
  for (int i = 0; i < size.rows; i += 1 + size.rows / 50) {
    for (int j = 0; j < size.columns; j += 1 + size.columns / 50) {
      const double share = report.errors[size.index(i, j)] / scale;
      drawing.marker(to_pixel({report.parameters[along_u][i], report.parameters[along_v][j]}),
                     {.radius = std::max(largest * std::sqrt(share), 0.8),
                      .fill = look().theme.danger.faded(0.3 + 0.7 * share)});
    }
  }
  drawing.labels.push_back({tr("residuals"),
                            {map_box().right, frame().top + 20},
                            look().theme.danger,
                            TextStyle::small_bold,
                            Align::right});
}

void DomainPane::draw_knots(Drawing& drawing) const {
  const Rect map = map_box();
  for (const Along along : both_directions) {
    const KnotVector& knots = editor().surface()->knots(along);
    const std::vector<int> spans = knots.spans();
    for (size_t k = 1; k < spans.size() && spans.size() <= 60; ++k) {
      const Pixel at = to_pixel({knots[spans[k]], knots[spans[k]]}).array().floor() + 0.5;
      drawing.line(along == along_u ? Pixel(at.x(), map.top) : Pixel(map.left, at.y()),
                   along == along_u ? Pixel(at.x(), map.bottom) : Pixel(map.right, at.y()),
                   {look().theme.faint.faded(spans.size() > 16 ? 0.35 : 0.8)});
    }
  }
  drawing.outline(map.corners(), {look().theme.muted});
}

void DomainPane::draw_trim(Drawing& drawing) const {
  for (const std::vector<Place>& polygon : editor().mesh_of(editor().selected()).trim_places()) {
    std::vector<Pixel> corners;
    corners.reserve(polygon.size());
    for (const auto& [u, v] : polygon)
      corners.push_back(
          to_pixel({editor().range(along_u).clamp(u), editor().range(along_v).clamp(v)}));
    drawing.outline(std::move(corners), {look().theme.curve, 1.4});
  }
}

Drawing DomainPane::draw() const {
  Drawing drawing{.frame = frame()};
  const Theme& theme = look().theme;
  const Rect map = map_box();
  drawing.labels = {
      title(),
      {"u →", {map.centre().x(), map.bottom + 11}, theme.muted, TextStyle::small_bold},
      {"↑", {map.left - 11, map.centre().y() - 8}, theme.muted, TextStyle::small_bold},
      {"v", {map.left - 11, map.centre().y() + 6}, theme.muted, TextStyle::small_bold}};
  const std::optional<int> point = point_in_focus(editor());
  const SurfaceFitReport* report = surface_fit_report(*editor().subject());
  if (point) draw_share(drawing, *point);
  draw_knots(drawing);
  draw_trim(drawing);
  if (!point && report && editor().show.residuals) draw_residuals(drawing, *report);
  const Pixel at = to_pixel(editor().place());
  drawing.line({at.x(), map.top}, {at.x(), map.bottom}, {theme.accent, 1.4});
  drawing.line({map.left, at.y()}, {map.right, at.y()}, {theme.accent, 1.4});
  drawing.marker(at, {Shape::round, 6, theme.text, theme.canvas, 1.5});
  return drawing;
}

}  // namespace batten
