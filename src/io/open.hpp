#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/table.hpp"
#include "scene/view_state.hpp"

namespace batten {

struct Opened {
  Document document;
  /// A scene replaces what is open; the items of any other format join it.
  bool is_scene = false;
  /// What was skipped or assumed.
  std::vector<std::string> notes;
};

/// Reads a scene, a share link, or a table of control points, which becomes a clamped cubic named
/// after the file. The contents decide which it is. Throws `Error` or `AmbiguousTable`.
Opened open_bytes(std::string_view file_name, std::string_view bytes,
                  const TableChoices& choices = {});

}  // namespace batten
