#pragma once

#include <string>
#include <vector>

#include "scene/background/job.hpp"
#include "scene/file/autosave.hpp"

namespace batten {

/// Named lists of bytes that outlast the program. Unlike a `Storage`, it has room for many
/// megabytes, and may answer later.
class ListStorage {
 public:
  virtual ~ListStorage() = default;
  /// The bytes must last as long as the job.
  virtual std::unique_ptr<Job> write(const std::string& name, std::string_view bytes) = 0;
  /// A part for each. Fails if any is missing.
  virtual std::unique_ptr<Job> read(const std::vector<std::string>& names) = 0;
  /// Removes the others, but for any that another window may be about to name.
  virtual void keep_only(const std::vector<std::string>& names) = 0;
};

/// For a `Storage` that has the room, and takes any bytes. Each job is over at once.
class ListsInStorage : public ListStorage {
 public:
  explicit ListsInStorage(Storage& storage) : storage_(storage) {}

  std::unique_ptr<Job> write(const std::string& name, std::string_view bytes) override;
  std::unique_ptr<Job> read(const std::vector<std::string>& names) override;
  void keep_only(const std::vector<std::string>& names) override;

 private:
  Storage& storage_;
};

}  // namespace batten
