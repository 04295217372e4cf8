#ifdef _WIN32

#include <windows.h>
// These need windows.h first.
#include <commdlg.h>
#include <shlobj.h>

#include "batten/error.hpp"
#include "io/disk.hpp"
#include "platform/desktop/system.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

std::wstring widened(const std::string& utf8) {
  const int length = static_cast<int>(utf8.size());
  std::wstring wide(length, L'\0');
  wide.resize(MultiByteToWideChar(CP_UTF8, 0, utf8.data(), length, wide.data(), length));
  return wide;
}

/// Windows' chooser is modal, so it has closed by the time that it is polled.
class ClosedDialog : public FileDialog {
 public:
  explicit ClosedDialog(std::vector<std::string> paths) : paths_(std::move(paths)) {}
  std::optional<std::vector<std::string>> poll() override { return paths_; }

 private:
  std::vector<std::string> paths_;
};

/// Names and patterns by turns, each ended by a null.
std::wstring filter_for(const FileRequest& request) {
  std::string patterns;
  for (const std::string& ending : request.endings)
    patterns += (patterns.empty() ? "*." : ";*.") + ending;
  const std::string all = std::string(tr("All files")) + '\0' + "*.*" + '\0';
  return widened(patterns.empty() ? all : request.kinds + '\0' + patterns + '\0' + all);
}

/// `list` is one path, or a folder and then the names in it, each ended by a null.
std::vector<std::string> paths_in(const wchar_t* list) {
  const std::filesystem::path first(list);
  std::vector<std::string> paths;
  for (list += wcslen(list) + 1; *list != L'\0'; list += wcslen(list) + 1)
    paths.push_back(utf8_of_path(first / list));
  return paths.empty() ? std::vector{utf8_of_path(first)} : paths;
}

}  // namespace

std::filesystem::path settings_folder() {
  wchar_t* known = nullptr;
  const bool is_found = SHGetKnownFolderPath(FOLDERID_LocalAppData, 0, nullptr, &known) == S_OK;
  const std::filesystem::path folder(is_found ? known : L".");
  CoTaskMemFree(known);
  return folder / "Batten";
}

std::vector<std::string> system_languages() {
  std::array<wchar_t, LOCALE_NAME_MAX_LENGTH> name{};
  LCIDToLocaleName(MAKELCID(GetUserDefaultUILanguage(), SORT_DEFAULT), name.data(),
                   LOCALE_NAME_MAX_LENGTH, 0);
  return {utf8_of_path(std::filesystem::path(name.data()))};
}
void report_fatal_error(const std::string& message) {
  MessageBoxW(nullptr, widened(message).c_str(), L"Batten", MB_ICONERROR);
}

std::unique_ptr<FileDialog> start_file_dialog(const FileRequest& request) {
  const bool saves = request.suggested_name.has_value();
  std::wstring names = widened(request.suggested_name.value_or(""));
  const std::wstring ending = names.substr(names.rfind(L'.') + 1);
  names.resize(65'536);
  const std::wstring filter = filter_for(request);
  OPENFILENAMEW dialog{};
  dialog.lStructSize = sizeof dialog;
  dialog.hwndOwner = GetActiveWindow();
  dialog.lpstrFilter = filter.c_str();
  dialog.lpstrFile = names.data();
  dialog.nMaxFile = static_cast<DWORD>(names.size() - 1);
  dialog.lpstrDefExt = saves ? ending.c_str() : nullptr;
  dialog.Flags = OFN_EXPLORER | OFN_NOCHANGEDIR | OFN_HIDEREADONLY |
                 (saves ? OFN_OVERWRITEPROMPT : OFN_ALLOWMULTISELECT | OFN_FILEMUSTEXIST);
  if (saves ? GetSaveFileNameW(&dialog) : GetOpenFileNameW(&dialog)) {
    // The rest of a longer name that was suggested may lie beyond the one chosen.
    if (saves) names[wcslen(names.c_str()) + 1] = L'\0';
    return std::make_unique<ClosedDialog>(paths_in(names.c_str()));
  }
  if (const DWORD code = CommDlgExtendedError(); code != 0)
    throw Error(Fault::file, tr("the file chooser failed with Windows’ code {:#x}", code));
  return std::make_unique<ClosedDialog>(std::vector<std::string>{});
}

}  // namespace batten

#endif
