#include "app/inspectors/points_grid.hpp"
#include "app/inspectors/shared_parts.hpp"
#include "app/kinds.hpp"
#include "app/widgets/form_rows.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/widgets.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

const SubdivisionDefinition& subdivision_in(const Ui& ui) {
  return *ui.editor.recipe<SubdivisionDefinition>();
}

void preview_subdivision(Ui& ui, const std::function<void(SubdivisionDefinition&)>& change) {
  preview_changed<SubdivisionDefinition>(ui, change);
}

int highest_scheme_degree(const SubdivisionDefinition& definition) {
  return definition.closed ? max_scheme_degree
                           : std::min(count_of(definition.points) - 1, max_scheme_degree);
}

void show_scheme_degree(Ui& ui) {
  if (subdivision_in(ui).scheme != CurveScheme::lane_riesenfeld) return;
  degree_row(
      ui,
      {"degree", tr("Degree"), subdivision_in(ui).degree, 1,
       highest_scheme_degree(subdivision_in(ui)), "", tr("A higher degree needs more points")},
      [&](int to) { preview_subdivision(ui, [&](auto& changed) { changed.degree = to; }); });
}

void show_scheme_tension(Ui& ui) {
  constexpr double slider_end = 0.25;
  const auto preview = [&](double to) {
    preview_subdivision(ui, [&](auto& changed) { changed.tension = to; });
  };
  number_row(ui, "tension", tr("Tension w"), subdivision_in(ui).tension, preview);
  slider_row(ui, "tension", subdivision_in(ui).tension / slider_end,
             [&](double place) { preview(std::round(place * 100) * slider_end / 100); });
}

class SubdivisionPanels : public KindPanels {
 public:
  void show_inspector(Ui& ui) const override {
    heading(ui, tr("Subdivision curve"));
    show_curve_scheme(ui);
    show_scheme_degree(ui);
    show_curve_level(ui);
    if (bool closed = subdivision_in(ui).closed; checkbox(ui, "closed", tr("Closed"), closed)) {
      apply_now(ui, [&] {
        preview_subdivision(ui, [&](SubdivisionDefinition& changed) {
          changed.closed = closed;
          if (changed.scheme == CurveScheme::lane_riesenfeld)
            changed.degree = std::min(changed.degree, highest_scheme_degree(changed));
          changed.level = std::min(changed.level, changed.highest_level());
        });
      });
    }
    heading(ui, tr("Control points"));
    show_points_grid(ui, grid_of_points(ui),
                     ImGui::GetContentRegionAvail().y - 40 - questions_height);
  }

  void show_degree(Ui& ui) const override { show_scheme_degree(ui); }
};

}  // namespace

void show_curve_scheme(Ui& ui) {
  row_label(ui, tr("Scheme"), label_width - 10);
  if (const auto chosen = dropdown(
          ui, "scheme", tr(curve_scheme_titles[static_cast<size_t>(subdivision_in(ui).scheme)]),
          tr_each(curve_scheme_titles), shared_width(1))) {
    apply_now(ui, [&] {
      const SubdivisionDefinition& old = subdivision_in(ui);
      SubdivisionDefinition changed{static_cast<CurveScheme>(*chosen), old.points, old.dimension,
                                    old.closed};
      if (changed.scheme == old.scheme) return;
      if (changed.scheme == CurveScheme::lane_riesenfeld)
        changed.degree = std::min(changed.degree, highest_scheme_degree(changed));
      changed.level = std::min(old.level, changed.highest_level());
      ui.editor.preview(Recipe(std::move(changed)));
    });
  }
  if (subdivision_in(ui).scheme == CurveScheme::four_point) show_scheme_tension(ui);
}

void show_curve_level(Ui& ui) {
  stepper_row(
      ui,
      {"level", tr("Level"), subdivision_in(ui).level, 0, subdivision_in(ui).highest_level(), "",
       tr("A higher level would have too many points")},
      [&](int to) { preview_subdivision(ui, [&](auto& changed) { changed.level = to; }); });
}

const KindPanels& panels_for(const SubdivisionDefinition& /*kind*/) {
  static const SubdivisionPanels instance;
  return instance;
}

}  // namespace batten
