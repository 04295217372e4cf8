#pragma once

#include <filesystem>

#include "scene/file/autosave.hpp"

namespace batten {

/// Storage as one file for each key, in a folder that is made when it is first written to.
class FolderStorage : public Storage {
 public:
  explicit FolderStorage(std::filesystem::path folder) : folder_(std::move(folder)) {}

  std::vector<std::string> keys() override;
  std::optional<std::string> read(const std::string& key) override;
  bool write(const std::string& key, const std::string& text) override;
  void remove(const std::string& key) override;

 private:
  std::filesystem::path folder_;
};

}  // namespace batten
