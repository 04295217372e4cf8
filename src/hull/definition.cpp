#include "hull/definition.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>

#include "batten/detail/fit_methods.hpp"
#include "batten/error.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

void check_hull_number(double value, const char* name, bool is_positive) {
  if (std::abs(value) <= max_hull_length && (value > 0 || !is_positive)) return;
  throw Error(Fault::not_finite,
              is_positive ? tr("{} is {}; it must be positive, and at most {}", name, value,
                               max_hull_length)
                          : tr("{} is {}; it must be within ±{}", name, value, max_hull_length));
}

void check_offsets(const FitDefinition& offsets, int breadth_axis) {
  check_well_formed(offsets);
  for (int i = 0; i < count_of(offsets.data); ++i) {
    check_hull_number(offsets.data[i].cwiseAbs().maxCoeff(), tr("a coordinate"), false);
    if (offsets.data[i][breadth_axis] >= 0) continue;
    throw Error(Fault::outside_domain,
                tr("point {} has the half-breadth {}; it must not be negative", i,
                   offsets.data[i][breadth_axis]));
  }
}

void check_beside_model(const HullForm& form) {
  const bool has_measured =
      std::any_of(form.waterlines.begin(), form.waterlines.end(),
                  [](const Waterline& one) { return !one.measured.data.empty(); });
  if (has_measured || !form.stations.empty() || !form.stem.empty() || !form.stern.empty())
    throw Error(
        Fault::conflict,
        tr("a hull of surfaces or a mesh can have no stations, profile or measured waterlines"));
  if (!form.counts_bulbs)
    throw Error(Fault::conflict,
                tr("a hull of surfaces or a mesh has no separate bulb to leave out"));
}

void check_station(const Station& station) {
  check_hull_number(station.x, "x", false);
  if (station.section.data.empty() && station.bulb.data.empty())
    throw Error(Fault::point_count, tr("it has no points"));
  for (const FitDefinition* offsets : {&station.section, &station.bulb}) {
    check_offsets(*offsets, 0);
    if (offsets->data.empty() || offsets->data.front().y() <= offsets->data.back().y()) continue;
    throw Error(Fault::knot_order,
                tr("its points must run from keel to deck, but start at z = {} and end at z = {}",
                   offsets->data.front().y(), offsets->data.back().y()));
  }
}

/// The places of stations 0 and 1, if every station is on a whole, half or quarter step of those.
std::optional<Interval> regular_steps(const std::vector<Station>& stations) {
  double widest = 0;
  double narrowest = std::numeric_limits<double>::infinity();
  for (size_t i = 1; i < stations.size(); ++i) {
    widest = std::max(widest, stations[i].x - stations[i - 1].x);
    narrowest = std::min(narrowest, std::abs(stations[i].x - stations[i - 1].x));
  }
  // Two that are close together would get one number.
  if (!(widest > 0) || narrowest < widest / 8) return std::nullopt;
  const auto is_on_steps_from = [&](double origin) {
    return std::all_of(stations.begin(), stations.end(), [&](const Station& one) {
      return std::abs(std::remainder(4 * (one.x - origin) / widest, 1)) < 0.02;
    });
  };
  // Stations aft of the aft perpendicular, x = 0, have negative numbers.
  const double first = stations[0].x;
  if (first < 0 && first > -2.5 * widest && stations.size() > 5 && is_on_steps_from(0))
    return Interval{0, widest};
  if (is_on_steps_from(first)) return Interval{first, first + widest};
  return std::nullopt;
}

/// About four digits of the length, and enough to tell a station from its neighbours.
int decimals_of_position(const std::vector<Station>& stations, size_t own) {
  double step = (stations.back().x - stations.front().x) / 2000;
  for (size_t i = std::max<size_t>(own, 1); i <= own + 1 && i < stations.size(); ++i)
    step = std::min(step, 0.9 * (stations[i].x - stations[i - 1].x));
  return step > 0 && std::isfinite(step)
             ? static_cast<int>(std::clamp(std::ceil(-std::log10(step)), 0.0, 9.0))
             : 3;
}

}  // namespace

