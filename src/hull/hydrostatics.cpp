#include "hull/hydrostatics.hpp"

#include <algorithm>
#include <cmath>

#include "batten/error.hpp"
#include "hull/afloat/section_areas.hpp"
#include "spline/messages.hpp"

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

/// Of the waterline on both sides, in the earth's axes. Keeps the port side's in `result`.
Bounds cut_waterline(Hydrostatics& result, const Plating& plating, const WaterAxes& axes) {
  Bounds extent;
  const auto add = [&](const Polylines& lines, double side) {
    for (const std::vector<Point>& line : lines) {
      for (const Point& point : line) {
        const Point placed{point.x(), side * point.y(), point.z()};
        extent.extend({axes.along.dot(placed), axes.across.dot(placed), 0});
      }
    }
  };
  result.waterline = plating.cut(result.water);
  if (result.trim == 0 && result.heel == 0 && !result.waterline.empty()) {
    add(result.waterline, 1);
    add(result.waterline, -1);
  } else {
    // The water may cross the deck.
    add(plating.closed_cut(result.water), 1);
    add(plating.closed_cut(result.water.mirrored()), -1);
  }
  return extent;
}

void check_draft(const HullShape& shape, double draft) {
  const Interval heights = shape.heights();
  if (draft <= heights.from)
    throw Error(
        Fault::outside_domain,
        tr("the draft {} m is not above the keel, which is at {:.6g} m", draft, heights.from));
  if (draft <= 0)
    throw Error(
        Fault::outside_domain,
        tr("the draft {} m is not above the base line, from which the keel's height is measured",
           draft));
  if (draft > heights.to + 1e-12 * heights.length())
    throw Error(Fault::outside_domain,
                tr("the draft {} m is above the deck, whose highest point is at {:.6g} m", draft,
                   heights.to));
}

/// Throws `Error` if the water misses the hull.
void check_afloat(const Submerged& under, const Loading& loading, const Bounds& hull) {
  const bool has_volume = under.volume > 1e-14 * (hull.high - hull.low).prod();
  if (has_volume && under.waterplane_area > 0) return;
  if (loading.trim == 0 && loading.heel == 0)
    throw Error(Fault::outside_domain,
                has_volume
                    ? tr("at the draft {} m the hull has no waterplane", loading.draft)
                    : tr("at the draft {} m the hull has no volume under water", loading.draft));
  throw Error(
      Fault::outside_domain,
      has_volume
          ? tr("at a draft of {} m, a trim of {} m and a heel of {}° the whole hull is under water",
               loading.draft, loading.trim, loading.heel)
          : tr("at a draft of {} m, a trim of {} m and a heel of {}° the hull is clear of the "
               "water",
               loading.draft, loading.trim, loading.heel));
}

/// A measured waterline takes the place of the one that was cut.
void use_measured(Hydrostatics& result, const Curve& waterline, bool has_lpp) {
  const double origin = result.lcf;
  const Waterplane plane = measured_waterplane(waterline, origin);
  if (!(plane.integrals.area > 0 && plane.ends.length() > 0))
    throw Error(Fault::outside_domain,
                tr("at the draft {} m the hull has no waterplane", result.draft));
  const BodyIntegrals body{.volume = result.volume,
                           .lengthwise_moment = result.volume * (result.lcb - origin),
                           .vertical_moment = result.volume * result.kb};
  static_cast<Buoyancy&>(result) = buoyancy_of(body, plane.integrals, origin);
  result.waterline_length = plane.ends.length();
  result.beam = 2 * plane.half_beam;
  if (!has_lpp) result.perpendiculars = plane.ends;
  result.notes.emplace_back(tr("The waterplane is that of the measured waterline."));
}

/// The metacentres are straight above B in the water, however she lies.
void add_metacentres(Hydrostatics& result, const Loading& loading, const WaterAxes& axes) {
  const Point buoyancy{result.lcb, result.tcb, result.kb};
  const Point transverse = buoyancy + result.bmt * axes.up;
  const Point longitudinal = buoyancy + result.bml * axes.up;
  result.kmt = transverse.z();
  result.kml = longitudinal.z();
  if (!loading.kg) return;
  // Upright, GM = KM − KG. Slack tanks raise G in effect, but only against heeling.
  const Point solid{0, loading.tcg, *loading.kg};
  const Point fluid = solid + Point(0, 0, loading.free_surface / result.displacement);
  const Point up_in_section = water_axes(loading.heel, 0).up;
  result.gm = up_in_section.dot(transverse - fluid);
  result.gml = up_in_section.dot(longitudinal - solid);
  if (loading.heel != 0) result.gz = axes.across.dot(fluid - buoyancy);
}

