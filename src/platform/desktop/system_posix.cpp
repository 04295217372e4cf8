// Linux, the BSDs and macOS. A file chooser is another process, so the window goes on drawing.

#ifndef _WIN32

#include <fcntl.h>
#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdlib>
#include <iostream>
#include <sstream>

#include "batten/error.hpp"
#include "platform/desktop/system.hpp"
#include "spline/messages.hpp"

#ifndef __linux__
extern char** environ;
#endif

namespace batten {
namespace {

#ifdef __APPLE__
constexpr bool is_macos = true;
#else
constexpr bool is_macos = false;
#endif

using Command = std::vector<std::string>;

std::string environment_text(const char* name) {
  const char* const value = std::getenv(name);
  return value ? value : "";
}

/// Prints the paths chosen, one to a line.
class ChooserProcess : public FileDialog {
 public:
  explicit ChooserProcess(Command command) {
    std::vector<char*> arguments;
    arguments.reserve(command.size() + 1);
    for (std::string& word : command) arguments.push_back(word.data());
    arguments.push_back(nullptr);

    std::array<int, 2> ends{};
    if (pipe(ends.data()) != 0) throw Error(Fault::file, tr("the file chooser cannot be started"));
    for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
    output_ = ends[0];
    fcntl(output_, F_SETFL, O_NONBLOCK);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    if (posix_spawnp(&process_, arguments[0], &actions, nullptr, arguments.data(), environ) != 0)
      process_ = 0;
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);
  }

  ~ChooserProcess() override {
    if (is_running()) {
      kill(process_, SIGTERM);
      waitpid(process_, nullptr, 0);
    }
    close(output_);
  }

  ChooserProcess(const ChooserProcess&) = delete;
  ChooserProcess& operator=(const ChooserProcess&) = delete;

  bool is_running() const { return process_ != 0; }

  std::optional<std::vector<std::string>> poll() override {
    const bool has_ended = waitpid(process_, nullptr, WNOHANG) != 0;
    // Reading as it goes keeps a long list of files from filling the pipe.
    std::array<char, 4096> chunk{};
    for (ssize_t length = 0; (length = read(output_, chunk.data(), chunk.size())) > 0;)
      printed_.append(chunk.data(), length);
    if (!has_ended) return std::nullopt;
    process_ = 0;
    std::vector<std::string> paths;
    std::istringstream lines(printed_);
    for (std::string line; std::getline(lines, line);) {
      if (!line.empty()) paths.push_back(line);
    }
    return paths;
  }

 private:
  pid_t process_ = 0;
  int output_ = -1;
  std::string printed_;
};

/// In both cases, since the choosers match by case.
std::string name_patterns(const FileRequest& request) {
  std::string patterns;
  for (const std::string& ending : request.endings) patterns.append(" *.").append(ending);
  std::string capitals = patterns;
  std::transform(capitals.begin(), capitals.end(), capitals.begin(),
                 [](char letter) { return static_cast<char>(std::toupper(letter)); });
  return (patterns + capitals).substr(1);
}

Command zenity_command(const FileRequest& request) {
  if (request.suggested_name)
    return {"zenity", "--file-selection",    std::string("--title=") + tr("Save"),
            "--save", "--confirm-overwrite", "--filename=" + *request.suggested_name};
  return {"zenity",
          "--file-selection",
          std::string("--title=") + tr("Open"),
          "--multiple",
          "--separator=\n",
          "--file-filter=" + request.kinds + " | " + name_patterns(request),
          fmt::format("--file-filter={} | *", tr("All files"))};
}

Command kdialog_command(const FileRequest& request) {
  if (request.suggested_name)
    return {"kdialog", "--getsavefilename", "./" + *request.suggested_name};
  return {"kdialog",
          "--multiple",
          "--separate-output",
          "--getopenfilename",
          ".",
          fmt::format("{} ({})\n{} (*)", request.kinds, name_patterns(request), tr("All files"))};
}

/// The name goes as an argument, so that it is never read as a script.
Command apple_script_command(const FileRequest& request) {
  constexpr const char* save = R"(on run arguments
  activate
  POSIX path of (choose file name default name (item 1 of arguments))
end run)";
  constexpr const char* open = R"(activate
set chosen to ""
repeat with one in (choose file with multiple selections allowed)
  set chosen to chosen & POSIX path of one & linefeed
end repeat
chosen)";
  if (request.suggested_name) return {"osascript", "-e", save, "--", *request.suggested_name};
  return {"osascript", "-e", open};
}

}  // namespace

std::filesystem::path settings_folder() {
  const std::string home_text = environment_text("HOME");
  const std::filesystem::path home = home_text.empty() ? "." : home_text;
  if (is_macos) return home / "Library/Application Support/Batten";
  const std::filesystem::path state = environment_text("XDG_STATE_HOME");
  return (state.empty() ? home / ".local/state" : state) / "batten";
}

std::vector<std::string> system_languages() {
  // As gettext has it: the first of these is the locale, and LANGUAGE counts unless that is C.
  std::string locale;
  for (const char* name : {"LC_ALL", "LC_MESSAGES", "LANG"}) {
    if (locale.empty()) locale = environment_text(name);
  }
  std::vector<std::string> wanted;
  std::istringstream list(locale == "C" || locale == "POSIX" ? "" : environment_text("LANGUAGE"));
  for (std::string name; std::getline(list, name, ':');) wanted.push_back(name);
  wanted.push_back(locale);
  return wanted;
}
void report_fatal_error(const std::string& message) {
  std::cerr << "batten-desktop: " << message << '\n';
}

std::unique_ptr<FileDialog> start_file_dialog(const FileRequest& request) {
  std::vector<Command> commands{zenity_command(request), kdialog_command(request)};
  if (environment_text("XDG_CURRENT_DESKTOP").find("KDE") != std::string::npos)
    std::swap(commands[0], commands[1]);
  if (is_macos) commands = {apple_script_command(request)};
  for (const Command& command : commands) {
    if (auto chooser = std::make_unique<ChooserProcess>(command); chooser->is_running())
      return chooser;
  }
  throw Error(Fault::file,
              tr("the file chooser needs the program zenity or kdialog, and neither is installed"));
}

}  // namespace batten

#endif
