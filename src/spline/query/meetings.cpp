// Intersections by subdivision. A Bézier piece lies within the convex hull of its points, so two
// pieces whose hulls are apart cannot meet, and the others are halved until they are straight. The
// hulls are parted by boxes, and by the fat lines of Sederberg and Nishita, "Curve intersection
// using Bézier clipping" (1990), which keep the work small where curves touch.

#include "spline/query/meetings.hpp"

#include <utility>

#include "batten/evaluate.hpp"
#include "spline/messages.hpp"
#include "spline/query/meeting_list.hpp"
#include "spline/query/simple_arcs.hpp"

namespace batten {
namespace {

bool boxes_are_apart(const Bounds& a, const Bounds& b, double gap) {
  return (a.low - b.high).maxCoeff() > gap || (b.low - a.high).maxCoeff() > gap;
}

/// Whether all of `other` is further than `gap` to one side of the band round the chord of `own`.
bool lies_beside(const BezierPiece& own, const BezierPiece& other, double gap) {
  const Point origin = own.start();
  const Point along = (own.end() - origin).normalized();
  const Point towards = mix(other.start(), other.end(), 0.5) - origin;
  const auto parts_them = [&](const Point& across) {
    double own_most = 0;
    for (const Homogeneous& point : own.points)
      own_most = std::max(own_most, (project(point) - origin).dot(across));
    return std::all_of(other.points.begin(), other.points.end(), [&](const Homogeneous& point) {
      return (project(point) - origin).dot(across) > own_most + gap;
    });
  };
  return parts_them((towards - towards.dot(along) * along).normalized());
}

/// The point of the first chord that is nearest to the second.
Point nearest_of_chords(const BezierPiece& a, const BezierPiece& b) {
  const Point along = a.end() - a.start();
  const Point other = b.end() - b.start();
  const Point normal = cross(along, other);
  const double ratio = normal.squaredNorm() > 0
                           ? cross(b.start() - a.start(), other).dot(normal) / normal.squaredNorm()
                           : 0;
  const Point guess = mix(a.start(), a.end(), std::clamp(ratio, 0.0, 1.0));
  const Point foot = mix(b.start(), b.end(), nearest_ratio(b.start(), b.end(), guess));
  return mix(a.start(), a.end(), nearest_ratio(a.start(), a.end(), foot));
}

class MeetingSearch {
 public:
  MeetingSearch(const Curve& first, const Curve& second, const SearchOptions& options)
      : curves_{&first, &second}, options_(options) {
    const Bounds a = bounds_of(first.points());
    const Bounds b = bounds_of(second.points());
    gap_ = options.closeness * std::min(a.diagonal(), b.diagonal()) +
           4e-15 * std::max(a.magnitude(), b.magnitude());
    if (boxes_are_apart(a, b, gap_)) return;
    for (const int side : {0, 1}) {
      arcs_[side] = simple_arcs(*curves_[side], gap_);
      boxes_[side].resize(4 * arcs_[side].size());
      build_boxes(side, whole(side));
    }
  }

  std::vector<Intersection> run() {
    if (!arcs_[0].empty()) gather({whole(0), whole(1)});
    for (int round = 0; round == 0 || !pairs_.empty(); ++round) {
      const std::vector<Pair> pairs = std::exchange(pairs_, {});
      if (options_.rounds) options_.rounds->push_back({count_of(pairs)});
      for (const Pair& pair : pairs) examine(pair, round == 0);
    }
    return tidied_meetings(*curves_[0], *curves_[1], std::move(found_), gap_);
  }

 private:
  using Pair = std::array<SimpleArc, 2>;

  /// A run of neighbouring arcs, and its place in a binary tree of boxes.
  struct Run {
    int node;
    int first;
    int end;

    int size() const { return end - first; }
    std::array<Run, 2> halves() const {
      return {{{2 * node, first, (first + end) / 2}, {2 * node + 1, (first + end) / 2, end}}};
    }
  };

  bool is_one_curve() const { return curves_[0] == curves_[1]; }
  Run whole(int side) const { return {1, 0, count_of(arcs_[side])}; }

  const Bounds& build_boxes(int side, const Run& run) {
    Bounds& box = boxes_[side][run.node];
    if (run.size() == 1) return box = arcs_[side][run.first].piece.bounds();
    for (const Run& half : run.halves()) box.extend(build_boxes(side, half));
    return box;
  }

  void add_pair(Pair pair) {
    if (++pair_count_ > options_.most_pairs)
      throw Error(Fault::too_large, tr("more than {} pairs of pieces lie close together, which is "
                                       "too many to search for intersections",
                                       options_.most_pairs));
    pairs_.push_back(std::move(pair));
  }

  /// Finds the pairs of arcs whose boxes meet.
  void gather(std::array<Run, 2> runs) {
    if (is_one_curve() && runs[0].first + 1 >= runs[1].end) return;
    if (boxes_are_apart(boxes_[0][runs[0].node], boxes_[1][runs[1].node], gap_)) return;
    const int longer = runs[0].size() >= runs[1].size() ? 0 : 1;
    if (runs[longer].size() > 1) {
      for (const Run& half : runs[longer].halves()) {
        runs[longer] = half;
        gather(runs);
      }
      return;
    }
    const Pair pair{arcs_[0][runs[0].first], arcs_[1][runs[1].first]};
    if (!is_one_curve() || !goes_straight_on(pair)) add_pair(pair);
  }

