#pragma once

#include "app/lessons/model/lesson.hpp"
#include "scene/file/autosave.hpp"

namespace batten {

/// What a student has done on a page.
struct PageWork {
  /// A page with no task is done once it has been seen.
  bool is_done = false;
  /// The last one given: as it was typed, or a choice's index.
  std::string answer;
  int hints_shown = 0;
  /// A scene file, or empty if the page's scene is as it began.
  std::string scene;
  /// In practice. A scene file has no place for them.
  std::vector<std::pair<std::string, Point>> found;
};

struct Progress {
  int page_index = 0;
  /// One for each of the lesson's.
  std::vector<PageWork> pages;

  int done_count() const;
};

/// A fresh start if there is none, or if it is unreadable or for another edition.
Progress read_progress(Storage& storage, const Lesson& lesson);

/// Where the storage is short of room, it keeps all but the scenes.
void keep_progress(Storage& storage, const Lesson& lesson, const Progress& progress);

}  // namespace batten
