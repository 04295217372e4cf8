#pragma once

#include "app/editing/list_rows.hpp"
#include "app/ui.hpp"

namespace batten {

/// The scene's items, at the top of the inspector. No row has a control that deletes, so no stray
/// click on one can.
class SceneList {
 public:
  void show(Ui& ui);

 private:
  void refresh_rows(const Scene& scene);
  void show_search(Ui& ui);
  void show_rows(Ui& ui);
  void show_row(Ui& ui, int place, float height);
  void show_lead(Ui& ui, const ListRow& row, const Rect& box);
  void select_row(Editor& editor, int place);
  /// Draws where the dragged rows would go, and puts them there when they are let go.
  void follow_drag(Ui& ui, double top, float row_height);

  std::string search_;
  std::set<std::string> folded_;
  bool is_tall_ = false;
  bool is_dragging_ = false;
  /// The item that a Shift-click selects from.
  int anchor_ = 0;
  std::vector<ListRow> rows_;
  /// What `rows_` were made from. Unset if they are out of date.
  std::optional<std::vector<Item>> listed_;
};

}  // namespace batten
