#pragma once

#include <memory>
#include <string>

namespace batten {

/// A rational number, or the reason why none is known. Like a NaN, an unknown passes through
/// arithmetic, so a formula is written once and its result is either true or plainly missing.
class Fraction {
 public:
  enum class State {
    known,
    /// It rests on a double that stands for no simple fraction, or on a division by zero.
    inexact,
    /// Working it out passed `most_bits`.
    too_long
  };

  /// Of a result's numerator or denominator. It bounds the time that any one operation takes.
  static constexpr unsigned most_bits = 256;

  /// An inexact one.
  Fraction() = default;
  Fraction(int whole);  // NOLINT(google-explicit-constructor): so that 1 - alpha reads as written.
  Fraction(double) = delete;

  /// The short decimal or simple fraction whose nearest double is `value`, if there is one. This is
  /// for inputs: a result in doubles has been rounded, and must be worked again in fractions.
  static Fraction of(double value);

  State state() const { return state_; }
  bool is_known() const { return state_ == State::known; }
  /// False if unknown.
  bool is_zero() const;

  // These two need it to be known.

  /// In lowest terms, as in "-17/6" or "3".
  std::string text() const;
  double nearest_double() const;

  friend Fraction operator+(const Fraction& a, const Fraction& b);
  friend Fraction operator-(const Fraction& a, const Fraction& b);
  friend Fraction operator*(const Fraction& a, const Fraction& b);
  friend Fraction operator/(const Fraction& a, const Fraction& b);

 private:
  /// Keeps Boost out of this header.
  struct Value;

  explicit Fraction(Value value);
  template <class Operation>
  static Fraction combine(const Fraction& a, const Fraction& b, const Operation& operation);

  State state_ = State::inexact;
  std::shared_ptr<const Value> value_;
};

}  // namespace batten
