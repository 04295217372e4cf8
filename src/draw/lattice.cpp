#include "draw/lattice.hpp"

#include "draw/label_layout.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

class Lattice {
 public:
  Lattice(const std::vector<LatticeNode>& nodes, const Rect& frame, int step, const Look& look)
      : nodes_(nodes), step_(step), look_(look), theme_(look.theme), active_(nodes.size()) {
    drawing().frame = frame;
    int last_column = 0;
    Interval rows{nodes[0].row, nodes[0].row};
    double widest = 0;
    double row_names_width = 38;
    for (const LatticeNode& node : nodes) {
      last_column = std::max(last_column, node.column);
      rows = {std::min(rows.from, node.row), std::max(rows.to, node.row)};
      if (nodes.size() >= 200) continue;
      const double width = look.text_width(node.name, TextStyle::small_bold);
      widest = std::max(widest, width);
      if (node.column == 0)
        row_names_width = std::max(row_names_width, std::min(width + 5, frame.width() / 3));
    }
    row_pitch_ = std::min(frame.height() / (rows.length() + 1), 72.0);
    radius_ = std::min({row_pitch_ / 2 - 2, frame.width() / (last_column + 1) / 2 - 3, 20.0});
    // A long name gets a pill, if the columns are wide enough.
    stretch_ = widest / 2 + 1.5 > radius_ ? widest / 2 + 6 - radius_ : 0;
    named_ =
        radius_ >= 14 && (radius_ + stretch_ + 3) * 2 * (last_column + 1) <= frame.width() + 1e-6;
    if (!named_) stretch_ = 0;
    if (!named_) radius_ = std::clamp(row_pitch_ * 0.28, 0.7, 7.0);
    const double left = frame.left + radius_ + stretch_ + (named_ ? 4 : row_names_width);
    column_pitch_ =
        std::min((frame.right - radius_ - stretch_ - 5 - left) / std::max(last_column, 1), 150.0);
    origin_ = {left, frame.top + row_pitch_ * (0.5 - rows.from)};
  }

  Diagram draw(bool in_focus, const Highlight& highlight) {
    for (int i = count_of(nodes_) - 1; i >= 0; --i) {
      const LatticeNode& node = nodes_[i];
      if (in_focus && step_ > 0 && node.step == step_) current_ = &node;
      if (node.step > 0 && node.step == highlight.step) lit_ = &node;
      if (&node != lit_ && !active_[i]) continue;
      active_[i] = true;
      for (const auto& parent : node.parents) active_[parent.first] = true;
    }
    // Cells a few pixels apart leave no room for lines between them.
    for (int i = 0; i < count_of(nodes_) && row_pitch_ >= 8; ++i) draw_edges(nodes_[i], active_[i]);
    for (const LatticeNode& node : nodes_) draw_cell(node, highlight);
    if (!named_) name_rows();
    if (!named_ && (lit_ || current_)) flag(lit_ ? *lit_ : *current_);
    return std::move(diagram_);
  }

 private:
  Drawing& drawing() { return diagram_.drawing; }
  Pixel centre(const LatticeNode& node) const {
    return origin_ + Pixel(node.column * column_pitch_, node.row * row_pitch_);
  }
  bool is_made(const LatticeNode& node) const { return node.step <= step_; }

  void draw_edges(const LatticeNode& node, bool feeds_lit) {
    const bool is_current = &node == current_;
    const Colour colour = node.ink.marker_colour(theme_);
    const Pen pen = is_current || feeds_lit ? Pen{colour, 2}
                                            : Pen{theme_.faint.faded(is_made(node) ? 1 : 0.7), 1,
                                                  is_made(node) || !named_ ? 0.0 : 6.0};
    for (int i = 0; i < count_of(node.parents); ++i) {
      const auto [parent, share] = node.parents[i];
      const Pixel from = centre(nodes_[parent]);
      drawing().line(from, centre(node), pen);
      const bool has_room = column_pitch_ >= 2 * (radius_ + stretch_) + 28 &&
                            (is_current || (row_pitch_ >= 48 && node.parents.size() <= 2));
      if (!named_ || !is_made(node) || !has_room) continue;
      // Each share sits on its line, in a gap cut for it.
      const std::string text =
          node.share_texts.empty() ? text_to_resolution(share, 0.01) : node.share_texts[i];
      const TextStyle style = is_current ? TextStyle::small_bold : TextStyle::small;
      const Pixel middle = (from + centre(node)) / 2;
      drawing().marker(middle, {.radius = 7,
                                .fill = theme_.panel,
                                .stretch = std::max(0.0, look_.text_width(text, style) / 2 - 4)});
      drawing().labels.push_back(
          {text, middle, is_current || feeds_lit ? colour : theme_.muted, style});
    }
  }

