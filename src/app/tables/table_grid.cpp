#include "app/tables/table_grid.hpp"

#include <fmt/format.h>
#include <imgui_internal.h>

#include <numeric>
#include <utility>

#include "app/tables/line_uses.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "batten/limits.hpp"
#include "io/grid/sheet_part.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr double grid_row_height = 22;
constexpr double grid_head_height = 24;
constexpr double grid_head_width = 104;
constexpr double grid_bar_width = 14;
constexpr int most_measured_lines = 100;

/// A long number is rounded, where a word would be cut short.
std::string text_for_cell(const std::string& text) {
  const InEnglish as_its_file_has_it;
  const std::optional<double> number = text.size() > 9 ? parse_decimal(text) : std::nullopt;
  return number && is_usable(*number) ? rounded_text(*number, 6) : shortened(text, 60);
}

int row_of_line(const Sheet& sheet, int line) {
  const auto found = std::partition_point(sheet.rows.begin(), sheet.rows.end(),
                                          [&](const SheetRow& row) { return row.line < line; });
  return static_cast<int>(found - sheet.rows.begin());
}

bool area_over(Ui& ui, const std::string& id, const Rect& box, const std::string& name = "") {
  ImGui::SetCursorScreenPos(to_imgui(box.left, box.top));
  return hit_area(ui, id, to_imgui(box.width(), box.height()), name);
}

/// Moves `position`, which runs from 0 to `most`, with `shown` more in view.
void scroll_bar(Ui& ui, const Rect& track, int axis, double& position, double most, double shown) {
  if (most <= 0) return;
  area_over(ui, axis == 0 ? "scroll:columns" : "scroll:rows", track,
            axis == 0 ? tr("Columns, scroll bar") : tr("Rows, scroll bar"));
  const Interval along =
      axis == 0 ? Interval{track.left, track.right} : Interval{track.top, track.bottom};
  const double length =
      std::min(std::max(along.length() * shown / (most + shown), 28.0), along.length() / 1.2);
  const double room = along.length() - length;
  if (ImGui::IsItemActive())
    position = most * (to_pixel(ImGui::GetIO().MousePos)[axis] - along.from - length / 2) / room;
  if (ui.focus.is_on_last_item()) {
    if (ImGui::IsKeyPressed(axis == 0 ? ImGuiKey_LeftArrow : ImGuiKey_UpArrow)) position -= 1;
    if (ImGui::IsKeyPressed(axis == 0 ? ImGuiKey_RightArrow : ImGuiKey_DownArrow)) position += 1;
  }
  position = std::clamp(position, 0.0, most);
  const double start = along.from + room * position / most;
  const Rect thumb = axis == 0 ? Rect{start, track.top + 4, start + length, track.bottom - 3}
                               : Rect{track.left + 4, start, track.right - 3, start + length};
  paint_box(thumb, ImGui::IsItemHovered() ? ui.theme->muted : ui.theme->faint, {}, 4);
}

void show_line_head(Ui& ui, const WaitingTable& table, GridLine line, const Rect& box,
                    NewChoices& chosen) {
  const Theme& theme = *ui.theme;
  const std::string id = fmt::format("{}-{}", line.is_row ? "row" : "column", line.index);
  const std::string name = line.is_row ? std::to_string(line.index) : column_letters(line.index);
  const std::string tag = use_tag(table, line);
  const bool clicked = area_over(
      ui, "button:" + id, box,
      line.is_row ? tr("Row {} {}, menu", name, tag) : tr("Column {} {}, menu", name, tag));
  const bool is_hovered = ImGui::IsItemHovered();
  paint_box(box, is_hovered ? theme.border : theme.panel, {}, 0);
  const double y = box.centre().y();
  const double name_start = box.left + (line.is_row ? 9 : 6);
  const double name_end = name_start + ui.fonts.width(name, TextStyle::small);
  const bool has_chevron = tag.empty() ? !line.is_row || is_hovered : tag.size() == 1;
  const double tag_end = box.right - (has_chevron ? 20 : 5);
  paint_label(ui, {name, {name_start, y}, theme.muted, TextStyle::small, Align::left});
  paint_label(ui, {fitted_text(ui, tag, TextStyle::small_bold, tag_end - name_end - 4),
                   {tag_end, y},
                   theme.accent,
                   TextStyle::small_bold,
                   Align::right});
  if (has_chevron) paint_icon(Icon::chevron, {box.right - 11, y}, theme.faint);
  if (!begin_menu(id, clicked, table.source.role() == TableRole::hull ? 320 : 170)) return;
  const std::vector<LineOffer> offers = line_offers(table, line);
  for (size_t i = 0; i < offers.size(); ++i) {
    if (menu_entry(ui, fmt::format("{}:{}", id, i), offers[i].title, "",
                   offers[i].use == shown_use(table, line) &&
                       (offers[i].use != LineUse::skip || !tag.empty())))
      chosen = with_line_use(table, line, offers[i].use);
  }
  end_menu();
}

}  // namespace

