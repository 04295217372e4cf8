#include "draw/wrap.hpp"

#include <algorithm>

namespace batten {

std::vector<std::string_view> wrapped(std::string_view text, double width,
                                      const std::function<double(std::string_view)>& width_of) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    size_t end = std::min(text.find_first_of(" \n"), text.size());
    while (end < text.size() && text[end] != '\n') {
      const size_t next = std::min(text.find_first_of(" \n", end + 1), text.size());
      if (width_of(text.substr(0, next)) > width) break;
      end = next;
    }
    lines.push_back(text.substr(0, end));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return lines;
}

}  // namespace batten
