#include "app/panels/top_bar.hpp"

#include <fmt/format.h>

#include "app/layout.hpp"
#include "app/panels/add_menu.hpp"
#include "app/panels/language_menu.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "draw/projection.hpp"
#include "scene/file/link.hpp"
#include "scene/item_names.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

bool bar_button(Ui& ui, const char* id, const std::string& text, const std::string& tip = "",
                bool enabled = true) {
  ImGui::SameLine();
  return button(
      ui, {.id = id, .text = text, .look = ButtonLook::quiet, .enabled = enabled, .tip = tip});
}

/// The exercises hide the scene, and with it whatever acts on the scene.
bool is_scene_on_show(const Ui& ui) { return !ui.workspace.exercise_desk().is_open(); }

/// Stands out for as long as the work would be lost with the window.
bool way_to_save(Ui& ui, const char* id, const std::string& text, const std::string& tip = "") {
  if (!ui.workspace.has_unkept_work()) return bar_button(ui, id, text, tip);
  ImGui::SameLine();
  return button(
      ui, {.id = id,
           .text = text,
           .look = ButtonLook::primary,
           .tip = tr("Autosave is not working, so your latest edits are not kept. Save them.")});
}

void show_export_menu(Ui& ui, bool opens) {
  if (!begin_menu("export", opens, 280)) return;
  show_export_entries(ui);
  end_menu();
}

const char* other_theme_title(const Ui& ui) {
  return ui.theme == &dark_theme() ? tr("Light theme") : tr("Dark theme");
}

void switch_theme(Ui& ui) {
  const bool was_dark = ui.theme == &dark_theme();
  ui.theme = was_dark ? &light_theme() : &dark_theme();
  ui.workspace.set_setting(theme_setting, was_dark ? "light" : "dark");
}

bool icon_button(Ui& ui, const char* id, Icon icon, const std::string& tip, bool enabled = true) {
  ImGui::SameLine();
  return button(
      ui, {.id = id, .look = ButtonLook::quiet, .icon = icon, .enabled = enabled, .tip = tip});
}
/// All but Share, which takes the room that they leave. Undo and Redo become arrows where their
/// words would not fit.
void show_right_buttons(Ui& ui, bool is_narrow) {
  const float gap = ImGui::GetStyle().ItemSpacing.x;
  const auto room_for = [&](const char* text) {
    return button_width(ui, {.text = text, .look = ButtonLook::quiet}) + gap;
  };
  const float icon_room = control_height + gap;
  ImGui::SameLine();
  const float room =
      ImGui::GetContentRegionAvail().x - width_for(ui, tr("Share"), 68, 24) - gap -
      (is_narrow ? 0 : room_for(tr("Present")) + room_for(tr("Help")) + 2 * icon_room);
  const float words = room_for(tr("Undo")) + room_for(tr("Redo"));
  const bool has_words = words <= room;
  ImGui::Dummy({std::max(room - (has_words ? words : 2 * icon_room), 0.0F), 1});
  const bool has_scene = is_scene_on_show(ui);
  const auto offer = [&](const char* id, const char* text, Icon icon, const char* keys,
                         bool enabled) {
    return has_words ? bar_button(ui, id, text, keys, has_scene && enabled)
                     : icon_button(ui, id, icon, fmt::format("{} ({})", text, keys),
                                   has_scene && enabled);
  };
  if (offer("undo", tr("Undo"), Icon::undo, tr("Ctrl+Z"), ui.workspace.can_undo()))
    ui.workspace.undo();
  if (offer("redo", tr("Redo"), Icon::redo, tr("Ctrl+Shift+Z"), ui.editor.history().can_redo()))
    ui.editor.redo();
  if (is_narrow) return;
  if (bar_button(ui, "present", tr("Present"), tr("Full screen, for a projector (P)"), has_scene))
    ui.present(true);
  if (bar_button(ui, "help", tr("Help"), tr("Gestures and keys (?)"))) ui.show_help = true;
  show_language_menu(ui, icon_button(ui, "language", Icon::globe, tr("Language")));
  if (icon_button(ui, "theme", Icon::contrast, other_theme_title(ui))) switch_theme(ui);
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
              tr("The picture is left out: it has {} kB, and a link takes up to {} kB. To send it "
                 "too, save the scene as a file.",
                 (ui.editor.scene().picture->file->bytes().size() + 999) / 1000,
                 most_linked_picture_bytes / 1000),
              ui.theme->danger);
  if (link.size() > longest_safe_link)
    paragraph(ui,
              tr("The link has {} characters, which a mail or chat program may cut short. A saved "
                 "file is safer.",
                 link.size()),
              ui.theme->danger);
}

