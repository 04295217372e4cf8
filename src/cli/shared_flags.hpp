#pragma once

#include <CLI/CLI.hpp>

#include "cli/commands.hpp"

namespace batten {

/// A command that reads FILE, with the flags that say how.
CLI::App& add_command(CLI::App& program, const std::string& name, const std::string& summary,
                      Input& input);

// The flags that several commands have for a hull.

void add_loading(CLI::App& command, LoadingOptions& options);
void add_heel(CLI::App& command, LoadingOptions& options);
void add_fixed_trim(CLI::App& command, LoadingOptions& options);

/// The file, and the flags that say how to read it.
void add_input(CLI::App& command, Input& input);

}  // namespace batten
