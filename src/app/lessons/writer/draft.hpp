#pragma once

#include "app/lessons/model/lesson.hpp"
#include "scene/file/autosave.hpp"

namespace batten {

/// The lesson that is being written. It is kept from one visit to the next, finished or not.
class LessonDraft {
 public:
  /// The kept one, or else one page of `present`. Throws `Error` if the kept one is unreadable,
  /// having put it aside.
  LessonDraft(Storage& storage, const Document& present);

  Lesson lesson;
  int page_index = 0;

  LessonPage& page() { return lesson.pages[page_index]; }
  const LessonPage& page() const { return lesson.pages[page_index]; }

  /// After the present page, and turns to it. Throws `Error` if there is no room.
  void add_page(const Document& scene);
  /// Another must be left.
  void delete_page();
  /// To the place of its neighbour at `index`.
  void move_page_to(int index);
  /// With nothing, the page goes on from the one before.
  void set_scene(std::optional<Document> scene);
  /// With nothing, by one page of `present`.
  void replace(std::optional<Lesson> other, const Document& present);

  /// Call before a change that loses a page's words or scene, so that it can be brought back.
  void put_page_aside() { earlier_page_ = page(); }
  bool has_earlier_page() const { return earlier_page_.has_value(); }
  /// As a page of its own, after the present one. Throws `Error` if there is no room.
  void bring_page_back();

  /// The one that `replace` replaced is kept between visits too.
  bool has_earlier_lesson() const { return !earlier_lesson_.empty(); }
  /// Throws `Error`.
  void swap_with_earlier_lesson();

  /// Call after each change. Returns whether the storage had room.
  bool keep();
  /// As a student gets it. Throws `Error`, naming the page at fault.
  Lesson finished() const;

 private:
  void insert_page(LessonPage added);
  /// Gives each page that continues another that one's scene.
  void pass_scenes_on();

  Storage& storage_;
  /// A lesson's file.
  std::string earlier_lesson_;
  std::optional<LessonPage> earlier_page_;
};

}  // namespace batten
