// The workspace's part in the exercises: the ways in and out, and the address bar.

#include <utility>

#include "app/workspace.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {

void Workspace::enter_exercises(const std::function<void()>& opening, const std::string& place) {
  keep_all();
  if (!attempt(opening, place)) return;
  end_lesson();
  draft_.reset();
  dismiss_message();
  exercise_fragment_.clear();
  show_exercise_address();
}

void Workspace::open_exercises() {
  enter_exercises([&] { exercise_desk_.make_set(); }, "");
}

bool Workspace::open_linked_exercises(const std::string& address) {
  if (!ExerciseDesk::takes_link(address)) return false;
  enter_exercises([&] { exercise_desk_.open_link(address); },
                  tr("These exercises cannot be opened"));
  return true;
}

bool Workspace::open_exercise_file(const std::string& name, std::string_view bytes) {
  if (!exercise_desk_.takes_file(bytes)) return false;
  enter_exercises([&] { exercise_desk_.open_file(name, bytes); }, shortened(name, 60));
  return true;
}

void Workspace::close_exercises() {
  exercise_desk_.close();
  show_exercise_address();
}

void Workspace::show_exercise_address() {
  const std::string fragment = exercise_desk_.own_fragment();
  if (std::exchange(exercise_fragment_, fragment) != fragment && !is_embedded_)
    host_.show_fragment(fragment);
}

}  // namespace batten