std::string station_place(const HullForm& form, int station) {
  const double x = form.stations[station].x;
  if (form.stations[station].name.empty() && !regular_steps(form.stations))
    return tr("the station at x = {:.6g}", x);
  return tr("station {} (x = {:.6g})", shown_station_name(station_names(form)[station]), x);
}

void check_well_formed(const HullDefinition& hull) {
  const HullForm& form = hull.form;
  const int count = count_of(form.stations);
  if (form.model) check_beside_model(form);
  if (count < 2 && !form.model)
    throw Error(Fault::point_count, tr("a hull needs at least 2 stations; it has {}", count));
  if (count > max_stations || count_of(form.waterlines) > max_waterlines) {
    throw Error(Fault::too_large, tr("it has {} stations and {} waterlines; the most are {} and {}",
                                     count, form.waterlines.size(), max_stations, max_waterlines));
  }
  for (int i = 0; i < count; ++i) {
    try {
      check_station(form.stations[i]);
      if (i > 0 && form.stations[i].x <= form.stations[i - 1].x)
        throw Error(Fault::knot_order, tr("it must lie forward of the one before"));
    } catch (const Error& error) {
      throw error.within(station_place(form, i));
    }
  }
  for (const Waterline& waterline : form.waterlines) {
    try {
      check_hull_number(waterline.z, "z", false);
      check_offsets(waterline.measured, 1);
      if (waterline.measured.data.size() == 1)
        throw Error(Fault::point_count, tr("it needs at least 2 points"));
    } catch (const Error& error) {
      throw error.within(tr("the waterline at z = {}", waterline.z));
    }
  }
  for (const std::vector<Point>* profile : {&form.stern, &form.stem}) {
    if (profile->size() == 1)
      throw Error(Fault::point_count, tr("a profile needs at least 2 points"));
    for (const Point& point : *profile)
      check_hull_number(point.cwiseAbs().maxCoeff(), tr("a coordinate of the profile"), false);
  }
  check_hull_number(hull.loading.draft, tr("the draft"), false);
  check_hull_number(hull.loading.density, tr("the density"), true);
  check_hull_number(hull.loading.lpp.value_or(1), "lpp", true);
  check_hull_number(hull.loading.kg.value_or(0), "kg", false);
  check_hull_number(hull.loading.trim, tr("the trim"), false);
  check_hull_number(hull.loading.lcg.value_or(0), "lcg", false);
  check_hull_number(hull.loading.tcg, "tcg", false);
  check_hull_number(hull.loading.free_surface, tr("the free-surface moment"), false);
  if (hull.loading.free_surface < 0)
    throw Error(Fault::outside_domain,
                tr("the free-surface moment is {} t·m; it must not be negative",
                   hull.loading.free_surface));
  if (!(std::abs(hull.loading.heel) <= 180))
    throw Error(Fault::outside_domain,
                tr("the heel is {}°; it must be from −180° to 180°", hull.loading.heel));
}

std::string shown_station_name(const std::string& name) {
  return name.find_first_not_of("-.0123456789") == std::string::npos ? with_decimal_mark(name)
                                                                     : name;
}
std::vector<std::string> station_names(const HullForm& form) {
  if (form.stations.empty()) return {};
  const std::optional<Interval> steps = regular_steps(form.stations);

  std::vector<std::string> names;
  for (const Station& station : form.stations) {
    if (!station.name.empty()) {
      names.push_back(station.name);
    } else if (steps) {
      names.push_back(fmt::format("{}", std::round(4 * steps->ratio_of(station.x)) / 4 + 0.0));
    } else {
      const double scale = std::pow(10, decimals_of_position(form.stations, names.size()));
      names.push_back(fmt::format("{} m", std::round(scale * station.x) / scale + 0.0));
    }
  }
  return names;
}

}  // namespace batten
