#pragma once

#include <stdexcept>
#include <string>

#include "io/opened.hpp"
#include "io/results/sample_table.hpp"
#include "io/tables/table.hpp"
#include "scene/view_state.hpp"
#include "text/typed_signs.hpp"

namespace batten {

/// A call that makes no sense whatever the file holds. Exit status 2.
class WrongCall : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The arguments that every command shares.
struct Input {
  std::string path;
  /// A name or an index; empty if not given.
  std::string item;
  std::string columns;
  std::string decimal;
  std::string dates;
  std::string role;
  std::string sheet;
  /// More files of a set of sections.
  std::vector<std::string> more_paths;
  OffsetChoices offsets;
  SheetChoices cells;
  std::optional<int> degree;
  /// Whether the command takes `--units` for a file that is not a table.
  bool names_any_units = false;
  /// Tables of knots and of weights for the item.
  std::vector<std::string> knots_from;
  std::string weights_from;

  /// Opens the file, and prints any notes on how it was read to standard error.
  Document read_document(TableChoices choices = {}) const;
  Scene read(TableChoices choices = {}) const { return read_document(std::move(choices)).scene; }
  /// The item that `--item` names, or the first.
  const Item& find(const Scene& scene) const;
  /// The same, solved, with its notes printed to standard error.
  const Item& pick(const Scene& scene) const;
  int index_in(const Scene& scene) const {
    return static_cast<int>(&pick(scene) - scene.items.data());
  }
};

void print_warning(const std::string& path, const Warning& warning);

/// The number given to `flag`, which may be typed as in the app.
double number_argument(const std::string& flag, const std::string& text,
                       AngleUnit unit = AngleUnit::radians);

/// The same for numbers parted by commas.
std::vector<double> list_argument(const std::string& flag, const std::string& text,
                                  AngleUnit unit = AngleUnit::radians);

/// The choice that `word`, one of `keys`, stands for.
template <class Choice>
Choice choice_argument(std::span<const std::string_view> keys, const std::string& word) {
  return static_cast<Choice>(std::find(keys.begin(), keys.end(), word) - keys.begin());
}

Algorithm algorithm_argument(const std::string& key);

/// A surface's parameters, given as U,V.
Place place_argument(const std::string& flag, const std::string& text);

/// `--samples` or `--step`, one of which is given. For a surface either may have a number for each
/// direction.
Sampling sampling_argument(const Item& item, const std::optional<std::string>& samples,
                           const std::optional<std::string>& step);

/// Finishes solving the item, and throws `Error` with its problem if it has one.
void check_solved(const Item& item);

/// The item's curve. Throws `Error` if it has none.
const Curve& curve_of(const Item& item);

/// The items that have curves. Throws `Error` if any item has a problem.
std::vector<int> curve_indices(const Scene& scene);

}  // namespace batten
