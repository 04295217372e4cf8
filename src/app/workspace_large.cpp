// The workspace's part in work that is too large for one frame: opening a file or an autosave, and
// autosaving.

#include <utility>

#include "app/workspace.hpp"
#include "scene/file/scene_file.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

/// Whether a scene file is worth trying where its lists cannot be stored.
bool may_fit_in_slot(const Scene& scene) {
  constexpr int most_points = 100'000;
  int64_t points = 0;
  for (const Item& item : scene.items) points += item.point_count();
  return points <= most_points;
}

}  // namespace

void Workspace::open_file(const std::string& name, std::string_view bytes) {
  if (!suits_background(name, bytes.size())) return open_at_once(name, bytes);
  attempt([&] { take_file({name, std::string(bytes)}); });
}

void Workspace::take_file(LargeFile file) {
  if (!suits_background(file.name, file.bytes.size())) return open_at_once(file.name, file.bytes);
  if (open_exercise_file(file.name, file.bytes)) return;
  close_exercises();
  message_.reset();
  host_.announce(tr("Reading {}…", shortened(file.name, 60)), false);
  readings_.push_back(std::make_unique<BackgroundReading>(
      std::make_shared<const LargeFile>(std::move(file)), TableChoices{}, editor_.item()));
}

bool Workspace::begin_restoring(const Autosaved& slot, bool resumes) {
  std::string text = host_.storage().read(slot.key).value_or("");
  if (!host_.lists() || lists_named_in(text).empty()) return false;
  restoring_ = std::make_unique<Restoring>(std::move(text), *host_.lists());
  if (resumes) restoring_->resumed = slot;
  return true;
}

std::optional<Arrival> Workspace::opening() const {
  if (restoring_) return Arrival{tr("the autosaved work"), restoring_->restore.progress()};
  const BackgroundReading* reading =
      readings_.empty() ? imports_.rereading() : readings_.front().get();
  if (!reading) return std::nullopt;
  return Arrival{shortened(reading->file()->name, 40), reading->progress()};
}

void Workspace::cancel_opening() {
  if (restoring_) return restoring_.reset();
  readings_.empty() ? imports_.cancel_rereading() : readings_.pop_front();
}

bool Workspace::work() {
  if (!restoring_ && readings_.empty() && !imports_.rereading()) {
    work_on_save();
    return false;
  }
  if (!restoring_) return readings_.empty() ? imports_.work() : readings_.front()->work();
  if (restoring_->document) return true;
  if (!attempt([&] { restoring_->document = restoring_->restore.step(); }, tr(unreadable_autosave)))
    restoring_.reset();
  return false;
}

void Workspace::finish_opening() {
  if (restoring_) return finish_restoring();
  if (!readings_.empty()) return finish_reading();
  attempt([&] { imports_.finish_rereading(); });
  host_.announce(imports_.waiting()->outcome(), false);
}

void Workspace::finish_restoring() {
  const std::unique_ptr<Restoring> done = std::move(restoring_);
  if (!done->resumed) {
    open(std::move(*done->document));
    is_pristine_ = false;
    return;
  }
  // Work that has begun meanwhile stays open, and this stays among the recent.
  if (editor_.history().can_undo() || imports_.waiting() || lesson_ || draft_) return;
  editor_ = Editor(std::move(*done->document));
  restore_notation();
  autosave_.resume(*done->resumed);
  kept_ = editor_.document();
  message_scene_ = kept_.scene;
}

void Workspace::finish_reading() {
  const std::unique_ptr<BackgroundReading> reading = std::move(readings_.front());
  readings_.pop_front();
  const LargeFile& file = *reading->file();
  if (reading->is_stale(editor_.item())) {
    readings_.push_front(
        std::make_unique<BackgroundReading>(reading->file(), TableChoices{}, editor_.item()));
    return;
  }
  const auto take_findings = [&] {
    switch (reading->found()) {
      case BackgroundReading::Found::table:
        imports_.add(*reading);
        return announce_table();
      case BackgroundReading::Found::scene:
        return take_opened(file.name, std::move(*reading->outcome().opened));
      case BackgroundReading::Found::fault:
        throw Error(Fault::file, reading->outcome().problem);
      case BackgroundReading::Found::other:
        return open_at_once(file.name, file.bytes);
    }
  };
  attempt(take_findings, shortened(file.name, 60));
}

bool Workspace::begin_large_save(Worth worth) {
  std::erase_if(saves_, [&](const std::unique_ptr<Saving>& earlier) {
    return earlier->slot.work_number() == autosave_.work_number();
  });
  if (!host_.lists() || !has_long_lists(kept_.scene)) return false;
  // No address could hold it, so a reload must find it among the user's own work.
  if (autosave_.origin() == Origin::link) autosave_.begin(Origin::own);
  saves_.push_back(std::make_unique<Saving>(
      Saving{LargeSave(kept_, host_.storage(), *host_.lists()), autosave_, worth}));
  return true;
}

bool Workspace::work_on_save() {
  if (saves_.empty()) return false;
  Saving& saving = *saves_.front();
  const bool is_present = saving.slot.work_number() == autosave_.work_number();
  LargeSave::Stage stage = LargeSave::Stage::failed;
  Autosave::Outcome outcome;
  const bool is_sound = attempt([&] {
    stage = saving.save.step();
    const Document& document = saving.save.document();
    const bool is_written_whole =
        stage == LargeSave::Stage::failed && may_fit_in_slot(document.scene);
    if (stage != LargeSave::Stage::done && !is_written_whole) return;
    outcome = (is_present ? autosave_ : saving.slot)
                  .save(is_written_whole ? write_scene_to_keep(document) : saving.save.slot_text(),
                        host_.milliseconds(), saving.worth);
  });
  if (is_sound && stage == LargeSave::Stage::waiting) return false;
  if (is_sound && stage == LargeSave::Stage::working) return true;
  const Worth worth = saving.worth;
  saves_.pop_front();
  outcome.frees_lists = true;
  report_autosave(outcome, worth);
  // A reload opens the newest slot, which must be the present work's.
  if (!is_present && !autosave_.key().empty()) autosave();
  return true;
}

void Workspace::hurry_saves() {
  while (work_on_save()) {
  }
}

void Workspace::free_unnamed_lists() {
  if (!host_.lists()) return;
  std::vector<std::string> names = lists_named_in(host_.storage());
  for (const std::unique_ptr<Saving>& saving : saves_)
    names.insert(names.end(), saving->save.names().begin(), saving->save.names().end());
  host_.lists()->keep_only(names);
}

}  // namespace batten
