#include "io/offsets/offset_scales.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <limits>
#include <map>
#include <span>

#include "batten/limits.hpp"
#include "io/offsets/offset_cells.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

bool has_any_number(std::span<const RawLabel> labels) {
  return std::any_of(labels.begin(), labels.end(), [](const RawLabel& one) { return one.number; });
}

std::vector<RawLabel> station_labels(const RawOffsets& raw) {
  std::vector<RawLabel> labels;
  labels.reserve(raw.stations.size());
  for (const RawStation& station : raw.stations) labels.push_back(station.label);
  return labels;
}

double widest_offset(const RawOffsets& raw) {
  double widest = 0;
  for (const RawStation& station : raw.stations) {
    for (const RawOffset& point : station.points)
      widest = std::max(widest, point.y_unit ? 0 : point.y);
  }
  return widest;
}

void ask_for_missing(const RawOffsets& raw, const OffsetChoices& choices) {
  std::vector<std::string> missing;
  std::vector<TableOption> options;
  const auto ask = [&](const char* what,
                       std::initializer_list<std::pair<const char*, const char*>> flags) {
    missing.emplace_back(what);
    for (const auto& [flag, label] : flags)
      options.push_back({.label = label, .flag = flag, .needs_value = true});
  };
  if (raw.x.is_numbered && raw.stations.size() > 1 && !choices.station_spacing && !choices.length &&
      choices.stations.empty()) {
    ask(tr("how far apart the stations are"),
        {{"--station-spacing S",
          tr("What the stations' numbers are multiplied by; 1 if they are positions")},
         {"--length L", tr("From the first station to the last")},
         {"--stations X,X,…", tr("The position of each")}});
  }
  if (raw.z.is_numbered && !choices.waterline_spacing && choices.waterlines.empty()) {
    ask(tr("how high the waterlines are"),
        {{"--waterline-spacing H",
          tr("What the waterlines' numbers are multiplied by; 1 if they are heights")},
         {"--waterlines Z,Z,…", tr("The height of each")}});
  }
  if (raw.has_fractions && !choices.beam)
    ask(tr("the beam of which its half-breadths are fractions"),
        {{"--beam B", tr("The whole beam; 2 if they are lengths")}});
  if (widest_offset(raw) > 100 && (raw.units.empty() || raw.units == "m") && choices.units.empty())
    ask(tr("its units"),
        {{"--units m|cm|mm|in|ft", tr("Its half-breadths are too large for metres")}});
  if (!missing.empty())
    throw AmbiguousTable(tr("the table does not say {}", listed(missing, tr_later("{}, or {}"))),
                         std::move(options));
}

void check_scales(const RawOffsets& raw, const OffsetChoices& choices) {
  for (const std::optional<double>& given :
       {choices.station_spacing, choices.length, choices.waterline_spacing, choices.beam}) {
    if (given && !(*given > 0 && is_usable(*given)))
      throw Error(Fault::outside_domain,
                  tr("a spacing, a length or a beam must be positive, and one is {}", *given));
  }
  if (raw.is_set_of_files && !choices.waterlines.empty())
    throw Error(Fault::conflict,
                tr("files of sections take a spacing for their waterlines, not heights"));
  const bool has_no_waterlines =
      raw.is_set_of_files ? raw.measured.empty() : raw.is_matrix && raw.levels.empty();
  if (has_no_waterlines && (choices.waterline_spacing || !choices.waterlines.empty()))
    throw Error(Fault::conflict, tr("it has no waterlines to give heights to"));
  if (raw.stations.size() == 1 && choices.station_spacing)
    throw Error(Fault::conflict, tr("it has one station, and so no spacing"));
}

/// Gives the labels these values: all of them, or those that have numbers. Rising values go to the
/// labels in the order of their numbers, and falling ones in the order of the file.
void give_values(std::vector<RawLabel>& labels, std::vector<double> values, bool are_stations) {
  std::vector<RawLabel*> targets;
  std::vector<double> numbers;
  for (RawLabel& label : labels) {
    if (label.number || values.size() == labels.size()) targets.push_back(&label);
    if (label.number) numbers.push_back(*label.number);
  }
  if (targets.size() != values.size())
    throw Error(Fault::point_count,
                are_stations
                    ? tr_count(values.size(), "the table has {} stations, and {} position is given",
                               "the table has {} stations, and {} positions are given",
                               labels.size(), values.size())
                    : tr_count(values.size(), "the table has {} waterlines, and {} height is given",
                               "the table has {} waterlines, and {} heights are given",
                               labels.size(), values.size()));
  const auto end = values.end();
  const bool rises = std::adjacent_find(values.begin(), end, std::greater_equal()) == end;
  const bool falls = std::adjacent_find(values.begin(), end, std::less_equal()) == end;
  if ((!rises && !falls) || !is_usable(values.front()) || !is_usable(values.back()))
    throw Error(Fault::knot_order,
                are_stations ? tr("the stations' positions must increase, or all decrease")
                             : tr("the waterlines' heights must increase, or all decrease"));
  if (rises && !numbers.empty() && numbers.front() > numbers.back())
    std::reverse(values.begin(), end);
  for (size_t i = 0; i < values.size(); ++i) targets[i]->number = values[i];
}

