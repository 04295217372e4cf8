#include "app/exercises/kept_exercises.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "exercises/exercise_file.hpp"
#include "exercises/problems/dice.hpp"
#include "text/hash.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr const char* kept_answers_start = "exercises-answers-";
constexpr const char* kept_set_key = "exercises-draft";
constexpr const char* kept_notation_key = "exercises-editor-notation";

std::string kept_answers_key(const exercises::ExerciseSet& set, const std::string& student) {
  return fmt::format("{}{}-{:x}", kept_answers_start, set.problems_key(),
                     hash_of(exercises::name_key(student)));
}

std::string kept_place_key(const exercises::ExerciseSet& set) {
  return "exercises-place-" + set.problems_key();
}

std::string kept_hand_ins_start(const std::string& problems_key) {
  return fmt::format("exercises-marked-{}-", problems_key);
}

/// The first line, and the rest.
std::pair<std::string, std::string> parted_at_line_end(const std::string& text) {
  const size_t end = text.find('\n');
  if (end == std::string::npos) return {};
  return {text.substr(0, end), text.substr(end + 1)};
}

std::optional<exercises::HandIn> readable_hand_in(const std::optional<std::string>& text) {
  if (!text) return std::nullopt;
  try {
    return exercises::Attempt(exercises::read_hand_in(*text)).hand_in();
  } catch (const Error&) {
    return std::nullopt;
  }
}

}  // namespace

std::vector<std::string> KeptExercises::keys_from(const std::string& start) const {
  std::vector<std::string> keys = storage_.keys();
  std::erase_if(keys, [&](const std::string& key) { return !key.starts_with(start); });
  std::sort(keys.begin(), keys.end());
  return keys;
}

std::optional<exercises::HandIn> KeptExercises::answers(const exercises::ExerciseSet& set,
                                                        const std::string& student) const {
  return readable_hand_in(storage_.read(kept_answers_key(set, student)));
}

bool KeptExercises::keep_answers(const exercises::HandIn& hand_in) {
  return storage_.write(kept_answers_key(hand_in.set, hand_in.student),
                        exercises::hand_in_fragment(hand_in));
}

void KeptExercises::forget_answers(const exercises::ExerciseSet& set, const std::string& student) {
  storage_.remove(kept_answers_key(set, student));
}

std::vector<exercises::HandIn> KeptExercises::all_answers() const {
  std::vector<exercises::HandIn> all;
  for (const std::string& key : keys_from(kept_answers_start)) {
    if (auto hand_in = readable_hand_in(storage_.read(key))) all.push_back(std::move(*hand_in));
  }
  return all;
}

std::pair<std::string, int> KeptExercises::place(const exercises::ExerciseSet& set) const {
  const auto [page, student] = parted_at_line_end(storage_.read(kept_place_key(set)).value_or(""));
  const double number = parse_decimal(page).value_or(0);
  return {student, number > 0 && number <= set.problem_count() + 1 ? static_cast<int>(number) : 0};
}

void KeptExercises::keep_place(const exercises::ExerciseSet& set, const std::string& student,
                               int page) {
  storage_.write(kept_place_key(set), fmt::format("{}\n{}", page, student));
}

std::optional<exercises::ExerciseSet> KeptExercises::draft() const {
  try {
    return exercises::read_set(storage_.read(kept_set_key).value_or(""));
  } catch (const Error&) {
    return std::nullopt;
  }
}

void KeptExercises::keep_draft(const exercises::ExerciseSet& set) {
  storage_.write(kept_set_key, exercises::set_fragment(set));
}

bool KeptExercises::note_notation(const Notation& notation) {
  const std::string text =
      fmt::format("{} {}", notation.by_order ? "order" : "degree", notation.first_index);
  if (storage_.read(kept_notation_key) == text) return false;
  storage_.write(kept_notation_key, text);
  return true;
}

void KeptExercises::keep_hand_in(const exercises::MarkedHandIn& marked) {
  const std::string text =
      shortened(marked.source, 200) + '\n' + exercises::hand_in_fragment(marked.hand_in);
  storage_.write(
      fmt::format("{}{:x}", kept_hand_ins_start(marked.hand_in.set.problems_key()), hash_of(text)),
      text);
}

void KeptExercises::add_hand_ins(const std::string& problems_key, exercises::MarkBook& book) const {
  for (const std::string& key : keys_from(kept_hand_ins_start(problems_key))) {
    const auto [source, link] = parted_at_line_end(storage_.read(key).value_or(""));
    book.add(source, link);
  }
}

void KeptExercises::forget_hand_ins(const std::string& problems_key) {
  for (const std::string& key : keys_from(kept_hand_ins_start(problems_key))) storage_.remove(key);
}

}  // namespace batten
