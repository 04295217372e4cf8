#include "draw/polar_names.hpp"

#include <fmt/format.h>

#include "draw/fraction_text.hpp"
#include "spline/messages.hpp"

namespace batten {

std::string polar_knot(const SplineSpace& space, int index, const Notation& notation) {
  const int p = space.degree;
  const bool is_bezier = !space.closed && space.function_count() == p + 1 &&
                         space.knots[0] == space.knots[p] &&
                         space.knots[p + 1] == space.knots.back();
  return is_bezier ? given_text(space.knots[index], space.range.length() / 1000, notation)
                   : knot_name(space, index, notation);
}

PolarArguments polar_knots(const SplineSpace& space, int first, int count,
                           const Notation& notation) {
  PolarArguments arguments(count);
  for (int k = 0; k < count; ++k) arguments[k] = polar_knot(space, first + k, notation);
  return arguments;
}

PolarArguments refined_arguments(const Curve& old, const Curve& refined, int point,
                                 std::optional<double> u, const Notation& notation) {
  const SplineSpace space = SplineSpace::of(old);
  const std::vector<double>& knots = refined.knots().values();
  PolarArguments arguments;
  for (int k = point + 1; k <= point + old.degree(); ++k) {
    const auto [first, end] = std::equal_range(space.knots.begin(), space.knots.end(), knots[k]);
    const auto repeat =
        k - (std::lower_bound(knots.begin(), knots.end(), knots[k]) - knots.begin());
    const bool is_new = repeat >= end - first;
    if (is_new && knots[k] == u) {
      arguments.emplace_back("u");
    } else if (first == end) {
      arguments.push_back(given_text(knots[k], space.range.length() / 5000, notation));
    } else {
      const auto own = is_new ? end - 1 : first + repeat;
      arguments.push_back(polar_knot(space, static_cast<int>(own - space.knots.begin()), notation));
    }
  }
  return arguments;
}

std::string polar_name(const PolarArguments& arguments) {
  constexpr size_t most_written = 5;
  if (arguments.size() <= most_written)
    return fmt::format("b({})", fmt::join(arguments, list_separator()));
  PolarArguments runs;
  for (size_t first = 0, end = 0; first < arguments.size(); first = end) {
    while (end < arguments.size() && arguments[end] == arguments[first]) ++end;
    runs.push_back(end - first > 1 ? fmt::format("{} ×{}", arguments[first], end - first)
                                   : arguments[first]);
  }
  if (runs.size() > most_written) {
    runs.erase(runs.begin() + 2, runs.end() - 2);
    runs[1] = "…";
  }
  return fmt::format("b({})", fmt::join(runs, list_separator()));
}

}  // namespace batten
