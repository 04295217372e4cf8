#pragma once

#include <sys/types.h>

#include <optional>
#include <string>
#include <vector>

namespace batten {

/// The desktop's file chooser, run as a zenity process so that the window goes on drawing.
class FileDialog {
 public:
  /// Throws `Error` if zenity cannot be started.
  explicit FileDialog(std::vector<std::string> options);
  ~FileDialog();
  FileDialog(const FileDialog&) = delete;
  FileDialog& operator=(const FileDialog&) = delete;

  /// Nothing while it is open; then the path chosen, which is empty if the user cancelled.
  std::optional<std::string> poll();

 private:
  pid_t process_ = 0;
  int output_ = -1;
  std::string chosen_;
};

}  // namespace batten
