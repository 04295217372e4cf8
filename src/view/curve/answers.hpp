#pragma once

// What the subject's curve answers to the editor's `questions`.

#include <optional>
#include <string>
#include <vector>

#include "batten/queries.hpp"
#include "view/editor/editor.hpp"

namespace batten {

struct CurveAnswers {
  struct Meeting {
    /// The other item, which may be the subject itself.
    int item;
    Intersection where;
  };

  std::vector<double> even;
  std::vector<Interval> where;
  /// Only as near as the eye needs.
  std::optional<Curve> offset;
  std::vector<Meeting> meetings;
  /// Why any is missing.
  std::vector<std::string> problems;
};

// The subject has a curve. Both are kept until the scene or a question changes.

const CurveAnswers& curve_answers(const Editor& editor);
double length_of_subject(const Editor& editor);

/// The size of the subject's curve, which suggests distances and tolerances.
double size_of_subject(const Editor& editor);

/// All the points that answer, as text for a spreadsheet.
std::string answers_as_table(const Editor& editor);

/// Adds the parallel curve as an item, as one entry of undo. Throws `Error`.
void add_offset_curve(Editor& editor, double distance, double tolerance);

}  // namespace batten
