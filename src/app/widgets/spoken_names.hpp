#pragma once

#include <string>

namespace batten {

/// What a screen reader calls a field or a slider, which has an id but no label of its own.
std::string spoken_name(const std::string& id);

}  // namespace batten
