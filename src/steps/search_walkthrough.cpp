#include "steps/search_walkthrough.hpp"

#include <set>

#include "scene/item_names.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr size_t most_drawn_pairs = 400;

Colour side_colour(const Theme& theme, int side) { return theme.level(side == 0 ? 1 : 3); }

}  // namespace

SearchWalkthrough::SearchWalkthrough(Item item, std::span<const Item> others)
    : items_{item, std::move(item)} {
  for (const Item& other : others) {
    search(other);
    if (!found_.empty()) return;
  }
  search(items_[0]);
  if (found_.empty() && !others.empty()) search(others[0]);
}

void SearchWalkthrough::search(const Item& other) {
  items_[1] = other;
  rounds_.clear();
  found_ = find_meetings(*curve(0), *curve(1), {.most_pairs = most_live_pairs, .rounds = &rounds_});
}

StepText SearchWalkthrough::text(int step, int digits) const {
  const Precision precision(curve(0)->points(),
                            std::max(curve(0)->dimension(), curve(1)->dimension()),
                            curve(0)->domain(), digits);
  if (step == shown_rounds()) return result_text(precision);
  const SearchRound& round = rounds_[step];
  StepText text{.heading = step == 0 ? tr("the pieces") : tr("round {}", step)};
  if (step > 0) {
    text.caption =
        tr("Each piece that is not yet straight is halved, by de Casteljau’s algorithm. Halves "
           "whose convex hulls are apart cannot meet, and that pair is dropped.");
  } else if (is_with_itself()) {
    text.caption =
        tr("The curve is cut into Bézier pieces that bend too little to meet themselves. Each lies "
           "in the box round its control points, so only pairs whose boxes overlap can meet.");
  } else {
    text.caption =
        tr("This curve and {} are cut into Bézier pieces. Each lies in the box round its control "
           "points, so only pairs whose boxes overlap can meet.",
           in_quotes(shown_text(items_[1].name())));
  }
  double widest = 0;
  for (const auto& pair : round.pairs)
    widest = std::max({widest, pair[0].bounds.diagonal(), pair[1].bounds.diagonal()});
  text.formula = {{{tr("pairs tested = {}", round.tested_pairs)}},
                  {{tr("pairs kept = {}", round.pairs.size())}}};
  if (widest > 0) text.formula.push_back({{tr("largest box = {}", precision.number(widest))}});
  return text;
}

StepText SearchWalkthrough::result_text(const Precision& precision) const {
  constexpr int most_listed = 40;
  StepText text{tr("the result"),
                found_.empty() ? tr("No pair is left, so there is no intersection.")
                               : tr("The halving goes on until the pieces are straight. Their "
                                    "crossings are then made exact by Newton’s method.")};
  for (const Intersection& one : std::span(found_).first(std::min(count_of(found_), most_listed))) {
    FormulaLine line{{"u = " + precision.parameter(one.u[0]) + ":"}, {precision.point(one.point)}};
    if (one.kind == Intersection::Kind::tangent) line.push_back({tr("tangent")});
    if (one.kind == Intersection::Kind::overlap)
      line.push_back({tr("overlap to u = {}", precision.parameter(one.u_end[0]))});
    text.formula.push_back(std::move(line));
  }
  if (count_of(found_) > most_listed)
    text.formula.push_back({{tr("and {} more", found_.size() - most_listed)}});
  return text;
}

std::vector<Level> SearchWalkthrough::levels() const {
  Level level{{}, std::vector<double>(found_.size(), 1)};
  for (const Intersection& one : found_) level.points.push_back(one.point);
  return {level};
}

void SearchWalkthrough::draw_lines(DrawingBuilder& builder, const Moment& moment) const {
  if (moment.step == shown_rounds()) return;
  const auto& pairs = rounds_[moment.step].pairs;
  std::set<std::pair<int, double>> drawn;
  for (const auto& pair : std::span(pairs).first(std::min(pairs.size(), most_drawn_pairs))) {
    for (const int side : {0, 1}) {
      const auto& [part, box] = pair[side];
      if (!drawn.emplace(side, part.from).second) continue;
      const Colour colour = side_colour(builder.theme(), side);
      std::array<Point, 8> corners;
      for (unsigned k = 0; k < 8; ++k)
        corners[k] = {(k & 1U ? box.high : box.low).x(), (k & 2U ? box.high : box.low).y(),
                      (k & 4U ? box.high : box.low).z()};
      builder.shade_convex_hull(corners, colour.faded(0.09), {colour.faded(0.8), 1.2});
      builder.curve(*curve(side), part, {colour, 3.5});
    }
  }
}

void SearchWalkthrough::draw_points(DrawingBuilder& builder, const Moment& moment) const {
  if (moment.step < shown_rounds()) return;
  for (const Intersection& one : found_)
    builder.marker(one.point, {Shape::round, 8, {}, builder.theme().danger, 2.2});
}

Diagram SearchWalkthrough::diagram(const Rect& frame, const Moment& moment,
                                   const Look& look) const {
  const double side = std::max(std::min({frame.width() - 30, frame.height() - 24, 240.0}), 10.0);
  const Rect box{frame.left + 24, frame.top + 2, frame.left + 24 + side, frame.top + 2 + side};
  const auto place = [&](double u, double v) {
    return Pixel(box.left + curve(0)->domain().ratio_of(u) * side,
                 box.bottom - curve(1)->domain().ratio_of(v) * side);
  };
  Drawing drawing{frame};
  const auto& pairs = round_at(moment.step).pairs;
  for (const auto& [a, b] : std::span(pairs).first(std::min(pairs.size(), most_drawn_pairs))) {
    const Rect cell = Rect::spanning(place(a.part.from, b.part.from), place(a.part.to, b.part.to));
    drawing.fill(cell.corners(), look.theme.accent.faded(0.2));
    drawing.outline(cell.corners(), {look.theme.accent});
  }
  for (const Intersection& one :
       moment.step == shown_rounds() ? found_ : std::vector<Intersection>{}) {
    drawing.line(place(one.u[0], one.u[1]), place(one.u_end[0], one.u_end[1]),
                 {look.theme.danger, 2});
    drawing.marker(place(one.u[0], one.u[1]), {.radius = 3.5, .fill = look.theme.danger});
  }
  drawing.outline(box.corners(), {look.theme.muted});
  drawing.labels = {{"u →",
                     {box.centre().x(), box.bottom + 11},
                     side_colour(look.theme, 0),
                     TextStyle::small_bold},
                    {"↑",
                     {box.left - 11, box.centre().y() - 8},
                     side_colour(look.theme, 1),
                     TextStyle::small_bold},
                    {"u′",
                     {box.left - 11, box.centre().y() + 6},
                     side_colour(look.theme, 1),
                     TextStyle::small_bold}};
  return {std::move(drawing), {}};
}

}  // namespace batten
