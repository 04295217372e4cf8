#include "scene/file/large_autosave.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstring>
#include <utility>

#include "scene/file/json.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

constexpr std::string_view lists_heading = "lists ";
constexpr std::string_view points_prefix = "points-";

std::string_view bytes_in(BorrowedList list) {
  return list.points ? bytes_of(*list.points) : bytes_of(*list.numbers);
}

/// Takes eight bytes at a time, where `hash_of` would be too slow for a frame. Each round can be
/// undone, so two lists that differ in one number never share a name.
std::string list_name(BorrowedList list) {
  const std::string_view bytes = bytes_in(list);
  uint64_t hash = bytes.size();
  for (size_t at = 0; at < bytes.size(); at += sizeof(uint64_t)) {
    uint64_t word = 0;
    std::memcpy(&word, bytes.data() + at, sizeof word);
    hash = (hash ^ word) * 0x9E3779B97F4A7C15;
    hash ^= hash >> 32U;
  }
  return fmt::format("{}{:016x}", list.points ? points_prefix : "numbers-", hash);
}

std::string_view after_names(std::string_view slot_text) {
  return slot_text.substr(slot_text.find('\n') + 1);
}

}  // namespace

std::vector<std::string> lists_named_in(std::string_view slot_text) {
  std::vector<std::string> names;
  if (!slot_text.starts_with(lists_heading)) return names;
  std::string_view line = slot_text.substr(0, slot_text.find('\n'));
  for (size_t space = line.find(' '); space != std::string_view::npos; space = line.find(' ')) {
    line.remove_prefix(space + 1);
    names.emplace_back(line.substr(0, line.find(' ')));
  }
  return names;
}

std::vector<std::string> lists_named_in(Storage& storage) {
  std::vector<std::string> names;
  for (const Autosaved& slot : Autosave(storage).list()) {
    for (std::string& name : lists_named_in(storage.read(slot.key).value_or("")))
      names.push_back(std::move(name));
  }
  return names;
}

std::string title_in_large_slot(std::string_view slot_text) {
  const Json json = parse_json(after_names(slot_text));
  const Field root(json);
  if (const auto title = root.find("title")) return title->text();
  const std::vector<Field> items = root["items"].elements();
  const std::optional<Field> name = items.empty() ? std::nullopt : items[0].find("name");
  return name ? name->text() : "Item 0";
}

LargeSave::Stage LargeSave::step() {
  if (!apart_) apart_ = write_scene_apart(document_);
  if (writing_ && writing_->state() == Job::State::running) return Stage::waiting;
  if (writing_ && writing_->state() != Job::State::done) return Stage::failed;
  if (unsent_) {
    writing_ = lists_.write(names_.back(), *std::exchange(unsent_, std::nullopt));
    return Stage::working;
  }
  if (names_.size() == apart_->lists.size()) return Stage::done;
  const BorrowedList list = apart_->lists[names_.size()];
  std::string name = list_name(list);
  std::vector<std::string> stored = lists_named_in(storage_);
  stored.insert(stored.end(), names_.begin(), names_.end());
  if (std::count(stored.begin(), stored.end(), name) == 0) unsent_ = bytes_in(list);
  names_.push_back(std::move(name));
  return Stage::working;
}

std::string LargeSave::slot_text() const {
  return fmt::format("{}{}\n{}", lists_heading, fmt::join(names_, " "), apart_->text);
}

LargeRestore::LargeRestore(std::string slot_text, ListStorage& lists)
    : text_(std::move(slot_text)),
      names_(lists_named_in(text_)),
      reading_(lists.read(names_)),
      lists_(names_.size()) {}

std::optional<Document> LargeRestore::step() {
  if (reading_->state() == Job::State::running) return std::nullopt;
  if (reading_->state() != Job::State::done)
    throw Error(Fault::missing, tr("its points cannot be read from the storage"));
  if (!filler_) {
    filler_.emplace(*reading_);
    for (int i = 0; i < count_of(names_); ++i) {
      names_[i].starts_with(points_prefix) ? filler_->add(i, lists_[i].points)
                                           : filler_->add(i, lists_[i].numbers);
    }
  }
  if (!filler_->is_done()) {
    filler_->step();
    return std::nullopt;
  }
  if (checked_ == lists_.size()) return read_scene_apart(after_names(text_), std::move(lists_));
  const LongList& list = lists_[checked_];
  const BorrowedList read = list.points.empty() ? BorrowedList{.numbers = &list.numbers}
                                                : BorrowedList{.points = &list.points};
  if (list_name(read) != names_[checked_++])
    throw Error(Fault::syntax, tr("its points have been damaged in the storage"));
  return std::nullopt;
}

}  // namespace batten
