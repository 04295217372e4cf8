#include "app/exercises/problem_pane.hpp"

#include <utility>

namespace batten {

void ProblemPane::show(const exercises::Problem& problem, int settled_count,
                       const std::string& key) {
  if (std::exchange(key_, key) != key) {
    cancel();
    picture_ = problem.picture;
    state_.moved = picture_.movable;
  }
  state_.settled_count = settled_count;
  state_.is_finished = settled_count == count_of(problem.steps);
  free_points_.clear();
  for (int i = 0; i < count_of(problem.steps); ++i) {
    const exercises::Step& step = problem.steps[i];
    if (!step.moves) continue;
    if (i < settled_count)
      state_.moved[*step.moves] = {step.values[0], step.values[1], 0};
    else
      free_points_.push_back(*step.moves);
  }
}

void ProblemPane::move_point(int index, const Point& to) {
  // Within reach, whatever was typed.
  const Point low = picture_.extent.front();
  const Point high = picture_.extent.back();
  state_.moved[index] = to.cwiseMax(low).cwiseMin(high);
}

std::optional<Point> ProblemPane::moved_point(int index) const {
  const Point& point = state_.moved[index];
  return point == picture_.movable[index] ? std::nullopt : std::optional(point);
}

Drawing ProblemPane::draw() const {
  exercises::PictureState state = state_;
  state.lit_point = editor().highlight.point;
  return exercises::draw_picture(picture_, state, frame(), look());
}

std::vector<Handle> ProblemPane::handles() const {
  std::vector<Handle> handles;
  handles.reserve(free_points_.size());
  // Of two in one place the last is taken, and that should be the one that is asked for first.
  for (auto index = free_points_.rbegin(); index != free_points_.rend(); ++index)
    handles.push_back({HandleKind::point, *index, projection().to_pixel(state_.moved[*index])});
  return handles;
}

Hover ProblemPane::hover(const Pixel& at) const {
  if (const std::optional<Handle> handle = pick(handles(), at))
    return {Cursor::move, {.point = handle->index}};
  for (const exercises::Picture::Dot& dot : picture_.dots) {
    if (dot.role == exercises::Picture::Role::given &&
        (projection().to_pixel(dot.at) - at).norm() < 12)
      return {.highlight = {.point = dot.index}};
  }
  return {};
}

Drag ProblemPane::begin_drag(const Pointer& pointer) {
  const std::optional<Handle> handle = pick(handles(), pointer.at);
  if (!handle) return nullptr;
  return [this, index = handle->index](const Pointer& now) {
    move_point(index, projection().to_point(now.at, Point::Zero()).array().round());
  };
}

}  // namespace batten
