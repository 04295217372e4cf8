#include "app/exercises/exercise_desk.hpp"

#include <utility>

#include "exercises/exercise_file.hpp"
#include "scene/file/link.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {

using exercises::Attempt;
using exercises::ExerciseSet;
using exercises::HandIn;

bool ExerciseDesk::takes_link(std::string_view address) {
  return link_field(address, "exercises") || link_field(address, "hand-in") ||
         link_field(address, "marks");
}

void ExerciseDesk::open_link(const std::string& address) {
  if (const auto hand_in = link_field(address, "hand-in")) {
    const std::string link = "#hand-in=" + *hand_in;
    exercises::read_hand_in(link);  // A broken one gets a message, and not a row.
    add_hand_ins(tr("Link"), link);
  } else if (const auto problems_key = link_field(address, "marks")) {
    recall_hand_ins(*problems_key);
    mark();
  } else if (const std::string set = *link_field(address, "exercises"); set.empty()) {
    make_set();
  } else {
    work_on(exercises::read_set("#exercises=" + set));
  }
}

bool ExerciseDesk::takes_file(std::string_view bytes) const {
  if (task_ == Task::marking || task_ == Task::reviewing) return true;
  // No file of exercises is as large, so a mesh or a long table is not decoded twice.
  constexpr size_t largest = size_t{4} << 20U;
  try {
    const std::string text = bytes.size() > largest ? "" : decode_text(bytes);
    return exercises::holds_hand_in(text) || exercises::holds_set(text);
  } catch (const Error&) {
    return false;
  }
}

void ExerciseDesk::open_file(const std::string& name, std::string_view bytes) {
  const bool is_marking = task_ == Task::marking || task_ == Task::reviewing;
  if (!is_marking && !exercises::holds_hand_in(decode_text(bytes)))
    return work_on(exercises::read_set(decode_text(bytes)));
  add_hand_ins(name, bytes);
}

std::string ExerciseDesk::own_fragment() const {
  if (task_ == Task::none) return "";
  if (task_ == Task::making) return "#exercises";
  if (task_ == Task::working) return shared_fragment();
  return rows_.empty() ? "#marks" : "#marks=" + rows_.front().marked->hand_in.set.problems_key();
}

std::string ExerciseDesk::shared_fragment() const {
  const std::optional<ExerciseSet> set = attempt_ ? attempt_->hand_in().set : book_.set();
  return set ? exercises::set_fragment(*set) : "#exercises";
}

void ExerciseDesk::reword() {
  if (attempt_) attempt_ = Attempt(attempt_->hand_in());
  if (task_ == Task::marking) mark();
}
void ExerciseDesk::make_set() {
  begun_ = kept_.all_answers();
  change_draft(kept_.draft().value_or(ExerciseSet{.seed = fresh_seed()}));
  has_followed_notation_ = false;
  task_ = Task::making;
  page_ = 0;
}

void ExerciseDesk::change_draft(const ExerciseSet& set) {
  attempt_ = Attempt({set});
  draft_ = set;
  kept_.keep_draft(draft_);
}

void ExerciseDesk::follow_notation(const Notation& editors) {
  if (std::exchange(has_followed_notation_, true) || !kept_.note_notation(editors)) return;
  ExerciseSet set = draft_;
  set.notation = {.by_order = editors.by_order, .first_index = editors.first_index};
  change_draft(set);
}

int ExerciseDesk::fresh_seed() const {
  constexpr int seeds = 1'000'000;
  return (draft_.seed + 1 + static_cast<int>(host_.milliseconds() % (seeds - 1))) % seeds;
}

void ExerciseDesk::work_on(const ExerciseSet& set) {
  const auto [student, page] = kept_.place(set);
  HandIn hand_in = kept_.answers(set, student).value_or(HandIn{set, student});
  hand_in.set = set;
  attempt_ = Attempt(std::move(hand_in));
  task_ = Task::working;
  page_ = needs_name() ? 0 : page;
  is_name_locked_ = !student.empty() && attempt_->has_begun();
}

void ExerciseDesk::resume(const HandIn& hand_in) {
  kept_.keep_place(hand_in.set, hand_in.student, kept_.place(hand_in.set).second);
  work_on(hand_in.set);
}

std::optional<int> ExerciseDesk::problem() const {
  return is_open() && attempt_ && page_ > 0 && page_ < last_page() ? std::optional(page_ - 1)
                                                                   : std::nullopt;
}

