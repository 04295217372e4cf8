#include "app/panels/dialogs.hpp"

#include <imgui_internal.h>

#include "app/panels/figure_export.hpp"
#include "app/widgets/form_rows.hpp"
#include "app/widgets/widgets.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

struct HelpEntry {
  const char* how;
  /// Null for a heading.
  const char* what = nullptr;
};

constexpr std::array<HelpEntry, 26> pointer_help{{
    {tr_later("Points")},
    {tr_later("Drag"), tr_later("Move; Shift keeps it level, Alt unsnapped")},
    {tr_later("Double-click"), tr_later("Add a point; on the polygon, insert one")},
    {tr_later("Shift-click"), tr_later("Select several, to move, turn or scale")},
    {tr_later("Shift-drag"), tr_later("Select all in a box")},
    {tr_later("Drag the ring"), tr_later("Change the point’s weight")},
    {tr_later("Items")},
    {tr_later("Ctrl+drag"), tr_later("Pull the curve; elsewhere, select in a box")},
    {tr_later("Ctrl-click"), tr_later("Select several, to move, join or delete")},
    {tr_later("Right-click"), tr_later("A menu; or rest a finger")},
    {tr_later("Knots and u")},
    {tr_later("Drag a knot"), tr_later("Move it; it snaps onto its neighbour")},
    {tr_later("Drag a pile"), tr_later("Pull one knot off; with Shift, move all")},
    {tr_later("Drag the plot"), tr_later("Move u; or drag along the curve")},
    {tr_later("Click a surface"), tr_later("Move (u, v); or drag its dot")},
    {tr_later("View")},
    {tr_later("Drag"), tr_later("Pan, or orbit a view of space")},
    {tr_later("Right-drag"), tr_later("Pan")},
    {tr_later("Scroll"), tr_later("Zoom")},
    {tr_later("Touch")},
    {tr_later("One finger"), tr_later("As the pointer; double-tap to add")},
    {tr_later("Two fingers"), tr_later("Pinch to zoom, and move to pan")},
    {tr_later("Tap a field"), tr_later("Type in it")},
    {tr_later("Your own points")},
    {tr_later("Drop or paste"), tr_later("A table, offsets, DXF, IGES, SVG or a scene")},
    {tr_later("Type"), tr_later("Numbers, or 1/3, 2^3, √2/2, π and 45°")},
}};

constexpr std::array<HelpEntry, 26> key_help{{
    {tr_later("Step keys")},
    {tr_later("Space"), tr_later("Play or pause")},
    {tr_later(", and ."), tr_later("Back and next; also Page Up and Down")},
    {tr_later("← and →"), tr_later("The same, with no point selected")},
    {tr_later("Home, End"), tr_later("First and last step")},
    {tr_later("< and >"), tr_later("Slower and faster")},
    {"S", tr_later("Sweep u over the domain")},
    {tr_later("[ and ]"), tr_later("Move u; { and } move v")},
    {tr_later("Editing keys")},
    {tr_later("N, Shift+N"), tr_later("Select the next or the previous point")},
    {tr_later("Ctrl+A, Esc"), tr_later("Select all, or none")},
    {tr_later("Arrows"), tr_later("Nudge; with Shift, ten times as far")},
    {tr_later("W, Shift+W"), tr_later("More weight, or less")},
    {"R, C", tr_later("Select a net’s whole row, or column")},
    {tr_later("I, Delete"), tr_later("Insert a point, or delete")},
    {tr_later("Ctrl+C, X, V"), tr_later("Copy, cut and paste points, or else items")},
    {tr_later("Ctrl+D"), tr_later("Duplicate the selected items")},
    {"M", tr_later("The menu of what is selected")},
    {tr_later("Ctrl+O, S"), tr_later("Open a file, or save the scene")},
    {tr_later("Ctrl+Z"), tr_later("Undo; with Shift, redo")},
    {tr_later("View keys")},
    {"F, +, −", tr_later("Fit, zoom in, zoom out")},
    {"G", tr_later("Snap to the grid")},
    {"P", tr_later("Present, full screen")},
    {tr_later("Tab"), tr_later("Go through the controls; Enter presses")},
    {tr_later("Esc"), tr_later("Back from the controls to the canvas")},
}};

void show_help_column(Ui& ui, const char* id, std::span<const HelpEntry> entries, float width) {
  ImGui::BeginChild(id, {width, 0}, ImGuiChildFlags_AutoResizeY | ImGuiChildFlags_AlwaysAutoResize);
  float key_width = 108;
  for (const auto& [how, what] : entries) {
    if (what) key_width = width_for(ui, tr(how), key_width, 8);
  }
  for (const auto& [how, what] : entries) {
    if (!what) {
      heading(ui, tr(how));
      continue;
    }
    ImGui::Dummy({key_width, 17});
    const Rect row = last_item_box();
    paint_label(
        ui,
        {tr(how), {row.left, row.centre().y()}, ui.theme->text, TextStyle::medium, Align::left});
    ImGui::SameLine(0, 0);
    paragraph(ui, tr(what), ui.theme->muted, TextStyle::caption);
  }
  ImGui::EndChild();
}

void show_help(Ui& ui) {
  const float column_width = std::clamp(ImGui::GetIO().DisplaySize.x / 2 - 60, 372.0F, 420.0F);
  if (!begin_dialog("help", ui.show_help, 2 * column_width + 74)) return;
  if (dialog_title(ui, tr("Gestures and keys"))) ui.show_help = false;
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
                     .tip = tr("Close (Esc)")}) ||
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
  bool is_done = button(ui, {.id = "cancel", .text = tr("Cancel"), .width = half}) ||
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
