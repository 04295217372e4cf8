#pragma once

#include <deque>
#include <functional>

#include "app/host.hpp"
#include "app/imports.hpp"
#include "app/lessons/lesson_run.hpp"
#include "view/editor/editor.hpp"

namespace batten {

struct Message {
  std::string text;
  bool is_error = false;
};

struct RecentWork {
  Autosaved slot;
  std::string title;
  std::string age;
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
  void open_pasted(std::string_view text) { open_file("Pasted points", text); }
  void open_fragment(const std::string& fragment);
  void open_recent(const Autosaved& slot);

  /// Null unless a lesson is open. Opening a scene ends it.
  const LessonRun* lesson() const { return lesson_ ? &*lesson_ : nullptr; }
  void open_lesson(Lesson lesson, int page_index = 0);
  void turn_to_page(int page_index);
  /// Leaves its scene open.
  void close_lesson();

  void save_scene();
  /// Saves a file that is named after the scene.
  void save_beside_scene(const std::string& ending, const std::string& bytes);
  std::vector<RecentWork> recent_work();

  /// To the lesson's page, if one is open.
  std::string link();
  /// Whether it is a frame in a course page.
  bool is_embedded() const { return is_embedded_; }
  /// Whether the page runs from this machine alone, so that its address is no use to others.
  bool is_page_private();

  std::string setting(const std::string& name);
  void set_setting(const std::string& name, const std::string& value);

  /// Autosaves if a finished gesture has changed the scene. Call after each frame.
  void keep_edits();
  /// Autosaves a changed view too. Call when the window may be about to close.
  void keep_all();
  /// Whether there are edits that neither an autosave nor a saved file holds.
  bool has_unkept_work() const { return warned_of_storage_ && filed_ != editor_.scene(); }

 private:
  std::optional<Document> read_fragment(const std::string& fragment);
  std::optional<Document> read_slot(const Autosaved& slot);
  /// Returns whether the address was a lesson's, broken or not.
  bool open_linked_lesson(std::string_view address);
  /// Keeps what is open in its autosave, so that the next edit, which replaces it, starts another.
  void leave_scene();
  /// What was open has been kept.
  void replace_scene(Document document, Origin origin);
  void announce_page();
  void restore_latest();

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
  /// A frame in a course page leaves the visitor's own work alone.
  bool is_embedded_;
  bool warned_of_storage_ = false;
  std::optional<Message> message_;
  Scene message_scene_;
  Imports imports_{editor_};
  std::optional<LessonRun> lesson_;
};

/// The setting that holds the address to put in links in place of a private one.
inline constexpr const char* public_address_setting = "public-address";

}  // namespace batten
