#include "scene/history.hpp"

#include <utility>

namespace batten {

void History::commit() {
  if (current_ == committed_) return;
  past_.push_back(std::exchange(committed_, current_));
  if (past_.size() > max_entries) past_.pop_front();
  future_.clear();
}

void History::travel(std::deque<Scene>& from, std::deque<Scene>& to) {
  commit();
  if (from.empty()) return;
  to.push_back(std::exchange(committed_, from.back()));
  from.pop_back();
  current_ = committed_;
}

}  // namespace batten
