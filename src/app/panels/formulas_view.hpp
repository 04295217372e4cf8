#pragma once

#include <map>

#include "app/ui.hpp"
#include "scene/formulas.hpp"

namespace batten {

/// The selected item's polynomials, a block for each span, with the span that holds u marked.
class FormulasView {
 public:
  /// Its buttons continue the current row, and the list fills `box`.
  void show(Ui& ui, const Rect& box);

 private:
  void show_options(Ui& ui);
  void show_list(Ui& ui);
  /// Returns the width that it needs.
  double show_block(Ui& ui, int span, const Rect& box, bool is_last);

  /// Those that `pieces_` were made with.
  FormulaOptions options_;
  /// Only the spans in view are worked out, and they are kept until the item changes.
  std::optional<Item> item_;
  std::shared_ptr<const Solution> solution_;
  std::vector<int> spans_;
  std::map<int, Piece> pieces_;
  /// Where the current span's block was in the list, which a new degree or knot moves.
  double followed_top_ = -1;
};

}  // namespace batten
