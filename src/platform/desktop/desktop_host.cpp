#include "platform/desktop/desktop_host.hpp"

#include <GLFW/glfw3.h>

#include <chrono>
#include <sstream>

#include "io/disk.hpp"

namespace batten {

int64_t DesktopHost::milliseconds() {
  const auto since_1970 = std::chrono::system_clock::now().time_since_epoch();
  return std::chrono::duration_cast<std::chrono::milliseconds>(since_1970).count();
}

void DesktopHost::copy_text(const std::string& text) {
  glfwSetClipboardString(nullptr, text.c_str());
}

std::string DesktopHost::clipboard_text() {
  const char* const text = glfwGetClipboardString(nullptr);
  return text ? text : "";
}

void DesktopHost::choose_file() {
  const char* const known =
      "--file-filter=Scenes, tables and drawings | *.json *.csv *.tsv *.txt *.dat *.xlsx *.gf *.m "
      "*.dxf *.igs *.iges *.svg *.bpt *.CSV *.TXT *.DAT *.GF *.DXF *.IGS *.IGES *.SVG *.BPT *.stl "
      "*.obj *.STL *.OBJ";
  if (!request_)
    request_ = {
        {"--title=Open", "--multiple", "--separator=\n", known, "--file-filter=All files | *"}};
}

void DesktopHost::save_file(const std::string& suggested_name, const std::string& bytes) {
  if (request_) return;
  request_ = {{"--title=Save", "--save", "--confirm-overwrite", "--filename=" + suggested_name},
              bytes};
}

void DesktopHost::attend_to_dialog(App& app) {
  if (!request_) return;
  const bool started =
      dialog_ || app.workspace().attempt([&] { dialog_.emplace(request_->options); });
  const std::optional<std::string> path = started ? dialog_->poll() : "";
  if (!path) return;
  const std::optional<std::string> bytes = std::move(request_->bytes_to_save);
  request_.reset();
  dialog_.reset();
  app.wake();
  if (path->empty()) return;
  if (!bytes) {
    std::istringstream lines(*path);
    for (std::string line; std::getline(lines, line);) open_path(app, line);
  } else if (app.workspace().attempt([&] { write_file(*path, *bytes); }, *path)) {
    app.workspace().tell({"Saved " + *path});
  }
}

void open_path(App& app, const std::string& path) {
  if (const std::vector<std::string> files = files_in(path); !files.empty()) {
    for (const std::string& file : files) open_path(app, file);
    return;
  }
  const std::string name = std::filesystem::path(path).filename().string();
  Workspace& workspace = app.interrupt();
  workspace.attempt([&] { workspace.open_file(name, read_file(path)); }, name);
}

}  // namespace batten