  /// Whether the second follows the first, and the two together are still too straight to meet.
  bool goes_straight_on(const Pair& pair) const {
    const BezierPiece& a = pair[0].piece;
    const BezierPiece& b = pair[1].piece;
    return a.part.to == b.part.from && (a.end() - b.start()).norm() <= gap_ &&
           (a.end() - a.start()).dot(b.end() - b.start()) > 0;
  }

  Point point_on(const Pair& pair, int side, double u) const {
    return de_boor_on_span(*curves_[side], pair[side].span, u);
  }

  /// The parameter on that side of `target`, if it is there.
  std::optional<double> place_on(const Pair& pair, int side, const Point& target) const {
    const BezierPiece& piece = pair[side].piece;
    if (distance_to_segment(piece.start(), piece.end(), target) > piece.deviation() + 4 * gap_)
      return std::nullopt;
    const double u = parameter_abreast(*curves_[side], pair[side].span, piece, target);
    return (point_on(pair, side, u) - target).norm() <= 2 * gap_ ? std::optional(u) : std::nullopt;
  }

  /// Two polynomials that run together do so until one of them ends.
  bool take_overlap(const Pair& pair) {
    std::vector<std::array<double, 2>> shared;
    for (const int side : {0, 1}) {
      for (const double end : {pair[side].piece.part.from, pair[side].piece.part.to}) {
        if (const auto other = place_on(pair, 1 - side, point_on(pair, side, end)))
          shared.push_back(side == 0 ? std::array{end, *other} : std::array{*other, end});
      }
    }
    if (shared.size() < 2) return false;
    const auto [from, to] = std::minmax_element(shared.begin(), shared.end());
    const Point start = point_on(pair, 0, (*from)[0]);
    if ((point_on(pair, 0, (*to)[0]) - start).norm() <= 100 * gap_) return false;
    const int samples = 2 + curves_[0]->degree() + curves_[1]->degree();
    for (int k = 1; k < samples; ++k) {
      if (!place_on(pair, 1, point_on(pair, 0, Interval{(*from)[0], (*to)[0]}.at(k, samples))))
        return false;
    }
    found_.push_back({Intersection::Kind::overlap, *from, start, *to});
    return true;
  }

  void take_crossing(const Pair& pair) {
    const Point point = nearest_of_chords(pair[0].piece, pair[1].piece);
    if (distance_to_segment(pair[1].piece.start(), pair[1].piece.end(), point) > 1.5 * gap_) return;
    const std::array u{parameter_abreast(*curves_[0], pair[0].span, pair[0].piece, point),
                       parameter_abreast(*curves_[1], pair[1].span, pair[1].piece, point)};
    found_.push_back({Intersection::Kind::crossing, u, point, u});
  }

  void examine(const Pair& pair, bool are_whole_arcs) {
    const BezierPiece& a = pair[0].piece;
    const BezierPiece& b = pair[1].piece;
    const std::array boxes{a.bounds(), b.bounds()};
    if (boxes_are_apart(boxes[0], boxes[1], gap_) || lies_beside(a, b, gap_) ||
        lies_beside(b, a, gap_))
      return;
    if (options_.rounds)
      options_.rounds->back().pairs.push_back({{{a.part, boxes[0]}, {b.part, boxes[1]}}});
    if (are_whole_arcs && take_overlap(pair)) return;

    std::array<std::vector<SimpleArc>, 2> parts;
    for (const int side : {0, 1}) {
      const BezierPiece& piece = pair[side].piece;
      const bool can_halve =
          piece.part.at(0.5) > piece.part.from && piece.part.at(0.5) < piece.part.to;
      if (can_halve && piece.deviation() > gap_ / 4) {
        for (BezierPiece& half : piece.halves())
          parts[side].push_back({std::move(half), pair[side].span});
      } else {
        parts[side] = {pair[side]};
      }
    }
    if (parts[0].size() == 1 && parts[1].size() == 1) return take_crossing(pair);
    for (const SimpleArc& one : parts[0]) {
      for (const SimpleArc& other : parts[1]) add_pair({one, other});
    }
  }

  std::array<const Curve*, 2> curves_;
  SearchOptions options_;
  /// Points nearer than this are one.
  double gap_;
  std::array<std::vector<SimpleArc>, 2> arcs_;
  std::array<std::vector<Bounds>, 2> boxes_;
  /// Those of the next round.
  std::vector<Pair> pairs_;
  int pair_count_ = 0;
  std::vector<Intersection> found_;
};

}  // namespace

std::vector<Intersection> find_meetings(const Curve& first, const Curve& second,
                                        const SearchOptions& options) {
  return MeetingSearch(first, second, options).run();
}

bool ends_meet(const Curve& curve) {
  const Bounds bounds = bounds_of(curve.points());
  return curve.is_closed() ||
         (de_boor(curve, curve.domain().from) - de_boor(curve, curve.domain().to)).norm() <=
             1e-9 * bounds.diagonal() + 4e-15 * bounds.magnitude();
}

std::vector<Intersection> intersections(const Curve& first, const Curve& second) {
  return &first == &second ? find_meetings(first, Curve(second)) : find_meetings(first, second);
}

std::vector<Intersection> self_intersections(const Curve& curve) {
  return find_meetings(curve, curve);
}

}  // namespace batten
