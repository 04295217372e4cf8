#pragma once

#include <string>
#include <vector>

#include "text/embedded.hpp"

namespace batten {

struct CatalogueEntry {
  std::string name;
  std::string topic;
};

/// What a folder's order.txt lists. A line that starts with # names the topic of those after it.
std::vector<CatalogueEntry> catalogue_of(std::span<const EmbeddedFile> folder);

/// The text of `name`.json. If there is none, throws `Error` with `lack`, a message that takes the
/// name.
std::string_view catalogued_file(std::span<const EmbeddedFile> folder, std::string_view name,
                                 const char* lack);

}  // namespace batten
