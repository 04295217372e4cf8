#include "scene/view_state.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "batten/error.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {

Algorithm algorithm_named(std::string_view key) {
  std::vector<std::string_view> keys;
  for (const AlgorithmName& name : algorithm_names) {
    if (name.key == key) return name.algorithm;
    keys.push_back(name.key);
  }
  throw Error(Fault::syntax,
              tr("there is no algorithm {}; there are {}", in_quotes(key), fmt::join(keys, ", ")));
}

}  // namespace batten
