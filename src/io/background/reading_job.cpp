#include "io/background/reading_job.hpp"

#include <algorithm>
#include <utility>

#include "io/background/table_parcels.hpp"
#include "io/open.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

using Found = BackgroundReading::Found;

void pack_scene(Packer& packer, const Document& document) {
  const SceneApart apart = write_scene_apart(document);
  packer(apart.text, apart.lists.size());
  const LongList none;
  for (const BorrowedList list : apart.lists)
    packer(list.points ? *list.points : none.points, list.numbers ? *list.numbers : none.numbers);
}

void unpack_scene(Unpacker& unpacker, std::string& text, std::vector<LongList>& lists) {
  unpacker(text);
  lists.resize(unpacker.next<size_t>());
  for (LongList& list : lists) unpacker(list.points, list.numbers);
}

struct Findings {
  Found found = Found::other;
  TableOutcome outcome;
  TableExcerpt excerpt;
};

Findings findings_in(LargeFile file, const TableChoices& choices, const Item* selected) {
  Contents contents = read_bytes(file.name, file.bytes);
  std::string().swap(file.bytes);
  report_progress(0.1);
  auto* opened = std::get_if<Opened>(&contents);
  if (opened && has_long_lists(opened->document.scene))
    return {Found::scene, {.opened = std::move(*opened)}};
  auto* table = std::get_if<TableImport>(&contents);
  if (!table) return {};
  TableOutcome outcome = outcome_of(*table, choices, selected);
  if (table->offsets()) return {};
  return {Found::table, std::move(outcome), table->excerpt(choices.cells)};
}

void reply_with(const Findings& findings, const Reply& reply) {
  Packer answer;
  answer(findings.found, findings.outcome, findings.excerpt);
  if (findings.outcome.opened) pack_scene(answer, findings.outcome.opened->document);
  reply(answer.parts());
}

}  // namespace

bool suits_background(std::string_view file_name, size_t size) {
  constexpr size_t least_size = 400'000;
  constexpr std::array<std::string_view, 7> endings{"",     ".csv",  ".tsv", ".txt",
                                                    ".dat", ".xlsx", ".json"};
  return background() && size >= least_size &&
         std::count(endings.begin(), endings.end(), ending_of(file_name)) > 0;
}

BackgroundReading::BackgroundReading(std::shared_ptr<const LargeFile> file, TableChoices choices,
                                     const Item* selected)
    : file_(std::move(file)), choices_(std::move(choices)) {
  if (selected) selected_.scene.items = {*selected};
}

void BackgroundReading::pack(Packer& request) {
  request(JobKind::reading, file_->name, choices_);
  request.borrow(file_->bytes);
  // A table learns nothing from an item that has no points, which may be slow to solve again.
  const bool matters = !selected_.scene.items.empty() && selected_.scene.items[0].points();
  pack_scene(request, matters ? selected_ : Document{});
}

void BackgroundReading::unpack(Unpacker& reply) {
  reply(found_, outcome_, excerpt_);
  if (outcome_.opened) unpack_scene(reply, scene_text_, lists_);
}

bool BackgroundReading::work() {
  if (stage() == Stage::waiting || stage() == Stage::receiving) {
    step();
    return false;
  }
  if (stage() == Stage::failed) {
    found_ = Found::fault;
    outcome_ = {.problem =
                    tr("there is not enough memory to read it; close other tabs, or split it")};
  }
  if (!outcome_.opened || scene_text_.empty()) return true;
  make_scene();
  return false;
}

void BackgroundReading::make_scene() {
  try {
    outcome_.opened->document = read_scene_apart(std::exchange(scene_text_, ""), std::move(lists_));
  } catch (const Error& error) {
    outcome_ = {.problem = error.what()};
    found_ = Found::fault;
  } catch (const std::bad_alloc&) {
    outcome_ = {.problem = tr("there is not enough memory to open it")};
    found_ = Found::fault;
  }
}

bool BackgroundReading::is_stale(const Item* selected) const {
  return outcome_.opened && outcome_.opened->effect == Opened::Effect::replaces_item &&
         !(selected && selected->shares_recipe(selected_.scene.items[0]));
}

void serve_reading(Unpacker& request, const Reply& reply) {
  LargeFile file;
  TableChoices choices;
  std::string scene_text;
  std::vector<LongList> lists;
  request(file.name, choices);
  request.take_borrowed(file.bytes);
  unpack_scene(request, scene_text, lists);
  request.lists().finish();
  try {
    const std::vector<Item> selected = read_scene_apart(scene_text, std::move(lists)).scene.items;
    reply_with(findings_in(std::move(file), choices, selected.empty() ? nullptr : selected.data()),
               reply);
  } catch (const Error& error) {
    reply_with({Found::fault, {.problem = error.what()}}, reply);
  }
}

}  // namespace batten
