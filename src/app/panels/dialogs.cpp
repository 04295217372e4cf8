#include "app/panels/dialogs.hpp"

#include <imgui_internal.h>

#include "app/panels/figure_export.hpp"
#include "app/widgets/form_rows.hpp"
#include "app/widgets/widgets.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

struct HelpEntry {
  const char* how;
  /// Null for a heading.
  const char* what = nullptr;
};

constexpr std::array<HelpEntry, 26> pointer_help{{
    {"Points"},
    {"Drag", "Move; Shift keeps it level, Alt unsnapped"},
    {"Double-click", "Add a point; on the polygon, insert one"},
    {"Shift-click", "Select several, to move, turn or scale"},
    {"Shift-drag", "Select all in a box"},
    {"Drag the ring", "Change the point’s weight"},
    {"Items"},
    {"Ctrl+drag", "Pull the curve; elsewhere, select in a box"},
    {"Ctrl-click", "Select several, to move, join or delete"},
    {"Right-click", "A menu; or rest a finger"},
    {"Knots and u"},
    {"Drag a knot", "Move it; it snaps onto its neighbour"},
    {"Drag a pile", "Pull one knot off; with Shift, move all"},
    {"Drag the plot", "Move u; or drag along the curve"},
    {"Click a surface", "Move (u, v); or drag its dot"},
    {"View"},
    {"Drag", "Pan, or orbit a view of space"},
    {"Right-drag", "Pan"},
    {"Scroll", "Zoom"},
    {"Touch"},
    {"One finger", "As the pointer; double-tap to add"},
    {"Two fingers", "Pinch to zoom, and move to pan"},
    {"Tap a field", "Type in it"},
    {"Your own points"},
    {"Drop or paste", "A table, offsets, DXF, IGES, SVG or a scene"},
    {"Type", "Numbers, or 1/3, 2^3, √2/2, π and 45°"},
}};

constexpr std::array<HelpEntry, 26> key_help{{
    {"Step keys"},
    {"Space", "Play or pause"},
    {", and .", "Back and next; also Page Up and Down"},
    {"← and →", "The same, with no point selected"},
    {"Home, End", "First and last step"},
    {"< and >", "Slower and faster"},
    {"S", "Sweep u over the domain"},
    {"[ and ]", "Move u; { and } move v"},
    {"Editing keys"},
    {"N, Shift+N", "Select the next or the previous point"},
    {"Ctrl+A, Esc", "Select all, or none"},
    {"Arrows", "Nudge; with Shift, ten times as far"},
    {"W, Shift+W", "More weight, or less"},
    {"R, C", "Select a net’s whole row, or column"},
    {"I, Delete", "Insert a point, or delete"},
    {"Ctrl+C, X, V", "Copy, cut and paste points, or else items"},
    {"Ctrl+D", "Duplicate the selected items"},
    {"M", "The menu of what is selected"},
    {"Ctrl+O, S", "Open a file, or save the scene"},
    {"Ctrl+Z", "Undo; with Shift, redo"},
    {"View keys"},
    {"F, +, −", "Fit, zoom in, zoom out"},
    {"G", "Snap to the grid"},
    {"P", "Present, full screen"},
    {"Tab", "Go through the controls; Enter presses"},
    {"Esc", "Back from the controls to the canvas"},
}};

void show_help_column(Ui& ui, const char* id, std::span<const HelpEntry> entries, float width) {
  ImGui::BeginChild(id, {width, 0}, ImGuiChildFlags_AutoResizeY | ImGuiChildFlags_AlwaysAutoResize);
  for (const auto& [how, what] : entries) {
    if (!what) {
      heading(ui, how);
      continue;
    }
    ImGui::Dummy({108, 17});
    const Rect row = last_item_box();
    paint_label(
        ui, {how, {row.left, row.centre().y()}, ui.theme->text, TextStyle::medium, Align::left});
    ImGui::SameLine(0, 0);
    paragraph(ui, what, ui.theme->muted, TextStyle::caption);
  }
  ImGui::EndChild();
}

