#include "app/editing/list_controls.hpp"

#include <fmt/format.h>

#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "scene/item_names.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"
#include "view/editor/item_commands.hpp"

namespace batten {
namespace {

constexpr float switch_width = 24;

struct RowSwitch {
  const char* id;
  bool ItemMarks::*flag;
  Icon icon_off;
  Icon icon_on;
  const char* to_turn_on;
  const char* to_turn_off;
};

/// From the right.
constexpr std::array row_switches{
    RowSwitch{"hide", &ItemMarks::is_hidden, Icon::eye, Icon::closed_eye, tr_later("Hide"),
              tr_later("Show it")},
    RowSwitch{"lock", &ItemMarks::is_locked, Icon::open_padlock, Icon::padlock, tr_later("Lock"),
              tr_later("Unlock")}};

bool is_on_for(const Scene& scene, const ListRow& row, bool ItemMarks::*flag) {
  return std::all_of(scene.items.begin() + row.first, scene.items.begin() + row.last + 1,
                     [&](const Item& item) { return item.marks().*flag; });
}

/// A file's items often differ only in the number at their ends, so that is kept.
std::string fitted_name(const Ui& ui, const std::string& name, TextStyle style, double width) {
  const size_t last_word = name.rfind(' ');
  if (ui.fonts.width(name, style) <= width || last_word == std::string::npos ||
      name.size() - last_word > 7)
    return fitted_text(ui, name, style, width);
  const std::string ending = name.substr(last_word);
  return fitted_text(ui, name.substr(0, last_word), style, width - ui.fonts.width(ending, style)) +
         ending;
}

void show_name_field(Ui& ui, const ListRow& row, TextField field) {
  Editor& editor = ui.editor;
  if (!row.is_group) {
    field.exact = [&] { return shown_text(editor.item()->name()); };
    field.apply = [&](const std::string& name) {
      Scene scene = editor.scene();
      scene.items[editor.selected()] = editor.item()->renamed(name);
      editor.preview(std::move(scene));
    };
    return text_field(ui, field);
  }
  field.id = "group-name";
  field.exact = [&] { return shown_text(editor.item()->marks().group); };
  if (const std::optional<std::string> name = settled_field(ui, field))
    mark_items(editor, index_run(row.first, row.last),
               [&](ItemMarks& marks) { marks.group = trimmed(*name); });
}

}  // namespace

void open_item_menu(Ui& ui, const Pixel& at) {
  ui.editor.selected_points.clear();
  ui.menu.open({MenuSubject::Kind::items}, at);
}

void show_list_heading(Ui& ui) {
  Editor& editor = ui.editor;
  const int count = count_of(editor.scene().items);
  heading(ui,
          count > 8 ? tr_count(count, "Scene, {} item", "Scene, {} items", count) : tr("Scene"));
  if (count == 0) return;
  const ImVec2 below = ImGui::GetCursorPos();
  const float right = ImGui::GetCursorScreenPos().x + ImGui::GetContentRegionAvail().x + 8;
  const double top = last_item_box().centre().y() - 13;
  const auto tool = [&](float place, const char* id, Icon icon, const char* tip) {
    ImGui::SetCursorScreenPos(to_imgui(right - 26 * place, top));
    return button(ui,
                  {.id = id, .look = ButtonLook::quiet, .icon = icon, .height = 26, .tip = tip});
  };
  if (tool(3, "duplicate", Icon::copy, tr("Duplicate (Ctrl+D)")))
    ui.attempt([&] { duplicate_items(editor); });
  if (tool(2, "delete-item", Icon::cross, tr("Delete"))) ui.attempt([&] { delete_items(editor); });
  if (tool(1, "item-menu", Icon::more, tr("More to do with it; or right-click")))
    open_item_menu(ui, {last_item_box().left, last_item_box().bottom});
  ImGui::SetCursorPos(below);
}

double show_row_switches(Ui& ui, const ListRow& row, const Rect& box, bool is_offered) {
  double end = box.right;
  for (double left = box.right; const RowSwitch& one : row_switches) {
    left -= switch_width;
    const bool is_on = is_on_for(ui.editor.scene(), row, one.flag);
    ImGui::SetCursorScreenPos(to_imgui(left, box.top));
    if (hit_area(ui, fmt::format("{}{}:{}", one.id, row.is_group ? "-group" : "", row.first),
                 to_imgui(switch_width, box.height())))
      mark_items(ui.editor, index_run(row.first, row.last),
                 [&](ItemMarks& marks) { marks.*one.flag = !is_on; });
    if (!is_on && !is_offered) continue;
    paint_icon(is_on ? one.icon_on : one.icon_off, last_item_box().centre(),
               is_on || ImGui::IsItemHovered() ? ui.theme->text : ui.theme->curve);
    tooltip(ui, tr(is_on ? one.to_turn_off : one.to_turn_on));
    end = left;
  }
  return end;
}

void show_row_name(Ui& ui, const ListRow& row, const Rect& box, bool is_selected) {
  const Editor& editor = ui.editor;
  const Scene& scene = editor.scene();
  const int count = row.last - row.first + 1;
  const std::string name = shown_name(scene, row);
  const TextStyle style = is_selected || row.is_group ? TextStyle::medium : TextStyle::body;
  const Colour colour = is_on_for(scene, row, &ItemMarks::is_hidden) ? ui.theme->curve
                        : is_selected                                ? ui.theme->accent
                                                                     : ui.theme->text;
  double room = box.width() - 4;
  if (row.is_group) {
    const std::string text = std::to_string(count);
    paint_label(
        ui,
        {text, {box.right - 6, box.centre().y()}, ui.theme->muted, TextStyle::small, Align::right});
    room -= ui.fonts.width(text, TextStyle::small) + 6;
  }
  // With a modifier, a click on the name changes the selection.
  const ImGuiIO& io = ImGui::GetIO();
  const bool is_choosing = (io.KeyCtrl || io.KeySuper || io.KeyShift || editor.picking.gathers) &&
                           !is_typing() && scene.items.size() > 1;
  if (!is_selected || count_of(editor.selected_items()) != count || is_choosing)
    return paint_label(ui, {fitted_name(ui, name, style, room - 4),
                            {box.left + 4, box.centre().y()},
                            colour,
                            style,
                            Align::left});
  // It leaves the rest of the row to be dragged by.
  const double wanted = std::max(ui.fonts.width(name, style) + 16.0, 70.0);
  ImGui::SetCursorScreenPos(to_imgui(box.left, box.top));
  show_name_field(ui, row,
                  {.id = "name",
                   .shown = fitted_name(ui, name, style, room - 8),
                   .width = static_cast<float>(std::min(wanted, room)),
                   .height = static_cast<float>(box.height()),
                   .bare = true,
                   .style = style,
                   .colour = colour,
                   .tip = tr("Click to rename")});
}

}  // namespace batten
