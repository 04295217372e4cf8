#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace batten {

/// A file's bytes; "-" is standard input. Throws `Error` with the system's reason.
std::string read_file(const std::string& path);

/// Replaces the file only once the new one is whole. Throws `Error` with the system's reason.
void write_file(const std::string& path, std::string_view bytes);

/// The paths of a folder's own files, in order, without hidden ones. Empty if it is not a folder.
std::vector<std::string> files_in(const std::string& folder);

}  // namespace batten
