#include "app/panels/top_bar.hpp"

#include <fmt/format.h>

#include "app/layout.hpp"
#include "app/panels/add_menu.hpp"
#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "draw/projection.hpp"
#include "scene/file/link.hpp"
#include "text/unicode.hpp"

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

/// The exercises hide the scene, and with it whatever acts on the scene.
bool is_scene_on_show(const Ui& ui) { return !ui.workspace.exercise_desk().is_open(); }

/// Stands out for as long as the work would be lost with the window.
bool way_to_save(Ui& ui, const std::string& text, const std::string& tip = "") {
  if (!ui.workspace.has_unkept_work()) return bar_button(ui, text, tip);
  ImGui::SameLine();
  return button(ui,
                {.id = lower_case(text),
                 .text = text,
                 .look = ButtonLook::primary,
                 .tip = "Autosave is not working, so your latest edits are not kept. Save them."});
}

void show_export_menu(Ui& ui, bool opens) {
  if (!begin_menu("export", opens, 260)) return;
  show_export_entries(ui);
  end_menu();
}

const char* other_theme_title(const Ui& ui) {
  return ui.theme == &dark_theme() ? "Light theme" : "Dark theme";
}

void switch_theme(Ui& ui) {
  const bool was_dark = ui.theme == &dark_theme();
  ui.theme = was_dark ? &light_theme() : &dark_theme();
  ui.workspace.set_setting(theme_setting, was_dark ? "light" : "dark");
}

std::string frame_snippet(const std::string& link, const std::string& title) {
  return fmt::format(
      R"(<iframe src="{}" title="{}" width="100%" height="560" style="border: 0" allowfullscreen></iframe>)",
      xml_escaped(link + "&embed"), xml_escaped(title.empty() ? "Batten" : title));
}

bool lacks_picture(const Ui& ui) {
  return is_scene_on_show(ui) && !ui.workspace.draft() && !ui.workspace.lesson() &&
         has_picture_too_large_for_link(ui.editor.scene());
}

void show_link_warnings(Ui& ui, const std::string& link) {
  constexpr size_t longest_safe_link = 30'000;
  if (lacks_picture(ui))
    paragraph(ui,
              fmt::format("The picture is left out: it has {} kB, and a link takes up to {} kB. To "
                          "send it too, save the scene as a file.",
                          (ui.editor.scene().picture->file->bytes().size() + 999) / 1000,
                          most_linked_picture_bytes / 1000),
              ui.theme->danger);
  if (link.size() > longest_safe_link)
    paragraph(ui,
              fmt::format("The link has {} characters, which a mail or chat program may cut short. "
                          "A saved file is safer.",
                          link.size()),
              ui.theme->danger);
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
  const bool is_narrow = box.width() < least_wide_window;
  begin_panel("top bar", box, ui.theme->canvas, {is_narrow ? 12 : panel_padding, 9},
              ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {box.width() < 1000 ? 0.0F : 6.0F, 6});
  ImGui::Dummy({is_narrow ? 68.0F : 76.0F, control_height});
  paint_label(ui, {"Batten",
                   {last_item_box().left, box.centre().y()},
                   ui.theme->text,
                   TextStyle::logo,
                   Align::left});
  if (is_narrow) show_overflow_menu(ui);
  const bool has_scene = is_scene_on_show(ui);
  if (has_scene) show_add_menu(ui, bar_button(ui, "Add"));
  if (!is_narrow) show_file_menus(ui);

  const float gap = ImGui::GetStyle().ItemSpacing.x;
  ImGui::SameLine();
  ImGui::Dummy(
      {std::max(ImGui::GetContentRegionAvail().x - (is_narrow ? 176 : 336 + 6 * gap), 0.0F), 1});
  if (bar_button(ui, "Undo", "Ctrl+Z", has_scene && ui.workspace.can_undo())) ui.workspace.undo();
  if (bar_button(ui, "Redo", "Ctrl+Shift+Z", has_scene && ui.editor.history().can_redo()))
    ui.editor.redo();
  if (!is_narrow) {
    if (bar_button(ui, "Present", "Full screen, for a projector (P)", has_scene)) ui.present(true);
    if (bar_button(ui, "Help", "Gestures and keys (?)")) ui.show_help = true;
    ImGui::SameLine();
    if (button(ui, {.id = "theme",
                    .look = ButtonLook::quiet,
                    .icon = Icon::contrast,
                    .tip = other_theme_title(ui)}))
      switch_theme(ui);
  }
  show_share(ui);
  ImGui::PopStyleVar();
  ImGui::End();
}

