#include "app/panels/add_menu.hpp"

#include <fmt/format.h>

#include "app/editing/note_form.hpp"
#include "app/lessons/examples.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/widgets.hpp"
#include "draw/projection.hpp"
#include "scene/edits/mesh_edits.hpp"
#include "scene/item_names.hpp"
#include "spline/messages.hpp"
#include "view/editor/commands.hpp"
#include "view/fit/fit_commands.hpp"
#include "view/surface/construction_commands.hpp"
#include "view/surface/surface_commands.hpp"

namespace batten {
namespace {

void show_curve_entries(Ui& ui) {
  menu_heading(ui, tr("Curves"));
  for (const std::string& title : starter_titles()) {
    if (!menu_entry(ui, "add:" + title, shown_text(title))) continue;
    ui.attempt([&] {  // A graph's camera says nothing of where shapes are.
      const bool has_shapes = ui.editor.subject() && !ui.editor.subject()->is_graph();
      add_items(ui.editor,
                {starter_item(title, has_shapes ? ui.editor.camera : fitted({}, {}, false))});
    });
  }
  if (menu_entry(ui, "add:fit", tr("Fit to points that you click")))
    start_fit(ui.editor, Tool::click);
  if (menu_entry(ui, "add:sketch", tr("Fit to a freehand sketch")))
    start_fit(ui.editor, Tool::sketch);
}

void show_surface_entries(Ui& ui) {
  menu_heading(ui, tr("Surfaces"));
  for (const Item& item : surface_starters()) {
    if (menu_entry(ui, "add:" + item.name(), shown_text(item.name()))) add_surface(ui.editor, item);
  }
  if (menu_entry(ui, "add:triangle", tr("Bézier triangle")))
    add_surface(ui.editor, example_item("bezier-triangle"));
  if (menu_entry(ui, "add:graph", tr("From z = f(x, y)…")))
    open_surface_form(ui, SurfaceForm::Kind::graph);
  if (menu_entry(ui, "add:net", tr("From a table of sections…"))) ui.workspace.host().choose_file();
  if (menu_entry(ui, "add:hull", tr("A hull, from offsets or a mesh…")))
    ui.workspace.choose_mesh_file(MeshUse::hull);
}

/// From the selected curves if they will do, and otherwise on curves of its own.
void add_construction(Ui& ui, Making method) {
  if (can_make(ui.editor, method))
    return ui.workspace.tell({make_from_selection(ui.editor, method)});
  if (ui.editor.selected_items().size() > 1) {
    constexpr std::array needs{
        tr_later("select two curves for a ruled surface, and nothing else"),
        tr_later("select two curves or more for a loft, and nothing else"),
        tr_later("select four curves for a Coons patch, and nothing else"),
        tr_later("select a profile and a path for a sweep, and nothing else")};
    throw Error(Fault::point_count, tr(needs[static_cast<size_t>(method)]));
  }
  add_surface(ui.editor, example_item(making_keys[static_cast<size_t>(method)]));
  constexpr std::array advice{
      tr_later("Drag its curves’ points. To use two curves of your own, select both first."),
      tr_later("Drag its sections’ points. To use sections of your own, select them all first."),
      tr_later("Drag its sides’ points. To use four curves of your own, select them all first."),
      tr_later(
          "Drag its curves’ points. To use a profile and a path of your own, select both first.")};
  ui.workspace.tell({tr(advice[static_cast<size_t>(method)])});
}

void show_construction_entries(Ui& ui) {
  menu_heading(ui, tr("Surfaces from curves"));
  if (menu_entry(ui, "add:revolve", tr("Revolve the selected curve…")))
    open_surface_form(ui, SurfaceForm::Kind::revolution);
  if (menu_entry(ui, "add:extrude", tr("Extrude the selected curve…")))
    open_surface_form(ui, SurfaceForm::Kind::extrusion);
  for (size_t k = 0; k < making_keys.size(); ++k) {
    if (menu_entry(ui, fmt::format("add:{}", making_keys[k]), shown_text(making_titles[k])))
      ui.attempt([&] { add_construction(ui, static_cast<Making>(k)); });
  }
}

void show_cage_entries(Ui& ui) {
  menu_heading(ui, tr("Subdivision surfaces"));
  if (menu_entry(ui, "add:cube", tr("From a cube")))
    add_surface(ui.editor, {default_name("Cube"), cube_cage(3)});
  if (menu_entry(ui, "add:tetrahedron", tr("From a tetrahedron")))
    add_surface(ui.editor, {default_name("Tetrahedron"), tetrahedron_cage(3)});
  if (menu_entry(ui, "add:cage", tr("From an OBJ file…")))
    ui.workspace.choose_mesh_file(MeshUse::cage);
}

}  // namespace

void show_add_menu(Ui& ui, bool opens) {
  const float column_width = width_for(ui, tr("A hull, from offsets or a mesh…"), 244, 40);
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
  menu_heading(ui, tr("On the canvas"));
  if (menu_entry(ui, "add:picture", tr("A picture to trace…"))) ui.workspace.host().choose_file();
  if (menu_entry(ui, "add:note", tr("A text note…"))) begin_note(ui);
  ImGui::Columns();
  end_menu();
}

}  // namespace batten
