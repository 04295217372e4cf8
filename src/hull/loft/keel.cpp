#include "hull/loft/keel.hpp"

#include <algorithm>

#include "batten/detail/point_helpers.hpp"

namespace batten {
namespace {

constexpr int keel_sweeps = 300;
/// How hard the keel is drawn to its lowest, beside its stiffness.
constexpr double keel_pull = 0.02;

int first_with_breadth(const std::vector<Point>& offsets) {
  const auto found =
      std::find_if(offsets.begin(), offsets.end(), [](const Point& one) { return one.x() > 0; });
  return static_cast<int>(found - offsets.begin());
}

/// What a station's offsets tell of the keel.
struct KeelBracket {
  /// The height of the last 0.
  double floor = 0;
  Interval heights{0, 0};
  /// Whether that 0 and the breadth above it stand on waterlines that the next station has too.
  bool is_tabled = false;
  bool is_padded = false;
};

KeelBracket keel_bracket(const Station& station, const Station& beside) {
  const std::vector<Point>& offsets = station.section.data;
  if (offsets.empty()) return {};
  const int first = first_with_breadth(offsets);
  const bool has_bracket = first > 0 && first < count_of(offsets) && station.bulb.data.empty();
  const double floor = offsets[has_bracket ? first - 1 : 0].y();
  KeelBracket bracket{floor, {floor, floor}};
  if (!has_bracket || offsets[first].y() <= floor) return bracket;
  const auto is_waterline = [&](double z) {
    return std::any_of(beside.section.data.begin(), beside.section.data.end(),
                       [&](const Point& one) { return one.y() == z; });
  };
  const Point& low = offsets[first];
  if (!is_waterline(floor) || !is_waterline(low.y())) return bracket;
  bracket.is_tabled = true;
  bracket.is_padded = first > 1;
  // A section that is straight below its two lowest breadths ends lower than a round one. The keel
  // is taken no lower than half-way between the two, if it cannot be on the floor.
  const Interval between{floor, low.y()};
  const Point& high = offsets[std::min(first + 1, count_of(offsets) - 1)];
  if (high.x() > low.x()) {
    const double straight = low.x() * (high.y() - low.y()) / (high.x() - low.x());
    const double round = straight * low.x() / (low.x() + high.x());
    if (straight > 0 && straight < between.length())
      bracket.heights.from = low.y() - (straight + round) / 2;
  }
  bracket.heights.to = std::max(bracket.heights.from, between.at(0.8));
  return bracket;
}

/// Lessens the bending of `heights` from `first` to `last`, each within its bracket, by Gauss and
/// Seidel's method.
void fair_keel(const std::vector<Station>& stations, const std::vector<KeelBracket>& brackets,
               int first, int last, std::vector<double>& heights) {
  for (int sweep = 0; sweep < keel_sweeps; ++sweep) {
    for (int i = first; i <= last; ++i) {
      double stiffness = keel_pull;
      double force = keel_pull * (brackets[i].heights.from - heights[i]);
      for (int middle = std::max(i - 1, 1); middle <= std::min(i + 1, count_of(heights) - 2);
           ++middle) {
        const double ratio =
            Interval{stations[middle - 1].x, stations[middle + 1].x}.ratio_of(stations[middle].x);
        const double sag = mix(heights[middle - 1], heights[middle + 1], ratio) - heights[middle];
        const double share = std::array{1 - ratio, -1.0, ratio}[i - middle + 1];
        stiffness += share * share;
        force -= share * sag;
      }
      heights[i] = brackets[i].heights.clamp(heights[i] + force / stiffness);
    }
  }
}

}  // namespace

std::vector<std::optional<double>> found_keel(const std::vector<Station>& stations) {
  const int count = count_of(stations);
  std::vector<KeelBracket> brackets;
  std::vector<double> heights;
  for (int i = 0; i < count; ++i) {
    brackets.push_back(keel_bracket(stations[i], stations[2 * i < count - 1 ? i + 1 : i - 1]));
    heights.push_back(brackets.back().floor);
  }
  const double base = *std::min_element(heights.begin(), heights.end());
  const auto is_on_stair = [&](int i) {
    return i >= 0 && i < count && brackets[i].is_tabled &&
           (brackets[i].is_padded || brackets[i].heights.from > brackets[i].floor);
  };
  std::vector<std::optional<double>> keel(count);
  for (int first = 0, last = 0; first < count; first = ++last) {
    if (!is_on_stair(first)) continue;
    bool has_tread = false;
    for (; is_on_stair(last + 1); ++last) {
      const double floor = brackets[last].floor;
      has_tread = has_tread || (floor > base && brackets[last + 1].floor == floor);
    }
    if (!has_tread) continue;
    fair_keel(stations, brackets, first, last, heights);
    for (int i = first; i <= last; ++i) {
      if (heights[i] > brackets[i].floor) keel[i] = heights[i];
    }
  }
  return keel;
}

FitDefinition raised_to_keel(FitDefinition offsets, double keel) {
  offsets.data[first_with_breadth(offsets.data) - 1].y() = keel;
  return offsets;
}

}  // namespace batten
