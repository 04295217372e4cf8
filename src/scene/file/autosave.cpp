#include "scene/file/autosave.hpp"

#include <algorithm>
#include <charconv>

#include "scene/file/large_autosave.hpp"

namespace batten {
namespace {

std::string slot_prefix(Origin origin) {
  return origin == Origin::own ? "autosave-own-" : "autosave-link-";
}

}  // namespace

std::vector<Autosaved> Autosave::list() const {
  std::vector<Autosaved> slots;
  for (const std::string& key : storage_.keys()) {
    for (const Origin origin : {Origin::own, Origin::link}) {
      const std::string prefix = slot_prefix(origin);
      if (!key.starts_with(prefix)) continue;
      int64_t time = 0;
      const char* const end = key.data() + key.size();
      const bool whole = std::from_chars(key.data() + prefix.size(), end, time).ptr == end;
      if (whole && time >= 0 && time < int64_t{1} << 53U) slots.push_back({key, origin, time});
    }
  }
  std::sort(slots.begin(), slots.end(),
            [](const Autosaved& a, const Autosaved& b) { return a.milliseconds > b.milliseconds; });
  return slots;
}

void Autosave::begin(Origin origin) {
  origin_ = origin;
  key_.clear();
  ++work_number_;
}

void Autosave::resume(const Autosaved& slot) {
  origin_ = slot.origin;
  key_ = slot.key;
  ++work_number_;
}

Autosave::Outcome Autosave::write_making_room(const std::string& key, const std::string& text,
                                              const std::vector<Autosaved>& slots, Worth worth) {
  if (storage_.write(key, text)) return {.is_saved = true};

  // First this work's own last save, which is being replaced, and then from the oldest.
  std::vector<Autosaved> spare(slots.rbegin(), slots.rend());
  std::erase_if(spare, [&](const Autosaved& slot) {
    if (worth == Worth::as_opened) return slot.key != key_;
    return origin_ == Origin::link && slot.origin == Origin::own;
  });
  std::stable_partition(spare.begin(), spare.end(),
                        [&](const Autosaved& slot) { return slot.key == key_; });

  std::vector<std::pair<std::string, std::string>> removed;
  Outcome outcome;
  for (const Autosaved& slot : spare) {
    std::optional<std::string> held = storage_.read(slot.key);
    if (!held) continue;
    // Emptying it tells a full storage from a blocked one, which could not take it back.
    if (!storage_.write(slot.key, "")) break;
    storage_.remove(slot.key);
    if (!lists_named_in(*held).empty()) outcome.frees_lists = true;
    removed.emplace_back(slot.key, std::move(*held));
    if (slot.key != key_) ++outcome.displaced;
    outcome.is_saved = storage_.write(key, text);
    if (outcome.is_saved) return outcome;
  }
  for (const auto& [old_key, old_text] : removed) storage_.write(old_key, old_text);
  return {};
}

Autosave::Outcome Autosave::save(const std::string& scene_file, int64_t milliseconds, Worth worth) {
  const std::vector<Autosaved> slots = list();
  // The newest save must sort first, even if the clock stood still or was put back.
  if (!slots.empty()) milliseconds = std::max(milliseconds, slots.front().milliseconds + 1);
  const std::string key = slot_prefix(origin_) + std::to_string(milliseconds);
  Outcome outcome = write_making_room(key, scene_file, slots, worth);
  if (!outcome.is_saved) return outcome;

  int kept = 1;
  for (const Autosaved& slot : slots) {
    if (slot.origin != origin_) continue;
    const std::optional<std::string> held = storage_.read(slot.key);
    if (held && (slot.key == key_ || *held == scene_file || ++kept > max_slots)) {
      storage_.remove(slot.key);
      if (!lists_named_in(*held).empty()) outcome.frees_lists = true;
    }
  }
  key_ = key;
  return outcome;
}

}  // namespace batten
