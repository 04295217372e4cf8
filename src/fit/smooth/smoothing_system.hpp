#pragma once

#include "fit/job.hpp"

namespace batten {

/// Reinsch's equations, g + ρ Q γ = y and Qᵀ g = R γ, for the values g and second derivatives γ
/// side by side. With the steps h, (Q γ)ᵢ = (γᵢ₊₁ − γᵢ) / hᵢ − (γᵢ − γᵢ₋₁) / hᵢ₋₁ is the jump of S‴
/// at a knot, and the second equation makes S′ continuous there. Eliminating g, as is usual, would
/// square a condition number that grows as n².
class SmoothingSystem {
 public:
  struct Solution {
    std::vector<Point> values;
    std::vector<Point> moments;
    /// Of R + Qᵀ ρ Q, less a constant, if it was asked for.
    double log_determinant = 0;
  };

  /// The parameters are distinct. `shares` has each one's ρ, as a multiple of `rho`; zero pins it,
  /// and with none all are 1. All must outlive this.
  SmoothingSystem(const Samples& data, std::span<const double> shares, const FitDefinition& fit,
                  double rho);

  SystemPicture picture() const;
  /// As any banded system is solved. `SmoothingSweep` is far quicker for an open one.
  Solution solve(bool with_determinant = false) const;
  /// Throws the `Error` for numbers that grow too large in solving.
  [[noreturn]] static void refuse_rho();

  const Samples& data() const { return data_; }
  double share(int i) const { return shares_.empty() ? 1 : shares_[i]; }
  /// Whether its γ is unknown, and not zero as at a natural end.
  bool is_free(int i) const;
  int free_count() const { return n_ - (is_free(0) ? 0 : 1) - (is_free(n_ - 1) ? 0 : 1); }
  /// The right side of its second equation.
  Point end_slope(int i) const;

  double unit() const { return unit_; }
  double balance() const { return balance_; }
  double stiffness() const { return stiffness_; }
  /// The unknowns are g less the first point, and γ over this.
  double moment_scale() const { return 1 / balance_ / unit_ / unit_; }

 private:
  /// A point's two equations: the factors of (g, γ) at the point before, at it, and at the point
  /// after.
  struct Blocks {
    Eigen::Matrix2d before;
    Eigen::Matrix2d own;
    Eigen::Matrix2d after;
  };

  Blocks blocks(int i) const;
  /// The equations of the first `count` points.
  BandedSystem banded(int count) const;

  const Samples& data_;
  std::span<const double> shares_;
  const FitDefinition& fit_;
  int n_;
  /// The mean step, in which the equations measure the parameter.
  double unit_;
  /// γ is solved for times this, which shares a large ρ between the two equations.
  double balance_;
  /// ρ in those terms.
  double stiffness_;
};

}  // namespace batten
