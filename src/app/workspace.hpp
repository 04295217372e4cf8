#pragma once

#include <deque>
#include <functional>

#include "app/exercises/exercise_desk.hpp"
#include "app/host.hpp"
#include "app/imports.hpp"
#include "app/lessons/model/lesson_run.hpp"
#include "app/lessons/writer/draft.hpp"
#include "scene/file/large_autosave.hpp"
#include "spline/messages.hpp"
#include "view/editor/editor.hpp"

namespace batten {

enum class MeshUse { hull, cage };

struct Message {
  std::string text;
  bool is_error = false;
};

struct RecentWork {
  Autosaved slot;
  std::string title;
  std::string age;
};

/// A file or an autosave that is on its way in.
struct Arrival {
  std::string title;
  double progress = 0;
};

/// The editor's dealings with the outside: files, links, the clipboard, autosave and messages.
class Workspace {
 public:
  /// Opens the link in `fragment`, or else the latest work, or else the first example.
  Workspace(Host& host, const std::string& fragment);

  Editor& editor() { return editor_; }
  Imports& imports() { return imports_; }
  Host& host() { return host_; }

  /// Runs `action`. If it throws `Error`, shows the message, after `place` if one is given.
  bool attempt(const std::function<void()>& action, const std::string& place = "");
  void tell(Message message);
  /// Stays until it is dismissed or the scene changes.
  const std::optional<Message>& message() const { return message_; }
  /// Declines a proposal too.
  void dismiss_message() {
    message_.reset();
    editor_.proposal.reset();
  }

  /// Replaces the scene. The work that was open keeps its autosave, and undo brings it back.
  void open(Document document, Origin origin = Origin::own);
  // These report their own errors, and then leave the scene as it was.
  void open_file(const std::string& name, std::string_view bytes);
  void open_pasted(std::string_view text);
  void open_fragment(const std::string& fragment);
  void open_recent(const Autosaved& slot);

  /// Asks for a file. If a mesh comes next, it is put to this use, whatever it looks like.
  void choose_mesh_file(MeshUse use) {
    mesh_use_ = use;
    host_.choose_file();
  }

  /// For a menu's Paste. The clipboard's text comes to `open_pasted`, in a browser some time later.
  void ask_for_paste();

  // A large file or autosave is opened, and a large scene autosaved, over many frames. These are in
  // workspace_large.cpp.

  /// `open_file`, without a copy of the bytes.
  void take_file(LargeFile file);
  std::optional<Arrival> opening() const;
  void cancel_opening();
  bool is_restoring() const { return restoring_ != nullptr; }
  bool has_work() const { return opening() || !saves_.empty(); }
  /// Call in each frame. If it returns true, end any gesture and call `finish_opening`.
  bool work();
  void finish_opening();
  /// Does all that can be done now of the autosaves, for a window that may get no more frames.
  void hurry_saves();

  /// In a lesson, undo stops at the page's opening.
  bool can_undo() const;
  void undo();

  // Lessons, and the writing of them, are in workspace_lessons.cpp.

  /// Null unless a lesson is open. Opening a scene ends it.
  LessonRun* lesson() { return lesson_ ? &*lesson_ : nullptr; }
  /// Without a page, it opens where it was left.
  void open_lesson(Lesson lesson, std::optional<int> page_index = {});
  void turn_to_page(int page_index);
  /// Forgets all the work on it.
  void restart_lesson();
  /// See `judge`.
  void answer_question(const std::string& answer, double allowance = 0);
  /// Leaves its scene open, or after a trial goes back to the draft.
  void close_lesson();

  /// Null unless a lesson is being written. It stays open while scenes are opened.
  LessonDraft* draft() { return draft_ ? &*draft_ : nullptr; }
  /// Takes up the kept draft, or replaces it with a copy of a lesson. Reports its own errors.
  void open_draft(std::optional<Lesson> copied = {});
  /// Opens the scene that the draft's present page starts with.
  void show_draft_page();
  /// Call after each change of it.
  void keep_draft();
  void close_draft();
  // These two throw `Error`, naming the page that is not finished.
  void try_draft();
  void save_draft();

  // Exercises are in workspace_exercises.cpp.

  ExerciseDesk& exercise_desk() { return exercise_desk_; }
  /// At the form for a set. Opening a scene or a lesson closes them.
  void open_exercises();
  void close_exercises();

  // The language is in workspace_language.cpp.
  // These two keep the choice for the next visit.
  void choose_language(const std::string& code);
  void choose_decimal_comma(bool has_comma);
  /// Call before each pass. After a change of either, writes again the text that it keeps, and
  /// returns true.
  bool follow_wording();
  /// Or the lesson, while one is being written.
  void save_scene();
  /// Saves a file that is named after the scene.
  void save_beside_scene(const std::string& ending, const std::string& bytes);
  /// The same for any title, which is made fit for a file's name.
  void save_named(const std::string& title, const std::string& ending, const std::string& bytes);
  std::vector<RecentWork> recent_work();

