#include "view/subdivision/share_pane.hpp"

#include "draw/grid.hpp"
#include "draw/label_layout.hpp"
#include "draw/parameter_axis.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"

namespace batten {

Drawing SharePane::draw() const {
  constexpr int finest_level = 5;
  const Theme& theme = look().theme;
  const SubdivisionDefinition& given = *editor().recipe<SubdivisionDefinition>();
  const int reach = given.limit_degree() ? *given.limit_degree() / 2 + 2 : 4;
  SubdivisionDefinition pulse{
      .scheme = given.scheme, .degree = given.degree, .tension = given.tension};
  for (int i = -2 * reach; i <= 2 * reach; ++i) pulse.points.emplace_back(i, i == 0 ? 1 : 0, 0);

  Drawing drawing{frame()};
  const ParameterAxis axis{
      {-1.0 * reach, 1.0 * reach},
      Rect::spanning({frame().left + 48, frame().top + 44},
                     {std::max(frame().right - 24, frame().left + 50), frame().bottom - 26})};
  const Interval values{given.limit_degree() ? 0 : -0.3, 1.05};
  draw_value_axis(drawing, axis.box, values, look());
  const auto graph = [&](int level) {
    std::vector<Pixel> line;
    for (const Point& point : points_at_level(pulse, level)) {
      if (axis.range.contains(point.x()))
        line.emplace_back(axis.x_of(point.x()),
                          axis.y_of(std::clamp(values.ratio_of(point.y()), 0.0, 1.0)));
    }
    return line;
  };
  drawing.stroke(graph(0), {theme.muted, 1.1, 8});
  drawing.stroke(graph(finest_level), {theme.text, 2.2});
  const std::vector<Pixel> own = graph(std::min(given.level, finest_level));
  drawing.stroke(own, {theme.level(1), 1.7});
  for (size_t k = 0; k < own.size() && own.size() <= 70; ++k)
    drawing.marker(own[k], {.radius = 3, .fill = theme.level(1)});
  for (int i = -reach; i <= reach; i += 1 + reach / 7)
    drawing.labels.push_back({rounded_text(i), {axis.x_of(i), axis.box.bottom + 13}, theme.muted});
  drawing.labels.push_back({tr("ONE POINT’S SHARE"),
                            {frame().left + 14, frame().top + 20},
                            theme.muted,
                            TextStyle::small_bold,
                            Align::left});
  add_label_row(drawing,
                {{tr("level {}", given.level), {}, theme.level(1), TextStyle::small_bold},
                 {set_apart(tr("limit")), {}, theme.text, TextStyle::small_bold}},
                {frame().left + 150, frame().top, frame().right - 14, frame().top + 38}, look());
  return drawing;
}

}  // namespace batten