std::string text_in_cell(const WaitingTable& table, CellAt cell) {
  const std::map<CellAt, std::string>& mended = table.choices.cells.mended;
  const auto found = mended.find(cell);
  return found == mended.end() ? std::string(text_at(table.source.sheet(), cell)) : found->second;
}

TableChoices with_cell(const WaitingTable& table, CellAt cell, std::string_view text) {
  TableChoices choices = choices_to_change(table);
  choices.cells.mended[cell] = trimmed(text);
  if (trimmed(text) == text_at(table.source.sheet(), cell)) choices.cells.mended.erase(cell);
  return choices;
}

void TableGrid::follow(const Ui& ui, const WaitingTable& table) {
  if (std::exchange(reading_, table.reading) == table.reading) return;
  const Sheet& sheet = table.source.sheet();
  const std::pair now(table.number, table.source.sheet_index());
  if (std::exchange(table_and_sheet_, now) != now) scrolled_ = Pixel::Zero();
  pressed_ = edited_ = std::nullopt;
  row_count_ = count_of(sheet.rows);
  widths_.assign(width_of(sheet), 64);
  for (int column = 0; column < std::min(count_of(widths_), most_measured_lines); ++column) {
    double& width = widths_[column];
    width = std::max<double>(
        width, ui.fonts.width(use_tag(table, {false, column}), TextStyle::small_bold) + 32);
    for (const SheetRow& row :
         std::span(sheet.rows).first(std::min(row_count_, most_measured_lines))) {
      // A title runs on over the empty cells beside it.
      if (row.cells.size() == 1 && widths_.size() > 1) continue;
      const std::string text = text_for_cell(std::string(text_at(row, column)));
      width = std::max<double>(
          width, std::min(std::ceil(ui.fonts.width(text, TextStyle::caption)) + 14, 150.0F));
    }
  }
  whole_size_ = {std::accumulate(widths_.begin(), widths_.end(), grid_head_width + grid_bar_width),
                 grid_head_height + grid_bar_width + grid_row_height * row_count_ + 2};
  const std::set<CellAt>& suspects = table.source.marks().suspects;
  if (table.faulty_cell || !suspects.empty()) {
    const CellAt cell = table.faulty_cell ? *table.faulty_cell : *suspects.begin();
    sought_ = {row_of_line(sheet, cell.line), cell.column};
  }
}

int TableGrid::columns_that_fit(int first, int step) const {
  int count = 0;
  double room = cells_.width();
  for (int column = first; column >= 0 && column < count_of(widths_); column += step) {
    room -= widths_[column];
    if (room < 0) break;
    ++count;
  }
  return std::max(count, 1);
}

Rect TableGrid::box_of(Slot slot) const {
  const double left =
      std::accumulate(widths_.begin() + first_.column, widths_.begin() + slot.column, cells_.left);
  const double top = cells_.top + grid_row_height * (slot.row - first_.row);
  return {left, top, left + widths_[slot.column], top + grid_row_height};
}

TableGrid::Slot TableGrid::slot_at(const Pixel& at) const {
  const double rows =
      std::clamp((at.y() - cells_.top) / grid_row_height, 0.0, 1.0 * (last_.row - first_.row));
  Slot slot{first_.row + static_cast<int>(rows), first_.column};
  while (slot.column < last_.column && box_of(slot).right <= at.x()) ++slot.column;
  return slot;
}

