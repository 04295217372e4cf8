#pragma once

#include <memory>

#include "hull/afloat/heeled.hpp"

namespace batten {

/// KN by displacement, for each of some heels, worked out a little at a time. At each displacement
/// she starts on an even keel, with G on the base line under B.
class CrossCurves {
 public:
  static constexpr std::array<double, 8> heels{10, 20, 30, 40, 50, 60, 75, 90};
  static constexpr int drafts = 12;

  struct Row {
    double draft = 0;
    double volume = 0;
    /// For each of `heels`.
    std::vector<double> kn;
  };

  /// Starts again if either has changed.
  void set(std::shared_ptr<const HullShape> shape, bool fixed_trim);
  /// Goes on for about that many cuts of the hull. The whole takes some 300.
  void advance(int cuts);
  void finish();
  bool is_finished() const { return !shape_ || (next_draft_ > drafts && row_.kn.empty()); }
  /// Those that are complete, from the lightest.
  const std::vector<Row>& rows() const { return rows_; }

 private:
  /// Works out one point, and gives the cuts that it took.
  int work_once();

  std::shared_ptr<const HullShape> shape_;
  std::vector<Row> rows_;
  int next_draft_ = 1;
  Row row_;
  LoadCondition condition_;
  Heeled last_;
};

}  // namespace batten
