#include "draw/label_layout.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "batten/measure.hpp"
#include "draw/clip.hpp"

namespace batten {
namespace {

/// The cost of covering a label or a marker. Lines cost their covered length, which is far less.
constexpr double collision = 1000;
constexpr size_t most_labels = 150;
constexpr size_t most_obstacles = 2000;
/// A label further than this from its place gets a line to it.
constexpr double near_gap = 24;

struct Obstacles {
  struct Segment {
    Pixel from;
    Pixel to;
    Rect bounds;
  };
  std::vector<Rect> boxes;
  std::vector<Segment> segments;

  void add(const Stroke& stroke) {
    for (size_t j = 1; j < stroke.points.size(); ++j) {
      const Pixel& from = stroke.points[j - 1];
      segments.push_back({from, stroke.points[j], Rect::spanning(from, stroke.points[j])});
    }
  }

  Obstacles within(const Rect& region) const {
    Obstacles near;
    for (const Rect& box : boxes) {
      if (box.overlaps(region)) near.boxes.push_back(box);
    }
    for (const Segment& segment : segments) {
      if (segment.bounds.overlaps(region)) near.segments.push_back(segment);
    }
    return near;
  }

  /// It stops counting at `most`.
  double cost_of(const Rect& box, double most) const {
    double cost = 0;
    for (const Rect& other : boxes) cost += box.overlaps(other) ? collision : 0;
    const Rect padded = box.grown(1);
    for (const auto& [from, to, bounds] : segments) {
      if (cost >= most) break;
      if (!bounds.overlaps(padded)) continue;
      if (const auto part = clip_segment(from, to, padded))
        cost += part->length() * (to - from).norm();
    }
    return cost;
  }
};

Obstacles obstacles_in(const Drawing& drawing, size_t first, const Look& look) {
  Obstacles obstacles;
  for (const Label& label : drawing.labels) obstacles.boxes.push_back(label_box(label, look));
  // Among thousands of shapes there is no free place to find.
  if (drawing.shapes.size() > most_obstacles) return obstacles;
  size_t wire_count = 0;
  for (const auto& shape : drawing.shapes) {
    if (const auto* wires = std::get_if<Wires>(&shape)) wire_count += wires->vertices->size();
  }
  const bool avoids_wires = wire_count <= most_obstacles;
  for (size_t i = first; i < drawing.shapes.size(); ++i) {
    if (const auto* marker = std::get_if<Marker>(&drawing.shapes[i])) {
      const double radius = std::min(marker->style.radius, 7.0);  // A halo may be covered.
      obstacles.boxes.push_back(Rect::around(marker->centre, Pixel::Constant(radius)));
    } else if (const auto* stroke = std::get_if<Stroke>(&drawing.shapes[i])) {
      obstacles.add(*stroke);
    } else if (const auto* wires = std::get_if<Wires>(&drawing.shapes[i]); wires && avoids_wires) {
      for (const Stroke& line : wires->strokes()) obstacles.add(line);
    }
  }
  return obstacles;
}

/// The cheapest place in sixteen directions, and its cost. Goes far only if nothing near is free.
std::pair<Rect, double> best_place(const Rect& centred, LabelNeed need, const Obstacles& all,
                                   const Rect& frame) {
  constexpr int directions = 16;
  const Pixel half(centred.width() / 2, centred.height() / 2);
  const Obstacles near = all.within(centred.grown(half.x() + 72));
  std::pair<Rect, double> best{centred, std::numeric_limits<double>::infinity()};
  for (const double gap : {11.0, 19.0, 32.0, 50.0}) {
    if (gap > near_gap && (best.second < collision || need != LabelNeed::essential)) break;
    for (int i = 0; i < directions; ++i) {
      const double angle = 2 * std::numbers::pi * i / directions;
      const Pixel direction(-std::cos(angle), -std::sin(angle));
      const double reach =
          1 / direction.cwiseAbs().cwiseQuotient(half + Pixel(gap, gap)).maxCoeff();
      const Rect box = Rect::around(centred.centre() + reach * direction, half);
      const double own = (frame.contains(box) ? 0 : collision) + gap + 0.02 * reach + 0.01 * i;
      const double cost = own + near.cost_of(box, best.second - own + 1e-9);
      if (cost < best.second) best = {box, cost};
    }
  }
  return best;
}

}  // namespace

Rect label_box(const Label& label, const Look& look) {
  const double half = look.text_width(label.text, label.style) / 2;
  const double shift = label.align == Align::left ? half : label.align == Align::right ? -half : 0;
  return Rect::around(label.at + Pixel(shift, 0), {half + 1, font_size(label.style) / 2 + 1});
}

void place_labels(Drawing& drawing, size_t first_obstacle, std::vector<LabelRequest> requests,
                  const Look& look, double top_margin) {
  if (requests.empty()) return;
  std::stable_sort(requests.begin(), requests.end(),
                   [](const LabelRequest& a, const LabelRequest& b) { return a.need < b.need; });
  requests.resize(std::min(requests.size(), most_labels));
  Obstacles obstacles = obstacles_in(drawing, first_obstacle, look);
  Rect room = drawing.frame;
  room.top += top_margin;
  for (auto& [label, need] : requests) {
    const auto [box, cost] = best_place(label_box(label, look), need, obstacles, room);
    if (cost >= collision && need != LabelNeed::essential) continue;
    const Pixel nearest(std::clamp(label.at.x(), box.left, box.right),
                        std::clamp(label.at.y(), box.top, box.bottom));
    if ((nearest - label.at).norm() > near_gap + 4) {
      drawing.line(label.at + 6 * (nearest - label.at).normalized(), nearest,
                   {label.colour.faded(0.7)});
    }
    label.at = box.centre();
    obstacles.boxes.push_back(box);
    drawing.labels.push_back(std::move(label));
  }
}

bool add_label_row(Drawing& drawing, std::vector<Label> parts, const Rect& room, const Look& look) {
  double x = room.right;
  for (auto part = parts.rbegin(); part != parts.rend(); ++part) {
    x -= look.text_width(part->text, part->style);
    part->at = {x, room.centre().y()};
    part->align = Align::left;
  }
  if (x < room.left) return false;
  drawing.labels.insert(drawing.labels.end(), parts.begin(), parts.end());
  return true;
}

}  // namespace batten
