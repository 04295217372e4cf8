#include "app/workspace.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/lessons/examples.hpp"
#include "io/large_drawing.hpp"
#include "io/mesh/cage_import.hpp"
#include "io/open.hpp"
#include "scene/file/link.hpp"
#include "scene/file/scene_file.hpp"
#include "scene/item_names.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"
#include "view/editor/step_commands.hpp"

namespace batten {
namespace {

/// A digit for each of its three fields.
constexpr const char* notation_setting = "notation";

std::string scene_title(const Scene& scene) {
  if (!scene.title.empty()) return shown_text(scene.title);
  return scene.items.empty() ? tr("Empty scene") : scene.shown_label(0);
}

std::string file_name_for(const std::string& title) {
  std::string name = shortened(title, 60);
  const auto is_reserved = [](char letter) {
    return std::string_view(R"(/\:*?"<>|)").find(letter) != std::string_view::npos;
  };
  std::replace_if(name.begin(), name.end(), is_reserved, '-');
  return name;
}

/// So that a file's items can be told from the others, and handled as one.
void gather_in_group(Scene& imported, const std::string& group) {
  if (imported.items.size() < 2) return;
  for (int index = 0; index < count_of(imported.items); ++index)
    imported.mark(index, [&](ItemMarks& marks) { marks.group = group; });
}

std::string age_text(int64_t milliseconds) {
  const int64_t minutes = milliseconds / 60'000;
  if (minutes < 1) return tr("just now");
  if (minutes < 120) return tr_count(minutes, "{} min ago", "{} min ago", minutes);
  const int64_t hours = minutes / 60;
  return hours < 48 ? tr_count(hours, "{} hour ago", "{} hours ago", hours)
                    : tr_count(hours / 24, "{} day ago", "{} days ago", hours / 24);
}

/// Where the use was a guess, a note says how to have the other.
Opened opened_model(const ModelFile& model, std::optional<MeshUse> use) {
  if (use ? use == MeshUse::cage : looks_like_cage(model)) {
    Opened opened = cage_from_model(model);
    if (!use) opened.notes.emplace_back(tr("If it is a ship, open it with Add, A hull."));
    return opened;
  }
  const bool may_be_cage = !use && model.cage;
  try {
    Opened opened = hull_from_model(model);
    for (const Warning& warning : opened.warnings) opened.notes.push_back(warning.text);
    if (may_be_cage)
      opened.notes.emplace_back(tr("To subdivide it instead, use Add, From an OBJ file."));
    return opened;
  } catch (const Error&) {
    if (!may_be_cage) throw;
    return opened_model(model, MeshUse::cage);
  }
}

}  // namespace

Workspace::Workspace(Host& host, const std::string& fragment)
    : host_(host),
      autosave_(host.storage()),
      is_embedded_(link_field(fragment, "embed").has_value()) {
  restore_decimal_mark();
  if (std::optional<Document> linked = read_fragment(fragment)) {
    editor_ = Editor(std::move(*linked));
    autosave_.begin(Origin::link);
  } else {
    restore_latest();
  }
  restore_notation();
  kept_ = editor_.document();
  message_scene_ = kept_.scene;
  if (!open_linked_lesson(fragment)) open_linked_exercises(fragment);
}

void Workspace::choose_notation(const Notation& notation) {
  set_notation(editor_, notation);
  if (is_embedded_ || lesson_) return;
  set_setting(notation_setting,
              fmt::format("{:d}{:d}{}", notation.exact, notation.by_order, notation.first_index));
}

void Workspace::restore_notation() {
  const std::string digits = is_embedded_ ? "" : setting(notation_setting);
  if (digits.size() == 3 && editor_.notation == Notation{})
    set_notation(editor_, {digits[0] == '1', digits[1] == '1', digits[2] == '1' ? 1 : 0});
}

void Workspace::restore_latest() {
  std::vector<Autosaved> slots = is_embedded_ ? std::vector<Autosaved>{} : autosave_.list();
  std::stable_partition(slots.begin(), slots.end(),
                        [](const Autosaved& slot) { return slot.origin == Origin::own; });
  for (const Autosaved& slot : slots) {
    if (begin_restoring(slot, true)) return;
    if (std::optional<Document> document = read_slot(slot)) {
      editor_ = Editor(std::move(*document));
      autosave_.resume(slot);
      return;
    }
  }
  editor_ = Editor(read_example(first_example));
}

std::optional<Document> Workspace::read_fragment(const std::string& fragment) {
  std::optional<Document> document;
  attempt(
      [&] {
        if (const auto payload = link_field(fragment, "scene"))
          document = read_scene_link(*payload);
        else if (const auto name = link_field(fragment, "example"))
          document = read_example(*name);
      },
      tr("This link cannot be opened"));
  return document;
}

std::optional<Document> Workspace::read_slot(const Autosaved& slot) {
  std::optional<Document> document;
  attempt([&] { document = read_scene(decode_text(host_.storage().read(slot.key).value_or(""))); },
          tr(unreadable_autosave));
  return document;
}

bool Workspace::attempt(const std::function<void()>& action, const std::string& place) {
  try {
    action();
    return true;
  } catch (const Error& error) {
    tell({place.empty() ? as_sentence(error.what()) : place + ": " + error.what() + ".", true});
  } catch (const std::bad_alloc&) {
    tell({tr("There is not enough memory for that."), true});
  }
  return false;
}

void Workspace::tell(Message message) {
  host_.announce(message.text, message.is_error);
  message_ = std::move(message);
  message_edition_ = wording_edition();
  message_scene_ = editor_.history().committed();
}

void Workspace::open(Document document, Origin origin) {
  keep_all();
  end_lesson();
  replace_scene(std::move(document), origin);
}

void Workspace::leave_scene() {
  keep_all();
  end_lesson();
  if (!is_pristine_ || autosave_.origin() != Origin::own) autosave_.begin(Origin::own);
}

void Workspace::replace_scene(Document document, Origin origin) {
  close_exercises();
  restoring_.reset();
  editor_.open(std::move(document));
  if (!is_pristine_ || origin != autosave_.origin()) autosave_.begin(origin);
  message_.reset();
  kept_ = editor_.document();
  is_pristine_ = true;
  if (origin == Origin::own) autosave();
}

void Workspace::open_at_once(const std::string& name, std::string_view bytes) {
  const std::optional<MeshUse> use = std::exchange(mesh_use_, std::nullopt);
  if (open_picture(name, bytes) || open_exercise_file(name, bytes)) return;
  const auto open_contents = [&] {
    Contents contents = read_bytes(name, bytes);
    message_.reset();
    if (const auto* file = std::get_if<LessonFile>(&contents)) return open_own_lesson(file->text);
    if (const auto* link = std::get_if<AppLink>(&contents))
      return open_fragment(link->address.substr(link->address.find('#')));
    close_exercises();
    if (auto* table = std::get_if<TableImport>(&contents)) {
      imports_.add(name, std::move(*table));
      return announce_table();
    }
    const auto* model = std::get_if<ModelFile>(&contents);
    take_opened(name, model ? opened_model(*model, use) : std::move(std::get<Opened>(contents)));
  };
  attempt(open_contents, shortened(shown_text(name), 60));
}

void Workspace::take_opened(const std::string& name, Opened opened) {
  if (opened.effect == Opened::Effect::replaces_scene) return open(std::move(opened.document));
  gather_in_group(opened.document.scene, editor_.scene().unused_group(stem_of(name)));
  if (is_large_drawing(opened.document.scene)) {
    opened.document.scene.title = stem_of(name);
    leave_scene();
  }
  if (const std::vector<std::string> notes = imports_.add(opened); !notes.empty())
    tell({fmt::format("{}: {}", shown_text(name), fmt::join(notes, " "))});
}

void Workspace::announce_table() {
  const WaitingTable& waiting = *imports_.waiting();
  host_.announce(fmt::format("{}: {}", shown_text(waiting.file_name), waiting.outcome()), false);
}

void Workspace::open_pasted(std::string_view text) {
  if (paste_copied(text)) return;
  if (!exercise_desk_.is_open() && !exercise_desk_.takes_file(text))
    return open_file(default_name("Pasted points"), text);
  // An answer that misses its field must not be opened as a table of points.
  if (text.find_first_of("#{") == std::string_view::npos)
    return tell(
        {tr("That is not a link. To paste an answer or a name, press its field first."), true});
  open_file(tr("Pasted"), text);
}

void Workspace::open_fragment(const std::string& fragment) {
  follow_linked_language(fragment);
  if (open_linked_lesson(fragment) || open_linked_exercises(fragment)) return;
  std::optional<Document> linked = read_fragment(fragment);
  if (!linked) return;
  open(std::move(*linked), Origin::link);
  host_.show_fragment(fragment);  // Keeping the work before may have replaced it.
}

void Workspace::open_recent(const Autosaved& slot) {
  if (begin_restoring(slot, false)) return;
  std::optional<Document> document = read_slot(slot);
  if (!document) return;
  open(std::move(*document));
  is_pristine_ = false;
}

bool Workspace::can_undo() const {
  return imports_.can_undo() && (!lesson_ || imports_.waiting() || !lesson_->is_as_opened(editor_));
}

void Workspace::undo() {
  if (can_undo()) imports_.undo();
}

void Workspace::save_scene() {
  if (draft_) {
    attempt([&] { save_draft(); }, tr("The lesson cannot be saved yet"));
    return;
  }
  if (attempt([&] { save_beside_scene(".json", write_scene_to_keep(editor_.document())); }))
    filed_ = editor_.scene();
}

void Workspace::save_beside_scene(const std::string& ending, const std::string& bytes) {
  save_named(scene_title(editor_.scene()), ending, bytes);
}

void Workspace::save_named(const std::string& title, const std::string& ending,
                           const std::string& bytes) {
  host_.save_file(file_name_for(title) + ending, bytes);
}

std::vector<RecentWork> Workspace::recent_work() {
  std::vector<RecentWork> works;
  for (const Autosaved& slot : autosave_.list()) {
    if (slot.key == autosave_.key()) continue;
    std::string title;
    try {
      const std::string text = host_.storage().read(slot.key).value_or("");
      title = lists_named_in(text).empty() ? scene_title(read_scene(text).scene)
                                           : shown_text(title_in_large_slot(text));
    } catch (const Error&) {
      title = tr("Unreadable");
    }
    works.push_back({slot, title, age_text(host_.milliseconds() - slot.milliseconds)});
  }
  return works;
}

std::string Workspace::link() {
  if (exercise_desk_.is_open()) return link_to(exercise_desk_.shared_fragment());
  if (draft_) return link_to(draft_->finished().fragment);
  return link_to(lesson_ ? lesson_->fragment() : scene_fragment(editor_.document()));
}

std::string Workspace::link_to(const std::string& fragment) {
  std::string address = is_page_private() ? setting(public_address_setting) : "";
  if (address.empty()) address = host_.page_address();
  return address.substr(0, address.find('#')) + fragment;
}

bool Workspace::is_page_private() {
  const std::string address = host_.page_address();
  const size_t start = address.find("://") + 3;
  const std::string host = address.substr(start, address.find_first_of(":/", start) - start);
  return !address.starts_with("http") || host == "localhost" || host.ends_with(".localhost") ||
         host.starts_with("127.") || address.find("://[::1]") != std::string::npos;
}

std::string Workspace::setting(const std::string& name) {
  return host_.storage().read("setting-" + name).value_or("");
}

void Workspace::set_setting(const std::string& name, const std::string& value) {
  host_.storage().write("setting-" + name, value);
}

void Workspace::keep_edits(bool is_mid_gesture) {
  imports_.keep_if_edited();
  show_exercise_address();
  if (lesson_ && !is_mid_gesture && lesson_->check(editor_)) announce_verdict();
  const Scene& finished = editor_.history().committed();
  if (message_ && finished != message_scene_) message_.reset();
  if (finished == kept_.scene || finished != editor_.scene()) return;
  is_pristine_ = false;
  autosave();
}

void Workspace::keep_all() {
  editor_.commit();
  keep_edits();
  if (lesson_) lesson_->keep(editor_);
  const bool is_untouched_link = autosave_.origin() == Origin::link && autosave_.key().empty();
  if (!is_untouched_link && (editor_.document() != kept_ || warned_of_storage_)) autosave();
}

void Workspace::autosave() {
  kept_ = editor_.document();
  if (lesson_) lesson_->keep(editor_);
  if (is_embedded_) return;
  if (autosave_.origin() == Origin::link && !lesson_ && has_picture_too_large_for_link(kept_.scene))
    autosave_.begin(Origin::own);  // The address could not bring it all back.
  const Worth worth = is_pristine_ ? Worth::as_opened : Worth::edited;
  const bool is_large = begin_large_save(worth);
  // An edited link lives on in the address, so a reload finds it, and the bare address still
  // opens the user's own work.
  if (!lesson_ && !draft_ && !exercise_desk_.is_open())
    host_.show_fragment(autosave_.origin() == Origin::link ? scene_fragment(kept_) : "");
  if (is_large) return;
  Autosave::Outcome outcome;
  const auto save = [&] {
    outcome = autosave_.save(write_scene_to_keep(kept_), host_.milliseconds(), worth);
  };
  if (attempt(save)) report_autosave(outcome, worth);
}

void Workspace::report_autosave(const Autosave::Outcome& outcome, Worth worth) {
  if (outcome.frees_lists) free_unnamed_lists();
  if (worth == Worth::as_opened && !outcome.is_saved) return;
  if (!outcome.is_saved && !warned_of_storage_) {
    tell(
        {tr("Autosave is not working: the storage is full or blocked. Use Save to keep your work."),
         true});
  } else if (outcome.displaced > 0) {
    tell({tr_count(outcome.displaced,
                   "The storage was full, so the oldest autosave was removed to make room.",
                   "The storage was full, so the {} oldest autosaves were removed to make room.",
                   outcome.displaced)});
  } else if (outcome.is_saved && warned_of_storage_) {
    tell({tr("Autosave is working again.")});
  }
  warned_of_storage_ = !outcome.is_saved;
}

}  // namespace batten
