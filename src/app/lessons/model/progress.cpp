#include "app/lessons/model/progress.hpp"

#include "scene/file/json.hpp"

namespace batten {
namespace {

/// A browser gives a site about 5 MB, and the user's own scenes come first.
constexpr size_t most_progress_bytes = 300'000;

std::string progress_key(const Lesson& lesson) {
  return "lesson-" + (lesson.name.empty() ? lesson.edition : lesson.name);
}

std::string progress_text(const Lesson& lesson, const Progress& progress, bool with_scenes) {
  Json json{{"edition", lesson.edition}, {"page", progress.page_index}};
  for (const PageWork& work : progress.pages) {
    Json found = Json::array();
    for (const auto& [name, point] : work.found)
      found.push_back({{"name", name}, {"at", json_of(point, 3)}});
    json["pages"].push_back({{"done", work.is_done},
                             {"answer", work.answer},
                             {"hints", work.hints_shown},
                             {"scene", with_scenes ? work.scene : ""},
                             {"found", std::move(found)}});
  }
  return json_text(json);
}

}  // namespace

int Progress::done_count() const {
  return static_cast<int>(
      std::count_if(pages.begin(), pages.end(), [](const PageWork& work) { return work.is_done; }));
}

Progress read_progress(Storage& storage, const Lesson& lesson) {
  Progress fresh{0, std::vector<PageWork>(lesson.pages.size())};
  const std::optional<std::string> text = storage.read(progress_key(lesson));
  if (!text) return fresh;
  try {
    const Json json = parse_json(*text);
    const Field root(json);
    Progress kept{std::clamp(root["page"].integer(), 0, count_of(lesson.pages) - 1)};
    for (const Field& page : root["pages"].elements()) {
      kept.pages.push_back({page["done"].boolean(), page["answer"].text(),
                            std::max(page["hints"].integer(), 0), page["scene"].text()});
      for (const Field& found : page["found"].elements())
        kept.pages.back().found.emplace_back(found["name"].text(), found["at"].point());
    }
    const bool fits =
        root["edition"].text() == lesson.edition && kept.pages.size() == lesson.pages.size();
    return fits ? kept : fresh;
  } catch (const Error&) {
    return fresh;
  }
}

void keep_progress(Storage& storage, const Lesson& lesson, const Progress& progress) {
  const std::string whole = progress_text(lesson, progress, true);
  if (whole.size() > most_progress_bytes || !storage.write(progress_key(lesson), whole))
    storage.write(progress_key(lesson), progress_text(lesson, progress, false));
}

}  // namespace batten
