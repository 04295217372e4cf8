#include "app/editing/list_rows.hpp"

#include "scene/item_names.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

/// In small letters without accents. Greek and Cyrillic keep their letters.
std::u32string search_key(std::string_view text) {
  std::u32string key = code_points(lower_case(text));
  for (char32_t& letter : key) {
    if ((letter >= U'Α' && letter <= U'Ω') || (letter >= U'А' && letter <= U'Я')) {
      letter += U'а' - U'А';
    } else if (letter > 127) {
      const std::string plain = lower_case(in_ascii(utf8_of(letter)));
      if (plain.size() == 1 && plain != "_") letter = static_cast<unsigned char>(plain[0]);
    }
  }
  return key;
}

}  // namespace

std::vector<ListRow> list_rows(const Scene& scene, std::string_view search,
                               const std::set<std::string>& folded) {
  const std::u32string wanted = search_key(trimmed(search));
  const auto matches = [&](const std::string& text) {
    return search_key(text).find(wanted) != std::u32string::npos;
  };
  std::vector<ListRow> rows;
  for (int first = 0; first < count_of(scene.items);) {
    const int last = scene.group_round(first).second;
    const std::string& group = scene.items[first].marks().group;
    const bool takes_all = wanted.empty() || matches(shown_text(group));
    if (!group.empty() && takes_all) rows.push_back({first, last, true});
    const bool is_folded = wanted.empty() && folded.contains(group);
    for (int index = first; index <= last && !is_folded; ++index) {
      if (takes_all || matches(scene.shown_label(index))) rows.push_back({index, index});
    }
    first = last + 1;
  }
  return rows;
}

std::string shown_name(const Scene& scene, const ListRow& row) {
  return row.is_group ? shown_text(scene.items[row.first].marks().group)
                      : scene.shown_label(row.first);
}
}  // namespace batten
