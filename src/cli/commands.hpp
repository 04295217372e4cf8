#pragma once

#include <optional>
#include <ostream>

#include "cli/input.hpp"

namespace batten {

// Each command throws `Error` or `WrongCall` before it has printed anything.

struct EvalOptions {
  std::vector<std::string> at;
  std::optional<int> samples;
  std::optional<std::string> step;
  int derivatives = 0;
};

void run_eval(const Input& input, const EvalOptions& options, std::ostream& out);

void run_solve(const Input& input, std::ostream& out);

struct StepsOptions {
  std::string algorithm;
  std::string at;
  bool json = false;
};

void run_steps(const Input& input, const StepsOptions& options, std::ostream& out);

}  // namespace batten
