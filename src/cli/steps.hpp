#pragma once

#include "cli/shared_flags.hpp"

namespace batten {

struct StepsOptions {
  std::string algorithm;
  std::optional<std::string> at;
  bool json = false;
  bool columns_first = false;
};

void add_steps(CLI::App& program, Input& input, StepsOptions& options);

}  // namespace batten
