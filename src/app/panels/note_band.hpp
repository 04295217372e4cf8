#pragma once

#include "app/ui.hpp"

namespace batten {

/// The scene's note, over the canvas.
class NoteBand {
 public:
  /// 0 if there is nothing to show.
  double height(const Ui& ui, double width) const;
  void show(Ui& ui, const Rect& box);

 private:
  std::string dismissed_note_;
};

}  // namespace batten
