
#include "app/inspectors/points_grid.hpp"
#include "app/inspectors/shared_parts.hpp"
#include "app/kinds.hpp"
#include "app/widgets/form_rows.hpp"
#include "app/widgets/widgets.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

/// Both have one degree, so no point of the surface has moved further than some control point.
void tell_of_change(Ui& ui, const TriangleDefinition& before, const TriangleDefinition& after) {
  double most = 0;
  for (size_t k = 0; k < before.points.size(); ++k)
    most = std::max(most, (after.points[k] - before.points[k]).norm());
  if (most > 1e-9 * bounds_of(before.points).diagonal())
    ui.workspace.tell({tr("The lower degree moved the surface by up to {}. Undo brings it back.",
                          rounded_text(most))});
}

class TrianglePanels : public KindPanels {
 public:
  void show_inspector(Ui& ui) const override {
    heading(ui, tr("Bézier triangle"));
    show_degree(ui);
    heading(ui, tr("Control points"));
    show_points_grid(ui, grid_of_points(ui), ImGui::GetContentRegionAvail().y - 130);
    show_surface_geometry(ui);
  }

  void show_degree(Ui& ui) const override {
    const auto triangle = [&]() -> const TriangleDefinition& {
      return *ui.editor.recipe<TriangleDefinition>();
    };
    degree_row(
        ui, {"degree", tr("Degree"), triangle().degree, 1, max_triangle_degree}, [&](int to) {
          if (to < 1 || to > max_triangle_degree)
            throw Error(Fault::degree, tr("the degree must be from 1 to {}", max_triangle_degree));
          // The preview replaces the item, and this copy keeps its recipe alive.
          const Item item = *ui.editor.subject();
          const TriangleDefinition& before = *item.as<TriangleDefinition>();
          ui.editor.preview(Recipe(with_degree(before, to)));
          if (to < before.degree)
            tell_of_change(ui, before, with_degree(triangle(), before.degree));
        });
  }
};

}  // namespace

const KindPanels& panels_for(const TriangleDefinition& /*kind*/) {
  static const TrianglePanels instance;
  return instance;
}

}  // namespace batten
