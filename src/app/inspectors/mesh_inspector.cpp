#include "app/inspectors/points_grid.hpp"
#include "app/inspectors/shared_parts.hpp"
#include "app/kinds.hpp"
#include "app/widgets/form_rows.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/widgets.hpp"
#include "draw/projection.hpp"
#include "scene/edits/mesh_edits.hpp"
#include "scene/kinds/mesh_solution.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

const MeshDefinition& mesh_in(const Ui& ui) { return *ui.editor.recipe<MeshDefinition>(); }

void choose_mesh_scheme(Ui& ui, MeshScheme scheme) {
  const int face_count = mesh_in(ui).faces.count();
  if (ui.attempt([&] { ui.editor.apply(Recipe(with_scheme(mesh_in(ui), scheme))); }) &&
      mesh_in(ui).faces.count() != face_count)
    ui.workspace.tell(
        {tr("Loop’s scheme takes only triangles, so the faces were cut. Undo brings them back.")});
}

void extrude_selection(Editor& editor) {
  Extrusion made = extruded(*editor.recipe<MeshDefinition>(), editor.selected_points);
  editor.apply(Recipe(std::move(made.mesh)));
  editor.selected_points = std::move(made.points);
}

/// Brings the place into view, and selects its points so that they can be deleted.
void go_to_fault(Editor& editor, const MeshFault& fault) {
  const MeshDefinition& mesh = *editor.recipe<MeshDefinition>();
  editor.selected_points = {fault.points.begin(), fault.points.end()};
  std::vector<Point> near;
  for (const int point : fault.points) near.push_back(mesh.points[point]);
  for (const int face : fault.faces) {
    for (const int point : mesh.faces.of(face)) near.push_back(mesh.points[point]);
  }
  editor.camera = fitted(editor.camera, near, false);
  editor.camera.width *= 2;
  editor.camera.height *= 2;
}

void show_fault_remedies(Ui& ui) {
  const std::optional<MeshFault> fault = mesh_solution(*ui.editor.subject()).levels().fault();
  if (!fault) return;
  const auto offer = [&](const char* id, const char* text) {
    return button(ui, {.id = id, .text = text, .width = shared_width(1), .height = 28});
  };
  if (offer("show-fault", tr("Zoom to the fault"))) go_to_fault(ui.editor, *fault);
  if (fault->points.empty()) {
    if (offer("cut-faces", tr("Cut the faces into triangles")))
      choose_mesh_scheme(ui, MeshScheme::loop);
  } else if (offer("drop-fault", fault->faces.empty() ? tr("Delete that crease")
                                                      : tr("Delete the faces there"))) {
    ui.attempt([&] {
      ui.editor.apply(Recipe(without_fault(mesh_in(ui), *fault)));
      ui.editor.selected_points.clear();
    });
  }
}

class MeshPanels : public KindPanels {
 public:
  void show_inspector(Ui& ui) const override {
    heading(ui, tr("Subdivision surface"));
    show_mesh_scheme(ui);
    show_mesh_level(ui);
    if (ui.editor.has_facets()) {
      const Joins& made = mesh_solution(*ui.editor.subject()).levels().at(mesh_in(ui).level).joins;
      fact_row(ui, tr("Faces"), std::to_string(made.faces().count()));
    }
    note_rows(ui, ui.editor.subject()->solution().notes(), nullptr, "");
    show_fault_remedies(ui);
    heading(ui, tr("Cage"));
    show_cage_tools(ui);
    show_points_grid(ui, grid_of_points(ui), ImGui::GetContentRegionAvail().y + 36);
  }

  std::string why_no_steps() const override {
    return tr("Once the cage is mended, its steps are shown here.");
  }
};

}  // namespace

void show_mesh_scheme(Ui& ui) {
  row_label(ui, tr("Scheme"), label_width);
  if (const auto chosen =
          dropdown(ui, "scheme", tr(mesh_scheme_titles[static_cast<size_t>(mesh_in(ui).scheme)]),
                   tr_each(mesh_scheme_titles), shared_width(1)))
    choose_mesh_scheme(ui, static_cast<MeshScheme>(*chosen));
}

void show_mesh_level(Ui& ui) {
  stepper_row(ui,
              {"level", tr("Level"), mesh_in(ui).level, 0, mesh_in(ui).highest_level(), "",
               tr("A higher level would have too many faces")},
              [&](int to) {
                preview_changed<MeshDefinition>(ui, [&](MeshDefinition& mesh) { mesh.level = to; });
              });
}

void show_cage_tools(Ui& ui) {
  Editor& editor = ui.editor;
  const bool has_faces = !faces_among(mesh_in(ui).faces, editor.selected_points).empty();
  const bool has_creases = mesh_in(ui).scheme != MeshScheme::doo_sabin;
  const bool has_edges = !edges_among(mesh_in(ui).faces, editor.selected_points).empty();
  const double sharpness = has_edges ? sharpness_among(mesh_in(ui), editor.selected_points) : 0;
  const auto preview_sharpness = [&](double to) {
    editor.preview(Recipe(with_sharpness(mesh_in(ui), editor.selected_points, to)));
  };
  const float half = shared_width(2);
  if (button(ui, {.id = "extrude",
                  .text = tr("Extrude"),
                  .width = half,
                  .height = 28,
                  .enabled = has_faces,
                  .tip = has_faces ? tr("Lift the selected faces, on new ones")
                                   : tr("Click a face of the cage first")}))
    ui.attempt([&] { extrude_selection(editor); });
  ImGui::SameLine();
  if (button(ui, {.id = "crease",
                  .text = tr("Crease"),
                  .look = sharpness > 0 && has_creases ? ButtonLook::chosen : ButtonLook::outlined,
                  .width = half,
                  .height = 28,
                  .enabled = has_edges && has_creases,
                  .tip = !has_creases ? tr("Doo and Sabin’s scheme has no creases")
                         : has_edges  ? tr("Keep the selected edges sharp")
                                      : tr("Select a face, or both ends of an edge, first")}))
    apply_now(ui, [&] { preview_sharpness(sharpness > 0 ? 0 : fully_sharp); });
  if (has_edges && has_creases) {
    number_row(ui, "sharpness", tr("Sharpness"), sharpness, preview_sharpness);
    tooltip(ui, tr("For how many levels the edges stay sharp; 10 is for ever"));
  } else if (editor.selected_points.empty()) {
    paragraph(ui, tr("Click a face to select it. Deleting a point opens a hole."), ui.theme->muted,
              TextStyle::small);
  }
}

const KindPanels& panels_for(const MeshDefinition& /*kind*/) {
  static const MeshPanels instance;
  return instance;
}

}  // namespace batten
