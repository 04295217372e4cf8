#include "io/offsets/section_sides.hpp"

#include <algorithm>
#include <cmath>

#include "spline/messages.hpp"

namespace batten {
namespace {

using OffsetPath = std::vector<RawOffset>;

bool is_lower_offset(const RawOffset& a, const RawOffset& b) { return a.z < b.z; }
bool is_inboard_of(const RawOffset& a, const RawOffset& b) { return a.y < b.y; }

bool is_loop(const OffsetPath& path) {
  return path.size() > 3 && path.front().y == path.back().y && path.front().z == path.back().z;
}

/// ∫ y dz
double area_beside(const OffsetPath& path) {
  double area = 0;
  for (size_t i = 1; i < path.size(); ++i)
    area += (path[i].y + path[i - 1].y) / 2 * (path[i].z - path[i - 1].z);
  return area;
}

void start_loop_at(OffsetPath& loop, std::ptrdiff_t start) {
  loop.pop_back();
  std::rotate(loop.begin(), loop.begin() + start % count_of(loop), loop.end());
  loop.push_back(loop.front());
}

/// The stretches with positive y, each with the points at which it meets the centre line.
std::vector<OffsetPath> outboard_runs(const OffsetPath& path) {
  const auto crossing = [](const RawOffset& inside, const RawOffset& outside) {
    if (inside.y == 0) return inside;
    return RawOffset{0, mix(inside.z, outside.z, inside.y / (inside.y - outside.y))};
  };
  std::vector<OffsetPath> runs;
  for (size_t i = 0; i < path.size(); ++i) {
    if (path[i].y <= 0) continue;
    if (i == 0 || path[i - 1].y <= 0) runs.emplace_back();
    if (i > 0 && path[i - 1].y <= 0) runs.back().push_back(crossing(path[i - 1], path[i]));
    runs.back().push_back(path[i]);
    if (i + 1 < path.size() && path[i + 1].y <= 0)
      runs.back().push_back(crossing(path[i + 1], path[i]));
  }
  return runs;
}

/// Two halves listed one after the other jump from the deck back to the keel.
void drop_jump_to_keel(OffsetPath& run) {
  if (run.size() < 3 || run.front().y != 0 || run.back().y != 0 || run.front().z != run.back().z)
    return;
  const auto top = std::max_element(run.begin(), run.end(), is_lower_offset);
  if (top + 2 == run.end()) {
    run.pop_back();
  } else if (top == run.begin() + 1) {
    run.erase(run.begin());
  }
}

void drop_level_deck(OffsetPath& path) {
  if (path.empty()) return;
  const double noise = 1e-6 * std::abs(path.back().z - path.front().z);
  const auto is_deck = [&](const RawOffset& edge, const RawOffset& inner) {
    return std::abs(edge.z - inner.z) <= noise && inner.y <= edge.y;
  };
  while (path.size() > 2 && is_deck(path[path.size() - 2], path.back())) path.pop_back();
}

OffsetPath opened_at_top(OffsetPath loop) {
  if (area_beside(loop) < 0) std::reverse(loop.begin(), loop.end());
  const auto top = std::max_element(loop.begin(), loop.end(), [](const auto& a, const auto& b) {
    return a.z != b.z ? a.z < b.z : a.y > b.y;
  });
  start_loop_at(loop, top - loop.begin());
  drop_level_deck(loop);
  return loop;
}

OffsetPath mirrored_path(OffsetPath path) {
  for (RawOffset& point : path) point.y = 0.0 - point.y;
  return path;
}

}  // namespace

std::vector<RawOffset> one_side_of(std::vector<RawOffset> path) {
  if (path.empty()) return path;
  const bool is_closed = is_loop(path);
  const auto innermost = std::min_element(path.begin(), path.end(), is_inboard_of);
  if (is_closed && innermost->y > 0) return opened_at_top(std::move(path));
  if (is_closed) start_loop_at(path, innermost - path.begin());
  std::vector<OffsetPath> runs = outboard_runs(path);
  if (runs.empty()) return {{0, std::min_element(path.begin(), path.end(), is_lower_offset)->z}};
  const bool alternates = !is_closed && runs.size() > 2 && 4 * runs.size() > path.size();
  if (alternates) {
    std::erase_if(path, [](const RawOffset& point) { return point.y < 0; });
    return path;
  }
  for (OffsetPath& run : runs) {
    if (!is_closed) drop_jump_to_keel(run);
    if (area_beside(run) < 0) std::reverse(run.begin(), run.end());
  }
  std::stable_sort(runs.begin(), runs.end(),
                   [](const OffsetPath& a, const OffsetPath& b) { return a[0].z < b[0].z; });
  OffsetPath side;
  for (const OffsetPath& run : runs) side.insert(side.end(), run.begin(), run.end());
  drop_level_deck(side);
  return side;
}

void keep_one_side(RawOffsets& raw, const Sheet& sheet) {
  RawOffset port;
  double starboard = 0;
  for (const RawStation& station : raw.stations) {
    for (const RawOffset& point : station.points) {
      if (point.y < port.y) port = point;
      starboard = std::max(starboard, point.y);
    }
  }
  const double noise = 1e-6 * std::max(starboard, -port.y);
  const bool has_port = port.y < -noise;
  const bool is_port_alone = has_port && starboard <= noise;
  const auto reaches_port = [&](const RawStation& station) {
    return std::any_of(station.points.begin(), station.points.end(),
                       [&](const RawOffset& point) { return point.y < -noise; });
  };
  const auto sections_to_port =
      std::count_if(raw.stations.begin(), raw.stations.end(), reaches_port);
  if (has_port && !is_port_alone &&
      (-port.y < 0.5 * starboard || 2 * sections_to_port < count_of(raw.stations))) {
    throw Sheet{.is_workbook = sheet.is_workbook}.fault_at(
        port.cell.line, port.cell.column, Fault::outside_domain,
        tr("the half-breadth is {}; it must not be negative", port.y));
  }
  double kept = 0;
  double dropped = 0;
  for (RawStation& station : raw.stations) {
    OffsetPath& path = station.points;
    for (RawOffset& point : path) point.y = std::abs(point.y) <= noise ? 0 : point.y;
    if (is_port_alone) path = mirrored_path(path);
    const bool has_both = reaches_port(station);
    if (has_both) dropped += std::abs(area_beside(one_side_of(mirrored_path(path))));
    if (has_both || is_loop(path)) path = one_side_of(path);
    if (has_both) kept += std::abs(area_beside(path));
  }
  if (is_port_alone)
    raw.notes.emplace_back(tr("Its half-breadths are all negative; took their sizes."));
  if (!has_port || is_port_alone) return;
  raw.notes.emplace_back(tr("It gives both sides; took the side with positive y."));
  if (std::abs(kept - dropped) > 0.01 * kept)
    raw.warnings.push_back({tr(
        "The two sides differ, by {:.2g}% in their sections’ areas; the hull is made symmetric.",
        100 * std::abs(kept - dropped) / std::max(kept, dropped))});
}

}  // namespace batten
