#pragma once

#include <array>
#include <string>
#include <string_view>

#include "scene/notation.hpp"
#include "spline/messages.hpp"

namespace batten::exercises {

/// A kind's number goes into its problems' seeds, so new ones go at the end.
enum class Kind {
  evaluate_bezier,
  evaluate_spline,
  insert_knot,
  raise_degree,
  basis_function,
  continuity,
  match_shape
};

struct KindName {
  Kind kind;
  std::string_view key;  ///< In files and on the command line.
  const char* title;
};

inline constexpr std::array kind_names{
    KindName{Kind::evaluate_bezier, "evaluate-bezier", tr_later("Evaluate a Bézier curve")},
    KindName{Kind::evaluate_spline, "evaluate-spline", tr_later("Evaluate a B-spline")},
    KindName{Kind::insert_knot, "insert-knot", tr_later("Insert a knot")},
    KindName{Kind::raise_degree, "raise-degree", tr_later("Raise the degree")},
    KindName{Kind::basis_function, "basis-function", tr_later("Write a basis function")},
    KindName{Kind::continuity, "continuity", tr_later("Name the continuity")},
    KindName{Kind::match_shape, "match-shape", tr_later("Match a shape")},
};

inline std::string_view title_of(Kind kind, const Notation& notation) {
  if (kind == Kind::raise_degree && notation.by_order) return tr("Raise the order");
  return tr(kind_names[static_cast<size_t>(kind)].title);
}

/// Throws `Error`, listing the keys, if there is none such.
Kind kind_named(std::string_view key);

inline constexpr int max_of_a_kind = 8;
inline constexpr int max_seed = 999'999'999;
/// Of a title or a student's name, in characters.
inline constexpr int max_name_length = 80;

/// Of the problems and the rule for marks. A link must give the same problems in every release, so
/// any change to what is drawn or asked needs a new edition, beside the old one.
inline constexpr int latest_edition = 1;

/// All that a lecturer chooses. The problems follow from it.
struct ExerciseSet {
  std::string title = default_name("Exercises");
  int seed = 1;
  /// How many problems of each kind.
  std::array<int, kind_names.size()> counts{1, 1, 1, 1, 1, 1, 1};
  /// Whether the numbers depend on the student's name too.
  bool is_varied = false;
  /// It changes the words and the indices, but no number of a problem. `exact` stays off.
  Notation notation;

  int problem_count() const;
  /// The same for sets with the same problems: a lecturer may mend a title and send the link again.
  std::string problems_key() const;
  /// Throws `Error` on a value out of range, or a set with no problems.
  void check() const;

  bool operator==(const ExerciseSet&) const = default;
};

/// A title or a name as it is kept: on one line, with single spaces. Throws `Error` if it is too
/// long.
std::string tidy_name(std::string_view typed);

/// What tells students apart, whatever their spacing and their capitals from A to Z.
std::string name_key(std::string_view name);

inline constexpr const char* marking_rule = tr_later(
    "A step earns 1 mark if it is right at the first try, and half a mark at the second. A later "
    "try earns nothing, nor does a step whose solution has been shown.");
inline constexpr const char* practice_notice = tr_later(
    "These exercises are for practice, and are not proof against cheating: anyone can work out the "
    "solutions from the link, and edit what they hand in.");

}  // namespace batten::exercises
