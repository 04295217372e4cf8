#include "io/svg/svg_path.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "io/cad/curve_chain.hpp"
#include "io/svg/svg_scanner.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

class SubpathReader {
 public:
  SubpathReader(std::string_view data, const std::function<void(CurveDefinition)>& take)
      : scanner_(data, tr("the path's data")), take_(take) {}

  void read() {
    if (!scanner_.at_end() && scanner_.peek() != 'M' && scanner_.peek() != 'm')
      scanner_.refuse(tr("a move, M,"));
    while (!scanner_.at_end()) {
      const char letter = scanner_.peek();
      if (std::string_view("MZLHVCSQTAmzlhvcsqta").find(letter) == std::string_view::npos)
        scanner_.refuse(tr("a command"));
      scanner_.take({&letter, 1});
      is_relative_ = letter >= 'a';
      char command = is_relative_ ? static_cast<char>(letter - 'a' + 'A') : letter;
      do {
        run(command);
        previous_ = command;
        if (command == 'M') command = 'L';
      } while (command != 'Z' && scanner_.at_number());
    }
    move_to(Point::Zero());
  }

 private:
  void run(char command) {
    if (command == 'M') return move_to(point());
    is_drawn_ = is_drawn_ || command != 'Z' || previous_ != 'Z';
    if (command == 'Z') return close();
    if (command == 'A') return arc();
    if (command == 'C' || command == 'S') {
      const Point first = command == 'C' ? point() : reflected('C', 'S');
      control_ = point();
      chain_.cubic_to(first, control_, point());
    } else if (command == 'Q' || command == 'T') {
      control_ = command == 'Q' ? point() : reflected('Q', 'T');
      chain_.conic_to(control_, point());
    } else {
      Point to = chain_.end();
      if (command != 'V') to.x() = coordinate(0);
      if (command != 'H') to.y() = coordinate(1);
      chain_.line_to(to);
    }
  }

  double coordinate(int axis) {
    const double value = scanner_.number() + (is_relative_ ? chain_.end()[axis] : 0);
    reach_ = std::max(reach_, std::abs(value));
    return value;
  }

  Point point() {
    const double x = coordinate(0);
    return {x, coordinate(1), 0};
  }

  /// The last control point, mirrored in the present point, if one of these commands gave it.
  Point reflected(char full, char smooth) const {
    if (previous_ != full && previous_ != smooth) return chain_.end();
    return 2 * chain_.end() - control_;
  }

  void move_to(const Point& start) {
    if (std::exchange(is_drawn_, false)) take_(chain_.curve());
    chain_ = CurveChain(start);
    reach_ = start.cwiseAbs().maxCoeff();
  }

  /// Relative steps that come back to the start miss it by rounding, which is no side of the shape.
  void close() {
    const Point start = chain_.start();
    if ((chain_.end() - start).norm() <= 1e-13 * reach_) chain_.move_end(start);
    chain_.line_to(start);
    move_to(start);
  }

  // In axes that make the ellipse a unit circle, half the chord is the sine of half the angle.
  // Radii that are too small grow until it is 1, and only their ratio then matters.
  void arc() {
    const double x_radius = std::abs(scanner_.number());
    const double y_radius = std::abs(scanner_.number());
    const Eigen::Vector2d turn = direction_at(scanner_.number());
    const bool is_large = scanner_.flag();
    const bool is_forwards = scanner_.flag();
    const Point to = point();
    if (std::min(x_radius, y_radius) < 1 / max_magnitude || to == chain_.end())
      return chain_.line_to(to);
    const Point x_axis(turn.x(), turn.y(), 0);
    const Point y_axis(-turn.y(), turn.x(), 0);
    const double x = (to - chain_.end()).dot(x_axis) / x_radius;
    const double y = (to - chain_.end()).dot(y_axis) / y_radius;
    // Near a half turn the square root would make much of a rounding error.
    const double sine = std::hypot(x, y) / 2;
    const double small_bulge = sine > 1 - 1e-14 ? 1 : sine / (1 + std::sqrt(1 - sine * sine));
    const double bulge = is_large ? 1 / small_bulge : small_bulge;
    chain_.arc_to(to, is_forwards ? bulge : -bulge, x * y_radius * y_axis - y * x_radius * x_axis);
  }

  SvgScanner scanner_;
  const std::function<void(CurveDefinition)>& take_;
  CurveChain chain_;
  bool is_drawn_ = false;
  bool is_relative_ = false;
  char previous_ = 0;
  /// The last before the present point.
  Point control_ = Point::Zero();
  /// The subpath's largest coordinate, which sets the size of its rounding errors.
  double reach_ = 0;
};

}  // namespace

void for_each_subpath(std::string_view data, const std::function<void(CurveDefinition)>& take) {
  SubpathReader(data, take).read();
}

}  // namespace batten
