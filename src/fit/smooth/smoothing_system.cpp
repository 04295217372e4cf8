#include "fit/smooth/smoothing_system.hpp"

#include "batten/error.hpp"
#include "spline/messages.hpp"

namespace batten {

SmoothingSystem::SmoothingSystem(const Samples& data, std::span<const double> shares,
                                 const FitDefinition& fit, double rho)
    : data_(data),
      shares_(shares),
      fit_(fit),
      n_(data.count()),
      unit_(data.domain().length() / data.interval_count()),
      balance_(std::sqrt(
          std::max(rho * (shares.empty() ? 1 : Eigen::VectorXd::Map(shares.data(), n_).maxCoeff()) /
                       unit_ / unit_ / unit_,
                   1.0))),
      stiffness_(rho / unit_ / unit_ / unit_ / balance_) {}

bool SmoothingSystem::is_free(int i) const {
  const std::optional<EndCondition>& end = i == 0 ? fit_.start : fit_.end;
  return data_.closed || (i > 0 && i < n_ - 1) ||
         (end && end->kind == EndCondition::Kind::first_derivative);
}

SmoothingSystem::Blocks SmoothingSystem::blocks(int i) const {
  const double stiffness = stiffness_ * share(i);
  const double free = is_free(i) ? 1 : 0;
  const auto towards = [&](int interval) {
    if (interval < 0 || interval == data_.interval_count()) return Eigen::Matrix2d{{0, 0}, {0, 0}};
    const double h = data_.step(interval);
    return Eigen::Matrix2d{{0, stiffness * (unit_ / h)},
                           {free * (unit_ / h), -free * h / (6 * unit_ * balance_)}};
  };
  const Eigen::Matrix2d before = towards(i == 0 && data_.closed ? n_ - 1 : i - 1);
  const Eigen::Matrix2d after = towards(i);
  const Eigen::Matrix2d both = before + after;
  return {before, Eigen::Matrix2d{{1, -both(0, 1)}, {-both(1, 0), 2 * both(1, 1) + (1 - free)}},
          after};
}

Point SmoothingSystem::end_slope(int i) const {
  if (data_.closed || (i > 0 && i < n_ - 1) || !is_free(i)) return Point::Zero();
  const EndCondition& end = i == 0 ? *fit_.start : *fit_.end;
  return (i == 0 ? unit_ : -unit_) * data_.derivative(end.value, 1, end.is_one_number);
}

BandedSystem SmoothingSystem::banded(int count) const {
  BandedSystem system(2 * count, 3, data_.closed);
  for (int i = 0; i < count; ++i) {
    const Blocks row = blocks(i);
    for (const auto& [j, block] :
         {std::pair(i - 1, &row.before), {i, &row.own}, {i + 1, &row.after}}) {
      if (!data_.closed && (j < 0 || j >= count)) continue;
      const int first_column = 2 * ((j + count) % count);
      for (const int equation : {0, 1}) {
        for (const int unknown : {0, 1})
          system.add(2 * i + equation, first_column + unknown, (*block)(equation, unknown));
      }
    }
    system.right_side(2 * i) = data_.points[i] - data_.points[0];
    system.right_side(2 * i + 1) = end_slope(i);
  }
  return system;
}

SystemPicture SmoothingSystem::picture() const {
  SystemPicture result =
      banded(data_.closed ? n_ : std::min(n_, SystemPicture::most_rows)).picture();
  result.size = 2 * n_;
  return result;
}

SmoothingSystem::Solution SmoothingSystem::solve(bool with_determinant) const {
  BandedSystem system = banded(n_);
  const std::optional<std::vector<Point>> unknowns = system.solve();
  if (!unknowns) refuse_rho();
  Solution solution{std::vector<Point>(n_), std::vector<Point>(n_)};
  for (size_t i = 0; i < solution.values.size(); ++i) {
    solution.values[i] = (*unknowns)[2 * i] + data_.points[0];
    solution.moments[i] = (*unknowns)[2 * i + 1] * moment_scale();
  }
  if (with_determinant)
    solution.log_determinant = system.log_determinant() + free_count() * std::log(balance_);
  return solution;
}

void SmoothingSystem::refuse_rho() {
  throw Error(Fault::too_large, tr("ρ is too large for these parameters to be worked with"));
}

}  // namespace batten
