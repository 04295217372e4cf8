#include "spline/mesh/cubic_flattener.hpp"

#include <utility>

#include "spline/lanes/widest_lanes.hpp"

namespace batten {
namespace {

template <class Lanes>
BATTEN_INLINE Lanes squared_distance_to_chord(const Triple<Lanes>& offset,
                                              const Triple<Lanes>& chord,
                                              const Lanes& over_square) {
  const Lanes ratio =
      smaller(larger(Lanes(offset.dot(chord) * over_square), in_all_lanes<Lanes>(0)),
              in_all_lanes<Lanes>(1));
  const Triple<Lanes> miss = offset - chord * ratio;
  return miss.dot(miss);
}

/// The square of `BezierPiece::deviation`, from a cubic's four points.
template <class Lanes>
BATTEN_INLINE Lanes squared_deviation(const Triple<Lanes>& start, const Triple<Lanes>& second,
                                      const Triple<Lanes>& third, const Triple<Lanes>& end) {
  const Triple<Lanes> chord = end - start;
  const Lanes over_square = 1.0 / (chord.dot(chord) + std::numeric_limits<double>::min());
  return larger(squared_distance_to_chord(second - start, chord, over_square),
                squared_distance_to_chord(third - start, chord, over_square));
}

}  // namespace

/// Halves each of the pieces, links its middle in, and lists the halves that are not yet flat.
struct CubicFlattener::HalveLevel {
  template <class Lanes>
  BATTEN_INLINE static Lanes gathered(const std::array<const double*, lane_count>& from, int at) {
    return Lanes{from[0][at], from[1][at], from[2][at], from[3][at]};
  }

  /// De Casteljau's triangle at 1/2, a coordinate at a time.
  template <class Lanes>
  BATTEN_INLINE static void halve(const Piece* four, double* to) {
    const std::array from{four[0].numbers, four[1].numbers, four[2].numbers, four[3].numbers};
    for (int coordinate = 0; coordinate < 4; ++coordinate) {
      const int at = 4 * coordinate;
      const auto start = gathered<Lanes>(from, at);
      const auto second = gathered<Lanes>(from, at + 16);
      const auto third = gathered<Lanes>(from, at + 32);
      const auto end = gathered<Lanes>(from, at + 48);
      const Lanes first = (start + second) * 0.5;
      const Lanes between = (second + third) * 0.5;
      const Lanes last = (third + end) * 0.5;
      const Lanes before = (first + between) * 0.5;
      const Lanes after = (between + last) * 0.5;
      store_lanes(start, to + at);
      store_lanes(first, to + at + 16);
      store_lanes(before, to + at + 32);
      store_lanes(Lanes((before + after) * 0.5), to + at + 48);
      store_lanes(after, to + at + 64);
      store_lanes(last, to + at + 80);
      store_lanes(end, to + at + 96);
    }
  }

  /// Point j of the seven.
  template <class Lanes>
  BATTEN_INLINE static Triple<Lanes> projected(const double* numbers, int j) {
    const double* const at = numbers + 16 * j;
    const Triple<Lanes> weighted{load_lanes<Lanes>(at), load_lanes<Lanes>(at + 4),
                                 load_lanes<Lanes>(at + 8)};
    const auto weight = load_lanes<Lanes>(at + 12);
    // The middle is kept, and so is worth the rounding that a quotient saves.
    return j == 3 ? weighted / weight : weighted * (1.0 / weight);
  }

