#pragma once

#include <stdexcept>
#include <string>

#include "io/open.hpp"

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
  std::string role;

  /// Opens the file, and prints any notes on how it was read to standard error.
  Scene read(bool may_have_weights = true) const;
  /// The item that `--item` names, or the first.
  const Item& pick(const Scene& scene) const;
};

/// The number given to `flag`, which may be typed as in the app.
double number_argument(const std::string& flag, const std::string& text);

/// The same for numbers parted by commas.
std::vector<double> list_argument(const std::string& flag, const std::string& text);

/// A surface's parameters, given as U,V.
Place place_argument(const std::string& flag, const std::string& text);

/// Finishes solving the item, and throws `Error` with its problem if it has one.
void check_solved(const Item& item);

/// The item's curve. Throws `Error` if it has none.
const Curve& curve_of(const Item& item);

}  // namespace batten
