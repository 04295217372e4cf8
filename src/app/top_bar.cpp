#include "app/top_bar.hpp"

#include <fmt/format.h>

#include "app/examples.hpp"
#include "app/text_field.hpp"
#include "text/unicode.hpp"
#include "view/commands.hpp"
#include "view/fit_commands.hpp"
#include "view/surface_commands.hpp"

namespace batten {
namespace {

bool bar_button(Ui& ui, const std::string& text, const std::string& tip = "", bool enabled = true) {
  ImGui::SameLine();
  return button(ui, {.id = lower_case(text),
                     .text = text,
                     .look = ButtonLook::quiet,
                     .enabled = enabled,
                     .tip = tip});
}

void show_add_menu(Ui& ui) {
  if (!begin_menu("add", bar_button(ui, "Add"), 236)) return;
  for (const std::string& title : starter_titles()) {
    if (!menu_entry(ui, "add:" + title, title)) continue;
    ui.attempt([&] {  // A graph's camera says nothing of where shapes are.
      const bool has_shapes = ui.editor.item() && !ui.editor.item()->is_graph();
      add_items(ui.editor,
                {starter_item(title, has_shapes ? ui.editor.camera : fitted({}, {}, false))});
    });
  }
  if (menu_entry(ui, "add:fit", "Fit to points that you click")) start_fit(ui.editor, Tool::click);
  if (menu_entry(ui, "add:sketch", "Fit to a freehand sketch")) start_fit(ui.editor, Tool::sketch);
  menu_heading(ui, "Surfaces");
  for (const Item& item : surface_starters()) {
    if (menu_entry(ui, "add:" + item.name(), item.name())) add_surface(ui.editor, item);
  }
  if (menu_entry(ui, "add:graph", "From z = f(x, y)…"))
    open_surface_form(ui, SurfaceForm::Kind::graph);
  if (menu_entry(ui, "add:revolve", "Revolve the selected curve…"))
    open_surface_form(ui, SurfaceForm::Kind::revolution);
  if (menu_entry(ui, "add:extrude", "Extrude the selected curve…"))
    open_surface_form(ui, SurfaceForm::Kind::extrusion);
  if (menu_entry(ui, "add:net", "From a table of sections…")) ui.workspace.host().choose_file();
  if (menu_entry(ui, "add:hull", "A hull, from offsets…")) ui.workspace.host().choose_file();
  end_menu();
}

void set_public_address(Workspace& workspace, const std::string& typed) {
  const std::string address(trimmed(typed));
  if (!address.empty() && !address.starts_with("https://") && !address.starts_with("http://")) {
    throw Error(Fault::syntax, "the address must start with https:// or http://");
  }
  workspace.set_setting(public_address_setting, address);
}

}  // namespace

void TopBar::show(Ui& ui, const Rect& box) {
  const Theme& theme = *ui.theme;
  begin_panel("top bar", box, theme.canvas, {panel_padding, 9},
              ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
  ImGui::Dummy({76, control_height});
  paint_label(ui, {"Batten",
                   {box.left + panel_padding, box.centre().y()},
                   theme.text,
                   TextStyle::logo,
                   Align::left});

  show_add_menu(ui);
  if (begin_menu("examples", bar_button(ui, "Examples"), 300)) {
    const std::vector<std::string> names = example_names();
    for (int i = 0; i < count_of(names); ++i) {
      if (i == count_of(example_titles_))
        example_titles_.push_back(read_example(names[i]).scene.title);
      if (menu_entry(ui, "example:" + names[i], example_titles_[i]))
        ui.workspace.open(read_example(names[i]));
    }
    end_menu();
  }
  show_open_menu(ui);
  if (bar_button(ui, "Save", "Save the scene as a file (Ctrl+S)")) ui.workspace.save_scene();
  if (begin_menu("export", bar_button(ui, "Export"), 260)) {
    show_export_entries(ui);
    end_menu();
  }

  constexpr float right_group_width = 300;
  ImGui::SameLine();
  ImGui::Dummy({std::max(ImGui::GetContentRegionAvail().x - right_group_width, 0.0F), 1});
  if (bar_button(ui, "Undo", "Ctrl+Z", ui.editor.history().can_undo())) ui.editor.undo();
  if (bar_button(ui, "Redo", "Ctrl+Shift+Z", ui.editor.history().can_redo())) ui.editor.redo();
  if (bar_button(ui, "Help", "Gestures and keys (?)")) ui.show_help = true;
  ImGui::SameLine();
  const bool dark = ui.theme == &dark_theme();
  if (button(ui, {.id = "theme",
                  .look = ButtonLook::quiet,
                  .icon = Icon::contrast,
                  .tip = dark ? "Light theme" : "Dark theme"})) {
    ui.theme = dark ? &light_theme() : &dark_theme();
    ui.workspace.set_setting(theme_setting, dark ? "light" : "dark");
  }
  show_share(ui);
  ImGui::End();
}

void TopBar::show_open_menu(Ui& ui) {
  const bool clicked = bar_button(ui, "Open");
  if (clicked) recent_ = ui.workspace.recent_work();
  if (!begin_menu("open", clicked, 320)) return;
  if (menu_entry(ui, "open-file", "Scene, table, DXF or IGES…", "Ctrl+O"))
    ui.workspace.host().choose_file();
  if (menu_entry(ui, "new", "New empty scene")) ui.workspace.open({});
  if (!recent_.empty()) menu_heading(ui, "Autosaved");
  for (int i = 0; i < count_of(recent_); ++i) {
    const RecentWork& work = recent_[i];
    const std::string aside = (work.slot.origin == Origin::link ? "from a link, " : "") + work.age;
    if (menu_entry(ui, fmt::format("recent:{}", i), work.title, aside))
      ui.workspace.open_recent(work.slot);
  }
  end_menu();
}

void TopBar::show_share(Ui& ui) {
  Workspace& workspace = ui.workspace;
  const auto copy_link = [&] {
    link_ = workspace.link();
    workspace.host().copy_text(link_);
  };
  ImGui::SameLine();
  const bool clicked = button(ui, {.id = "share",
                                   .text = "Share",
                                   .look = ButtonLook::primary,
                                   .width = ImGui::GetContentRegionAvail().x});
  if (clicked) copy_link();
  if (!begin_menu("share", clicked, 380, true)) return;
  ImGui::SetCursorPos({panel_padding, 14});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {6, 8});
  ImGui::BeginChild("contents", {380 - 2 * panel_padding, 0},
                    ImGuiChildFlags_AutoResizeY | ImGuiChildFlags_AlwaysAutoResize);
  paragraph(ui, "Link copied", ui.theme->text, TextStyle::bold);
  paragraph(ui, "It holds the whole scene, with u and the step. Nothing is uploaded.",
            ui.theme->muted);
  text_field(ui, {.id = "link",
                  .shown = link_,
                  .exact = [&] { return link_; },
                  .apply = [](const std::string&) {},
                  .width = shared_width(1)});
  if (workspace.is_page_private()) {
    const std::string address = workspace.setting(public_address_setting);
    paragraph(ui,
              address.empty() ? "Batten is running on your own machine, so others cannot open this "
                                "address. If it is also on a public site, give that address:"
                              : "Links point to this public address:",
              ui.theme->muted);
    text_field(ui,
               {.id = "public-address",
                .shown = address.empty() ? "https://…" : address,
                .exact = [&] { return std::string(address); },
                .apply = [&](const std::string& typed) { set_public_address(workspace, typed); },
                .width = shared_width(1),
                .colour = address.empty() ? ui.theme->curve : ui.theme->text});
    if (ImGui::IsItemDeactivatedAfterEdit()) copy_link();
  }
  space(2);
  ImGui::EndChild();
  ImGui::PopStyleVar();
  end_menu();
}

}  // namespace batten
