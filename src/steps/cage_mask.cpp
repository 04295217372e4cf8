// The faces round a new point of a subdivision surface, laid out flat.

#include <numbers>
#include <utility>

#include "steps/cage_walkthrough.hpp"

namespace batten {
namespace {

Pixel on_circle(double turns) { return direction_at(360 * turns); }

class MaskLayout {
 public:
  explicit MaskLayout(const Joins& joins) : joins_(joins) {}

  /// A regular polygon. The side that leaves `corner` runs from `from` to `to`, with it on its
  /// left.
  void add_polygon(int corner, Pixel from, Pixel to) {
    const int count = count_of(joins_.faces().of(joins_.face(corner)));
    const Pixel turn = on_circle(1.0 / count);
    add_face(corner, [&](int /*k*/) {
      const Pixel side = to - from;
      const Pixel next = to + turn.x() * side + turn.y() * Pixel(-side.y(), side.x());
      return std::exchange(from, std::exchange(to, next));
    });
  }

  /// A face that has `corner` at the origin, and fills these turns round it.
  void add_sector(int corner, Interval turns) {
    const int count = count_of(joins_.faces().of(joins_.face(corner)));
    add_face(corner, [&](int k) -> Pixel {
      if (k == 0) return Pixel::Zero();
      const double reach = k == 1 || k == count - 1 ? 1 : std::numbers::sqrt2;
      return reach * on_circle(turns.at(k - 1, count - 2));
    });
  }

  MaskPicture picture;
  /// The point of the cage at each node.
  std::vector<int> points;

 private:
  void add_face(int corner, const std::function<Pixel(int)>& place_of) {
    std::vector<int> line;
    const int count = count_of(joins_.faces().of(joins_.face(corner)));
    for (int k = 0; k < count; ++k, corner = joins_.next(corner)) {
      const Pixel at = place_of(k);
      line.push_back(static_cast<int>(
          std::find(points.begin(), points.end(), joins_.point(corner)) - points.begin()));
      if (line.back() < count_of(points)) continue;
      points.push_back(joins_.point(corner));
      picture.nodes.push_back({at});
    }
    line.push_back(line.front());
    picture.lines.push_back(std::move(line));
  }

  const Joins& joins_;
};

}  // namespace

MaskPicture CageWalkthrough::mask_picture(Source source) const {
  MaskLayout layout(joins());
  if (source == Source::vertex) {
    const int count = count_of(ring_.corners);
    const Interval whole{0, !ring_.is_open() ? 1 : count == 1 ? 0.25 : 0.5};
    for (int k = 0; k < count; ++k)
      layout.add_sector(ring_.corners[k], {whole.at(k, count), whole.at(k + 1, count)});
  } else {
    layout.add_polygon(corner_, {0, 0}, {0, 1});
    if (source == Source::edge && joins().twin(corner_) >= 0)
      layout.add_polygon(joins().twin(corner_), {0, 1}, {0, 0});
  }
  MaskPicture& picture = layout.picture;
  Pixel mean = Pixel::Zero();
  for (const Summand& one : summands(source)) {
    MaskPicture::Node& node =
        picture.nodes[std::find(layout.points.begin(), layout.points.end(), one.term.ink.index) -
                      layout.points.begin()];
    node = {node.at, constant_text(one.share), one.term.ink};
    mean += one.share.decimal * node.at;
  }
  if (source != Source::vertex) picture.result = mean;
  picture.result_ink = ink_of(source);
  return std::move(picture);
}

}  // namespace batten
