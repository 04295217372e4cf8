#pragma once

#include "cli/shared_flags.hpp"
#include "scene/notation.hpp"

namespace batten {

struct StepsOptions {
  std::string algorithm;
  std::optional<std::string> at;
  bool json = false;
  std::optional<int> point;
  bool columns_first = false;
  Notation notation;
};

void add_steps(CLI::App& program, Input& input, StepsOptions& options);

}  // namespace batten
