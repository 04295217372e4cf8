#pragma once

// Values on their way between two instances of the same build, so with no versions and no checks.
// Part 0 holds all but the long lists, which are never copied into it.
//
// A structure that is more than plain bytes needs a `pack_fields(archive, value)` that passes its
// fields to `archive`. Take them by a structured binding, which stops compiling if one is added.

#include <cstring>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <type_traits>
#include <vector>

#include "batten/point.hpp"
#include "scene/background/list_filler.hpp"

namespace batten {

template <class Value>
concept PlainBytes = std::is_trivially_copyable_v<Value> || std::is_same_v<Value, Point> ||
    std::is_same_v<Value, std::optional<Point>>;

/// A list of so many plain elements gets a part of its own.
inline constexpr size_t least_borrowed_count = 4096;

class Packer {
 public:
  /// Long lists are borrowed, and must last until `parts` has been used.
  template <class... Values>
  void operator()(const Values&... values) {
    (put(values), ...);
  }
  /// Gives it a part of its own, however short it is.
  void borrow(std::string_view bytes) { borrowed_.push_back(bytes); }

  std::vector<std::string_view> parts() const {
    std::vector<std::string_view> all{head_};
    all.insert(all.end(), borrowed_.begin(), borrowed_.end());
    return all;
  }

 private:
  template <class Value>
  void put(const Value& value) {
    if constexpr (PlainBytes<Value>) {
      head_ += bytes_of(std::span(&value, 1));
    } else {
      pack_fields(*this, const_cast<Value&>(value));
    }
  }
  void put(const std::string& text) {
    put(text.size());
    head_ += text;
  }
  void put(const Eigen::MatrixXd& matrix) {
    (*this)(matrix.rows(), matrix.cols());
    head_ += bytes_of(std::span(matrix.data(), matrix.size()));
  }
  template <class Value>
  void put(const std::optional<Value>& value) {
    put(value.has_value());
    if (value) put(*value);
  }
  template <class Value>
  void put(const std::vector<Value>& list) {
    put(list.size());
    if (PlainBytes<Value> && list.size() >= least_borrowed_count) return borrow(bytes_of(list));
    for (const Value& value : list) put(value);
  }
  template <class Value>
  void put(const std::set<Value>& set) {
    put(set.size());
    for (const Value& value : set) put(value);
  }
  template <class Key, class Value>
  void put(const std::map<Key, Value>& map) {
    put(map.size());
    for (const auto& entry : map) (*this)(entry.first, entry.second);
  }

  std::string head_;
  std::vector<std::string_view> borrowed_;
};

/// Takes values in the order in which they were packed. Their long lists are empty until `lists`
/// has filled them, and until then the values must stay where they are.
class Unpacker {
 public:
  explicit Unpacker(const Parts& parts) : lists_(parts), head_(parts.size(0), '\0') {
    parts.copy(0, 0, head_);
  }

  template <class... Values>
  void operator()(Values&... values) {
    (take(values), ...);
  }
  void take_borrowed(std::string& bytes) { lists_.add(++last_part_, bytes); }
  template <class Value>
  Value next() {
    Value value{};
    take(value);
    return value;
  }

  ListFiller& lists() { return lists_; }
  const ListFiller& lists() const { return lists_; }

 private:
  void take_bytes(void* into, size_t count) {
    if (count > 0) std::memcpy(into, head_.data() + taken_, count);
    taken_ += count;
  }
  template <class Value>
  void take(Value& value) {
    if constexpr (PlainBytes<Value>) {
      take_bytes(&value, sizeof(Value));
    } else {
      pack_fields(*this, value);
    }
  }
  void take(std::string& text) {
    text.resize(next<size_t>());
    take_bytes(text.data(), text.size());
  }
  void take(Eigen::MatrixXd& matrix) {
    const auto rows = next<Eigen::Index>();
    matrix.resize(rows, next<Eigen::Index>());
    take_bytes(matrix.data(), matrix.size() * sizeof(double));
  }
  template <class Value>
  void take(std::optional<Value>& value) {
    value.reset();
    if (next<bool>()) take(value.emplace());
  }
  template <class Value>
  void take(std::vector<Value>& list) {
    const auto count = next<size_t>();
    list.clear();
    if constexpr (PlainBytes<Value>) {
      if (count >= least_borrowed_count) return lists_.add(++last_part_, list);
    }
    list.resize(count);
    for (Value& value : list) take(value);
  }
  template <class Value>
  void take(std::set<Value>& set) {
    for (auto left = next<size_t>(); left > 0; --left) set.insert(set.end(), next<Value>());
  }
  template <class Key, class Value>
  void take(std::map<Key, Value>& map) {
    for (auto left = next<size_t>(); left > 0; --left) take(map[next<Key>()]);
  }

  ListFiller lists_;
  std::string head_;
  size_t taken_ = 0;
  int last_part_ = 0;
};

}  // namespace batten
