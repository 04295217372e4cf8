#include "exercises/problems/ratios.hpp"

#include <fmt/format.h>

#include <numeric>

#include "spline/messages.hpp"

namespace batten::exercises {

std::vector<double> values_of(const Ratios& ratios) {
  std::vector<double> values;
  values.reserve(ratios.size());
  for (const Ratio& ratio : ratios) values.push_back(value_of(ratio));
  return values;
}

int64_t denominator_of(const Ratios& ratios) {
  int64_t common = 1;
  for (const Ratio& ratio : ratios) common = std::lcm(common, ratio.denominator());
  return common;
}

std::string written(const Ratio& ratio) {
  if (ratio.denominator() == 1) return std::to_string(ratio.numerator());
  return fmt::format("{}/{}", ratio.numerator(), ratio.denominator());
}

std::string written(const Ratios& ratios) {
  std::string text;
  for (const Ratio& ratio : ratios)
    text += std::string(text.empty() ? "" : list_separator()) + written(ratio);
  return text;
}

std::string written(const RatioPoint& point) {
  return fmt::format("({}{}{})", written(point.x), list_separator(), written(point.y));
}

std::string stacked(const Ratio& ratio) {
  if (ratio.denominator() == 1) return written(ratio);
  return fmt::format(R"(\frac{{{}}}{{{}}})", ratio.numerator(), ratio.denominator());
}

}  // namespace batten::exercises
