#pragma once

#include "view/pane.hpp"

namespace batten {

/// What a subdivision curve's scheme makes of one point at 1 among points at 0: that point's share
/// in those round it, at the item's level and in the limit.
class SharePane : public Pane {
 public:
  using Pane::Pane;

  Drawing draw() const override;
};

}  // namespace batten
