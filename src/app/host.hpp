#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "scene/file/list_storage.hpp"
#include "text/language/language.hpp"

namespace batten {

/// All that the app asks of the browser or the desktop.
class Host {
 public:
  virtual ~Host() = default;

  virtual Storage& storage() = 0;
  /// For the long lists of large autosaves. With none, they go in `storage` as text.
  virtual ListStorage* lists() { return nullptr; }
  /// Since 1970.
  virtual int64_t milliseconds() = 0;

  /// Lets the user choose a file, which arrives later through `Workspace::open_file`.
  virtual void choose_file() = 0;
  /// Lets the user keep `bytes` as a file.
  virtual void save_file(const std::string& suggested_name, const std::string& bytes) = 0;
  virtual void copy_text(const std::string& text) = 0;
  virtual std::string clipboard_text() = 0;
  /// Where the clipboard cannot be read at once, has it pasted later, and returns true.
  virtual bool ask_for_paste() { return false; }

  /// Where the page is served from, without its fragment.
  virtual std::string page_address() = 0;
  /// Replaces the fragment in the address bar, if there is one, without opening it.
  virtual void show_fragment(const std::string& /*fragment*/) {}
  /// In a new tab. Returns whether it could.
  virtual bool open_address(const std::string& /*address*/) { return false; }
  virtual void set_full_screen(bool /*is_full*/) {}
  virtual bool prefers_reduced_motion() { return false; }
  /// English, and then those that have a catalogue.
  virtual std::vector<Language> languages() { return {Language{}}; }
  /// Calls `set_language` for one of those, in a browser some time later.
  virtual void use_language(const std::string& /*code*/) {}
  /// Tells a screen reader.
  virtual void announce(const std::string& /*text*/, bool /*is_error*/) {}
};

}  // namespace batten