void TopBar::show_file_menus(Ui& ui) {
  if (bar_button(ui, "Examples")) ui.gallery = Shelf::examples;
  if (bar_button(ui, "Lessons")) ui.gallery = Shelf::lessons;
  show_open_menu(ui, bar_button(ui, "Open"));
  if (!is_scene_on_show(ui)) return;
  if (way_to_save(ui, "Save", "Save the scene as a file (Ctrl+S)")) ui.workspace.save_scene();
  show_export_menu(ui, bar_button(ui, "Export"));
}

void TopBar::show_overflow_menu(Ui& ui) {
  bool opens_files = false;
  bool opens_exports = false;
  if (begin_menu("menu", way_to_save(ui, "Menu"), 200)) {
    if (menu_entry(ui, "examples", "Examples")) ui.gallery = Shelf::examples;
    if (menu_entry(ui, "lessons", "Lessons")) ui.gallery = Shelf::lessons;
    opens_files = menu_entry(ui, "open", "Open…");
    if (is_scene_on_show(ui)) {
      if (menu_entry(ui, "save", "Save")) ui.workspace.save_scene();
      opens_exports = menu_entry(ui, "export", "Export…");
      if (menu_entry(ui, "present", "Present")) ui.present(true);
    }
    if (menu_entry(ui, "theme", other_theme_title(ui))) switch_theme(ui);
    if (menu_entry(ui, "help", "Help")) ui.show_help = true;
    end_menu();
  }
  show_open_menu(ui, opens_files);
  show_export_menu(ui, opens_exports);
}

void TopBar::show_open_menu(Ui& ui, bool opens) {
  if (opens) recent_ = ui.workspace.recent_work();
  if (!begin_menu("open", opens, 320)) return;
  if (menu_entry(ui, "open-file", "Scene, lesson, table or drawing…", "Ctrl+O"))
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
    has_copied_frame_ = false;
    workspace.host().copy_text(link_);
  };
  ImGui::SameLine();
  const bool clicked = button(ui, {.id = "share",
                                   .text = "Share",
                                   .look = ButtonLook::primary,
                                   .width = ImGui::GetContentRegionAvail().x});
  const bool has_link = clicked && workspace.attempt(copy_link, "The lesson cannot be shared yet");
  if (!begin_menu("share", has_link, 380, true)) return;
  ImGui::SetCursorPos({panel_padding, 14});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {6, 8});
  ImGui::BeginChild("contents", {ImGui::GetWindowWidth() - 2 * panel_padding, 0},
                    ImGuiChildFlags_AutoResizeY | ImGuiChildFlags_AlwaysAutoResize);
  paragraph(ui, has_copied_frame_ ? "Frame copied" : "Link copied", ui.theme->text,
            TextStyle::bold);
  paragraph(ui,
            has_copied_frame_       ? "Paste it into a course page’s HTML."
            : !is_scene_on_show(ui) ? "It opens this set of exercises, with nobody’s answers."
            : workspace.draft()     ? "It holds the whole lesson. Nothing is uploaded."
            : workspace.lesson()    ? "It opens this lesson, at this page."
            : lacks_picture(ui)
                ? "It holds the rest of the scene. Nothing is uploaded."
                : "It holds the whole scene, with u and the step. Nothing is uploaded.",
            ui.theme->muted);
  show_link_warnings(ui, link_);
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
  if (button(ui, {.id = "copy-frame",
                  .text = "Copy as a frame for a course page",
                  .width = shared_width(1)})) {
    workspace.host().copy_text(
        frame_snippet(link_, is_scene_on_show(ui) ? ui.editor.scene().title : "Exercises"));
    has_copied_frame_ = true;
  }
  space(2);
  ImGui::EndChild();
  ImGui::PopStyleVar();
  end_menu();
}

}  // namespace batten