  void draw_cell(const LatticeNode& node, const Highlight& highlight) {
    const std::optional<int> point =
        node.ink.kind == Ink::Kind::point ? std::optional(node.ink.index) : std::nullopt;
    const Colour colour = is_made(node) ? node.ink.marker_colour(theme_) : theme_.faint;
    const bool is_current = &node == current_;
    if (&node == lit_ || (point && point == highlight.point) || (is_current && !named_)) {
      drawing().marker(centre(node),
                       {.radius = radius_ + 4, .fill = colour.faded(0.25), .stretch = stretch_});
    }
    const bool solid = is_current || (!named_ && is_made(node));
    drawing().marker(centre(node), {Shape::round, radius_, solid ? colour : theme_.control, colour,
                                    named_ ? 1.75 : 1, stretch_});
    diagram_.cells.push_back({centre(node),
                              radius_ + 4,
                              node.step,
                              {point, node.step > 0 ? std::optional(node.step) : std::nullopt}});
    if (!named_) return;
    const Colour text = is_made(node) ? node.ink.text_colour(theme_) : theme_.curve;
    drawing().labels.push_back(
        {node.name, centre(node), is_current ? theme_.control : text, TextStyle::small_bold});
  }

  void name_rows() {
    double last_y = -std::numeric_limits<double>::infinity();
    for (const LatticeNode& node : nodes_) {
      if (node.column > 0 || centre(node).y() < last_y + 13) continue;
      const Label label{node.name,
                        {drawing().frame.left + 1, centre(node).y()},
                        node.ink.text_colour(theme_),
                        TextStyle::small_bold,
                        Align::left};
      if (!drawing().frame.grown(2).contains(label_box(label, look_))) continue;
      drawing().labels.push_back(label);
      last_y = label.at.y();
    }
  }

  /// Names a small cell on a tag beside it.
  void flag(const LatticeNode& node) {
    const Rect frame = drawing().frame;
    const double half = look_.text_width(node.name, TextStyle::small_bold) / 2 + 8;
    Pixel at = centre(node) + Pixel(radius_ + 6 + half, 0);
    if (at.x() + half > frame.right) at = {frame.right - half - 1, at.y() - radius_ - 16};
    at.y() = std::max(std::min(at.y(), frame.bottom - 11), frame.top + 11);
    drawing().marker(at,
                     {.radius = 10, .fill = node.ink.marker_colour(theme_), .stretch = half - 10});
    drawing().labels.push_back({node.name, at, theme_.control, TextStyle::small_bold});
  }

  const std::vector<LatticeNode>& nodes_;
  int step_;
  const Look& look_;
  const Theme& theme_;
  /// Which nodes go into the one that is pointed at.
  std::vector<bool> active_;
  double row_pitch_;
  double column_pitch_;
  double radius_;
  double stretch_;
  /// Whether the cells are large enough to hold their names.
  bool named_;
  Pixel origin_;
  const LatticeNode* current_ = nullptr;
  const LatticeNode* lit_ = nullptr;
  Diagram diagram_;
};

}  // namespace

Diagram draw_lattice(const std::vector<LatticeNode>& nodes, const Rect& frame, int step,
                     bool in_focus, const Highlight& highlight, const Look& look) {
  if (nodes.empty()) return {{frame}, {}};
  return Lattice(nodes, frame, step, look).draw(in_focus, highlight);
}

}  // namespace batten
