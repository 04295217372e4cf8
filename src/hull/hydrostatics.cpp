#include "hull/hydrostatics.hpp"

#include <fmt/format.h>

#include "batten/error.hpp"
#include "hull/pchip.hpp"

namespace batten {
namespace {

struct Waterplane {
  /// Of one side: the half-breadth y by x, with x from an origin.
  AreaIntegrals integrals;
  Interval ends;
  double half_beam;
};

/// An outline integrates its first coordinate by its second, so the waterline's are swapped.
Waterplane measured_waterplane(const Curve& waterline, double origin) {
  CurveDefinition swapped = waterline.definition();
  for (Point& point : swapped.points) point = {point.y(), point.x() - origin, 0};
  Outline outline;
  outline.append(Curve(swapped));
  AreaIntegrals sum;
  Bounds extent;
  for (const Outline::Piece& piece : outline.pieces()) {
    sum += piece.whole_integrals();
    if (piece.is_on_centre_line()) continue;
    for (const double t : evenly_spaced({0, 1}, 9))
      extent.extend({piece.at(t).y() + origin, piece.at(t).x(), 0});
  }
  const bool runs_aft = sum.area < 0;
  return {runs_aft ? sum * -1 : sum, {extent.low.x(), extent.high.x()}, extent.high.y()};
}

/// The last of the form's waterlines that was measured at this draft.
std::optional<int> waterline_measured_at(const HullShape& shape, double draft) {
  for (int i = count_of(shape.form().waterlines) - 1; i >= 0; --i) {
    const bool is_elsewhere = std::abs(shape.form().waterlines[i].z - draft) > 1e-9 * draft;
    if (shape.measured_waterlines()[i] && !is_elsewhere) return i;
  }
  return std::nullopt;
}

/// From the aftmost x of a waterline to the foremost, or `otherwise` if it has no points.
Interval ends_of_waterline(const Polylines& waterline, Interval otherwise) {
  Bounds extent;
  for (const std::vector<Point>& line : waterline) {
    for (const Point& point : line) extent.extend(point);
  }
  return extent.empty() ? otherwise : Interval{extent.low.x(), extent.high.x()};
}

void check_draft(const HullShape& shape, double draft) {
  const Interval heights = shape.heights();
  if (draft <= heights.from)
    throw Error(Fault::outside_domain,
                fmt::format("the draft {} m is not above the keel, which is at {:.6g} m", draft,
                            heights.from));
  if (draft <= 0)
    throw Error(
        Fault::outside_domain,
        fmt::format(
            "the draft {} m is not above the base line, from which the keel's height is measured",
            draft));
  if (draft > heights.to + 1e-12 * heights.length())
    throw Error(Fault::outside_domain,
                fmt::format("the draft {} m is above the deck, whose highest point is at {:.6g} m",
                            draft, heights.to));
}

/// `section_area` gives the immersed area at an x.
void add_derived(Hydrostatics& result, const Loading& loading, const Waterplane& plane,
                 const Pchip& section_area, const Bounds& hull) {
  // Δ = ρ V,  KM = KB + BM,  GM = KM − KG
  result.displacement = loading.density * result.volume;
  result.kmt = result.kb + result.bmt;
  result.kml = result.kb + result.bml;
  if (loading.kg) {
    result.gm = result.kmt - *loading.kg;
    result.gml = result.kml - *loading.kg;
  }
  result.length = loading.lpp.value_or(plane.ends.length());
  result.beam = 2 * plane.half_beam;

  // TPC = ρ Aw / 100,  MCT = Δ GMl / (100 L)
  result.tpc = loading.density * result.waterplane_area / 100;
  result.mct = result.displacement * result.gml.value_or(result.bml) / (100 * result.length);

  // Offsets are usually measured from the aft perpendicular.
  const bool starts_at_zero =
      loading.lpp && std::abs(*loading.lpp / 2 - hull.centre().x()) < 0.1 * *loading.lpp;
  const double midship = section_area(starts_at_zero ? *loading.lpp / 2 : plane.ends.at(0.5));

  // Cb = V / (L B T),  Cm = Am / (B T),  Cp = V / (Am L),  Cw = Aw / (L B),  Cvp = V / (Aw T)
  result.cb = result.volume / (result.length * result.beam * result.draft);
  result.cm = midship / (result.beam * result.draft);
  result.cp = midship > 0 ? result.volume / (midship * result.length) : 0;
  result.cw = result.waterplane_area / (result.length * result.beam);
  result.cvp = result.volume / (result.waterplane_area * result.draft);
}

}  // namespace

// V   = ∫ A dx           KB  = ∫ M dx / V        LCB = ∫ A x dx / V
// Aw  = 2 ∫ y dx         LCF = ∫ y x dx / ∫ y dx
// BMt = It / V, where It = (2/3) ∫ y³ dx is the waterplane's second moment about the centre line.
// BMl = Il / V, where Il = 2 (∫ y x² dx − (∫ y x dx)² / ∫ y dx) is that about the LCF.
// For BM = I / V, see "Metacentre M" in Wärtsilä's encyclopedia, wartsila.com/encyclopedia.
Buoyancy buoyancy_of(const BodyIntegrals& body, const AreaIntegrals& waterplane, double origin) {
  const double transverse_inertia = 2 * waterplane.cubed / 3;
  const double longitudinal_inertia =
      2 * (waterplane.second - waterplane.first * waterplane.first / waterplane.area);
  return {.volume = body.volume,
          .kb = body.vertical_moment / body.volume,
          .lcb = origin + body.lengthwise_moment / body.volume,
          .waterplane_area = 2 * waterplane.area,
          .lcf = origin + waterplane.first / waterplane.area,
          .bmt = transverse_inertia / body.volume,
          .bml = longitudinal_inertia / body.volume};
}

double lowest_deck(const HullShape& shape) {
  double lowest = shape.heights().to;
  for (const Station& station : shape.form().stations) {
    const std::vector<Point>& points = station.section.data;
    if (!points.empty() && points.back().x() > 0.5 * shape.bounds().high.y())
      lowest = std::min(lowest, points.back().y());
  }
  return lowest;
}

Hydrostatics hydrostatics(const HullShape& shape, const Loading& loading) {
  const double draft = loading.draft;
  check_draft(shape, draft);
  Hydrostatics result;
  result.draft = draft;
  std::vector<double> x;
  std::vector<Immersed> cuts;
  double half_beam = 0;
  for (const HullShape::Section* slice : shape.slices()) {
    const Immersed cut = slice->outline.below(draft);
    x.push_back(slice->x);
    cuts.push_back(cut);
    half_beam = std::max(half_beam, cut.reach);
    const bool is_station =
        slice->x >= shape.sections().front().x && slice->x <= shape.sections().back().x;
    if (is_station) result.sections.push_back(cut);
  }

  const auto along_ship = [&](double Immersed::*member) {
    std::vector<double> values(cuts.size());
    for (size_t i = 0; i < cuts.size(); ++i) values[i] = cuts[i].*member;
    return Pchip(x, std::move(values));
  };
  const double origin = shape.bounds().centre().x();
  const Pchip areas = along_ship(&Immersed::area);
  const AreaMoments under_areas = areas.moments(origin);
  const BodyIntegrals body{.volume = under_areas.area,
                           .lengthwise_moment = under_areas.first,
                           .vertical_moment = along_ship(&Immersed::moment).moments(origin).area};

  result.waterline = shape.plating().cut({Point::UnitZ(), draft});
  result.measured = waterline_measured_at(shape, draft);
  Waterplane plane;
  if (result.measured) {
    plane = measured_waterplane(*shape.measured_waterlines()[*result.measured], origin);
  } else {
    plane = {.integrals = {along_ship(&Immersed::half_breadth).moments(origin),
                           along_ship(&Immersed::cubed).moments(origin).area},
             .ends = ends_of_waterline(result.waterline, {x.front(), x.back()}),
             .half_beam = half_beam};
  }

  const bool has_volume = body.volume > 0;
  const bool has_waterplane = plane.integrals.area > 0 && plane.ends.length() > 0;
  if (!has_volume || !has_waterplane) {
    throw Error(Fault::outside_domain,
                fmt::format("at the draft {} m the hull has no {}", draft,
                            has_volume ? "waterplane" : "volume under water"));
  }
  static_cast<Buoyancy&>(result) = buoyancy_of(body, plane.integrals, origin);
  result.wetted_area = shape.plating().below({Point::UnitZ(), draft}).wetted_area;
  add_derived(result, loading, plane, areas, shape.bounds());
  if (result.measured)
    result.notes.emplace_back("The waterplane is that of the measured waterline.");
  if (const double deck = lowest_deck(shape); draft > deck)
    result.notes.push_back(
        fmt::format("Part of the deck is under water; its edge is lowest at {:.6g} m.", deck));
  return result;
}

std::vector<Hydrostatics> hydrostatic_curves(const HullShape& shape, Loading loading, int count) {
  const Interval drafts{std::max(shape.heights().from, 0.0), lowest_deck(shape)};
  std::vector<Hydrostatics> curves;
  for (int k = 1; k <= count; ++k) {
    loading.draft = drafts.at(k, count);
    try {
      curves.push_back(hydrostatics(shape, loading));
    } catch (const Error&) {
      continue;  // It does not float at this draft.
    }
  }
  return curves;
}

}  // namespace batten
