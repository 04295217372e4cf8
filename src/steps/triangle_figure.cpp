// De Boor's and de Casteljau's constructions on the canvas.

#include "spline/evaluate/neville.hpp"
#include "steps/triangle_walkthrough.hpp"

namespace batten {
namespace {

/// Up to this degree every point of the construction is labelled and drawn at full strength.
constexpr int roomy_degree = 4;
/// Past this many levels back, a high degree's old points are left out, and only lines remain.
constexpr int levels_with_points = 12;

class Figure {
 public:
  Figure(const TriangleWalkthrough& walk, const Moment& moment)
      : walk_(walk),
        moment_(moment),
        current_(moment.step > 0 ? walk.cell_of(moment.step) : Cell{0, walk.degree()}) {}

  const Cell& current() const { return current_; }
  bool singles_out_step() const { return moment_.in_focus && moment_.step > 0; }

  /// How many of a level's points have been made.
  int made_count(int level) const {
    return level < current_.level ? walk_.degree() + 1 - level : current_.position + 1;
  }

  /// The newest point is still on its way from its first parent.
  Point place(const Cell& cell) const {
    const Point& target = walk_.node(cell).point;
    if (cell != current_ || cell.level == 0) return target;
    return mix(walk_.node(cell.first_parent()).point, target, moment_.progress);
  }

  double strength(int level) const {
    if (walk_.degree() <= roomy_degree) return 1;
    if (!moment_.in_focus) return 0.55;
    return level >= current_.level - 1 ? 1 : 0.3;
  }

  bool is_in_step(const Cell& cell) const {
    return singles_out_step() && (cell == current_ || cell == current_.first_parent() ||
                                  cell == current_.second_parent());
  }

 private:
  const TriangleWalkthrough& walk_;
  const Moment& moment_;
  Cell current_;
};

void draw_node(DrawingBuilder& builder, const TriangleWalkthrough& walk, const Figure& figure,
               const Moment& moment, const Cell& cell) {
  const Theme& theme = builder.theme();
  const Colour colour = walk.ink(cell).marker_colour(theme);
  const Point place = figure.place(cell);
  const bool is_result = cell.level == walk.degree();
  const bool is_newest = figure.singles_out_step() && cell == figure.current();
  const bool is_lit = cell.level > 0 && moment.highlight.step == walk.step_of(cell);
  const bool stands_out = is_result || is_lit || figure.is_in_step(cell);
  const double strength = stands_out ? 1 : figure.strength(cell.level);

  if (is_newest || is_lit) builder.marker(place, {.radius = 13, .fill = colour.faded(0.2)});
  const bool roomy = walk.degree() <= roomy_degree;
  builder.marker(place, {.shape = cell.level == 0 ? Shape::square : Shape::round,
                         .radius = is_newest || is_result ? 7
                                   : roomy || stands_out  ? 5.75
                                                          : 3.75,
                         .fill = colour.faded(strength),
                         .outline = theme.canvas.faded(strength),
                         .outline_width = roomy || stands_out ? 1.5 : 0.75});

  const bool is_start = cell.level == 0 && moment.step == 0;
  if (!moment.with_labels || !(stands_out || is_start || (roomy && moment.in_focus))) return;
  builder.label(is_result ? walk.names().result.text : walk.name(cell), place, colour,
                stands_out ? LabelNeed::essential : LabelNeed::wanted);
}

}  // namespace

void TriangleWalkthrough::draw_polynomial(DrawingBuilder& builder) const {
  const std::span<const double> t = space().knots;
  const int first = node({0, 0}).index;
  const auto [least, most] = std::minmax_element(&t[first], &t[first] + degree() + 1);
  std::vector<Point> points;
  for (const double u : evenly_spaced({*least, *most}, 24 * degree() + 2))
    points.push_back(neville(*item_.points(), t, first, degree() + 1, u).result().point);
  builder.polyline(points, {builder.theme().accent, 1.6, 8});
}

void TriangleWalkthrough::draw_lines(DrawingBuilder& builder, const Moment& moment) const {
  const Figure figure(*this, moment);
  const Theme& theme = builder.theme();
  if (algorithm_ == Algorithm::neville) draw_polynomial(builder);
  for (int level = trace_.starts_from_control_points ? 1 : 0; level <= figure.current().level;
       ++level) {
    std::vector<Point> polygon(figure.made_count(level));
    for (int j = 0; j < count_of(polygon); ++j) polygon[j] = figure.place({level, j});
    builder.polyline(polygon, {theme.level(level).faded(figure.strength(level)), 1.6});
  }
  const auto stress_parents = [&](const Cell& cell) {
    builder.line(node(cell.first_parent()).point, node(cell.second_parent()).point,
                 {theme.level(cell.level - 1), 3.5});
    // A point beyond its parents is on their line all the same.
    if (const double share = visible_ratio(cell).decimal; share < 0 || share > 1)
      builder.line(node(share < 0 ? cell.first_parent() : cell.second_parent()).point,
                   node(cell).point, {theme.level(cell.level - 1), 1.4, 6});
  };
  if (figure.singles_out_step()) stress_parents(figure.current());
  if (const auto lit = moment.highlight.step; lit && *lit < step_count())
    stress_parents(cell_of(*lit));
}

void TriangleWalkthrough::draw_points(DrawingBuilder& builder, const Moment& moment) const {
  const Figure figure(*this, moment);
  const int first_level = std::max(trace_.starts_from_control_points ? 1 : 0,
                                   figure.current().level - levels_with_points);
  if (moment.step < step_count() - 1 && !moment.hides_result) {
    builder.marker(trace_.result().point, {.radius = 4,
                                           .fill = builder.theme().canvas,
                                           .outline = builder.theme().text,
                                           .outline_width = 1.5});
  }
  for (int level = first_level; level <= figure.current().level; ++level) {
    for (int j = 0; j < figure.made_count(level); ++j)
      draw_node(builder, *this, figure, moment, {level, j});
  }
  // A cell of the diagram can be pointed at before its step has come.
  if (const auto lit = moment.highlight.step; lit && *lit > moment.step && *lit < step_count()) {
    draw_node(builder, *this, figure, moment, cell_of(*lit));
  }
}

std::vector<std::pair<int, Point>> TriangleWalkthrough::made_points(const Moment& moment) const {
  std::vector<std::pair<int, Point>> points;
  for (int step = 1; step <= moment.step; ++step)
    points.emplace_back(step, node(cell_of(step)).point);
  return points;
}

}  // namespace batten
