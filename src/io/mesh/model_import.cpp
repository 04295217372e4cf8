#include "io/mesh/model_import.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "hull/mesh/closed_model.hpp"
#include "hull/mesh/guess_axes.hpp"
#include "io/offsets/offset_checks.hpp"
#include "scene/kinds/hull_solution.hpp"
#include "scene/units.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

/// No ship is longer, in metres.
constexpr double longest_ship = 600;

double model_scale(const ModelFile& file, const OffsetChoices& choices, double length,
                   std::vector<std::string>& notes) {
  if (choices.length) return *choices.length / length;
  if (!choices.units.empty()) return metres_in(choices.units).value_or(0.01);
  if (file.scale) return *file.scale;
  const bool is_in_millimetres = length > longest_ship;
  notes.emplace_back(is_in_millimetres ? tr("It gives no units, and is too long to be in metres, "
                                            "so they are taken as millimetres.")
                                       : tr("It gives no units, so they are taken as metres."));
  return is_in_millimetres ? 0.001 : 1;
}

/// With a draft at the model's zero if that looks like its waterline.
HullDefinition placed_hull(const ModelFile& file, const OffsetChoices& choices,
                           std::vector<std::string>& notes) {
  const auto either = [](std::optional<bool> is_reversed, Way way) {
    return is_reversed ? std::optional(*is_reversed ? opposite(way) : way) : std::nullopt;
  };
  Placing placing =
      guess_axes(*file.model, choices.bow ? choices.bow : either(choices.x_runs_aft, Way::plus_x),
                 choices.up ? choices.up : either(choices.z_runs_down, Way::plus_z));
  const Facets facets = in_ship_axes(*file.model, placing);
  const Bounds bounds = bounds_of(facets.points);
  placing.scale = model_scale(file, choices, bounds.high.x() - bounds.low.x(), notes);
  placing.centre_plane = choices.centre_plane;
  const double keel = placing.scale * bounds.low.z();
  const double depth = placing.scale * bounds.high.z() - keel;
  // A dome or a rudder may hang well below a keel that is on the base line.
  const double amidships = placing.scale * bounds_of_cut(facets, bounds.centre().x()).low.z();
  const bool is_near_zero =
      (keel <= 0.02 * depth && keel >= -0.15 * depth) || std::abs(amidships) < 0.01 * depth;
  placing.base_is_lowest = choices.base_is_lowest.value_or(!is_near_zero);
  if (placing.base_is_lowest && !choices.base_is_lowest) {
    notes.push_back(
        tr("Its keel is at a height of {} m, so the base line is put there.", rounded_text(keel)));
  }
  const double base = placing.base_is_lowest ? keel : 0;
  const bool is_zero_afloat = placing.base_is_lowest && -keel > 0.15 * depth && -keel < 0.9 * depth;
  const double likely =
      is_zero_afloat ? -keel : mix(std::max(keel - base, 0.0), keel - base + depth, 0.5);
  const double draft =
      likely == 0 ? 0 : round_to_decimal(likely, std::abs(likely) / (is_zero_afloat ? 1e5 : 10));
  return {{.model = PlacedModel{file.model, placing}}, {draft}};
}

void describe_model(const HullShape& shape, const Placing& placing, const ModelSurvey& survey,
                    Opened& opened) {
  const Point size = shape.bounds().high - shape.bounds().low;
  opened.notes.insert(
      opened.notes.begin(),
      tr(fmt::runtime(survey.has_both_sides
                          ? tr_later("Read both sides of a hull {} m long, {} m wide and {} m "
                                     "deep, with the bow towards {} and {} up.")
                          : tr_later("Read one side of a hull {} m long, {} m wide and {} m deep, "
                                     "with the bow towards {} and {} up.")),
         rounded_text(size.x()), rounded_text(2 * shape.bounds().high.y()), rounded_text(size.z()),
         key_of(placing.bow), key_of(placing.up)));
  if (survey.centre_plane != 0 && !placing.centre_plane) {
    opened.notes.push_back(tr("Its centre plane is at {} = {}.",
                              "xyz"[3 - axis_of(placing.bow) - axis_of(placing.up)],
                              rounded_text(survey.centre_plane, 6)));
  }
  const auto first = [&](Opening::Kind kind) {
    const auto found = std::find_if(survey.openings.begin(), survey.openings.end(),
                                    [&](const Opening& one) { return one.kind == kind; });
    return found == survey.openings.end() ? nullptr : &*found;
  };
  if (first(Opening::Kind::deck))
    opened.notes.emplace_back(tr("Its open deck is closed straight across."));
  if (const Opening* stern = first(Opening::Kind::stern))
    opened.notes.push_back(tr("Its open stern is closed with a transom at x = {}.",
                              rounded_text(bounds_of(stern->outline).centre().x())));
  if (const Opening* bow = first(Opening::Kind::bow))
    opened.notes.push_back(
        tr("Its open bow is closed with a flat end at x = {}.", rounded_text(bow->outline[0].x())));
  const Opening* hole = first(Opening::Kind::hole);
  if (hole && !first(Opening::Kind::deck) && hole->area > 0.4 * size.x() * size.y())
    opened.warnings.push_back(
        {tr("It is wide open, but not at the top, so it may be upside down or on its side."),
         "--up"});
  const double beam = 2 * shape.bounds().high.y();
  if (size.x() < 0.2 || size.x() > longest_ship || size.x() > 30 * beam || size.x() < beam ||
      size.z() > 4 * beam) {
    opened.warnings.push_back({tr("That size is unlike a ship’s; check the units and the axes."),
                               "--units, --length, --bow, --up"});
  }
}

}  // namespace

std::optional<ModelFile> model_of_surfaces(const Scene& scene, const std::string& name) {
  std::vector<SurfaceDefinition> surfaces;
  for (const Item& item : scene.items) {
    if (item.net_size()) item.finish();
    if (item.surface()) surfaces.push_back(item.surface()->definition());
  }
  if (surfaces.empty()) return std::nullopt;
  return ModelFile{name, std::make_shared<const HullModel>(std::move(surfaces)),
                   metres_in(scene.units)};
}

Opened hull_from_model(const ModelFile& file, const OffsetChoices& choices) {
  Opened opened;
  const Item hull(file.name, placed_hull(file, choices, opened.notes));
  const HullSolution& solved = hull_solution(hull);
  if (const std::optional<PlacedModel>& placed = solved.shape->form().model)
    describe_model(*solved.shape, placed->placing, *solved.shape->survey(), opened);
  if (auto doubt = solved.hydrostatics ? doubt_of_coefficients(*solved.hydrostatics) : std::nullopt)
    opened.warnings.push_back({std::move(doubt->text), "--up, --base-line"});
  opened.document.scene = {.units = "m", .items = {hull}};
  return opened;
}

}  // namespace batten