void add_coefficients(Hydrostatics& result, double density, const Plating& plating) {
  result.length = result.perpendiculars.length();

  // TPC = ρ Aw / 100,  MCT = Δ GMl / (100 L)
  result.tpc = density * result.waterplane_area / 100;
  result.mct = result.displacement * result.gml.value_or(result.bml) / (100 * result.length);

  const double amidships = result.perpendiculars.at(0.5);
  const double midship = immersed(plating.section_at(amidships), amidships, result.water).area;

  // Cb = V / (L B T),  Cm = Am / (B T),  Cp = V / (Am L),  Cw = Aw / (L B),  Cvp = V / (Aw T)
  // A ship that is trimmed or heeled may float with no draft amidships.
  const auto ratio = [](double part, double whole) { return whole > 0 ? part / whole : 0; };
  result.cb = ratio(result.volume, result.length * result.beam * result.draft);
  result.cm = ratio(midship, result.beam * result.draft);
  result.cp = ratio(result.volume, midship * result.length);
  result.cw = ratio(result.waterplane_area, result.length * result.beam);
  result.cvp = ratio(result.volume, result.waterplane_area * result.draft);
}

void add_notes(Hydrostatics& result, const HullShape& shape) {
  if (result.trim == 0 && result.heel == 0) {
    if (const double deck = lowest_deck(shape); result.draft > deck)
      result.notes.push_back(
          tr("Part of the deck is under water; its edge is lowest at {:.6g} m.", deck));
  } else if (const double edge = freeboard(shape.plating(), result.water).value_or(0); edge < 0) {
    result.notes.push_back(tr("Part of the deck is under water, and its edge by {:.3g} m.", -edge));
  }
  if (result.heel != 0)
    result.notes.emplace_back(
        tr("Heeled, BM and GM are measured upright in the water, and KB and KM in the ship's own "
           "axes."));
  if (result.heel == 0 && result.gm.value_or(0) < 0)
    result.notes.emplace_back(tr("GM is negative, so she will not stay upright."));
}

/// All but the sections and the notes on how she lies.
Hydrostatics of_closed_form(const HullShape& shape, const Loading& loading) {
  const bool is_level = loading.trim == 0 && loading.heel == 0;
  if (is_level) check_draft(shape, loading.draft);
  Hydrostatics result;
  result.draft = loading.draft;
  result.trim = loading.trim;
  result.heel = loading.heel;
  result.perpendiculars = perpendiculars(shape, loading);
  result.water = water_plane(loading, result.perpendiculars);
  const Submerged under = shape.plating().below(result.water);
  check_afloat(under, loading, shape.bounds());

  // BM = I / V, with the waterplane's second moment about each of its axes.
  const WaterAxes axes =
      water_axes(loading.heel, pitch_of(loading, result.perpendiculars.length()));
  static_cast<Buoyancy&>(result) = {
      .volume = under.volume,
      .kb = under.centre.z(),
      .lcb = under.centre.x(),
      .waterplane_area = under.waterplane_area,
      .lcf = under.waterplane_centre.x(),
      .bmt = axes.across.dot(under.waterplane_moments * axes.across) / under.volume,
      .bml = axes.along.dot(under.waterplane_moments * axes.along) / under.volume};
  result.tcb = under.centre.y();
  result.displacement = loading.density * under.volume;
  result.wetted_area = under.wetted_area;
  if (const Bounds extent = cut_waterline(result, shape.plating(), axes); !extent.empty()) {
    result.waterline_length = extent.high.x() - extent.low.x();
    result.beam = extent.high.y() - extent.low.y();
  }
  if (is_level) result.measured = waterline_measured_at(shape, loading.draft);
  if (result.measured) {
    if (const std::optional<Curve>& line = shape.measured_waterlines()[*result.measured])
      use_measured(result, *line, loading.lpp.has_value());
  }
  add_metacentres(result, loading, axes);
  add_coefficients(result, loading.density, shape.plating());
  return result;
}

std::vector<Immersed> sections_under(const HullShape& shape, const Plane& water) {
  std::vector<Immersed> cuts;
  for (const HullShape::Section& section : shape.sections())
    cuts.push_back(immersed(section.outline, section.x, water));
  return cuts;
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

Hydrostatics hydrostatics(const HullShape& shape, const Loading& loading) {
  Hydrostatics result = of_closed_form(shape, loading);
  result.sections = sections_under(shape, result.water);
  add_notes(result, shape);
  return result;
}

std::optional<Hydrostatics> point_of_curves(const HullShape& shape, Loading loading, int step,
                                            int count) {
  loading.heel = 0;
  loading.draft = Interval{std::max(shape.heights().from, 0.0), lowest_deck(shape)}.at(step, count);
  try {
    Hydrostatics result = of_closed_form(shape, loading);
    result.sections = sections_under(shape, {Point::UnitZ(), loading.draft});
    return result;
  } catch (const Error&) {
    return std::nullopt;  // It does not float at this draft.
  }
}

std::vector<Hydrostatics> hydrostatic_curves(const HullShape& shape, Loading loading, int count) {
  std::vector<Hydrostatics> curves;
  for (int step = 1; step <= count; ++step) {
    if (auto at = point_of_curves(shape, loading, step, count)) curves.push_back(std::move(*at));
  }
  return curves;
}

}  // namespace batten
