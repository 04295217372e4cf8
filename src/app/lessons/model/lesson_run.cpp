#include "app/lessons/model/lesson_run.hpp"

#include <utility>

#include "app/lessons/model/goal_doubts.hpp"
#include "batten/error.hpp"
#include "scene/file/scene_file.hpp"
#include "spline/messages.hpp"

namespace batten {

LessonRun::LessonRun(Lesson lesson, std::optional<int> page_index, Storage* storage,
                     const Notation& own)
    : lesson_(std::move(lesson)),
      storage_(storage),
      progress_(storage ? read_progress(*storage, lesson_)
                        : Progress{0, std::vector<PageWork>(lesson_.pages.size())}),
      own_notation_(own) {
  if (page_index) progress_.page_index = std::clamp(*page_index, 0, count_of(lesson_.pages) - 1);
}

std::string LessonRun::fragment() const {
  return lesson_.fragment + (page_index() > 0 ? "&page=" + std::to_string(page_index() + 1) : "");
}

Document LessonRun::opening() const {
  int source = page_index();
  while (progress_.pages[source].scene.empty() && lesson_.pages[source].continues) --source;
  Document document = page().start;
  try {
    if (const std::string& kept = progress_.pages[source].scene; !kept.empty())
      document = read_scene(kept);
  } catch (const Error&) {
    // A damaged record leaves the page's start.
  }
  document.view.notation = page().start.view.notation.value_or(Notation{own_notation_.exact});
  return document;
}

void LessonRun::arrive(Editor& editor) {
  editor.steps.practice.found = work().found;
  opened_with_ = editor.scene();
  last_kept_ = editor.document();
  done_with_ = work().is_done ? std::optional(editor.scene()) : std::nullopt;
  checked_.reset();
  was_ever_done_ = work().is_done;
  recall_replies();
  if (page().task.empty()) own_work().is_done = true;
  store();
}

void LessonRun::recall_replies() {
  const std::optional<Question>& question = page().question;
  const AnswerVerdict last =
      question && !work().answer.empty() ? judge(*question, work().answer) : AnswerVerdict{};
  reply_ = last.is_right == work().is_done ? last.reply : "";
  doubt_ = lesson_.name.empty() ? goal_doubt(page()) : "";
}
void LessonRun::reword() {
  if (!lesson_.name.empty()) lesson_ = built_in_lesson(lesson_.name);
  checked_.reset();
  recall_replies();
}
void LessonRun::turn_to(int page_index, Editor& editor) {
  keep(editor);
  if (std::exchange(progress_.page_index, page_index) == page_index) own_work() = {};
  editor.open(opening());
  arrive(editor);
}

void LessonRun::restart(Editor& editor) {
  progress_ = {0, std::vector<PageWork>(lesson_.pages.size())};
  turn_to(0, editor);
}

bool LessonRun::check(const Editor& editor) {
  if (done_with_ == editor.scene() || page().goal.empty() || editor.pending_item() ||
      editor.scene() != editor.history().committed())
    return false;
  std::pair now(editor.document(), count_of(editor.steps.practice.found));
  if (now == checked_) return false;
  checked_ = std::move(now);
  const bool holds = all_hold(page().goal, editor);
  done_with_ = holds ? std::optional(editor.scene()) : std::nullopt;
  const auto way =
      std::find_if(page().wrong_ways.begin(), page().wrong_ways.end(),
                   [&](const WrongWay& one) { return !holds && all_hold(one.when, editor); });
  const char* const plain_reply =
      was_ever_done_ && !holds
          ? tr("That was done, but the scene has changed since, and no longer meets the task.")
          : "";
  was_ever_done_ = was_ever_done_ || holds;
  const std::string reply = way == page().wrong_ways.end() ? plain_reply : way->reply;
  const bool has_new_reply = std::exchange(reply_, reply) != reply;
  if (std::exchange(own_work().is_done, holds) == holds) return has_new_reply;
  keep(editor);
  store();
  return true;
}

void LessonRun::answer(const std::string& given, double allowance) {
  const AnswerVerdict judgement = judge(*page().question, given, allowance);
  own_work().answer = given;
  own_work().is_done = judgement.is_right;
  reply_ = judgement.reply;
  store();
}

void LessonRun::show_another_hint() {
  ++own_work().hints_shown;
  store();
}

std::optional<AnswerVerdict> LessonRun::verdict() const {
  if (!is_done())
    return reply_.empty() ? std::nullopt : std::optional(AnswerVerdict{false, reply_});
  const std::string& done = page().done;
  const std::string said = reply_ + (reply_.empty() || done.empty() ? "" : "\n\n") + done;
  if (!said.empty()) return AnswerVerdict{true, said};
  const std::optional<Question>& question = page().question;
  return AnswerVerdict{true, !question                   ? tr("Done.")
                             : question->is_prediction() ? tr("Noted. Turn the page, and find out.")
                                                         : tr("Right.")};
}

const std::string* LessonRun::recalled_prediction() const {
  if (page_index() == 0) return nullptr;
  const std::optional<Question>& question = lesson_.pages[page_index() - 1].question;
  for (int i = 0; question && question->is_prediction() && i < count_of(question->choices); ++i) {
    if (progress_.pages[page_index() - 1].answer == std::to_string(i))
      return &question->choices[i].text;
  }
  return nullptr;
}

void LessonRun::keep(const Editor& editor) {
  Document now = editor.document();
  if (now == last_kept_ && work().found == editor.steps.practice.found) return;
  own_work().found = editor.steps.practice.found;
  last_kept_ = std::move(now);
  own_work().scene = write_scene(last_kept_);
  store();
}

void LessonRun::store() const {
  if (storage_) keep_progress(*storage_, lesson_, progress_);
}

}  // namespace batten
