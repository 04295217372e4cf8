#include "io/disk.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <random>

#include "batten/error.hpp"
#include "scene/file/scene_file.hpp"

namespace batten {
namespace {

std::error_code last_system_error() { return {errno, std::generic_category()}; }

}  // namespace

std::string read_file(const std::string& path) {
  std::ifstream file;
  if (path != "-") file.open(std::filesystem::path(path), std::ios::binary);
  std::istream& input = path == "-" ? std::cin : file;
  std::string bytes;
  std::array<char, 16384> chunk{};
  while (input) {
    input.read(chunk.data(), chunk.size());
    bytes.append(chunk.data(), input.gcount());
    check_file_size(bytes.size());
  }
  if (!input.eof()) throw Error(Fault::file, "cannot read it: " + last_system_error().message());
  return bytes;
}

void write_file(const std::string& path, std::string_view bytes) {
  namespace fs = std::filesystem;
  std::error_code failure;
  std::error_code ignored;
  const fs::path target = fs::exists(path, ignored) ? fs::canonical(path, ignored) : fs::path(path);
  // A device or a pipe must be written to, not replaced.
  const bool in_place = fs::exists(path, ignored) && !fs::is_regular_file(path, ignored);
  const std::string draft =
      in_place ? path : fmt::format("{}.{:08x}.part", target.string(), std::random_device()());
  std::ofstream file(fs::path(draft), std::ios::binary);
  file << bytes;
  file.close();
  if (!file) failure = last_system_error();
  if (!failure && !in_place) {
    if (fs::exists(target, ignored))
      fs::permissions(draft, fs::status(target).permissions(), ignored);
    fs::rename(draft, target, failure);
  }
  if (!failure) return;
  if (!in_place) fs::remove(draft, ignored);
  throw Error(Fault::file, "cannot write it: " + failure.message());
}

std::vector<std::string> files_in(const std::string& folder) {
  std::vector<std::string> paths;
  std::error_code failure;
  for (const auto& entry : std::filesystem::directory_iterator(folder, failure)) {
    if (entry.is_regular_file(failure) && !entry.path().filename().string().starts_with('.'))
      paths.push_back(entry.path().string());
  }
  std::sort(paths.begin(), paths.end());
  return paths;
}

}  // namespace batten
