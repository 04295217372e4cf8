#include "steps/fit_diagrams.hpp"

#include "spline/messages.hpp"
#include "text/numbers.hpp"

namespace batten {

Drawing draw_system(const SystemPicture& system, const Rect& frame, bool is_reached,
                    const Look& look) {
  const Theme& theme = look.theme;
  Drawing drawing{.frame = frame};
  const auto shown = static_cast<int>(system.corner.rows());
  const bool is_cut = shown < system.size;
  const Pixel cell(std::min((frame.width() - 8) / shown, 56.0),
                   std::min((frame.height() - (is_cut ? 24 : 4)) / shown, 32.0));
  const Pixel origin(frame.left + 4, frame.top + 2);
  const Colour colour = is_reached ? theme.accent : theme.curve;
  drawing.fill(Rect::spanning(origin, origin + shown * cell).corners(), theme.control);
  for (int row = 0; row < shown; ++row) {
    const double largest = system.corner.row(row).cwiseAbs().maxCoeff();
    for (int column = 0; column < shown; ++column) {
      const double value = system.corner(row, column);
      if (value == 0) continue;
      const Pixel centre = origin + cell.cwiseProduct(Pixel(column + 0.5, row + 0.5));
      drawing.fill(Rect::around(centre, cell / 2).grown(-0.5).corners(),
                   colour.faded(0.1 + 0.25 * std::abs(value) / largest));
      const std::string text = text_to_resolution(value, std::abs(value) < 10 ? 0.01 : 1);
      if (look.text_width(text, TextStyle::small) + 2 < cell.x() && cell.x() >= 28 &&
          cell.y() >= 14)
        drawing.labels.push_back({text, centre, theme.text});
    }
  }
  drawing.outline(Rect::spanning(origin, origin + shown * cell).corners(), {theme.faint});
  if (is_cut) {
    drawing.labels.push_back({tr("The first {} of {} rows and columns", shown, system.size),
                              origin + Pixel(0, shown * cell.y() + 12), theme.muted,
                              TextStyle::small, Align::left});
  }
  return drawing;
}

Diagram draw_rounds(const std::vector<FitRound>& rounds, double tolerance, const Rect& frame,
                    int first_step, int step, const Look& look) {
  const Theme& theme = look.theme;
  Diagram diagram{{frame}, {}};
  double highest = 2 * tolerance;
  for (const FitRound& round : rounds) highest = std::max(highest, round.error);
  const Interval logs{std::log(tolerance / 10), std::log(highest)};
  const Rect box{frame.left + 2, frame.top + 18, frame.right - 2,
                 std::min(frame.bottom, frame.top + 220) - 20};
  const auto y_of = [&](double error) {
    return box.bottom - 2 -
           (box.height() - 2) * logs.ratio_of(logs.clamp(std::log(std::max(error, 1e-300))));
  };
  const double pitch = std::min(box.width() / count_of(rounds), 44.0);
  for (int i = 0; i < count_of(rounds); ++i) {
    const Rect bar{box.left + (i + 0.12) * pitch, y_of(rounds[i].error),
                   box.left + (i + 0.88) * pitch, box.bottom};
    const int own_step = first_step + i;
    diagram.drawing.fill(bar.corners(), own_step == step  ? theme.level(1)
                                        : own_step < step ? theme.level(1).faded(0.4)
                                                          : theme.border);
    diagram.cells.push_back(
        {{bar.centre().x(), box.bottom - 6}, std::max(pitch, 14.0), own_step, {}});
    if (pitch >= 18 || own_step == step)
      diagram.drawing.labels.push_back(
          {std::to_string(i + 1), {bar.centre().x(), box.bottom + 10}, theme.muted});
  }
  diagram.drawing.line({box.left, y_of(tolerance)}, {box.right, y_of(tolerance)},
                       {theme.accent, 1.4, 8});
  diagram.drawing.labels.push_back({tr("up to {}", rounded_text(highest, 3)),
                                    {box.left, frame.top + 7},
                                    theme.muted,
                                    TextStyle::small,
                                    Align::left});
  diagram.drawing.labels.push_back({"- - " + tr("tolerance {}", rounded_text(tolerance, 3)),
                                    {box.right, frame.top + 7},
                                    theme.accent,
                                    TextStyle::small,
                                    Align::right});
  return diagram;
}

double visible_error(std::span<const Point> data, double error) {
  // A sample of the rows tells the data's size well enough, and this runs in every frame.
  double size = 0;
  for (size_t row = 0; row < data.size(); row += 1 + data.size() / 100)
    size = std::max(size, data[row].cwiseAbs().maxCoeff());
  return error <= 1e-13 * size ? 0 : error;
}

}  // namespace batten
