#include "exercises/exercise_set.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <numeric>

#include "batten/error.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten::exercises {

Kind kind_named(std::string_view key) {
  std::string keys;
  for (const KindName& name : kind_names) {
    if (name.key == key) return name.kind;
    keys.append(keys.empty() ? "" : ", ").append(name.key);
  }
  throw Error(Fault::syntax,
              tr("there is no kind of problem {}; the kinds are {}", in_quotes(key), keys));
}

int ExerciseSet::problem_count() const { return std::accumulate(counts.begin(), counts.end(), 0); }

std::string ExerciseSet::problems_key() const {
  return fmt::format("{}-{}{}{}{}", seed, fmt::join(counts, ""), is_varied ? "v" : "",
                     notation.by_order ? "o" : "", notation.first_index == 1 ? "f" : "");
}

void ExerciseSet::check() const {
  if (seed < 0 || seed > max_seed) {
    throw Error(Fault::outside_domain,
                tr("the seed is {}; it must be from 0 to {}", seed, max_seed));
  }
  for (size_t kind = 0; kind < counts.size(); ++kind) {
    if (counts[kind] >= 0 && counts[kind] <= max_of_a_kind) continue;
    throw Error(Fault::outside_domain,
                tr("the set has {} problems of the kind {}; it may have from 0 to {}", counts[kind],
                   kind_names[kind].key, max_of_a_kind));
  }
  if (problem_count() == 0) throw Error(Fault::missing, tr("a set needs at least one problem"));
}

std::string tidy_name(std::string_view typed) {
  std::string name;
  int length = 0;
  bool owes_space = false;
  for (const char32_t sign : code_points(typed)) {
    const bool is_blank = sign <= U' ' || (sign >= U'\x7F' && sign <= U'\u00A0');
    if (!is_blank) {
      name += (owes_space ? " " : "") + utf8_of(sign);
      length += owes_space ? 2 : 1;
    }
    owes_space = is_blank && !name.empty();
  }
  if (length > max_name_length) {
    throw Error(Fault::too_large, tr("{} has {} characters; it may have at most {}",
                                     in_quotes(name), length, max_name_length));
  }
  return name;
}

std::string name_key(std::string_view name) { return lower_case(tidy_name(name)); }

}  // namespace batten::exercises
