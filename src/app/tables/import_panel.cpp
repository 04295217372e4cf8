#include "app/tables/import_panel.hpp"

#include "app/tables/line_uses.hpp"
#include "app/tables/table_choice_form.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "scene/item_names.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr float grid_tools_height = 42;
constexpr float import_title_height = 50;

void show_sheets(Ui& ui, const WaitingTable& table, NewChoices& chosen) {
  std::vector<std::string> names = table.source.sheet_names();
  if (names.size() < 2) return;
  names.resize(std::min<size_t>(names.size(), 200));
  std::vector<std::string> titles(names.size());
  for (size_t i = 0; i < names.size(); ++i) titles[i] = shortened(names[i], 30);
  const std::string current =
      titles[std::clamp(table.source.sheet_index(), 0, count_of(names) - 1)];
  if (const auto picked =
          dropdown(ui, "sheet", current, titles, std::min(shared_width(4), 170.0F), 28))
    chosen = TableChoices{.sheet = names[*picked]};
  ImGui::SameLine();
}

void paint_legend(const Ui& ui, const WaitingTable& table, const Rect& room) {
  const bool is_matrix = table.source.layout() == OffsetLayout::matrix;
  std::vector<std::pair<LineUse, const char*>> entries{
      {LineUse::data, tr("Data")}, {LineUse::labels, is_matrix ? tr("Labels") : tr("Header")}};
  if (is_matrix)
    entries.insert(entries.end(), {{LineUse::positions, tr("Positions")},
                                   {LineUse::heights, tr("Deck, chine, keel")}});
  double x = room.left;
  const double y = room.centre().y();
  const auto fits = [&](const char* text) {
    return x + 18 + ui.fonts.width(text, TextStyle::small) < room.right;
  };
  for (const auto& [use, title] : entries) {
    if (!fits(title)) return;
    paint_box({x, y - 6, x + 12, y + 6}, use_colour(*ui.theme, use), ui.theme->border, 3);
    paint_label(ui, {title, {x + 16, y}, ui.theme->muted, TextStyle::small, Align::left});
    x += 28 + ui.fonts.width(title, TextStyle::small);
  }
  const char* hint = tr("Drag over the cells to read; click one to mend it.");
  if (fits(hint))
    paint_label(ui, {hint, {room.right, y}, ui.theme->muted, TextStyle::small, Align::right});
}

void show_grid_tools(Ui& ui, const WaitingTable& table, NewChoices& chosen) {
  show_sheets(ui, table, chosen);
  const SheetChoices& cells = table.choices.cells;
  const std::string range = range_name(cells.range);
  const auto range_of = [](const std::string& text) {
    return trimmed(text).empty() ? CellRange{} : parse_range(text);
  };
  if (const auto typed = settled_field(ui, {.id = "range",
                                            .shown = range.empty() ? tr("All cells") : range,
                                            .exact = [&] { return std::string(range); },
                                            .apply = range_of,
                                            .width = 86,
                                            .height = 28}))
    chosen.emplace(choices_to_change(table)).cells.range = range_of(*typed);
  ImGui::SameLine();
  const std::optional<RawOffsets>& raw = table.source.offsets();
  const char* tip = !raw || !raw->is_matrix ? tr("Read its rows as columns")
                    : raw->stations_across  ? tr("Each column is now a station")
                                            : tr("Each row is now a station");
  if (button(ui, {.id = "transpose",
                  .text = tr("Transpose"),
                  .look = cells.is_transposed ? ButtonLook::chosen : ButtonLook::outlined,
                  .height = 28,
                  .tip = tip})) {
    chosen = choices_to_change(table).with_columns("");
    chosen->cells.is_transposed = !cells.is_transposed;
    if (table.source.layout() != OffsetLayout::matrix) chosen->cells.forget_uses();
  }
  ImGui::SameLine();
  if (cells != SheetChoices{}) {
    if (button(ui,
               {.id = "reset-cells",
                .text = tr("Reset"),
                .look = ButtonLook::quiet,
                .height = 28,
                .tip = tr("Forget the range, the mended cells, and what rows and columns are")}))
      chosen.emplace(table.choices).cells = {};
    ImGui::SameLine();
  }
  ImGui::Dummy({std::max(shared_width(1), 1.0F), 28});
  paint_legend(ui, table, last_item_box().grown(-6));
}

