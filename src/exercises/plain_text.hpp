#pragma once

#include <string>
#include <string_view>

namespace batten::exercises {

/// A problem's text without its LaTeX, for a terminal or a screen reader: "P₃¹ = 1/3 · (2, −1)".
std::string as_plain_text(std::string_view markup);

}  // namespace batten::exercises
