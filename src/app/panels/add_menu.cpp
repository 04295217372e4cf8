#include "app/panels/add_menu.hpp"

#include <fmt/format.h>

#include "app/editing/note_form.hpp"
#include "app/lessons/examples.hpp"
#include "app/widgets/widgets.hpp"
#include "draw/projection.hpp"
#include "scene/edits/mesh_edits.hpp"
#include "view/editor/commands.hpp"
#include "view/fit/fit_commands.hpp"
#include "view/surface/construction_commands.hpp"
#include "view/surface/surface_commands.hpp"

namespace batten {
namespace {

void show_curve_entries(Ui& ui) {
  menu_heading(ui, "Curves");
  for (const std::string& title : starter_titles()) {
    if (!menu_entry(ui, "add:" + title, title)) continue;
    ui.attempt([&] {  // A graph's camera says nothing of where shapes are.
      const bool has_shapes = ui.editor.subject() && !ui.editor.subject()->is_graph();
      add_items(ui.editor,
                {starter_item(title, has_shapes ? ui.editor.camera : fitted({}, {}, false))});
    });
  }
  if (menu_entry(ui, "add:fit", "Fit to points that you click")) start_fit(ui.editor, Tool::click);
  if (menu_entry(ui, "add:sketch", "Fit to a freehand sketch")) start_fit(ui.editor, Tool::sketch);
}

void show_surface_entries(Ui& ui) {
  menu_heading(ui, "Surfaces");
  for (const Item& item : surface_starters()) {
    if (menu_entry(ui, "add:" + item.name(), item.name())) add_surface(ui.editor, item);
  }
  if (menu_entry(ui, "add:triangle", "Bézier triangle"))
    add_surface(ui.editor, example_item("bezier-triangle"));
  if (menu_entry(ui, "add:graph", "From z = f(x, y)…"))
    open_surface_form(ui, SurfaceForm::Kind::graph);
  if (menu_entry(ui, "add:net", "From a table of sections…")) ui.workspace.host().choose_file();
  if (menu_entry(ui, "add:hull", "A hull, from offsets or a mesh…"))
    ui.workspace.choose_mesh_file(MeshUse::hull);
}

/// From the selected curves if they will do, and otherwise on curves of its own.
void add_construction(Ui& ui, Making method) {
  if (can_make(ui.editor, method))
    return ui.workspace.tell({make_from_selection(ui.editor, method)});
  if (ui.editor.selected_items().size() > 1) {
    constexpr std::array needs{"select two curves for a ruled surface, and nothing else",
                               "select two curves or more for a loft, and nothing else",
                               "select four curves for a Coons patch, and nothing else",
                               "select a profile and a path for a sweep, and nothing else"};
    throw Error(Fault::point_count, needs[static_cast<size_t>(method)]);
  }
  add_surface(ui.editor, example_item(making_keys[static_cast<size_t>(method)]));
  constexpr std::array advice{
      "Drag its curves’ points. To use two curves of your own, select both first.",
      "Drag its sections’ points. To use sections of your own, select them all first.",
      "Drag its sides’ points. To use four curves of your own, select them all first.",
      "Drag its curves’ points. To use a profile and a path of your own, select both first."};
  ui.workspace.tell({advice[static_cast<size_t>(method)]});
}

void show_construction_entries(Ui& ui) {
  menu_heading(ui, "Surfaces from curves");
  if (menu_entry(ui, "add:revolve", "Revolve the selected curve…"))
    open_surface_form(ui, SurfaceForm::Kind::revolution);
  if (menu_entry(ui, "add:extrude", "Extrude the selected curve…"))
    open_surface_form(ui, SurfaceForm::Kind::extrusion);
  for (size_t k = 0; k < making_keys.size(); ++k) {
    if (menu_entry(ui, fmt::format("add:{}", making_keys[k]), making_titles[k]))
      ui.attempt([&] { add_construction(ui, static_cast<Making>(k)); });
  }
}

void show_cage_entries(Ui& ui) {
  menu_heading(ui, "Subdivision surfaces");
  if (menu_entry(ui, "add:cube", "From a cube")) add_surface(ui.editor, {"Cube", cube_cage(3)});
  if (menu_entry(ui, "add:tetrahedron", "From a tetrahedron"))
    add_surface(ui.editor, {"Tetrahedron", tetrahedron_cage(3)});
  if (menu_entry(ui, "add:cage", "From an OBJ file…")) ui.workspace.choose_mesh_file(MeshUse::cage);
}

}  // namespace

void show_add_menu(Ui& ui, bool opens) {
  constexpr float column_width = 244;
  const int columns =
      std::clamp(static_cast<int>(ImGui::GetIO().DisplaySize.x / column_width - 0.5F), 1, 3);
  if (!begin_menu("add", opens, static_cast<float>(columns) * column_width)) return;
  ImGui::Columns(columns, nullptr, false);
  show_curve_entries(ui);
  if (columns != 2) ImGui::NextColumn();
  show_surface_entries(ui);
  if (columns == 2) ImGui::NextColumn();
  show_cage_entries(ui);
  if (columns != 2) ImGui::NextColumn();
  show_construction_entries(ui);
  menu_heading(ui, "On the canvas");
  if (menu_entry(ui, "add:picture", "A picture to trace…")) ui.workspace.host().choose_file();
  if (menu_entry(ui, "add:note", "A text note…")) begin_note(ui);
  ImGui::Columns();
  end_menu();
}

}  // namespace batten