void show_help(Ui& ui) {
  constexpr float column_width = 372;
  if (!begin_dialog("help", ui.show_help, 2 * column_width + 74)) return;
  if (dialog_title(ui, "Gestures and keys")) ui.show_help = false;
  const bool side_by_side = ImGui::GetContentRegionAvail().x > 2 * column_width;
  const float width = shared_width(side_by_side ? 2 : 1);
  show_help_column(ui, "pointer", pointer_help, width);
  if (side_by_side) ImGui::SameLine();
  show_help_column(ui, "keys", key_help, width);
  ImGui::EndPopup();
}

}  // namespace

bool begin_dialog(const char* name, bool open, float width) {
  if (open && !ImGui::IsPopupOpen(name)) ImGui::OpenPopup(name);
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  width = std::min(width, screen.x - 24);
  ImGui::SetNextWindowPos(screen / 2, ImGuiCond_Always, {0.5F, 0.5F});
  ImGui::SetNextWindowSizeConstraints({width, 0}, {width, screen.y - 24});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {22, 20});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 10);
  const bool shown = ImGui::BeginPopupModal(
      name, nullptr,
      ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_AlwaysAutoResize);
  ImGui::PopStyleVar(2);
  if (!shown) return false;
  ImGui::GetCurrentContext()->DimBgRatio = 1;  // The fade would stop part-way when frames do.
  if (open) return true;
  ImGui::CloseCurrentPopup();
  ImGui::EndPopup();
  return false;
}

bool dialog_title(Ui& ui, const std::string& title) {
  ImGui::Dummy({shared_width(1) - 36, control_height});
  const Rect row = last_item_box();
  paint_label(ui,
              {title, {row.left, row.centre().y()}, ui.theme->text, TextStyle::bold, Align::left});
  ImGui::SameLine();
  return button(ui, {.id = "close",
                     .look = ButtonLook::quiet,
                     .icon = Icon::cross,
                     .tip = "Close (Esc)"}) ||
         ImGui::IsKeyPressed(ImGuiKey_Escape);
}

std::optional<int> choice_row(Ui& ui, const std::string& id, const std::string& label,
                              const std::vector<std::string>& titles, int current) {
  row_label(ui, label, label_width + 10);
  const float width = shared_width(count_of(titles));
  std::optional<int> clicked;
  for (int i = 0; i < count_of(titles); ++i) {
    if (i > 0) ImGui::SameLine();
    if (button(ui, {.id = id + ":" + std::to_string(i),
                    .text = titles[i],
                    .look = i == current ? ButtonLook::chosen : ButtonLook::outlined,
                    .width = width}))
      clicked = i;
  }
  return clicked;
}

bool finish_dialog(Ui& ui, const std::string& title, std::string& problem,
                   const std::function<void()>& action) {
  if (!problem.empty()) paragraph(ui, problem, ui.theme->danger, TextStyle::caption);
  space(4);
  const float half = shared_width(2);
  const bool has_keys = !ui.was_typing && !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopupId);
  bool is_done = button(ui, {.id = "cancel", .text = "Cancel", .width = half}) ||
                 (has_keys && ImGui::IsKeyPressed(ImGuiKey_Escape, false));
  ImGui::SameLine();
  if (button(ui, {.id = "confirm", .text = title, .look = ButtonLook::primary, .width = half}) ||
      (has_keys && !ui.focus.is_shown() && ImGui::IsKeyPressed(ImGuiKey_Enter, false))) {
    try {
      action();
      is_done = true;
    } catch (const Error& error) {
      problem = as_sentence(error.what());
      ui.workspace.host().announce(problem, true);
    }
  }
  ImGui::EndPopup();
  return is_done;
}

void show_dialogs(Ui& ui) {
  show_help(ui);
  show_surface_form(ui);
  show_table_form(ui);
  show_series_form(ui);
}

}  // namespace batten
