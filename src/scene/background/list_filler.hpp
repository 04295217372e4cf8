#pragma once

#include <algorithm>
#include <deque>

#include "scene/background/job.hpp"

namespace batten {

/// A list's elements as they lie in memory.
template <class List>
std::string_view bytes_of(const List& list) {
  return {static_cast<const char*>(static_cast<const void*>(list.data())),
          list.size() * sizeof(typename List::value_type)};
}

/// Copies parts into lists, a few milliseconds' worth at a time.
class ListFiller {
 public:
  explicit ListFiller(const Parts& parts) : parts_(parts) {}

  /// `list` is empty, and stays where it is until it has been filled.
  template <class List>
  void add(int part, List& list) {
    constexpr size_t element = sizeof(typename List::value_type);
    const size_t count = parts_.size(part) / element;
    whole_ += count * element;
    waiting_.emplace_back([this, part, count, &list] {
      const size_t first = list.size();
      list.reserve(count);
      list.resize(std::min(count, first + slice_bytes / element));
      const size_t bytes = (list.size() - first) * element;
      parts_.copy(part, first * element,
                  {static_cast<char*>(static_cast<void*>(list.data() + first)), bytes});
      filled_ += bytes;
      return list.size() == count;
    });
  }

  bool is_done() const { return waiting_.empty(); }
  void step() {
    if (!is_done() && waiting_.front()()) waiting_.pop_front();
  }
  void finish() {
    while (!is_done()) step();
  }
  double progress() const {
    return whole_ == 0 ? 1 : static_cast<double>(filled_) / static_cast<double>(whole_);
  }

 private:
  static constexpr size_t slice_bytes = size_t{4} << 20U;

  const Parts& parts_;
  /// Each copies a slice, and returns whether that was its last.
  std::deque<std::function<bool()>> waiting_;
  size_t whole_ = 0;
  size_t filled_ = 0;
};

}  // namespace batten
