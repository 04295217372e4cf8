#pragma once

#include <optional>
#include <string>
#include <vector>

#include "exercises/exercise_set.hpp"
#include "scene/view_state.hpp"

namespace batten::exercises {

// Statements, questions, replies and working are text with a subset of LaTeX between dollars. They
// never hold a user's words.

enum class AnswerForm { number, point, list, polynomial, choice };

/// A likely wrong answer.
struct Mistake {
  std::vector<double> values;
  std::string reply;
};

struct Choice {
  std::string key;  ///< In a hand-in.
  std::string title;
};

/// One question of a problem, worth one mark. It may rely on the answers to those before.
struct Step {
  std::string question;
  AnswerForm form = AnswerForm::number;
  /// The numbers asked for, a polynomial's coefficients in ascending powers, or a choice's index.
  std::vector<double> values;
  /// The same exactly, as it could be typed.
  std::string answer;
  std::string working;
  /// The reply to a wrong answer that is none of `mistakes`.
  std::string hint;
  std::vector<Mistake> mistakes;
  std::vector<Choice> choices;
  /// Which of `Picture::movable` it asks for.
  std::optional<int> moves;
};

/// What is drawn of a problem. A part shows once `after` steps are settled, so that the picture
/// never runs ahead of the student.
struct Picture {
  enum class Role { given, found, result };
  struct Dot {
    std::string name;
    Point at;
    Role role = Role::given;
    /// Of a control point, or of the round that found it. It decides the colour.
    int index = 0;
    int after = 0;
  };
  struct Line {
    /// Of degree 1 for a polygon.
    CurveDefinition curve;
    Role role = Role::given;
    int index = 0;
    int after = 0;
  };

  std::vector<Dot> dots;
  std::vector<Line> lines;
  /// A sentence to show over it until the problem is finished.
  std::string note;
  /// Points that the view must hold. With `movable`, the two corners of where those may go.
  std::vector<Point> extent;
  /// Whether y is a function's value, with a scale of its own.
  bool is_graph = false;
  /// For a ruler, if there are any.
  std::vector<double> knots;
  /// Where the control points start of a Bézier curve that the student drags.
  std::vector<Point> movable;
  /// For the names of the knots and of `movable`.
  Notation notation;
};

struct Problem {
  Kind kind;
  std::string title;
  std::string statement;
  /// Their number depends only on the problem's place in its set, so all are marked out of the
  /// same.
  std::vector<Step> steps;
  Picture picture;
  /// The problem as a scene, in which the editor shows the solution.
  Document document;
};

/// The same on every platform and in every release. `student` matters only to a varied set. Within
/// a kind, every second problem is of a harder or another form.
std::vector<Problem> problems_of(const ExerciseSet& set, std::string_view student);

}  // namespace batten::exercises
