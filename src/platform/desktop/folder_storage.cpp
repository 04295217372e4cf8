#include "platform/desktop/folder_storage.hpp"

#include "batten/error.hpp"
#include "io/disk.hpp"

namespace batten {

namespace fs = std::filesystem;

std::vector<std::string> FolderStorage::keys() {
  std::vector<std::string> names;
  std::error_code ignored;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder_, ignored)) {
    names.push_back(utf8_of_path(entry.path().filename()));
  }
  return names;
}

std::optional<std::string> FolderStorage::read(const std::string& key) {
  try {
    return read_file(utf8_of_path(folder_ / key));
  } catch (const Error&) {
    return std::nullopt;
  }
}

bool FolderStorage::write(const std::string& key, const std::string& text) {
  std::error_code ignored;
  fs::create_directories(folder_, ignored);
  try {
    write_file(utf8_of_path(folder_ / key), text);
    return true;
  } catch (const Error&) {
    return false;
  }
}

void FolderStorage::remove(const std::string& key) {
  std::error_code ignored;
  fs::remove(folder_ / key, ignored);
}

}  // namespace batten
