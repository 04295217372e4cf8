#pragma once

#include <functional>
#include <string_view>
#include <vector>

namespace batten {

/// `text` in lines no wider than `width`, broken at spaces and line ends. A longer word has a line
/// of its own.
std::vector<std::string_view> wrapped(std::string_view text, double width,
                                      const std::function<double(std::string_view)>& width_of);

}  // namespace batten
