#include "app/lessons/lesson_run.hpp"

namespace batten {

LessonRun::LessonRun(Lesson lesson, int page_index)
    : lesson_(std::move(lesson)),
      page_index_(std::clamp(page_index, 0, count_of(lesson_.pages) - 1)) {}

std::string LessonRun::fragment() const {
  return lesson_.fragment + (page_index_ > 0 ? "&page=" + std::to_string(page_index_ + 1) : "");
}

void LessonRun::turn_to(int page_index, Editor& editor) {
  const bool goes_on = page_index == page_index_ + 1;
  page_index_ = page_index;
  done_with_.reset();
  checked_.reset();
  if (!goes_on || !page().continues) editor.open(page().start);
}

bool LessonRun::check(const Editor& editor) {
  if (done_with_ == editor.scene() || page().goal.empty() || editor.pending_item() ||
      editor.scene() != editor.history().committed())
    return false;
  std::pair now(editor.document(), count_of(editor.steps.practice.found));
  if (now == checked_) return false;
  checked_ = std::move(now);
  const bool was_done = is_done();
  done_with_ = all_hold(page().goal, editor) ? std::optional(editor.scene()) : std::nullopt;
  return is_done() && !was_done;
}

}  // namespace batten