void TableGrid::scroll(Ui& ui, const Rect& box) {
  const ImGuiIO& io = ImGui::GetIO();
  const int columns = count_of(widths_);
  const Pixel shown(columns_that_fit(columns - 1, -1),
                    std::max(std::floor(cells_.height() / grid_row_height), 1.0));
  const Pixel most = (Pixel(columns, row_count_) - shown).cwiseMax(0);
  if (ImGui::IsWindowHovered() && !edited_)
    scrolled_ -= io.KeyShift ? Pixel(io.MouseWheel + io.MouseWheelH, 0)
                             : Pixel(io.MouseWheelH, 3 * io.MouseWheel);
  if (pressed_) {
    // A drag past an edge brings more into view, the faster the further it goes.
    const Pixel at = to_pixel(io.MousePos);
    const Pixel inside(std::clamp(at.x(), cells_.left, cells_.right),
                       std::clamp(at.y(), cells_.top, cells_.bottom));
    if (ImGui::IsMousePosValid()) scrolled_ += (at - inside).cwiseProduct(Pixel(0.01, 0.06));
  }
  if (const std::optional<Slot> sought = std::exchange(sought_, std::nullopt)) {
    const Pixel at(sought->column, sought->row);
    for (int axis = 0; axis < 2; ++axis) {
      if (at[axis] < scrolled_[axis] || at[axis] >= scrolled_[axis] + shown[axis])
        scrolled_[axis] = at[axis] - std::floor(shown[axis] / 2);
    }
  }
  scroll_bar(ui, {cells_.left, cells_.bottom, cells_.right, box.bottom}, 0, scrolled_.x(), most.x(),
             shown.x());
  scroll_bar(ui, {cells_.right, cells_.top, box.right, cells_.bottom}, 1, scrolled_.y(), most.y(),
             shown.y());
  scrolled_ = scrolled_.cwiseMin(most).cwiseMax(0);
  first_ = {static_cast<int>(std::round(scrolled_.y())),
            static_cast<int>(std::round(scrolled_.x()))};
  last_ = {std::min(first_.row + static_cast<int>(shown.y()), row_count_) - 1,
           std::min(first_.column + columns_that_fit(first_.column, 1), columns - 1)};
}

void TableGrid::take_pointer(Ui& ui, const WaitingTable& table, NewChoices& chosen) {
  const auto cell_of = [&](Slot slot) {
    return CellAt{table.source.sheet().rows[slot.row].line, slot.column};
  };
  const Rect end = box_of(last_);
  area_over(ui, "grid", {cells_.left, cells_.top, std::min(end.right, cells_.right), end.bottom});
  if (ImGui::IsItemHovered()) ImGui::SetMouseCursor(ImGuiMouseCursor_Arrow);
  const Slot under = slot_at(to_pixel(ImGui::GetIO().MousePos));
  const std::string text = text_in_cell(table, cell_of(under));
  if (ui.fonts.width(text, TextStyle::caption) > widths_[under.column] - 12 && !edited_)
    tooltip(ui, shortened(text, 300));
  if (ImGui::IsItemActivated()) pressed_ = under;
  if (ImGui::IsItemActive() && ImGui::IsMousePosValid()) reached_ = under;
  if (ImGui::IsItemActive() || !pressed_) return;
  const Slot start = *std::exchange(pressed_, std::nullopt);
  const CellRange& range = table.choices.cells.range;
  if (ImGui::GetIO().KeyShift || start != reached_) {
    // With Shift, the range keeps its first cell, so that its last can be scrolled to.
    chosen.emplace(choices_to_change(table)).cells.range = CellRange::spanning(
        ImGui::GetIO().KeyShift ? range.first : cell_of(start), cell_of(reached_));
  } else {
    edited_ = start;
    editor_waits_ = 0;
  }
}

void TableGrid::paint_cell(Ui& ui, const WaitingTable& table, Slot slot) const {
  const Theme& theme = *ui.theme;
  const SheetRow& row = table.source.sheet().rows[slot.row];
  const SheetMarks& marks = table.source.marks();
  const CellAt cell{row.line, slot.column};
  const Rect box = box_of(slot);
  const LineUse use =
      cell_use(shown_use(table, {true, cell.line}), shown_use(table, {false, cell.column}));
  const bool is_faulty = marks.faults.contains(cell);
  paint_box({box.left, box.top, box.right - 1, box.bottom - 1},
            is_faulty ? theme.danger.faded(0.22) : use_colour(theme, use), {}, 0);
  if (is_faulty || marks.suspects.contains(cell)) paint_box(box.grown(-1), {}, theme.danger, 3);
  if (cells_.contains(box.centre()))
    ui.targets.push_back({"cell:" + cell_name(cell), box.centre()});
  const std::string text = text_for_cell(text_in_cell(table, cell));
  const bool is_left_out = use == LineUse::skip && !is_faulty &&
                           (marks.has_rows() || table.choices.cells.range != CellRange{});
  const bool is_right = !text.empty() && is_number(replace_all(text, "−", "-"));
  const bool runs_on = !is_right && slot.column + 1 == count_of(row.cells) && use == LineUse::skip;
  const TextStyle style =
      table.choices.cells.mended.contains(cell) ? TextStyle::small_bold : TextStyle::caption;
  paint_label(
      ui, {fitted_text(ui, text, style,
                       (runs_on ? std::max(cells_.right, box.right) : box.right) - box.left - 11),
           {is_right ? box.right - 7 : box.left + 6, box.centre().y()},
           is_left_out ? theme.muted : theme.text,
           style,
           is_right ? Align::right : Align::left});
}

