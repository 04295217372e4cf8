#pragma once

#include <string>

namespace batten {

struct Ui;

/// The open exercise's question and fields, and the verdict on the last answer.
class PracticeForm {
 public:
  void show(Ui& ui);

 private:
  /// Returns whether typing in it has just ended.
  static bool answer_field(Ui& ui, const std::string& id, const std::string& label,
                           std::string& text, const std::string& prompt);

  std::string ratio_;
  std::string point_;
  /// Which exercise those are for.
  std::string question_;
  std::string announced_;
};

}  // namespace batten
