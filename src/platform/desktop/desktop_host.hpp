#pragma once

#include "app/app.hpp"
#include "platform/desktop/folder_storage.hpp"
#include "platform/desktop/system.hpp"

namespace batten {

class DesktopHost : public Host {
 public:
  /// Sets the language: the user's choice, or else the system's.
  DesktopHost();
  Storage& storage() override { return storage_; }
  ListStorage* lists() override { return &lists_; }
  int64_t milliseconds() override;
  void choose_file() override;
  void save_file(const std::string& suggested_name, const std::string& bytes) override;
  void copy_text(const std::string& text) override;
  std::string clipboard_text() override;
  /// Where ./run serves the page. Such a link can also be pasted into the desktop app.
  std::string page_address() override { return "http://127.0.0.1:8000/"; }

  void set_full_screen(bool is_full) override { wants_full_screen_ = is_full; }

  std::vector<Language> languages() override { return languages_; }
  void use_language(const std::string& code) override;
  bool wants_full_screen() const { return wants_full_screen_; }
  bool is_waiting_for_dialog() const { return request_.has_value(); }
  /// Starts a file chooser that has been asked for, or acts on one that has closed.
  void attend_to_dialog(App& app);

 private:
  struct Request {
    FileRequest files;
    std::string bytes_to_save;
  };

  FolderStorage storage_{settings_folder()};
  ListsInStorage lists_{storage_};
  std::vector<Language> languages_{Language{}};
  bool wants_full_screen_ = false;
  std::optional<Request> request_;
  std::unique_ptr<FileDialog> dialog_;
};

/// Opens a file from disk, and reports in the app if it cannot.
void open_path(App& app, const std::string& path);

}  // namespace batten
