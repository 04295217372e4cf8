#pragma once

#include <string>
#include <string_view>

namespace batten {

/// Batten's own prose, which is written with decimal points, for a reader who has the comma:
/// "(0.5, 2)" becomes "(0,5; 2)". Placeholders stay as they are, and between dollar signs the comma
/// is braced, so that it is set without a space.
std::string with_decimal_commas(std::string_view text);

}  // namespace batten
