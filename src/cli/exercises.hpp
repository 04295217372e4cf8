#pragma once

#include <CLI/CLI.hpp>

namespace batten {

/// `batten exercises`, which prints a set, and `batten mark`, which marks its hand-ins.
void add_exercise_commands(CLI::App& program);

}  // namespace batten
