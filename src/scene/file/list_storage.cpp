#include "scene/file/list_storage.hpp"

#include <algorithm>

#include "scene/background/finished_job.hpp"

namespace batten {
namespace {

constexpr std::string_view list_key_prefix = "list-";

std::string list_key(const std::string& name) { return std::string(list_key_prefix) + name; }

}  // namespace

std::unique_ptr<Job> ListsInStorage::write(const std::string& name, std::string_view bytes) {
  const bool is_written = storage_.write(list_key(name), std::string(bytes));
  return std::make_unique<FinishedJob>(is_written ? Job::State::done : Job::State::failed);
}

std::unique_ptr<Job> ListsInStorage::read(const std::vector<std::string>& names) {
  std::vector<std::string> parts;
  for (const std::string& name : names) {
    std::optional<std::string> bytes = storage_.read(list_key(name));
    if (!bytes) return std::make_unique<FinishedJob>(Job::State::failed);
    parts.push_back(std::move(*bytes));
  }
  return std::make_unique<FinishedJob>(Job::State::done, std::move(parts));
}

void ListsInStorage::keep_only(const std::vector<std::string>& names) {
  for (const std::string& key : storage_.keys()) {
    if (key.starts_with(list_key_prefix) &&
        std::count(names.begin(), names.end(), key.substr(list_key_prefix.size())) == 0)
      storage_.remove(key);
  }
}

}  // namespace batten