  /// `pieces` runs on to a multiple of four. Gives how many it has put in `next`.
  template <class Lanes>
  BATTEN_INLINE static int run(const Piece* pieces, int count, double squared_tolerance,
                               Halves* halves, Link* links, int link_count, Piece* next) {
    int listed = 0;
    for (int first = 0; first < count; first += lane_count) {
      double* const numbers = halves[first / lane_count].numbers.data();
      halve<Lanes>(pieces + first, numbers);
      const Triple<Lanes> between = projected<Lanes>(numbers, 3);
      std::array<Point, lane_count> middles;
      std::array<double, lane_count> left;
      std::array<double, lane_count> right;
      store_points(between, middles.data());
      store_lanes(squared_deviation(projected<Lanes>(numbers, 0), projected<Lanes>(numbers, 1),
                                    projected<Lanes>(numbers, 2), between),
                  left.data());
      store_lanes(squared_deviation(between, projected<Lanes>(numbers, 4),
                                    projected<Lanes>(numbers, 5), projected<Lanes>(numbers, 6)),
                  right.data());
      for (int lane = 0; lane < std::min(lane_count, count - first); ++lane) {
        const int start = pieces[first + lane].start;
        const int middle = link_count + first + lane;
        const int end = std::exchange(links[start].next, middle);
        const double from = links[start].sample.u;
        links[middle].sample = {from + (links[end].sample.u - from) / 2, middles[lane]};
        links[middle].next = end;
        // Each is written, and kept or not, since a branch here could not be predicted.
        next[listed] = {numbers + lane, start};
        listed += static_cast<int>(left[lane] > squared_tolerance);
        next[listed] = {numbers + 3 * 16 + lane, middle};
        listed += static_cast<int>(right[lane] > squared_tolerance);
      }
    }
    return listed;
  }
};

bool CubicFlattener::suits(const Bounds& bounds) const {
  return tolerance_ > 1e-9 * bounds.diagonal() && tolerance_ > 1e-13 * bounds.magnitude();
}

bool CubicFlattener::wants_detail(const Piece& piece) const {
  Bounds bounds;
  for (int j = 0; j < 4; ++j) {
    const double* const at = piece.numbers + 16 * j;
    bounds.extend(project({at[0], at[4], at[8], at[12]}));
  }
  return detail_of_(bounds) == Detail::full;
}

void CubicFlattener::add(const SpanPoints& points, Interval part, Polyline& polyline) {
  if (links_.empty()) {
    links_.reserve(256);
    links_.emplace_back().sample.u = part.from;
  }
  const int start = count_of(links_) - 1;
  links_[start].next = start + 1;
  links_.emplace_back().sample = {part.to, project(points.col(3))};
  std::array<Triple<double>, 4> corners;
  for (int j = 0; j < 4; ++j) corners[j] = Triple<double>::of(project(points.col(j)));
  if (squared_deviation(corners[0], corners[1], corners[2], corners[3]) > tolerance_ * tolerance_) {
    double* const numbers = added_[start / 4].numbers.data() + start % 4;
    for (int k = 0; k < 16; ++k) numbers[4 * k] = points.data()[k];
    pieces_[0].push_back({numbers, start});
  }
  if (start + 1 == most_added) flush(polyline);
}

void CubicFlattener::flush(Polyline& polyline) {
  if (links_.empty()) return;
  auto& [pieces, next] = pieces_;
  for (;;) {
    if (detail_of_) std::erase_if(pieces, [&](const Piece& piece) { return !wants_detail(piece); });
    if (pieces.empty()) break;
    const int count = count_of(pieces);
    const int link_count = count_of(links_);
    pieces.insert(pieces.end(), lane_count - 1, Piece(pieces.back()));
    std::vector<Halves>& halves = halves_[1];
    halves.clear();
    halves.reserve(16);
    halves.resize(pieces.size() / lane_count);
    links_.resize(link_count + count);
    next.reserve(128);
    next.resize(2 * pieces.size());
    next.resize(on_widest_lanes<HalveLevel>(pieces.data(), count, tolerance_ * tolerance_,
                                            halves.data(), links_.data(), link_count, next.data()));
    pieces.swap(next);
    halves_[0].swap(halves);
  }
  const size_t size = polyline.size() + links_.size() - 1;
  if (size > polyline.capacity()) polyline.reserve(2 * size);
  for (int link = 0; polyline.size() < size;) {
    link = links_[link].next;
    polyline.push_back(links_[link].sample);
  }
  links_.clear();
}

}  // namespace batten
