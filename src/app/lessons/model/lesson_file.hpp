#pragma once

#include "app/lessons/model/lesson.hpp"

namespace batten {

/// Throws `Error`, naming the page at fault.
Lesson read_lesson(std::string_view text);
/// The same, but it takes pages that are still being written.
Lesson read_unfinished_lesson(std::string_view text);

/// Throws `Error` if a student could not use the page as it is.
void check_page(const LessonPage& page);

std::string write_lesson(const Lesson& lesson);

}  // namespace batten
