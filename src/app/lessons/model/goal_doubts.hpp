#pragma once

#include "app/lessons/model/lesson.hpp"

namespace batten {

/// A sentence on why the page's goal can never hold, or else nothing. It may read the page's scene
/// a few times over, so ask once.
std::string goal_doubt(const LessonPage& page);

}  // namespace batten
