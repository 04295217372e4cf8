#pragma once

#include <optional>

#include "batten/curve.hpp"
#include "batten/fit.hpp"
#include "hull/moments.hpp"
#include "hull/shell.hpp"

namespace batten {

/// What lies below a level, for both sides of the ship.
struct Immersed {
  /// A = 2 ∫ y dz
  double area = 0;
  /// M = 2 ∫ y z dz, about the base line.
  double moment = 0;
  /// Σ ±y and Σ ±y³ where the outline crosses the level: less for a tunnel's inner side.
  double half_breadth = 0;
  double cubed = 0;
  /// The outermost crossing.
  double reach = 0;

  Immersed& operator+=(const Immersed& other);
  /// Counts a place where the outline crosses the level, upwards if it `rises`.
  void add_crossing(double y, bool rises);
};

/// A plane curve (y, z) in polynomial pieces that each run up or down, so that it can be cut at any
/// level and integrated exactly. It need not be a function of z.
class Outline {
 public:
  class Piece {
   public:
    /// Its Bézier points.
    explicit Piece(std::vector<Eigen::Vector2d> points);

    Eigen::Vector2d at(double t) const;
    Eigen::Vector2d slope(double t) const;
    /// Where it runs to; where it stands still, where it runs just beside there.
    Eigen::Vector2d direction(double t) const;
    const Eigen::Vector2d& start() const { return points_.front(); }
    const Eigen::Vector2d& end() const { return points_.back(); }
    bool is_on_centre_line() const;
    /// With each end that is within a `hair` of the centre line put on it.
    Piece snapped_to_centre(double hair) const;
    /// Where z is `level`, which lies between its ends.
    double parameter_at(double level) const;
    /// Of y by z. They are negative where it runs down.
    AreaIntegrals integrals(Interval part) const;
    const AreaIntegrals& whole_integrals() const { return whole_; }

   private:
    std::vector<Eigen::Vector2d> points_;
    AreaIntegrals whole_;
  };

  /// The curve is polynomial, of degree 5 at most.
  void append(const Curve& curve);
  void append_line(const Eigen::Vector2d& from, const Eigen::Vector2d& to);
  static Outline of_polylines(const Polylines& lines);

  const std::vector<Piece>& pieces() const { return pieces_; }
  /// At a level flat, it is as just below.
  Immersed below(double level) const;

 private:
  std::vector<Piece> pieces_;
};

/// The fair curve through offsets. Nothing if they are fewer than two different points.
std::optional<Curve> curve_through(const FitDefinition& offsets);

}  // namespace batten
