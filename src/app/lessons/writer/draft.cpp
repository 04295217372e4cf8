#include "app/lessons/writer/draft.hpp"

#include "app/lessons/model/lesson_file.hpp"
#include "batten/error.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

constexpr const char* draft_key = "draft-lesson";
constexpr const char* earlier_draft_key = "draft-lesson-earlier";

Document as_page_scene(Document document) {
  document.scene.note.clear();
  document.view.selected_points.clear();
  return document;
}

}  // namespace

LessonDraft::LessonDraft(Storage& storage, const Document& present)
    : lesson{.pages = {{.start = as_page_scene(present)}}},
      storage_(storage),
      earlier_lesson_(storage.read(earlier_draft_key).value_or("")) {
  const std::optional<std::string> kept = storage.read(draft_key);
  if (!kept) return;
  try {
    lesson = read_unfinished_lesson(*kept);
  } catch (const Error& error) {
    if (storage.write("draft-lesson-unreadable", *kept)) storage.remove(draft_key);
    throw error.within(tr("the kept draft is unreadable, and has been put aside"));
  }
}

void LessonDraft::add_page(const Document& scene) {
  insert_page({.controls = page().controls, .start = as_page_scene(scene)});
}

void LessonDraft::bring_page_back() {
  LessonPage earlier = *earlier_page_;
  earlier.continues = false;
  insert_page(std::move(earlier));
  earlier_page_.reset();
}

void LessonDraft::insert_page(LessonPage added) {
  if (count_of(lesson.pages) >= max_lesson_pages)
    throw Error(Fault::too_large, tr("a lesson has at most {} pages", max_lesson_pages));
  lesson.pages.insert(lesson.pages.begin() + ++page_index, std::move(added));
  pass_scenes_on();
}

void LessonDraft::delete_page() {
  put_page_aside();
  if (page_index + 1 < count_of(lesson.pages) && !page().continues)
    lesson.pages[page_index + 1].continues = false;
  lesson.pages.erase(lesson.pages.begin() + page_index);
  page_index = std::min(page_index, count_of(lesson.pages) - 1);
  pass_scenes_on();
}

void LessonDraft::move_page_to(int index) {
  // Each page keeps the scene that it had.
  const int first = std::min(index, page_index);
  for (int i = first; i < std::min(first + 3, count_of(lesson.pages)); ++i)
    lesson.pages[i].continues = false;
  std::swap(page(), lesson.pages[index]);
  page_index = index;
}

void LessonDraft::set_scene(std::optional<Document> scene) {
  put_page_aside();
  page().continues = !scene;
  if (scene) page().start = as_page_scene(std::move(*scene));
  pass_scenes_on();
}

void LessonDraft::replace(std::optional<Lesson> other, const Document& present) {
  earlier_lesson_ = write_lesson(lesson);
  storage_.write(earlier_draft_key, earlier_lesson_);
  lesson = other ? std::move(*other) : Lesson{.pages = {{.start = as_page_scene(present)}}};
  page_index = 0;
}

void LessonDraft::swap_with_earlier_lesson() {
  replace(read_unfinished_lesson(earlier_lesson_), {});
}

bool LessonDraft::keep() { return storage_.write(draft_key, write_lesson(lesson)); }

Lesson LessonDraft::finished() const { return read_lesson(write_lesson(lesson)); }

void LessonDraft::pass_scenes_on() {
  for (size_t i = 1; i < lesson.pages.size(); ++i) {
    if (lesson.pages[i].continues) lesson.pages[i].start = lesson.pages[i - 1].start;
  }
}

}  // namespace batten
