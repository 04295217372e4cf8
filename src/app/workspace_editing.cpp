// What comes into the open scene without being a file of shapes: copied points and items, and a
// picture to trace.

#include "app/workspace.hpp"
#include "io/clipboard.hpp"
#include "scene/units.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"
#include "view/canvas/tracing.hpp"
#include "view/editor/item_commands.hpp"
#include "view/editor/shape_commands.hpp"

namespace batten {

void Workspace::ask_for_paste() {
  if (!host_.ask_for_paste()) open_pasted(host_.clipboard_text());
}

bool Workspace::paste_copied(std::string_view text) {
  if (exercise_desk_.is_open()) return false;
  bool is_taken = true;
  const auto paste = [&] {
    if (std::optional<Scene> copied = items_from_clipboard(text)) {
      const std::string units = editor_.scene().units;
      const double factor = conversion_factor(copied->units, units);
      for (Item& item : copied->items) item = scaled(item, factor);
      paste_items(editor_, std::move(copied->items));
      if (factor != 1) tell({tr("Converted from {} to this scene’s {}.", copied->units, units)});
      return;
    }
    if (std::vector<Item> curves = curves_from_item_table(text); !curves.empty()) {
      paste_items(editor_, std::move(curves));
      return tell(
          {tr("Each item’s points have become a curve. The table holds no degrees or knots, so the "
              "shapes may differ; Copy keeps those.")});
    }
    // With no points selected, several rows are a table like any other, and make a new item.
    const std::string_view rows = trimmed(text);
    const bool is_for_subject =
        !editor_.selected_points.empty() ||
        (editor_.subject() && editor_.subject()->points() && rows.find('\n') == rows.rfind('\n'));
    const auto points = is_for_subject ? points_from_clipboard(text) : std::nullopt;
    is_taken = points.has_value();
    if (points) paste_points(editor_, *points);
  };
  attempt(paste, tr("This cannot be pasted"));
  return is_taken;
}

bool Workspace::open_picture(const std::string& name, std::string_view bytes) {
  if (!is_picture(bytes)) return false;
  const auto trace = [&] {
    const auto [file, is_reduced] = picture_to_keep(bytes);
    close_exercises();
    add_picture(editor_, file);
    tell({is_reduced
              ? tr("The picture is behind the canvas. It was large, so it is kept as a JPEG of {} "
                   "× {} pixels.",
                   file->width(), file->height())
              : tr("The picture is behind the canvas. Scale it by two points, and trace it.")});
  };
  attempt(trace, shortened(name, 60));
  return true;
}

}  // namespace batten
