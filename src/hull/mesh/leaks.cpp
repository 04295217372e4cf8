#include "hull/mesh/leaks.hpp"

#include <algorithm>
#include <cmath>

#include "batten/detail/point_helpers.hpp"
#include "hull/mesh/closed_model.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

constexpr size_t most_named_leaks = 3;

std::string place_of_hole(const Opening& hole) {
  const Bounds bounds = bounds_of(hole.outline);
  const Point at = bounds.centre().unaryExpr(
      [&](double value) { return std::abs(value) < 1e-6 * bounds.diagonal() ? 0 : value; });
  return format_for_reader("x = {:.5g}, y = {:.4g}, z = {:.4g}", at.x(), at.y(), at.z());
}

void add_parts_below(Polylines& parts, const std::vector<Point>& line, double level) {
  bool is_running = false;
  for (size_t k = 1; k < line.size(); ++k) {
    const Point& from = line[k - 1];
    const Point& to = line[k];
    if (from.z() >= level && to.z() >= level) continue;
    const auto wet = [&](const Point& end) -> Point {
      return end.z() < level ? end : mix(from, to, (level - from.z()) / (to.z() - from.z()));
    };
    if (!is_running) parts.push_back({wet(from)});
    parts.back().push_back(wet(to));
    is_running = to.z() < level;
  }
}

/// `wet` and `dry` have the largest first.
void describe_holes(const std::vector<const Opening*>& wet, const std::vector<const Opening*>& dry,
                    std::vector<std::string>& warnings) {
  for (size_t k = 0; k < std::min(wet.size(), most_named_leaks); ++k) {
    warnings.push_back(
        tr("It leaks below the water: a hole of {:.3g} m² at {}. The numbers take it as patched.",
           wet[k]->area, place_of_hole(*wet[k])));
  }
  if (wet.size() > most_named_leaks)
    warnings.push_back(tr("It has {} holes below the water in all.", wet.size()));
  if (dry.size() == 1) {
    warnings.push_back(tr("A hole of {:.3g} m² above the water, at {}, is taken as patched.",
                          dry[0]->area, place_of_hole(*dry[0])));
  } else if (!dry.empty()) {
    warnings.push_back(
        tr("{} holes above the water are taken as patched; the largest, of {:.3g} m², is at {}.",
           dry.size(), dry[0]->area, place_of_hole(*dry[0])));
  }
}

void describe_doubts(const ModelSurvey& survey, std::vector<std::string>& warnings) {
  if (survey.asymmetry > 0.003) {
    warnings.push_back(
        survey.uses_starboard
            ? tr("Its sides differ by {:.3g}% in volume; the starboard one is used for both.",
                 100 * survey.asymmetry)
            : tr("Its sides differ by {:.3g}% in volume; the port one is used for both.",
                 100 * survey.asymmetry));
  }
  if (survey.overlapping_volume > 0) {
    warnings.push_back(
        tr("Separate bodies of {:.4g} m³ reach into the hull, and what they share with it counts "
           "twice.",
           survey.overlapping_volume));
  }
  if (survey.lost_in_offsets > 0.05) {
    warnings.push_back(
        tr("Its offsets and the textbook's calculation are out by {:.0f}% of its sections' area, "
           "since a station's offsets cannot hold bodies side by side, or a deck that is not flat.",
           100 * survey.lost_in_offsets));
  }
  if (survey.parts_left_out > 0) {
    warnings.push_back(
        tr("Parts that enclose nothing, or lie inside the hull, are left out: {} on a side.",
           survey.parts_left_out));
  }
}

}  // namespace

ModelFaults faults_of(const ModelSurvey& survey, const Plane& water, double draft) {
  ModelFaults faults;
  for (const Opening& opening : survey.openings) {
    if (opening.kind == Opening::Kind::deck)
      add_parts_below(faults.leaks, opening.outline, draft - 1e-6 * std::abs(draft));
  }
  Bounds low_edge;
  for (const std::vector<Point>& line : faults.leaks) low_edge.extend(bounds_of(line));
  if (!low_edge.empty()) {
    faults.warnings.push_back(
        tr("It leaks below the water: its open edge dips to z = {:.4g} between x = {:.5g} and "
           "{:.5g}. The numbers take it as closed straight across.",
           low_edge.low.z(), low_edge.low.x(), low_edge.high.x()));
  }
  std::vector<const Opening*> wet;
  std::vector<const Opening*> dry;
  for (const Opening& opening : survey.openings) {
    if (opening.kind != Opening::Kind::hole) continue;
    const bool is_wet =
        std::any_of(opening.outline.begin(), opening.outline.end(), [&](const Point& point) {
          return water.height_of(point) < 0 ||
                 (!survey.has_both_sides && water.mirrored().height_of(point) < 0);
        });
    (is_wet ? wet : dry).push_back(&opening);
    if (is_wet) faults.leaks.push_back(opening.outline);
  }
  describe_holes(wet, dry, faults.warnings);
  describe_doubts(survey, faults.warnings);
  return faults;
}

}  // namespace batten
