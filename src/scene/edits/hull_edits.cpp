#include "scene/edits/hull_edits.hpp"

#include "batten/error.hpp"
#include "hull/lines.hpp"
#include "scene/edits/fit_edits.hpp"
#include "scene/kinds/hull_solution.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

const HullDefinition& hull_of(const Item& item) { return *item.as<HullDefinition>(); }

/// The stations that a waterline crosses, with one more at each end if it comes to a point there.
std::vector<std::pair<int, double>> crossings(const HullShape& shape, double z) {
  std::vector<std::pair<int, double>> all;
  all.reserve(shape.sections().size());
  const double level = std::max(z, shape.heights().from + 1e-9 * shape.heights().length());
  for (const HullShape::Section& section : shape.sections())
    all.emplace_back(count_of(all), round_to_decimal(section.outline.below(level).reach,
                                                     1e-7 * shape.bounds().high.y()));
  while (all.size() > 2 && all[0].second == 0 && all[1].second == 0) all.erase(all.begin());
  while (all.size() > 2 && all.back().second == 0 && all.rbegin()[1].second == 0) all.pop_back();
  return all;
}

/// Moves the offset at that height, or adds one between those either side of it.
void set_half_breadth(Station& station, double z, double y, double depth) {
  const bool is_in_bulb = !station.bulb.data.empty() && z <= station.bulb.data.back().y();
  FitDefinition& offsets =
      is_in_bulb || station.section.data.empty() ? station.bulb : station.section;
  std::vector<Point>& points = offsets.data;
  const auto at_height = std::find_if(points.rbegin(), points.rend(), [&](const Point& point) {
    return std::abs(point.y() - z) <= 1e-3 * depth;
  });
  if (at_height != points.rend()) {
    at_height->x() = y;
    return;
  }
  const auto below = std::find_if(points.rbegin(), points.rend(),
                                  [&](const Point& point) { return point.y() < z; });
  offsets = with_row_inserted(offsets, static_cast<int>(points.rend() - below), {y, z, 0});
}

std::vector<Waterline>::iterator entry_for(HullForm& form, double z) {
  return std::find_if(
      form.waterlines.begin(), form.waterlines.end(),
      [&](const Waterline& waterline) { return waterline.z >= z - 1e-9 * std::abs(z); });
}

/// Lists every waterline that is drawn, so that a change to one cannot change which the others are.
HullDefinition with_waterlines_listed(const Item& hull) {
  HullDefinition result = hull_of(hull);
  for (const double z : waterline_heights(*hull_solution(hull).shape)) {
    const auto entry = entry_for(result.form, z);
    if (entry == result.form.waterlines.end() || entry->z > z + 1e-9 * std::abs(z))
      result.form.waterlines.insert(entry, {z});
  }
  return result;
}

}  // namespace

std::vector<HullPart> parts_of(const Item& hull) {
  const std::vector<Station>& stations = hull_solution(hull).shape->form().stations;
  std::vector<HullPart> parts;
  for (int i = 0; i < count_of(stations); ++i) {
    if (!stations[i].section.data.empty()) parts.push_back({HullPart::Kind::section, i});
    if (!stations[i].bulb.data.empty()) parts.push_back({HullPart::Kind::bulb, i});
  }
  const int waterline_count = count_of(waterline_heights(*hull_solution(hull).shape));
  for (int i = 0; i < waterline_count; ++i) parts.push_back({HullPart::Kind::waterline, i});
  return parts;
}

double height_of(const Item& hull, const HullPart& waterline) {
  return waterline_heights(*hull_solution(hull).shape)[waterline.index];
}

std::string part_name(const Item& hull, const HullPart& part) {
  if (part.kind == HullPart::Kind::waterline)
    return tr("Waterline {} m", rounded_text(height_of(hull, part)));
  const std::string station = shortened(
      shown_station_name(station_names(hull_solution(hull).shape->form())[part.index]), 12);
  return part.kind == HullPart::Kind::bulb ? tr("Bulb at {}", station) : tr("Station {}", station);
}

const Waterline* measured_waterline(const Item& hull, const HullPart& part) {
  if (part.kind != HullPart::Kind::waterline) return nullptr;
  const double z = height_of(hull, part);
  for (const Waterline& waterline : hull_of(hull).form.waterlines) {
    if (std::abs(waterline.z - z) <= 1e-9 * std::abs(z) && !waterline.measured.data.empty())
      return &waterline;
  }
  return nullptr;
}

FitDefinition offsets_of(const Item& hull, const HullPart& part) {
  const std::vector<Station>& stations = hull_solution(hull).shape->form().stations;
  if (part.kind != HullPart::Kind::waterline)
    return part.kind == HullPart::Kind::bulb ? stations[part.index].bulb
                                             : stations[part.index].section;
  if (const Waterline* measured = measured_waterline(hull, part)) return measured->measured;
  FitDefinition offsets = fair_offsets({});
  for (const auto& [station, y] : crossings(*hull_solution(hull).shape, height_of(hull, part)))
    offsets.data.emplace_back(stations[station].x, y, 0);
  return offsets;
}

HullDefinition with_offsets(const Item& hull, const HullPart& part, const FitDefinition& offsets) {
  if (hull_of(hull).form.model)
    throw Error(Fault::conflict, tr("its offsets are cut from surfaces or a mesh; to change them, "
                                    "choose Turn into offsets"));
  if (offsets.method != Method::fair || offsets.dimension != 2)
    throw Error(Fault::conflict, tr("a hull's curves are fair ones in a plane"));
  if (part.kind != HullPart::Kind::waterline) {
    HullDefinition result = hull_of(hull);
    Station& station = result.form.stations[part.index];
    (part.kind == HullPart::Kind::bulb ? station.bulb : station.section) = offsets;
    return result;
  }
  const double z = height_of(hull, part);
  const HullShape& shape = *hull_solution(hull).shape;
  HullDefinition result = with_waterlines_listed(hull);
  const std::vector<std::pair<int, double>> old = crossings(shape, z);
  const bool moves_stations = !measured_waterline(hull, part) &&
                              offsets == fair_offsets(offsets.data) &&
                              offsets.data.size() == old.size();
  if (!moves_stations) entry_for(result.form, z)->measured = offsets;
  for (size_t k = 0; k < old.size() && moves_stations; ++k) {
    if (offsets.data[k].y() != old[k].second)
      set_half_breadth(result.form.stations[old[k].first], z, offsets.data[k].y(),
                       shape.heights().length());
  }
  return result;
}

HullDefinition without_measured(const Item& hull, const HullPart& waterline) {
  HullDefinition result = with_waterlines_listed(hull);
  entry_for(result.form, height_of(hull, waterline))->measured = fair_offsets({});
  return result;
}

HullDefinition with_sections_faired_to(const Item& hull, const HullPart& waterline) {
  HullDefinition result = without_measured(hull, waterline);
  const std::optional<Curve> curve = curve_through(offsets_of(hull, waterline));
  if (!curve) return result;
  CurveDefinition swapped = curve->definition();
  for (Point& point : swapped.points) std::swap(point.x(), point.y());
  Outline outline;
  outline.append(Curve(swapped));
  const HullShape& shape = *hull_solution(hull).shape;
  for (Station& station : result.form.stations) {
    const double y =
        round_to_decimal(outline.below(station.x).reach, 1e-5 * shape.bounds().high.y());
    if (y > 0) set_half_breadth(station, height_of(hull, waterline), y, shape.heights().length());
  }
  return result;
}

}  // namespace batten
