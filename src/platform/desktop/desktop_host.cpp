#include "platform/desktop/desktop_host.hpp"

#include <GLFW/glfw3.h>

#include <chrono>

#include "io/disk.hpp"
#include "spline/messages.hpp"
#include "text/embedded.hpp"

namespace batten {

std::span<const EmbeddedFile> embedded_catalogues();
DesktopHost::DesktopHost() {
  for (const EmbeddedFile& file : embedded_catalogues())
    languages_.push_back({std::string(file.name.substr(0, file.name.rfind('.'))),
                          Translations(file.bytes).language_name()});
  std::vector<std::string> wanted = system_languages();
  if (const auto chosen = storage_.read(std::string("setting-") + language_setting))
    wanted.insert(wanted.begin(), *chosen);
  DesktopHost::use_language(best_language(wanted, languages_));
}
void DesktopHost::use_language(const std::string& code) {
  const std::string_view file = find_embedded(embedded_catalogues(), code + ".mo");
  set_language(code, file.empty() ? Translations() : Translations(file));
}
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
  if (request_) return;
  request_ =
      Request{{.kinds = tr("Scenes, tables, drawings and pictures"),
               .endings = {"json", "csv", "tsv", "txt", "dat", "xlsx", "gf", "m", "dxf", "igs",
                           "iges", "svg", "bpt", "stl", "obj", "png", "jpg", "jpeg"}}};
}

void DesktopHost::save_file(const std::string& suggested_name, const std::string& bytes) {
  if (!request_) request_ = Request{{.suggested_name = suggested_name}, bytes};
}

void DesktopHost::attend_to_dialog(App& app) {
  if (!request_) return;
  const bool started =
      dialog_ || app.workspace().attempt([&] { dialog_ = start_file_dialog(request_->files); });
  const auto paths = started ? dialog_->poll() : std::vector<std::string>{};
  if (!paths) return;
  const Request request = std::move(*request_);
  request_.reset();
  dialog_.reset();
  app.wake();
  for (const std::string& path : *paths) {
    if (!request.files.suggested_name) {
      open_path(app, path);
    } else if (app.workspace().attempt([&] { write_file(path, request.bytes_to_save); }, path)) {
      app.workspace().tell({tr("Saved {}", path)});
    }
  }
}

void open_path(App& app, const std::string& path) {
  if (const std::vector<std::string> files = files_in(path); !files.empty()) {
    for (const std::string& file : files) open_path(app, file);
    return;
  }
  const std::string name = utf8_of_path(path_of(path).filename());
  Workspace& workspace = app.interrupt();
  workspace.attempt([&] { workspace.open_file(name, read_file(path)); }, name);
}

}  // namespace batten
