#pragma once

// What each operating system does in its own way: system_posix.cpp and system_windows.cpp.

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace batten {

/// Where settings and autosaves are kept. It need not exist yet.
std::filesystem::path settings_folder();

/// Those that the user reads, the best first, such as "es_AR.UTF-8".
std::vector<std::string> system_languages();
/// For a failure that leaves no window to show it in.
void report_fatal_error(const std::string& message);

struct FileRequest {
  /// Set to save a file, and unset to open some.
  std::optional<std::string> suggested_name;
  /// The files to offer for opening, and their endings, such as "csv".
  std::string kinds;
  std::vector<std::string> endings;
};

/// The system's own file chooser.
class FileDialog {
 public:
  virtual ~FileDialog() = default;
  /// Nothing while it is open; then the paths chosen, in UTF-8, or none if the user cancelled.
  virtual std::optional<std::vector<std::string>> poll() = 0;
};

/// Throws `Error` if there is none to start.
std::unique_ptr<FileDialog> start_file_dialog(const FileRequest& request);

}  // namespace batten
