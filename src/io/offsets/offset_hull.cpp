#include "io/offsets/offset_hull.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <set>

#include "io/offsets/offset_cells.hpp"
#include "io/offsets/offset_checks.hpp"
#include "io/offsets/offset_scales.hpp"
#include "scene/kinds/hull_solution.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

Interval heights_of_offsets(const RawOffsets& raw) {
  Bounds bounds;
  for (const RawStation& station : raw.stations) {
    for (const std::vector<RawOffset>* points : {&station.points, &station.bulb}) {
      for (const RawOffset& point : *points) bounds.extend({0, 0, point.z});
    }
  }
  return {bounds.low.z(), bounds.high.z()};
}

void set_upright(RawOffsets& raw, const TableChoices& choices) {
  const OffsetChoices& given = choices.offsets;
  if (!given.z_runs_down && is_upside_down(raw)) {
    std::vector<TableOption> options{{tr("z runs down: turn it over"), "--z down", choices},
                                     {tr("z runs up: leave it"), "--z up", choices}};
    options[0].choices.offsets.z_runs_down = true;
    options[1].choices.offsets.z_runs_down = false;
    throw AmbiguousTable(tr("its sections are widest at the bottom, so its z may run downwards"),
                         std::move(options));
  }
  const bool is_turned = given.z_runs_down.value_or(false);
  if (!is_turned && !given.base_is_lowest.value_or(false)) return;
  const Interval heights = heights_of_offsets(raw);
  const double keel = !given.base_is_lowest.value_or(true) ? 0
                      : is_turned                          ? heights.to
                                                           : heights.from;
  const auto move = [&](double& z) {
    z = round_to_decimal(is_turned ? keel - z : z - keel,
                         1e-13 * (1 + std::abs(keel) + std::abs(z))) +
        0.0;
  };
  for (RawStation& station : raw.stations) {
    for (RawOffset& point : station.points) move(point.z);
    for (RawOffset& point : station.bulb) move(point.z);
  }
  for (Waterline& waterline : raw.measured) move(waterline.z);
  if (is_turned) std::reverse(raw.measured.begin(), raw.measured.end());
}

void order_from_keel(std::vector<RawOffset>& points, bool is_sorted_by_height, double keel) {
  if (points.empty()) return;
  if (is_sorted_by_height) {
    std::stable_sort(points.begin(), points.end(), [](const RawOffset& a, const RawOffset& b) {
      return a.z != b.z ? a.z < b.z : a.y < b.y;
    });
    const auto is_same = [](const RawOffset& a, const RawOffset& b) {
      return a.y == b.y && a.z == b.z;
    };
    points.erase(std::unique(points.begin(), points.end(), is_same), points.end());
  } else if (points.front().z > points.back().z) {
    std::reverse(points.begin(), points.end());
  }
  // At the keel's height, a half-breadth is the edge of a flat of bottom, which the bilge leaves
  // along it.
  if (points.size() > 1 && points[0].z == keel && points[0].y > 0 && points[1].z > keel)
    points.insert(points.begin(), RawOffset{0, keel});
}

FitDefinition fit_of_offsets(const std::vector<RawOffset>& points) {
  FitDefinition fit = fair_offsets({});
  std::set<int> corners;
  for (const RawOffset& point : points) {
    if (point.is_corner && &point != points.data() && &point != &points.back())
      corners.insert(count_of(fit.data));
    fit.data.emplace_back(point.y, point.z, 0);
  }
  if (!corners.empty()) fit.corners = std::move(corners);
  return fit;
}

HullDefinition hull_of_offsets(RawOffsets& raw, const OffsetChoices& choices) {
  const Interval heights = heights_of_offsets(raw);
  HullForm form{.waterlines = raw.measured};
  for (RawStation& station : raw.stations) {
    order_from_keel(station.points, raw.is_sorted_by_height, heights.from);
    order_from_keel(station.bulb, false, -std::numeric_limits<double>::infinity());
    form.stations.push_back({station.label.number.value_or(0), fit_of_offsets(station.points),
                             fit_of_offsets(station.bulb), station.label.text});
  }
  if (form.stations.size() == 1) {
    const double metres =
        metres_in_offset_unit(choices.units.empty() ? raw.units : choices.units).value_or(1);
    form.stations[0].name.clear();
    form.stations.push_back(form.stations[0]);
    form.stations[1].x += choices.length ? tidy_product(*choices.length, metres) : 1;
    return {form, {heights.to}};
  }
  const double likely = mix(std::max(heights.from, 0.0), heights.to, 0.6);
  const double rounded = likely == 0 ? 0 : round_to_decimal(likely, std::abs(likely) / 10);
  return {form, {form.waterlines.empty() ? rounded : form.waterlines.back().z}};
}

std::string hull_summary(const HullSolution& hull, bool is_one_section) {
  const std::vector<Station>& stations = hull.shape->form().stations;
  const double length = stations.back().x - stations.front().x;
  if (!is_one_section) return tr("Read {} stations over {:.6g} m.", stations.size(), length);
  const Immersed whole = hull.shape->sections()[0].outline.below(hull.shape->heights().to);
  return tr(
      "Read one section, as a prism {:.6g} m long. Both its sides have an area of {:.6g} m², and a "
      "moment of {:.6g} m³ about the base line.",
      length, whole.area, whole.moment);
}

}  // namespace

Opened hull_from_offsets(const std::string& name, RawOffsets raw, const TableChoices& choices,
                         SheetMarks& marks) {
  constexpr size_t most_described = 5;
  scale_offsets(raw, choices);
  set_upright(raw, choices);
  const Item hull(name, hull_of_offsets(raw, choices.offsets));
  const HullSolution& solved = hull_solution(hull);
  raw.notes.push_back(hull_summary(solved, raw.stations.size() == 1));
  const std::vector<Suspect>& suspects = *solved.suspects;
  for (size_t i = 0; i < suspects.size(); ++i) {
    const size_t station = std::min<size_t>(suspects[i].station, raw.stations.size() - 1);
    const CellAt cell = raw.stations[station].points[suspects[i].point].cell;
    if (cell.line > 0) marks.suspects.insert(cell);
    if (i < most_described)
      raw.warnings.push_back({describe(solved.shape->form(), suspects[i]),
                              cell.line > 0 ? fmt::format("--cell {}=…", cell_name(cell)) : ""});
  }
  if (suspects.size() > most_described)
    raw.warnings.push_back({tr("So do {} more.", suspects.size() - most_described)});
  for (Warning& doubt : doubts_of_form(*solved.shape)) raw.warnings.push_back(std::move(doubt));
  if (auto doubt = solved.hydrostatics ? doubt_of_coefficients(*solved.hydrostatics) : std::nullopt)
    raw.warnings.push_back(std::move(*doubt));
  return {{{.units = "m", .items = {hull}}},
          Opened::Effect::adds_items,
          std::move(raw.notes),
          std::move(raw.warnings)};
}

}  // namespace batten