/// Labels that are all letters, or are missing, count from 0. Others without a number stay so.
void number_or_warn(std::vector<RawLabel>& labels, bool are_stations, RawOffsets& raw) {
  const bool counts = !has_any_number(labels);
  std::vector<std::string> names;
  for (int i = 0; i < count_of(labels); ++i) {
    if (counts) labels[i].number = i;
    if (!labels[i].number && names.size() < 8) names.push_back(in_quotes(labels[i].text));
  }
  if (names.empty()) return;
  raw.warnings.push_back(are_stations ? Warning{tr("The stations {} have no number, and are left "
                                                   "out unless all {} are given positions.",
                                                   fmt::join(names, ", "), labels.size()),
                                                "--stations"}
                                      : Warning{tr("The waterlines {} have no number, and are left "
                                                   "out unless all {} are given heights.",
                                                   fmt::join(names, ", "), labels.size()),
                                                "--waterlines"});
}

/// Boatbuilders who give offsets in feet, inches and eighths often give the stations in inches.
bool are_stations_in_inches(const RawOffsets& raw, double span) {
  const double slenderness = span / (2 * widest_offset(raw));
  return raw.units == "ft" && raw.is_matrix && raw.x.units.empty() && slenderness > 24 &&
         slenderness < 150;
}

void place_stations(RawOffsets& raw, const OffsetChoices& choices, double metres) {
  std::vector<RawLabel> labels = station_labels(raw);
  // Labels that the user multiplies are numbers too, however uneven.
  const bool is_scaled = !raw.x.is_placed && choices.station_spacing.value_or(1) != 1;
  const bool has_numbers = (raw.x.is_numbered || is_scaled) && has_any_number(labels);
  if (!choices.stations.empty()) give_values(labels, choices.stations, true);
  number_or_warn(labels, true, raw);
  Bounds bounds;
  for (const RawLabel& label : labels) {
    if (label.number) bounds.extend({*label.number, 0, 0});
  }
  const double span = bounds.high.x() - bounds.low.x();
  const bool is_given = choices.length || choices.station_spacing || !choices.stations.empty();
  double scale = metres * (choices.length && span > 0 ? *choices.length / span
                                                      : choices.station_spacing.value_or(1));
  if (!is_given) scale = metres_in_offset_unit(raw.x.units).value_or(metres);
  if (!is_given && choices.units.empty() && are_stations_in_inches(raw, span)) {
    scale = metres / 12;
    raw.notes.emplace_back(tr("Took the stations’ positions as inches."));
  }
  const bool is_turned = choices.x_runs_aft.value_or(raw.runs_aft && choices.stations.empty());
  if (is_turned)
    raw.notes.emplace_back(tr("Its stations run from the bow; x now runs forward from the stern."));
  for (size_t i = 0; i < labels.size(); ++i) {
    RawLabel& own = raw.stations[i].label;
    const bool is_named = has_numbers && own.number && (span > 1 || raw.is_set_of_files);
    const std::string& word = own.number ? raw.stations[i].name : own.text;
    own = {labels[i].number, is_named ? exact_text(*own.number) : shortened(trimmed(word), 40)};
    if (own.number)
      own.number = tidy_product(is_turned ? bounds.high.x() - *own.number : *own.number, scale);
  }
  std::erase_if(raw.stations, [](const RawStation& station) { return !station.label.number; });
  std::stable_sort(raw.stations.begin(), raw.stations.end(),
                   [](const auto& a, const auto& b) { return a.label.number < b.label.number; });
}

/// Makes a waterline of each height in a list, so that it can be given another.
void gather_levels(RawOffsets& raw) {
  std::map<double, int> levels;
  for (const RawStation& station : raw.stations) {
    for (const RawOffset& point : station.points) levels[point.z];
  }
  for (auto& [z, index] : levels) {
    index = count_of(raw.levels);
    raw.levels.push_back({z});
  }
  for (RawStation& station : raw.stations) {
    for (RawOffset& point : station.points) point.level = levels[point.z];
  }
}