void ExerciseDesk::turn_to(int page) {
  if (needs_name())
    throw Error(Fault::missing, tr("give your name first, since your numbers depend on it"));
  page_ = page;
  if (task_ != Task::working) return;
  catch_up();
  kept_.keep_place(attempt_->hand_in().set, attempt_->hand_in().student, page_);
}

bool ExerciseDesk::needs_name() const {
  return task_ == Task::working && attempt_->hand_in().set.is_varied &&
         attempt_->hand_in().student.empty();
}

bool ExerciseDesk::rename(std::string_view typed) {
  const std::string student = exercises::tidy_name(typed);
  catch_up();
  const HandIn old = attempt_->hand_in();
  const bool is_other = exercises::name_key(student) != exercises::name_key(old.student);
  const std::optional<HandIn> kept = is_other ? kept_.answers(old.set, student) : std::nullopt;
  const bool starts_afresh =
      is_other && (old.set.is_varied || (student.empty() && !has_unkept_answers_));
  HandIn hand_in = kept.value_or(starts_afresh ? HandIn{} : old);
  hand_in.set = old.set;
  hand_in.student = student;
  attempt_ = Attempt(std::move(hand_in));
  keep_answers();
  if (is_other && old.student.empty() && !kept && !has_unkept_answers_)
    kept_.forget_answers(old.set, "");
  return kept.has_value();
}

void ExerciseDesk::change_student() {
  if (has_unkept_answers_)
    throw Error(Fault::conflict,
                tr("these answers would be lost, since the storage is full or blocked"));
  if (attempt_->hand_in().student.empty())
    throw Error(Fault::missing,
                tr("first give the answers that are here a name, to keep them under"));
  page_ = 0;
  is_name_locked_ = false;
  rename("");
}

bool ExerciseDesk::catch_up() {
  const HandIn& own = attempt_->hand_in();
  std::optional<HandIn> kept = kept_.answers(own.set, own.student);
  if (!kept || has_unkept_answers_) return true;
  kept->set = own.set;
  if (*kept == own) return true;
  const int step = problem() ? attempt_->settled_count(*problem()) : 0;
  attempt_ = Attempt(std::move(*kept));
  return !problem() || attempt_->settled_count(*problem()) == step;
}

void ExerciseDesk::keep_answers() {
  const HandIn& hand_in = attempt_->hand_in();
  kept_.keep_place(hand_in.set, hand_in.student, page_);
  if (attempt_->has_begun() || hand_in.restarts > 0)
    has_unkept_answers_ = !kept_.keep_answers(hand_in);
}

std::optional<exercises::Ruling> ExerciseDesk::answer(const std::string& typed) {
  if (!catch_up()) return std::nullopt;
  const exercises::Ruling ruling = attempt_->answer(page_ - 1, typed);
  keep_answers();
  return ruling;
}

void ExerciseDesk::show_step() {
  if (!catch_up()) return;
  attempt_->show_step(page_ - 1);
  keep_answers();
}

void ExerciseDesk::start_again() {
  const HandIn& old = attempt_->hand_in();
  attempt_ = Attempt({old.set, old.student, {}, old.restarts + 1});
  page_ = 0;
  keep_answers();
}

void ExerciseDesk::mark() {
  task_ = Task::marking;
  attempt_.reset();
  rows_ = book_.rows();
  unmarked_ = book_.unmarked();
}

void ExerciseDesk::add_hand_ins(const std::string& source, std::string_view bytes) {
  exercises::MarkBook added;
  added.add(source, bytes);
  for (const ExerciseSet& set : added.sets()) recall_hand_ins(set.problems_key());
  const size_t before = book_.hand_ins().size();
  book_.add(source, bytes);
  for (size_t i = before; i < book_.hand_ins().size(); ++i) kept_.keep_hand_in(book_.hand_ins()[i]);
  mark();
}

void ExerciseDesk::recall_hand_ins(const std::string& problems_key) {
  if (recalled_.insert(problems_key).second) kept_.add_hand_ins(problems_key, book_);
}

void ExerciseDesk::choose_marked_set(const ExerciseSet& set) {
  book_.choose(set);
  mark();
}

void ExerciseDesk::clear_marks() {
  for (const std::string& problems_key : recalled_) kept_.forget_hand_ins(problems_key);
  recalled_.clear();
  book_ = {};
  mark();
}

void ExerciseDesk::review(const HandIn& hand_in) {
  attempt_ = Attempt(hand_in);
  task_ = Task::reviewing;
  page_ = 0;
}

void ExerciseDesk::carry_on() {
  task_ = Task::working;
  keep_answers();
}

}  // namespace batten
