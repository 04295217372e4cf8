#pragma once

#include "app/lessons/model/lesson.hpp"

namespace batten {

/// Puts one of Batten's own lessons in the reader's language. Its edition stays, and with it a
/// student's progress.
void translate_lesson(Lesson& lesson);

}  // namespace batten
