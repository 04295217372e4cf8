#pragma once

#include <cstdint>
#include <initializer_list>

namespace batten::exercises {

/// SplitMix64, since the standard library's distributions differ from one platform to the next. So
/// does the order in which arguments and operands are worked out: throw once in each statement.
class Dice {
 public:
  explicit Dice(uint64_t seed) : state_(seed) {}

  /// Both ends included.
  int between(int least, int most) {
    return least + static_cast<int>(next() % static_cast<uint64_t>(most - least + 1));
  }

  template <class Value>
  Value one_of(std::initializer_list<Value> values) {
    return values.begin()[between(0, static_cast<int>(values.size()) - 1)];
  }

 private:
  uint64_t next() {
    uint64_t bits = state_ += 0x9E3779B97F4A7C15;
    bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EB;
    return bits ^ (bits >> 31U);
  }

  uint64_t state_;
};

}  // namespace batten::exercises
