#pragma once

#include "draw/theme.hpp"

namespace batten {

/// A scene's canvas in little, with no text.
class Thumbnail {
 public:
  /// Its height over its width.
  static constexpr double aspect = 0.6;

  Thumbnail(Document document, const Look& look);

  Drawing in(const Rect& box) const;

 private:
  Drawing drawing_;
};

}  // namespace batten
