#include "scene/traced_picture.hpp"

#include "batten/detail/point_helpers.hpp"
#include "batten/error.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

Point turned_left(const Point& run) { return {-run.y(), run.x(), 0}; }

}  // namespace

std::array<Point, 4> TracedPicture::corners() const {
  const Point up = turned_left(bottom_right - bottom_left) * file->height() / file->width();
  return {bottom_left, bottom_right, bottom_right + up, bottom_left + up};
}

TracedPicture TracedPicture::matched(const std::array<Point, 2>& from,
                                     const std::array<Point, 2>& to) const {
  const Point old_run = from[1] - from[0];
  const Point new_run = to[1] - to[0];
  if (old_run.isZero(0) || new_run.isZero(0))
    throw Error(Fault::empty_domain, tr("the two points must be some distance apart"));
  // A point keeps its coordinates along the run and across it.
  const auto carried = [&](const Point& point) {
    const Point arm = (point - from[0]) / old_run.squaredNorm();
    return Point(to[0] + arm.dot(old_run) * new_run +
                 arm.dot(turned_left(old_run)) * turned_left(new_run));
  };
  TracedPicture result = *this;
  result.bottom_left = carried(bottom_left);
  result.bottom_right = carried(bottom_right);
  if (!is_usable(result.bottom_left) || !is_usable(result.bottom_right) ||
      result.bottom_left == result.bottom_right)
    throw Error(Fault::not_finite, tr("the picture would be too large or too small to place"));
  return result;
}

bool TracedPicture::operator==(const TracedPicture& other) const {
  return bottom_left == other.bottom_left && bottom_right == other.bottom_right &&
         opacity == other.opacity && is_hidden == other.is_hidden &&
         (file == other.file || file->bytes() == other.file->bytes());
}

}  // namespace batten
