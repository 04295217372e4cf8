#include "app/lessons/model/lesson.hpp"

#include "app/lessons/model/lesson_file.hpp"
#include "app/lessons/model/lesson_wording.hpp"
#include "scene/file/link.hpp"
#include "spline/messages.hpp"

namespace batten {

std::span<const EmbeddedFile> embedded_lessons();

std::vector<CatalogueEntry> lesson_catalogue() { return catalogue_of(embedded_lessons()); }

Lesson built_in_lesson(std::string_view name) {
  Lesson lesson = read_lesson(catalogued_file(
      embedded_lessons(), name, tr_later("there is no lesson {}; the gallery lists the lessons")));
  translate_lesson(lesson);
  lesson.name = name;
  lesson.fragment = "#lesson=" + lesson.name;
  return lesson;
}

std::string name_of_lesson_after(const Lesson& lesson) {
  const std::vector<CatalogueEntry> all = lesson_catalogue();
  for (size_t i = 1; i < all.size(); ++i) {
    if (all[i - 1].name == lesson.name) return all[i].name;
  }
  return "";
}

std::optional<Lesson> linked_lesson(std::string_view address) {
  if (const auto name = link_field(address, "lesson")) return built_in_lesson(*name);
  if (const auto payload = link_field(address, "lesson-file"))
    return read_lesson(unpacked_from_link(*payload));
  return std::nullopt;
}

}  // namespace batten
