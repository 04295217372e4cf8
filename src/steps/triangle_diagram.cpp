// The triangle of de Boor's and de Casteljau's algorithms: a column for each level.

#include "draw/label_layout.hpp"
#include "steps/triangle_walkthrough.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

class TriangleDiagram {
 public:
  TriangleDiagram(const TriangleWalkthrough& walk, const Rect& frame, const Moment& moment,
                  const Look& look)
      : walk_(walk), moment_(moment), look_(look), theme_(look.theme), p_(walk.degree()) {
    diagram_.drawing.frame = frame;
    row_pitch_ = std::min(frame.height() / (p_ + 1), 72.0);
    radius_ = std::min({row_pitch_ / 2 - 2, frame.width() / (p_ + 1) / 2 - 3, 20.0});
    named_ = radius_ >= 16;
    if (!named_) radius_ = std::clamp(row_pitch_ * 0.28, 0.7, 7.0);
    const double left = frame.left + radius_ + (named_ ? 4 : 32);
    column_pitch_ = std::min((frame.right - radius_ - 5 - left) / std::max(p_, 1), 110.0);
    origin_ = {left, frame.top + row_pitch_ / 2};
    if (moment.in_focus && moment.step > 0) current_ = walk.cell_of(moment.step);
    if (const auto lit = moment.highlight.step; lit && *lit < walk.step_count())
      lit_ = walk.cell_of(*lit);
  }

  Diagram draw() {
    // Cells a few pixels apart leave no room for lines between them.
    for (int level = 1; level <= p_ && row_pitch_ >= 8; ++level) {
      for (int j = 0; j <= p_ - level; ++j) draw_edges({level, j});
    }
    for (int level = 0; level <= p_; ++level) {
      for (int j = 0; j <= p_ - level; ++j) draw_cell({level, j});
    }
    if (!named_) name_rows();
    if (const std::optional<Cell> cell = lit_ ? lit_ : current_; cell && !named_) flag(*cell);
    return std::move(diagram_);
  }

 private:
  Pixel centre(const Cell& cell) const {
    return origin_ +
           Pixel(cell.level * column_pitch_, (cell.position + cell.level / 2.0) * row_pitch_);
  }
  bool is_made(const Cell& cell) const { return walk_.step_of(cell) <= moment_.step; }

  void draw_edges(const Cell& cell) {
    const bool active = cell == current_ || (lit_ && lit_->comes_from(cell));
    const Colour colour = walk_.ink(cell).marker_colour(theme_);
    const Pen pen = active ? Pen{colour, 2}
                           : Pen{theme_.faint.faded(is_made(cell) ? 1 : 0.7), 1,
                                 is_made(cell) || !named_ ? 0.0 : 6.0};
    const double ratio = walk_.node(cell).ratio;
    for (const bool second : {false, true}) {
      const Pixel from = centre(second ? cell.second_parent() : cell.first_parent());
      diagram_.drawing.line(from, centre(cell), pen);
      if (!named_ || !is_made(cell) || column_pitch_ < 2 * radius_ + 28) continue;
      if (row_pitch_ < 54 && cell != current_) continue;
      // Each share sits on its line, in a gap cut for it.
      const std::string share = text_to_resolution(second ? ratio : 1 - ratio, 0.01);
      const TextStyle style = cell == current_ ? TextStyle::small_bold : TextStyle::small;
      const Pixel middle = (from + centre(cell)) / 2;
      diagram_.drawing.marker(middle,
                              {.radius = 7,
                               .fill = theme_.panel,
                               .stretch = std::max(0.0, look_.text_width(share, style) / 2 - 4)});
      diagram_.drawing.labels.push_back({share, middle, active ? colour : theme_.muted, style});
    }
  }

  void draw_cell(const Cell& cell) {
    const std::optional<int> point = walk_.control_point(cell);
    const Ink ink = walk_.ink(cell);
    const Colour colour = is_made(cell) ? ink.marker_colour(theme_) : theme_.faint;
    const bool is_current = cell == current_;
    const bool is_lit = cell == lit_ || (point && point == moment_.highlight.point);
    if (is_lit || (is_current && !named_)) {
      diagram_.drawing.marker(centre(cell), {.radius = radius_ + 4, .fill = colour.faded(0.25)});
    }
    const bool solid = is_current || (!named_ && is_made(cell));
    diagram_.drawing.marker(centre(cell), {.radius = radius_,
                                           .fill = solid ? colour : theme_.control,
                                           .outline = colour,
                                           .outline_width = named_ ? 1.75 : 1});
    const int step = walk_.step_of(cell);
    diagram_.cells.push_back(
        {centre(cell), radius_ + 4, step, {point, step > 0 ? std::optional(step) : std::nullopt}});
    if (!named_) return;
    const Colour text = is_made(cell) ? ink.text_colour(theme_) : theme_.curve;
    diagram_.drawing.labels.push_back({cell.level == p_ && p_ > 0 ? "C(u)" : walk_.name(cell),
                                       centre(cell), is_current ? theme_.control : text,
                                       TextStyle::small_bold});
  }

  void name_rows() {
    const int every = static_cast<int>(std::ceil(13 / row_pitch_));
    for (int j = 0; j <= p_; j += every) {
      const Label label{walk_.name({0, j}),
                        {diagram_.drawing.frame.left + 1, centre({0, j}).y()},
                        walk_.ink({0, j}).text_colour(theme_),
                        TextStyle::small_bold,
                        Align::left};
      if (diagram_.drawing.frame.grown(2).contains(label_box(label, look_))) {
        diagram_.drawing.labels.push_back(label);
      }
    }
  }

  /// Names a small cell on a tag beside it.
  void flag(const Cell& cell) {
    const Rect& frame = diagram_.drawing.frame;
    const std::string name = cell.level == p_ ? "C(u)" : walk_.name(cell);
    const double half = look_.text_width(name, TextStyle::small_bold) / 2 + 8;
    Pixel at = centre(cell) + Pixel(radius_ + 6 + half, 0);
    if (at.x() + half > frame.right) at = {frame.right - half - 1, at.y() - radius_ - 16};
    at.y() = std::max(at.y(), frame.top + 11);
    diagram_.drawing.marker(
        at, {.radius = 10, .fill = walk_.ink(cell).marker_colour(theme_), .stretch = half - 10});
    diagram_.drawing.labels.push_back({name, at, theme_.control, TextStyle::small_bold});
  }

  const TriangleWalkthrough& walk_;
  const Moment& moment_;
  const Look& look_;
  const Theme& theme_;
  int p_;
  double row_pitch_;
  double column_pitch_;
  double radius_;
  /// Whether the cells are large enough to hold their names.
  bool named_;
  Pixel origin_;
  std::optional<Cell> current_;
  std::optional<Cell> lit_;
  Diagram diagram_;
};

}  // namespace

Diagram TriangleWalkthrough::diagram(const Rect& frame, const Moment& moment,
                                     const Look& look) const {
  return TriangleDiagram(*this, frame, moment, look).draw();
}

}  // namespace batten
