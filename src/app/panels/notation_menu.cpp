#include "app/panels/notation_menu.hpp"

#include "app/widgets/menus.hpp"
#include "app/widgets/widgets.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

void notation_switch(Ui& ui, const char* id, const char* title, const char* tip, bool& is_on) {
  space(4);
  ImGui::SetCursorPosX(12);
  checkbox(ui, id, title, is_on);
  tooltip(ui, tip);
  space(3);
}

}  // namespace

void show_notation_choices(Ui& ui) {
  Notation notation = ui.editor.notation;
  bool from_one = notation.first_index == 1;
  menu_heading(ui, tr("Notation"));
  notation_switch(ui, "exact", tr("Exact fractions"),
                  tr("Work the steps in fractions, where the inputs are exact"), notation.exact);
  notation_switch(ui, "by-order", tr("Order, not degree"),
                  tr("Name functions by their order k = p + 1"), notation.by_order);
  notation_switch(ui, "from-one", tr("Count from 1"),
                  tr("The first point is P₁, and the first knot u₁"), from_one);
  notation.first_index = from_one ? 1 : 0;
  if (notation != ui.editor.notation) ui.workspace.choose_notation(notation);
}

}  // namespace batten
