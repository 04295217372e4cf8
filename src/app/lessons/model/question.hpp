#pragma once

#include <functional>
#include <string>
#include <vector>

#include "batten/point.hpp"
#include "scene/file/json_names.hpp"

namespace batten {

/// What a page asks in place of a goal. Its texts are markup.
struct Question {
  enum class Kind { choice, number, point };
  struct Choice {
    std::string text;
    bool is_right = false;
    std::string reply;
  };
  struct Mistake {
    Point value = Point::Zero();
    std::string reply;
  };

  Kind kind = Kind::choice;
  std::vector<Choice> choices;
  /// A number is its x.
  Point answer = Point::Zero();
  /// How many numbers an answer has.
  int dimension = 1;
  double within = 0.005;
  std::vector<Mistake> mistakes;

  /// A choice with no right answer: any will do.
  bool is_prediction() const;
};

inline constexpr int most_choices = 8;

struct AnswerVerdict {
  bool is_right;
  /// Empty for a right answer that has no reply of its own.
  std::string reply;
};

/// `answer` is as it was typed, or a choice's index. It may miss by `within` or by `allowance`,
/// whichever is more.
AnswerVerdict judge(const Question& question, const std::string& answer, double allowance = 0);

/// A number, or a point of that many coordinates, as people type them. Throws `Error`.
Point parse_answer(const std::string& typed, int dimension);
/// Text that `parse_answer` reads back exactly.
std::string answer_text(const Point& value, int dimension);

/// `read_text` gives one of the lesson's texts from the object that holds it. Throws `Error`.
Question read_question(const Field& field,
                       const std::function<std::string(const Field&, const char*)>& read_text);
Json question_json(const Question& question);

}  // namespace batten