void TableGrid::paint_range(const Ui& ui, const WaitingTable& table) const {
  const Sheet& sheet = table.source.sheet();
  const CellRange& range = table.choices.cells.range;
  const bool is_dragged = pressed_ && *pressed_ != reached_;
  if (!is_dragged && range == CellRange{}) return;
  const Slot one =
      is_dragged ? *pressed_ : Slot{row_of_line(sheet, range.first.line), range.first.column};
  const Slot other =
      is_dragged ? reached_ : Slot{row_of_line(sheet, range.last.line + 1) - 1, range.last.column};
  const Slot from{std::max(std::min(one.row, other.row), first_.row),
                  std::max(std::min(one.column, other.column), first_.column)};
  const Slot to{std::min(std::max(one.row, other.row), last_.row),
                std::min(std::max(one.column, other.column), last_.column)};
  if (from.row > to.row || from.column > to.column) return;
  const Rect box{box_of(from).left, box_of(from).top, box_of(to).right, box_of(to).bottom};
  paint_box(box, ui.theme->accent.faded(is_dragged ? 0.1 : 0), ui.theme->accent, 0);
  paint_box(box.grown(-1), {}, ui.theme->accent, 0);
}

void TableGrid::show_editor(Ui& ui, const WaitingTable& table, NewChoices& chosen) {
  // Dear ImGui gives a field the keyboard a frame or two after it is asked to.
  constexpr int most_waits = 3;
  const Slot slot = edited_.value_or(first_);
  const bool is_in_view = slot.row >= first_.row && slot.row <= last_.row &&
                          slot.column >= first_.column && slot.column <= last_.column;
  if (editor_waits_ > most_waits || !is_in_view) edited_.reset();
  if (!edited_) return;
  const CellAt cell{table.source.sheet().rows[slot.row].line, slot.column};
  const Rect box = box_of(slot);
  const double width = std::max(box.width(), 96.0);
  ImGui::SetCursorScreenPos(to_imgui(std::min(box.left, cells_.right - width), box.top - 2));
  if (editor_waits_ == 0) {
    ImGui::ActivateItemByID(ImGui::GetID("##cell"));
    ImGui::GetCurrentContext()->NavNextActivateFlags = ImGuiActivateFlags_PreferInput;
  }
  const std::optional<std::string> typed = settled_field(ui, {.id = "cell",
                                                              .shown = text_in_cell(table, cell),
                                                              .width = static_cast<float>(width),
                                                              .height = grid_row_height + 4});
  editor_waits_ = ImGui::IsItemActive() ? most_waits : editor_waits_ + 1;
  if (typed) chosen = with_cell(table, cell, *typed);
}

void TableGrid::show(Ui& ui, const WaitingTable& table, const Rect& box, NewChoices& chosen) {
  const double head_width = box.width() < 480 ? 0.88 * grid_head_width : grid_head_width;
  cells_ = {box.left + head_width, box.top + grid_head_height, box.right - grid_bar_width,
            box.bottom - grid_bar_width};
  if (widths_.empty() || cells_.width() < 20 || cells_.height() < 10) return;
  scroll(ui, box);
  ImGui::PushClipRect(to_imgui(box.left, box.top), to_imgui(box.right, box.bottom), false);
  paint_box({box.left, box.top, box.right, cells_.top}, ui.theme->panel, {}, 0);
  ImGui::PopClipRect();
  ImGui::PushClipRect(to_imgui(box.left, box.top), to_imgui(cells_.right, cells_.bottom), false);
  for (int column = first_.column; column <= last_.column; ++column) {
    const Rect top = box_of({first_.row, column});
    show_line_head(ui, table, {false, column}, {top.left, box.top, top.right, cells_.top}, chosen);
    paint_rule({top.right - 1, box.top, top.right - 1, cells_.top}, ui.theme->border);
  }
  for (int row = first_.row; row <= last_.row; ++row) {
    const Rect first = box_of({row, first_.column});
    show_line_head(ui, table, {true, table.source.sheet().rows[row].line},
                   {box.left, first.top, cells_.left, first.bottom}, chosen);
    paint_rule({box.left, first.bottom - 1, box_of({row, last_.column}).right, first.bottom - 1},
               ui.theme->grid);
    for (int column = first_.column; column <= last_.column; ++column)
      paint_cell(ui, table, {row, column});
  }
  paint_range(ui, table);
  show_editor(ui, table, chosen);
  take_pointer(ui, table, chosen);
  ImGui::PopClipRect();
}

}  // namespace batten
