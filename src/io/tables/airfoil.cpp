#include "io/tables/airfoil.hpp"

#include <algorithm>

#include "batten/interval.hpp"
#include "io/tables/table_rows.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

bool counts_the_rest(const std::vector<Point>& points) {
  const Point& first = points[0];
  return first.x() >= 2 && first.y() >= 2 && first.x() == std::floor(first.x()) &&
         first.x() + first.y() == count_of(points) - 1;
}

}  // namespace

void order_airfoil(PointTable& table) {
  constexpr int least_side = 3;
  if (table.dimension != 2 || !table.weights.empty() || count_of(table.points) < 2 * least_side)
    return;
  const bool has_counts = counts_the_rest(table.points);
  const std::span<const Point> points = std::span(table.points).subspan(has_counts ? 1 : 0);
  // The counts are often wrong by one, so the sides part where x starts again.
  const auto by_x = [](const Point& a, const Point& b) { return a.x() < b.x(); };
  const auto lower = std::is_sorted_until(points.begin(), points.end(), by_x);
  if (lower - points.begin() < least_side || points.end() - lower < least_side ||
      !std::is_sorted(lower, points.end(), by_x))
    return;

  const Point& nose = points.front();
  const Interval chord{nose.x(), (lower - 1)->x()};
  const Bounds bounds = bounds_of(points);
  const bool sides_match = std::abs(lower->x() - chord.from) <= 0.02 * chord.length() &&
                           std::abs(points.back().x() - chord.to) <= 0.02 * chord.length();
  const bool has_unit_chord =
      std::abs(chord.from) < 1e-3 && (std::abs(chord.to - 1) < 1e-2 || chord.to == 100);
  const bool is_slender = bounds.high.y() - bounds.low.y() < 0.5 * chord.length();
  if (!sides_match || !(has_counts || (is_slender && (has_unit_chord || *lower == nose)))) return;

  std::vector<Point> ordered(std::make_reverse_iterator(lower), points.rend());
  ordered.insert(ordered.end(), lower + (*lower == nose ? 1 : 0), points.end());
  table.points = std::move(ordered);
  std::erase_if(table.notes, is_note_of_gap);
  table.notes.emplace_back(
      has_counts
          ? tr("Read it as an airfoil in Lednicer’s order, after a line of counts, and joined its "
               "two sides at the nose.")
          : tr("Read it as an airfoil in Lednicer’s order, and joined its two sides at the nose."));
}

}  // namespace batten
