#pragma once

#include "cli/shared_flags.hpp"

namespace batten {

struct ConvertOptions {
  LoadingOptions loading;
  std::string view;
  std::string output;
  std::string table;
  std::optional<std::string> samples;
  std::optional<std::string> step;
  int derivatives = 0;
  std::string along;
  bool decimal_comma = false;
  std::string algorithm;
  std::optional<std::string> at;
  std::optional<int> upto;
  std::vector<int> size;
  bool no_plots = false;
  bool dark = false;
  bool triangle = false;
  bool sweep = false;
  bool no_captions = false;
  std::string each;
  int segments = 96;
};

void add_convert(CLI::App& program, Input& input, ConvertOptions& options);

}  // namespace batten