void ask_for_base_line(const RawOffsets& raw, const TableChoices& choices) {
  double lowest = std::numeric_limits<double>::infinity();
  for (const RawStation& station : raw.stations) {
    for (const RawOffset& point : station.points)
      lowest = std::min(lowest,
                        point.level ? raw.levels[*point.level].number.value_or(lowest) : point.z);
  }
  const OffsetChoices& given = choices.offsets;
  if (!raw.z.is_numbered || lowest != 1 || !given.waterlines.empty() || given.base_is_lowest ||
      given.z_runs_down.value_or(false))
    return;
  std::vector<TableOption> options{{tr("It is the base line"), "--base-line lowest", choices},
                                   {tr("It is one spacing up"), "--base-line zero", choices}};
  options[0].choices.offsets.base_is_lowest = true;
  options[1].choices.offsets.base_is_lowest = false;
  throw AmbiguousTable(
      tr("its lowest waterline is number 1, which may be the base line or lie above it"),
      std::move(options));
}

void place_offsets(RawOffsets& raw, const OffsetChoices& choices, double metres) {
  if (!choices.waterlines.empty() && !raw.is_matrix) gather_levels(raw);
  if (!choices.waterlines.empty()) give_values(raw.levels, choices.waterlines, false);
  number_or_warn(raw.levels, false, raw);
  const bool is_given = choices.waterline_spacing || !choices.waterlines.empty();
  const double level_scale = is_given ? metres * choices.waterline_spacing.value_or(1)
                                      : metres_in_offset_unit(raw.z.units).value_or(metres);
  const double own_scale = raw.is_matrix || raw.is_set_of_files ? metres : level_scale;
  const bool is_whole = choices.has_whole_breadths.value_or(raw.has_whole_breadths);
  if (is_whole) raw.notes.emplace_back(tr("Its breadths are from side to side, and were halved."));
  const double share = choices.beam.value_or(2) / (is_whole && !raw.has_fractions ? 4 : 2);
  const double breadth_scale = metres * share;
  const auto scaled_by = [](double value, double scale) {
    return scale == 1 ? value : tidy_product(value, scale);
  };
  for (RawStation& station : raw.stations) {
    std::erase_if(station.points, [&](const RawOffset& point) {
      return point.level && !raw.levels[*point.level].number;
    });
    for (std::vector<RawOffset>* points : {&station.points, &station.bulb}) {
      for (RawOffset& point : *points) {
        point.y = scaled_by(point.y, point.y_unit.value_or(metres) * share);
        point.z = point.level ? scaled_by(raw.levels[*point.level].number.value_or(0), level_scale)
                              : scaled_by(point.z, point.z_unit.value_or(own_scale));
      }
    }
  }
  std::erase_if(raw.stations,
                [](const auto& one) { return one.points.empty() && one.bulb.empty(); });
  for (Waterline& waterline : raw.measured) {
    waterline.z = tidy_product(waterline.z, level_scale);
    for (Point& point : waterline.measured.data)
      point = {tidy_product(point.x(), metres), tidy_product(point.y(), breadth_scale), 0};
  }
}

}  // namespace

double tidy_product(double a, double b) {
  return a * b == 0 || !is_usable(a * b) ? a * b + 0.0
                                         : round_to_decimal(a * b, 1e-13 * std::abs(a * b));
}

void scale_offsets(RawOffsets& raw, const TableChoices& choices) {
  const OffsetChoices& given = choices.offsets;
  if (raw.stations.empty()) throw Error(Fault::point_count, tr("it has no station with offsets"));
  if (count_of(raw.stations) > max_stations)
    throw Error(Fault::too_large, tr("it has more than {} stations", max_stations));
  check_scales(raw, given);
  ask_for_missing(raw, given);
  ask_for_base_line(raw, choices);
  const std::string units = !given.units.empty() ? given.units
                            : !raw.units.empty() ? raw.units
                                                 : "m";
  if (given.units.empty())
    raw.notes.push_back(raw.units.empty()
                            ? tr("Took its lengths as metres.")
                            : tr("Its lengths are in {}.", units == "in"   ? tr("inches")
                                                           : units == "ft" ? tr("feet")
                                                                           : units));
  // The user overrules what the file says of its units, but not where only its labels differ.
  for (RawAxis* axis : {&raw.x, &raw.z}) {
    if (axis->units == raw.units && widest_offset(raw) <= 100) axis->units.clear();
  }
  if ((raw.x.is_placed && given.station_spacing.value_or(1) != 1) ||
      (raw.z.is_placed && given.waterline_spacing.value_or(1) != 1))
    raw.warnings.push_back(
        {tr("The table gives lengths, not numbers, and they have been multiplied by the spacing."),
         "--station-spacing, --waterline-spacing"});
  const double metres = metres_in_offset_unit(units).value_or(1);
  place_stations(raw, given, metres);
  place_offsets(raw, given, metres);
  if (raw.stations.empty()) throw Error(Fault::point_count, tr("it has no station with offsets"));
}

}  // namespace batten
