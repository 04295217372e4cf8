#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace batten {

/// Paths are passed about in UTF-8. Convert with these two: on Windows, `std::filesystem::path`
/// takes a plain string to be in another encoding.
std::filesystem::path path_of(std::string_view utf8);
std::string utf8_of_path(const std::filesystem::path& path);

/// A file's bytes; "-" is standard input. Throws `Error` with the system's reason.
std::string read_file(const std::string& path);

/// Replaces the file only once the new one is whole. Throws `Error` with the system's reason.
void write_file(const std::string& path, std::string_view bytes);

/// The paths of a folder's own files, in order, without hidden ones. Empty if it is not a folder.
std::vector<std::string> files_in(const std::string& folder);

}  // namespace batten