void set_public_address(Workspace& workspace, const std::string& typed) {
  const std::string address(trimmed(typed));
  if (!address.empty() && !address.starts_with("https://") && !address.starts_with("http://")) {
    throw Error(Fault::syntax, tr("the address must start with https:// or http://"));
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
  if (has_scene) show_add_menu(ui, bar_button(ui, "add", tr("Add")));
  if (!is_narrow) show_file_menus(ui);

  show_right_buttons(ui, is_narrow);
  show_share(ui);
  ImGui::PopStyleVar();
  ImGui::End();
}

void TopBar::show_file_menus(Ui& ui) {
  if (bar_button(ui, "examples", tr("Examples"))) ui.gallery = Shelf::examples;
  if (bar_button(ui, "lessons", tr("Lessons"))) ui.gallery = Shelf::lessons;
  show_open_menu(ui, bar_button(ui, "open", tr("Open")));
  if (!is_scene_on_show(ui)) return;
  if (way_to_save(ui, "save", tr("Save"), tr("Save the scene as a file (Ctrl+S)")))
    ui.workspace.save_scene();
  show_export_menu(ui, bar_button(ui, "export", tr("Export")));
}

void TopBar::show_overflow_menu(Ui& ui) {
  bool opens_files = false;
  bool opens_exports = false;
  bool opens_languages = false;
  if (begin_menu("menu", way_to_save(ui, "menu", tr("Menu")), 200)) {
    if (menu_entry(ui, "examples", tr("Examples"))) ui.gallery = Shelf::examples;
    if (menu_entry(ui, "lessons", tr("Lessons"))) ui.gallery = Shelf::lessons;
    opens_files = menu_entry(ui, "open", tr("Open…"));
    if (is_scene_on_show(ui)) {
      if (menu_entry(ui, "save", tr("Save"))) ui.workspace.save_scene();
      opens_exports = menu_entry(ui, "export", tr("Export…"));
      if (menu_entry(ui, "present", tr("Present"))) ui.present(true);
    }
    opens_languages = menu_entry(ui, "language", tr("Language…"));
    if (menu_entry(ui, "theme", other_theme_title(ui))) switch_theme(ui);
    if (menu_entry(ui, "help", tr("Help"))) ui.show_help = true;
    end_menu();
  }
  show_open_menu(ui, opens_files);
  show_export_menu(ui, opens_exports);
  show_language_menu(ui, opens_languages);
}

void TopBar::show_open_menu(Ui& ui, bool opens) {
  if (opens) recent_ = ui.workspace.recent_work();
  if (!begin_menu("open", opens, 320)) return;
  if (menu_entry(ui, "open-file", tr("Scene, lesson, table or drawing…"), tr("Ctrl+O")))
    ui.workspace.host().choose_file();
  if (menu_entry(ui, "new", tr("New empty scene"))) ui.workspace.open({});
  if (!recent_.empty()) menu_heading(ui, tr("Autosaved"));
  for (int i = 0; i < count_of(recent_); ++i) {
    const RecentWork& work = recent_[i];
    const std::string aside =
        work.slot.origin == Origin::link ? tr("from a link, {}", work.age) : work.age;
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
                                   .text = tr("Share"),
                                   .look = ButtonLook::primary,
                                   .width = ImGui::GetContentRegionAvail().x});
  const bool has_link =
      clicked && workspace.attempt(copy_link, tr("The lesson cannot be shared yet"));
  if (!begin_menu("share", has_link, 380, true)) return;
  ImGui::SetCursorPos({panel_padding, 14});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {6, 8});
  ImGui::BeginChild("contents", {ImGui::GetWindowWidth() - 2 * panel_padding, 0},
                    ImGuiChildFlags_AutoResizeY | ImGuiChildFlags_AlwaysAutoResize);
  paragraph(ui, has_copied_frame_ ? tr("Frame copied") : tr("Link copied"), ui.theme->text,
            TextStyle::bold);
  paragraph(ui,
            has_copied_frame_       ? tr("Paste it into a course page’s HTML.")
            : !is_scene_on_show(ui) ? tr("It opens this set of exercises, with nobody’s answers.")
            : workspace.draft()     ? tr("It holds the whole lesson. Nothing is uploaded.")
            : workspace.lesson()    ? tr("It opens this lesson, at this page.")
            : lacks_picture(ui)
                ? tr("It holds the rest of the scene. Nothing is uploaded.")
                : tr("It holds the whole scene, with u and the step. Nothing is uploaded."),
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
              address.empty()
                  ? tr("Batten is running on your own machine, so others cannot open this address. "
                       "If it is also on a public site, give that address:")
                  : tr("Links point to this public address:"),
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
                  .text = tr("Copy as a frame for a course page"),
                  .width = shared_width(1)})) {
    workspace.host().copy_text(frame_snippet(
        link_, is_scene_on_show(ui) ? shown_text(ui.editor.scene().title) : tr("Exercises")));
    has_copied_frame_ = true;
  }
  space(2);
  ImGui::EndChild();
  ImGui::PopStyleVar();
  end_menu();
}

}  // namespace batten
