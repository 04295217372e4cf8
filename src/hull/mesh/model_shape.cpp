// The part of `HullShape` that is for a form given by surfaces or a mesh.

#include <cmath>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "hull/mesh/closed_model.hpp"
#include "hull/mesh/cut_offsets.hpp"
#include "hull/shape.hpp"

namespace batten {
namespace {

std::optional<Curve> polyline_curve(std::vector<Point> points) {
  if (points.size() < 2) return std::nullopt;
  return Curve({.degree = 1, .points = std::move(points)});
}

double share_lost_in_offsets(const std::vector<Station>& stations,
                             const std::vector<HullShape::Section>& sections) {
  constexpr double over_all = 2 * max_hull_length;
  double whole = 0;
  double lost = 0;
  for (size_t i = 0; i < stations.size(); ++i) {
    const double area = sections[i].outline.below(over_all).area;
    const Outline offsets =
        Outline::of_polylines({stations[i].section.data, stations[i].bulb.data});
    whole += area;
    lost += std::abs(area - offsets.below(over_all).area);
  }
  return whole > 0 ? lost / whole : 0;
}

}  // namespace

HullShape::HullShape(const HullForm& form, ClosedModel closed)
    : form_(form),
      plating_(std::move(closed.shell)),
      heights_{bounds().low.z(), bounds().high.z()},
      given_(form) {
  form_.stations = even_stations(bounds(), 1);
  if (form_.waterlines.empty()) form_.waterlines = even_waterlines(bounds());
  cut_offsets(plating_, form_);
  for (const Station& station : form_.stations) {
    SectionLines lines = section_lines(plating_, station.x);
    const double x = place_of_cut(plating_, station.x);
    sections_.push_back({.x = station.x,
                         .curve = polyline_curve(std::move(lines.main)),
                         .bulb = polyline_curve(std::move(lines.bulb)),
                         .outline = Outline::of_polylines(plating_.section_at(x))});
  }

  waterlines_.resize(form_.waterlines.size());
  closed.survey.lost_in_offsets = share_lost_in_offsets(form_.stations, sections_);
  survey_ = std::make_shared<const ModelSurvey>(std::move(closed.survey));
}

}  // namespace batten
