#include "app/panels/language_menu.hpp"

#include "app/widgets/menus.hpp"
#include "app/widgets/widgets.hpp"
#include "spline/messages.hpp"
#include "text/language/language.hpp"

namespace batten {

void show_language_menu(Ui& ui, bool opens) {
  constexpr float width = 220;
  if (!begin_menu("language", opens, width, last_item_box().right > width)) return;
  menu_heading(ui, tr("Language"));
  for (const Language& language : ui.workspace.host().languages()) {
    if (menu_entry(ui, "language:" + language.code, language.name, "",
                   language.code == language_code()))
      ui.workspace.choose_language(language.code);
  }
  menu_rule(ui);
  space(4);
  ImGui::SetCursorPosX(12);
  if (bool has_comma = has_decimal_comma();
      checkbox(ui, "decimal-comma", tr("Decimal comma"), has_comma))
    ui.workspace.choose_decimal_comma(has_comma);
  tooltip(ui, tr("Write a point as {}, and not as {}", "(0,5; 2)", "(0.5, 2)"));
  space(4);
  end_menu();
}

}  // namespace batten
