#include "exercises/problem.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "exercises/problems/kinds.hpp"
#include "text/hash.hpp"

namespace batten::exercises {
namespace {

Problem draw_problem(const Notation& notation, Dice& dice, Kind kind, bool is_second_form) {
  const int degree = is_second_form ? 3 : 2;
  switch (kind) {
    case Kind::evaluate_bezier:
      return bezier_evaluation(notation, dice, degree);
    case Kind::evaluate_spline:
      return spline_evaluation(notation, dice, degree);
    case Kind::insert_knot:
      return knot_insertion(notation, dice, degree);
    case Kind::raise_degree:
      return degree_raising(notation, dice, degree);
    case Kind::basis_function:
      return basis_function(notation, dice, is_second_form);
    case Kind::continuity:
      return is_second_form ? continuity_at_join(notation, dice)
                            : continuity_at_knots(notation, dice);
    case Kind::match_shape:
      break;
  }
  return shape_matching(notation, dice, degree);
}

}  // namespace

std::vector<Problem> problems_of(const ExerciseSet& set, std::string_view student) {
  set.check();
  std::vector<Problem> problems;
  for (size_t kind = 0; kind < set.counts.size(); ++kind) {
    // Dice for each kind, so that more of one kind leave the other problems as they were.
    Dice dice(
        hash_of(fmt::format("{} {} {}", set.seed, kind, set.is_varied ? name_key(student) : "")));
    for (int made = 0; made < set.counts[kind];) {
      Problem problem = draw_problem(set.notation, dice, kind_names[kind].kind, made % 2 == 1);
      const auto is_same = [&](const Problem& other) {
        return other.statement == problem.statement;
      };
      if (std::any_of(problems.begin(), problems.end(), is_same)) continue;
      problem.title = title_of(problem.kind, set.notation);
      problem.picture.notation = set.notation;
      problem.document.scene.title = problem.title;
      problem.document.view.notation = set.notation;
      problems.push_back(std::move(problem));
      ++made;
    }
  }
  return problems;
}

}  // namespace batten::exercises
