#include "scene/history.hpp"

#include <algorithm>
#include <set>
#include <utility>

namespace batten {

void History::commit() {
  if (current_ == committed_) return;
  past_.push_back(std::exchange(committed_, current_));
  if (past_.size() > max_entries) past_.pop_front();
  future_.clear();
  make_room(past_.back());
}

void History::make_room(const Scene& left) {
  bool has_large_item = false;
  for (const Item& item : left.items) {
    if (item.point_count() <= many_points) continue;
    has_large_item = true;
    const auto is_same = [&](const Item& other) { return item.shares_recipe(other); };
    if (std::none_of(current_.items.begin(), current_.items.end(), is_same)) item.set_aside();
  }
  if (!has_large_item) return;
  std::set<const std::vector<Point>*> counted;
  size_t points = 0;
  for (int entry = count_of(past_) - 1; entry > 0; --entry) {
    for (const Item& item : past_[entry].items) {
      if (item.point_count() > many_points && counted.insert(item.points()).second)
        points += item.points()->size();
    }
    if (points < max_points) continue;
    past_.erase(past_.begin(), past_.begin() + entry);
    return;
  }
}

void History::travel(std::deque<Scene>& from, std::deque<Scene>& to) {
  commit();
  if (from.empty()) return;
  to.push_back(std::exchange(committed_, from.back()));
  from.pop_back();
  current_ = committed_;
  make_room(to.back());
}

}  // namespace batten
