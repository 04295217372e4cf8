#include "app/lessons/catalogue.hpp"

#include <fmt/format.h>

#include "batten/error.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {

std::vector<CatalogueEntry> catalogue_of(std::span<const EmbeddedFile> folder) {
  std::vector<CatalogueEntry> entries;
  std::string topic;
  for (std::string_view rest = find_embedded(folder, "order.txt"); !rest.empty();) {
    const std::string_view line = trimmed(rest.substr(0, rest.find('\n')));
    rest.remove_prefix(std::min(rest.find('\n'), rest.size() - 1) + 1);
    if (line.starts_with('#'))
      topic = trimmed(line.substr(1));
    else if (!line.empty())
      entries.push_back({std::string(line), topic});
  }
  return entries;
}

std::string_view catalogued_file(std::span<const EmbeddedFile> folder, std::string_view name,
                                 const char* lack) {
  const std::string_view text = find_embedded(folder, std::string(name) + ".json");
  if (text.empty()) throw Error(Fault::missing, tr(fmt::runtime(lack), in_quotes(name)));
  return text;
}

}  // namespace batten
