#include "io/disk.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <fstream>
#include <iostream>
#include <random>

#include "batten/error.hpp"
#include "scene/file/scene_file.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

std::error_code last_system_error() { return {errno, std::generic_category()}; }

}  // namespace

std::filesystem::path path_of(std::string_view utf8) {
  return std::u8string(utf8.begin(), utf8.end());
}

std::string utf8_of_path(const std::filesystem::path& path) {
  const std::u8string utf8 = path.u8string();
  return {utf8.begin(), utf8.end()};
}

std::string read_file(const std::string& path) {
  std::ifstream file;
  if (path != "-") file.open(path_of(path), std::ios::binary);
  std::istream& input = path == "-" ? std::cin : file;
  std::string bytes;
  std::array<char, 16384> chunk{};
  while (input) {
    input.read(chunk.data(), chunk.size());
    bytes.append(chunk.data(), input.gcount());
    check_file_size(bytes.size());
  }
  if (!input.eof())
    throw Error(Fault::file, tr("cannot read it: {}", last_system_error().message()));
  return bytes;
}

void write_file(const std::string& path, std::string_view bytes) {
  namespace fs = std::filesystem;
  std::error_code failure;
  std::error_code ignored;
  const fs::path named = path_of(path);
  const bool exists = fs::exists(named, ignored);
  const fs::path target = exists ? fs::canonical(named, ignored) : named;
  // A device or a pipe must be written to, not replaced.
  const bool in_place = exists && !fs::is_regular_file(named, ignored);
  fs::path draft = in_place ? named : target;
  if (!in_place) draft += fmt::format(".{:08x}.part", std::random_device()());
  std::ofstream file(draft, std::ios::binary);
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
  throw Error(Fault::file, tr("cannot write it: {}", failure.message()));
}

std::vector<std::string> files_in(const std::string& folder) {
  std::vector<std::string> paths;
  std::error_code failure;
  for (const auto& entry : std::filesystem::directory_iterator(path_of(folder), failure)) {
    if (entry.is_regular_file(failure) && !utf8_of_path(entry.path().filename()).starts_with('.'))
      paths.push_back(utf8_of_path(entry.path()));
  }
  std::sort(paths.begin(), paths.end());
  return paths;
}

}  // namespace batten
