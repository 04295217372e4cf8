#include "io/courses/bpt_reader.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <optional>
#include <utility>

#include "batten/error.hpp"
#include "batten/surface.hpp"
#include "io/cad/cad_import.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

/// The lines that are neither blank nor comments.
class BptLines {
 public:
  explicit BptLines(std::string_view text) : rest_(text) {}

  /// The next, which must be just `count` numbers, at most 3.
  Point numbers(int count, const char* expected) {
    if (!advance())
      throw Error(Fault::syntax,
                  tr("it is cut short after line {}, and lacks {}", number_, expected));
    Point values = Point::Zero();
    std::string_view cells = line_;
    for (int i = 0; i < count; ++i) {
      const std::string_view cell = cells.substr(0, cells.find_first_of(" \t"));
      const std::optional<double> value = parse_decimal(cell);
      if (!value || !is_usable(*value)) refuse(expected);
      values[i] = *value;
      cells = trimmed(cells.substr(cell.size()));
    }
    if (!cells.empty()) refuse(expected);
    return values;
  }

  /// The same, for whole numbers from 1 to `most`.
  Point counts(int count, int most, const char* expected) {
    Point values = numbers(count, expected);
    for (int i = 0; i < count; ++i) {
      if (values[i] < 1 || values[i] > most || values[i] != std::floor(values[i])) refuse(expected);
    }
    return values;
  }

  void expect_end() {
    if (advance()) refuse(tr("part of the patches that the first line counts"));
  }

 private:
  bool advance() {
    for (line_ = {}; line_.empty() && !rest_.empty(); ++number_) {
      const std::string_view whole = rest_.substr(0, rest_.find('\n'));
      rest_.remove_prefix(std::min(rest_.size(), whole.size() + 1));
      line_ = trimmed(whole.substr(0, whole.find('#')));
    }
    return !line_.empty();
  }

  [[noreturn]] void refuse(const char* expected) const {
    throw Error(Fault::syntax, tr("line {}: {} is not {}", number_, in_quotes(line_), expected));
  }

  std::string_view rest_;
  std::string_view line_;
  int number_ = 0;
};

void for_each_bpt_patch(std::string_view text, const std::function<void(SurfaceDefinition)>& take) {
  static_assert(max_degree == 200, "The message below names it.");
  BptLines lines(text);
  const auto count = static_cast<int>(lines.counts(1, 1'000'000'000, tr("a number of patches"))[0]);
  for (int i = 0; i < count; ++i) {
    const Point degrees = lines.counts(2, max_degree, tr("a patch's two degrees, from 1 to 200"));
    SurfaceDefinition patch{.degree = {static_cast<int>(degrees[0]), static_cast<int>(degrees[1])}};
    patch.size = {patch.degree[along_u] + 1, patch.degree[along_v] + 1};
    while (count_of(patch.points) < patch.size.total())
      patch.points.push_back(lines.numbers(3, tr("a point's x, y and z")));
    take(std::move(patch));
  }
  lines.expect_end();
}

}  // namespace

bool is_bpt(std::string_view text) {
  try {
    for_each_bpt_patch(text, [](const SurfaceDefinition& /*patch*/) {});
    return true;
  } catch (const Error&) {
    return false;
  }
}

Opened read_bpt(std::string_view text) {
  CadImport patches;
  for_each_bpt_patch(text, [&](SurfaceDefinition patch) {
    patches.add(default_name("Patch"), std::move(patch), {});
  });
  return patches.finish(std::nullopt, tr("it has no patches"));
}

}  // namespace batten
