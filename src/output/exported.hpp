#pragma once

#include <string>
#include <vector>

namespace batten {

struct Exported {
  std::string bytes;
  /// What was left out, or could trouble another program.
  std::vector<std::string> notes;
};

}  // namespace batten