/// Returns whether the table is to be kept, once the user has said.
std::optional<bool> show_title_row(Ui& ui, const WaitingTable& table) {
  ImGui::Dummy({std::max(shared_width(1) - 144, 10.0F), 28});
  const Rect room = last_item_box();
  paint_label(ui, {fitted_text(ui, shown_text(table.file_name), TextStyle::bold, room.width()),
                   {room.left, room.centre().y()},
                   ui.theme->text,
                   TextStyle::bold,
                   Align::left});
  ImGui::SameLine();
  const bool cancelled =
      button(ui, {.id = "cancel-import", .text = tr("Cancel"), .width = 68, .height = 28});
  ImGui::SameLine();
  const bool has_keys =
      !ui.was_typing && !ui.focus.is_shown() && !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
  const bool is_in = table.before.has_value();
  if (button(ui, {.id = "keep-import",
                  .text = tr("Keep"),
                  .look = ButtonLook::primary,
                  .width = 62,
                  .height = 28,
                  .enabled = is_in}) ||
      (is_in && has_keys && ImGui::IsKeyPressed(ImGuiKey_Enter, false)))
    return true;
  // Escape must not throw away what the user has told of a table that is still not read.
  const bool is_untouched = !is_in && table.reading == table.number + 1;
  return cancelled || (is_untouched && has_keys && ImGui::IsKeyPressed(ImGuiKey_Escape, false))
             ? std::optional(false)
             : std::nullopt;
}

}  // namespace

std::optional<Pixel> ImportPanel::table_size(const Ui& ui) {
  const WaitingTable* table = ui.workspace.imports().waiting();
  if (!table) return std::nullopt;
  grid_.follow(ui, *table);
  return grid_.whole_size() + Pixel(0, grid_tools_height);
}

void ImportPanel::paint_veil(const Ui& ui, const Rect& canvas) {
  const WaitingTable* table = ui.workspace.imports().waiting();
  if (!table || table->before) return;
  ImGui::PushClipRect(to_imgui(canvas.left, canvas.top), to_imgui(canvas.right, canvas.bottom),
                      false);
  paint_box(canvas, ui.theme->canvas.faded(0.9), {}, 0);
  paint_label(ui, {tr("The result will show here once the table is read."), canvas.centre(),
                   ui.theme->text, TextStyle::body, Align::centre});
  ImGui::PopClipRect();
}

void ImportPanel::show(Ui& ui, const Rect& grid_box, const Rect& choices_box) {
  constexpr ImGuiWindowFlags unscrolled =
      ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse;
  Imports& imports = ui.workspace.imports();
  if (!table_size(ui)) return;
  const WaitingTable& table = *imports.waiting();
  NewChoices chosen;
  begin_panel("table", grid_box, ui.theme->canvas, {8, 7}, unscrolled);
  show_grid_tools(ui, table, chosen);
  grid_.show(ui, table,
             {grid_box.left, grid_box.top + grid_tools_height, grid_box.right, grid_box.bottom},
             chosen);
  ImGui::End();
  const double title_end = choices_box.top + import_title_height;
  begin_panel("import", {choices_box.left, choices_box.top, choices_box.right, title_end},
              ui.theme->panel, {panel_padding, 12}, unscrolled);
  const std::optional<bool> answer = show_title_row(ui, table);
  ImGui::End();
  begin_panel("table choices", {choices_box.left, title_end, choices_box.right, choices_box.bottom},
              ui.theme->panel, {panel_padding, 4});
  show_table_choices(ui, table, chosen);
  ImGui::End();
  if (answer) {
    *answer ? imports.keep() : imports.cancel();
  } else if (chosen) {
    ui.attempt([&] { imports.choose(*chosen); });
    ui.workspace.host().announce(imports.waiting()->outcome(), false);
  }
}

}  // namespace batten
