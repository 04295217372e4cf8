#include "app/lessons/model/measures.hpp"

#include <cmath>

#include "batten/evaluate.hpp"
#include "batten/measure.hpp"
#include "hull/hydrostatics.hpp"
#include "scene/kinds/fit_solution.hpp"
#include "scene/kinds/hull_solution.hpp"
#include "spline/measure/inflections.hpp"
#include "spline/messages.hpp"
#include "view/canvas/canvas_handles.hpp"
#include "view/curve/answers.hpp"
#include "view/hull/stability/stability_study.hpp"

namespace batten {
namespace {

using Measured = std::optional<double>;

template <auto Member>
Measured afloat(const Editor& editor) {
  const auto* hull = editor.item()->solution().as<HullSolution>();
  if (!hull || !hull->hydrostatics) return std::nullopt;
  return (*hull->hydrostatics).*Member;
}

/// At the heel that the Stability view shows, while it does.
Measured lever_on_show(const Editor& editor) {
  if (!is_hull(*editor.item()) || editor.choices.hull_view != HullView::stability)
    return std::nullopt;
  const Heeled* now = stability_study(editor).now();
  return now ? Measured(righting_arm(*now)) : std::nullopt;
}

Measured heel_on_show(const Editor& editor) {
  return lever_on_show(editor) ? Measured(std::abs(editor.choices.heel)) : std::nullopt;
}

Measured highest_inner_multiplicity(const Editor& editor) {
  const std::optional<SplineSpace> space = editor.space();
  if (!space) return std::nullopt;
  const Interval ends = space->domain.value_or(editor.range());
  int most = 0;
  for (int i = 0, run = 0; i < count_of(space->knots); ++i) {
    run = i > 0 && space->knots[i] == space->knots[i - 1] ? run + 1 : 1;
    if (space->knots[i] > ends.from && space->knots[i] < ends.to) most = std::max(most, run);
  }
  return most;
}

Measured gap_at_ends(const Editor& editor) {
  const Curve* curve = editor.curve();
  if (!curve) return std::nullopt;
  return std::max((de_boor(*curve, curve->domain().from) - curve->points().front()).norm(),
                  (de_boor(*curve, curve->domain().to) - curve->points().back()).norm());
}

Measured largest_error(const Editor& editor) { return editor.subject()->solution().max_error(); }

template <auto Member>
Measured reported(const Editor& editor) {
  const FitReport* report = fit_report(*editor.subject());
  return report ? Measured(report->*Member) : std::nullopt;
}

template <auto Member>
Measured on_surface(const Editor& editor) {
  const auto* triangle = editor.recipe<TriangleDefinition>();
  const auto frame = triangle           ? frame_at(*triangle, editor.place())
                     : editor.surface() ? frame_at(*editor.surface(), editor.place())
                                        : std::nullopt;
  return frame ? Measured((*frame).*Member) : std::nullopt;
}

template <int Axis>
Measured coordinate_here(const Editor& editor) {
  if (!editor.curve() || !editor.curve()->domain().contains(editor.u())) return std::nullopt;
  return de_boor(*editor.curve(), editor.u())[Axis];
}

Measured curvature_here(const Editor& editor) {
  const auto frame =
      coordinate_here<0>(editor) ? frame_at(*editor.curve(), editor.u()) : std::nullopt;
  return frame ? Measured(std::abs(frame->curvature)) : std::nullopt;
}

Measured surface_height(const Editor& editor) {
  const std::optional<Point> point = point_at_place(editor);
  return point ? Measured(point->z()) : std::nullopt;
}

Measured torsion_here(const Editor& editor) {
  return coordinate_here<0>(editor) ? torsion_at(*editor.curve(), editor.u()) : std::nullopt;
}

Measured meeting_count(const Editor& editor) {
  if (!editor.curve() || !editor.questions.intersections) return std::nullopt;
  return curve_answers(editor).meetings.size();
}

Measured cage_face_count(const Editor& editor) {
  const auto* mesh = editor.recipe<MeshDefinition>();
  return mesh ? Measured(mesh->faces.count()) : std::nullopt;
}

Measured crease_count(const Editor& editor) {
  const auto* mesh = editor.recipe<MeshDefinition>();
  return mesh ? Measured(mesh->creases.size()) : std::nullopt;
}

Measured height_of_gravity(const Editor& editor) {
  const auto* hull = editor.item()->as<HullDefinition>();
  return hull ? hull->loading.kg : std::nullopt;
}

bool is_anything(const Item& /*item*/) { return true; }
bool is_fit(const Item& item) { return item.has_data() || is_hull(item); }
bool is_net(const Item& item) { return item.net_size() || item.has_v(); }
bool is_cage(const Item& item) { return item.as<MeshDefinition>() != nullptr; }
bool may_be_curve(const Item& item) { return !is_net(item) && !item.has_only_basis(); }
bool has_error(const Item& item) { return is_fit(item) || item.is_graph(); }

// clang-format off
constexpr std::array measures{
    Measure{"u", "u", [](const Editor& editor) -> Measured { return editor.u(); }, is_anything},
    Measure{"v", "v", [](const Editor& editor) { return editor.has_v() ? Measured(editor.parameter(along_v)) : std::nullopt; }, is_net},
    Measure{"steps_left", tr_later("Steps left"), [](const Editor& editor) -> Measured { return editor.steps.player.step_count() - 1 - editor.steps.player.step(); }, is_anything},
    Measure{"practised", tr_later("Points found"), [](const Editor& editor) -> Measured { return count_of(editor.steps.practice.found); }, is_anything},
    Measure{"items", tr_later("Items"), [](const Editor& editor) -> Measured { return count_of(editor.scene().items); }, is_anything},
    Measure{"degree", tr_later("Degree"), [](const Editor& editor) { return editor.space() ? Measured(editor.space()->degree) : std::nullopt; }, is_anything},
    Measure{"knots", tr_later("Knots"), [](const Editor& editor) { return editor.space() ? Measured(editor.space()->listed_knots().size()) : std::nullopt; }, is_anything},
    Measure{"multiplicity", tr_later("Highest multiplicity"), highest_inner_multiplicity, is_anything},
    Measure{"control_points", tr_later("Control points"), [](const Editor& editor) { return editor.curve() ? Measured(editor.curve()->listed_count()) : std::nullopt; }, may_be_curve},
    Measure{"inflections", tr_later("Inflections"), [](const Editor& editor) { return editor.curve() ? Measured(inflections(*editor.curve()).size()) : std::nullopt; }, may_be_curve},
    Measure{"end_gap", tr_later("Gap at the ends"), gap_at_ends, may_be_curve},
    Measure{"x", tr_later("x of the marked point"), coordinate_here<0>, may_be_curve},
    Measure{"y", tr_later("Height of the marked point"), coordinate_here<1>, may_be_curve},
    Measure{"curvature", tr_later("Curvature at u"), curvature_here, may_be_curve},
    Measure{"torsion", tr_later("Torsion at u"), torsion_here, may_be_curve},
    Measure{"intersections", tr_later("Intersections"), meeting_count, may_be_curve},
    Measure{"cage_faces", tr_later("Faces of the cage"), cage_face_count, is_cage},
    Measure{"creases", tr_later("Creases"), crease_count, is_cage},
    Measure{"z", tr_later("Height of S(u, v)"), surface_height, is_net},
    Measure{"max_error", tr_later("Largest error"), largest_error, has_error},
    Measure{"rms_error", tr_later("RMS error"), reported<&FitReport::rms_error>, is_fit},
    Measure{"stray", tr_later("Stray"), reported<&FitReport::stray>, is_fit},
    Measure{"rho", "ρ", reported<&FitReport::rho>, is_fit},
    Measure{"degrees_of_freedom", tr_later("Degrees of freedom"), reported<&FitReport::degrees_of_freedom>, is_fit},
    Measure{"gaussian_curvature", tr_later("Gaussian curvature"), on_surface<&SurfaceFrame::gaussian_curvature>, is_net},
    Measure{"mean_curvature", tr_later("Mean curvature"), on_surface<&SurfaceFrame::mean_curvature>, is_net},
    Measure{"draft", tr_later("Draft (m)"), afloat<&Hydrostatics::draft>, is_hull},
    Measure{"volume", tr_later("Volume (m³)"), afloat<&Hydrostatics::volume>, is_hull},
    Measure{"displacement", tr_later("Displacement (t)"), afloat<&Hydrostatics::displacement>, is_hull},
    Measure{"kb", "KB (m)", afloat<&Hydrostatics::kb>, is_hull},
    Measure{"kmt", "KM (m)", afloat<&Hydrostatics::kmt>, is_hull},
    Measure{"kg", "KG (m)", height_of_gravity, is_hull},
    Measure{"gm", "GM (m)", afloat<&Hydrostatics::gm>, is_hull, 1e-3},
    Measure{"heel", tr_later("Heel (°)"), heel_on_show, is_hull},
    Measure{"gz", "GZ (m)", lever_on_show, is_hull, 1e-3},
};
// clang-format on

}  // namespace

std::span<const Measure> all_measures() { return measures; }

const Measure* find_measure(std::string_view key) {
  for (const Measure& measure : measures) {
    if (measure.key == key) return &measure;
  }
  return nullptr;
}

}  // namespace batten
