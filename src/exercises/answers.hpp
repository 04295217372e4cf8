#pragma once

#include "exercises/problem.hpp"

namespace batten::exercises {

inline constexpr int max_answer_length = 200;

struct Ruling {
  /// `uncounted` is no try: it cannot be read, or is the answer rounded, or has been tried before.
  enum class Outcome { right, wrong, uncounted };
  Outcome outcome;
  /// With LaTeX, as a problem's text. It never quotes what was typed.
  std::string reply;
};

/// The numbers that `typed` stands for, in the terms of `Step::values`. Throws `Error`, saying what
/// form is wanted.
std::vector<double> read_answer(const Step& step, std::string_view typed);

/// Judges a typed answer, after the wrong ones in `earlier`.
Ruling judge(const Step& step, std::string_view typed, std::span<const std::string> earlier = {});

/// What an empty field says, such as "(x, y)".
std::string answer_prompt(AnswerForm form);

}  // namespace batten::exercises