  /// To the lesson's page, if one is open, or to the lesson being written. Throws `Error` if that
  /// is not finished.
  std::string link();
  /// The address for others, with this fragment.
  std::string link_to(const std::string& fragment);
  /// Whether it is a frame in a course page.
  bool is_embedded() const { return is_embedded_; }
  /// Whether the page runs from this machine alone, so that its address is no use to others.
  bool is_page_private();

  /// Changes it, and keeps it for the next visit.
  void choose_notation(const Notation& notation);

  std::string setting(const std::string& name);
  void set_setting(const std::string& name, const std::string& value);

  /// Autosaves if a finished gesture has changed the scene. Call after each frame. A lesson's goal
  /// is not tried in the middle of a gesture, which may only be passing through it.
  void keep_edits(bool is_mid_gesture = false);
  /// Autosaves a changed view too. Call when the window may be about to close.
  void keep_all();
  /// Whether there are edits that neither an autosave nor a saved file holds.
  bool has_unkept_work() const {
    return ((warned_of_storage_ || !saves_.empty()) && filed_ != editor_.scene()) ||
           exercise_desk_.has_unkept_answers();
  }

 private:
  struct Restoring {
    Restoring(std::string slot_text, ListStorage& lists) : restore(std::move(slot_text), lists) {}

    LargeRestore restore;
    std::optional<Document> document;
    /// Set if it is the latest work, at the start.
    std::optional<Autosaved> resumed;
  };
  struct Saving {
    LargeSave save;
    /// Where it goes, should other work be opened meanwhile.
    Autosave slot;
    Worth worth;
  };

  static constexpr const char* unreadable_autosave =
      tr_later("An autosave cannot be opened, and is left as it is");

  void open_at_once(const std::string& name, std::string_view bytes);
  /// Throws `Error`.
  void take_opened(const std::string& name, Opened opened);
  void announce_table();
  void finish_reading();
  /// These two return false, and begin nothing, unless the scene has long lists.
  bool begin_restoring(const Autosaved& slot, bool resumes);
  bool begin_large_save(Worth worth);
  void finish_restoring();
  /// Returns whether there may be more to do at once.
  bool work_on_save();
  void free_unnamed_lists();
  void report_autosave(const Autosave::Outcome& outcome, Worth worth);

  std::optional<Document> read_fragment(const std::string& fragment);
  std::optional<Document> read_slot(const Autosaved& slot);
  /// Returns whether the address was a lesson's, broken or not.
  bool open_linked_lesson(std::string_view address);
  /// Keeps what is open in its autosave, so that the next edit, which replaces it, starts another.
  void leave_scene();
  /// What was open has been kept.
  void replace_scene(Document document, Origin origin);
  /// From its file. Throws `Error`.
  void open_own_lesson(std::string_view text);
  void begin_lesson(Lesson lesson, std::optional<int> page_index, Storage* progress);
  /// Ends the lesson, if there is one, and nothing more.
  void end_lesson();
  void announce_page();
  void announce_verdict();
  /// These two return whether it was for the exercises, broken or not.
  bool open_linked_exercises(const std::string& address);
  bool open_exercise_file(const std::string& name, std::string_view bytes);
  /// Lets `opening` open the desk, and then ends what it takes the place of.
  void enter_exercises(const std::function<void()>& opening, const std::string& place);
  void show_exercise_address();
  // These two, in workspace_editing.cpp, return whether it was for them, broken or not.
  bool paste_copied(std::string_view text);
  bool open_picture(const std::string& name, std::string_view bytes);
  void restore_latest();
  void restore_notation();
  void restore_decimal_mark();
  void follow_linked_language(std::string_view address);

  void autosave();

  Host& host_;
  Editor editor_;
  Autosave autosave_;
  /// As last autosaved or opened.
  Document kept_;
  /// As last saved to a file.
  std::optional<Scene> filed_;
  /// Whether the scene is still as it was opened, so that its slot is not worth keeping.
  bool is_pristine_ = false;
  std::optional<MeshUse> mesh_use_;
  /// A frame in a course page leaves the visitor's own work alone.
  bool is_embedded_;
  bool warned_of_storage_ = false;
  std::optional<Message> message_;
  Scene message_scene_;
  /// The `wording_edition` of that, and of all else.
  int message_edition_ = 0;
  int wording_edition_ = 0;
  Imports imports_{editor_};
  std::deque<std::unique_ptr<BackgroundReading>> readings_;
  std::unique_ptr<Restoring> restoring_;
  std::deque<std::unique_ptr<Saving>> saves_;
  std::optional<LessonRun> lesson_;
  std::optional<LessonDraft> draft_;
  ExerciseDesk exercise_desk_{host_};
  /// As last put in the address bar.
  std::string exercise_fragment_;
};

/// The setting that holds the code of the language that the user chose. The host reads it, since
/// the language comes before the app.
inline constexpr const char* language_setting = "language";
/// The setting that holds the address to put in links in place of a private one.
inline constexpr const char* public_address_setting = "public-address";

}  // namespace batten
