#include "output/figures/shade.hpp"

#include "draw/solids.hpp"

namespace batten {
namespace {

/// A vertex's values, which are linear across a triangle: the depth, the normal as seen, the two
/// curvatures, the place in the grid and the height.
using Varying = Eigen::Matrix<double, 9, 1>;

Point channels_of(Colour colour) { return Point(colour.red, colour.green, colour.blue) / 255; }

double zebra_phase(const Varying& values) {
  const Point normal = values.segment<3>(1).normalized();
  return 3 * std::asin(std::clamp(
                 (2 * normal.z() * normal - Point::UnitZ()).dot(Point(0.2, 1, 0).normalized()),
                 -1.0, 1.0));
}

/// `across` and `down` are how the values change from one pixel to the next.
Point shaded(const SolidStyle& style, const Varying& values, const Varying& across,
             const Varying& down, bool is_front, double ratio) {
  static const Point key = Point(-0.45, 0.6, 0.66).normalized();
  static const Point fill = Point(0.7, -0.2, 0.68).normalized();
  const Point normal = (values[3] < 0 ? -1 : 1) * values.segment<3>(1).normalized();
  const double light =
      0.55 * std::max(normal.dot(key), 0.0) + 0.14 * std::max(normal.dot(fill), 0.0);
  const Pixel place = values.segment<2>(6);
  Point rgb;
  if (style.shading == Shading::lit) {
    const bool is_tinted = (Interval{style.patch.left, style.patch.right}.contains(place.x()) ||
                            place.x() >= style.patch_wrap.x()) &&
                           (Interval{style.patch.top, style.patch.bottom}.contains(place.y()) ||
                            place.y() >= style.patch_wrap.y());
    const double gloss =
        std::pow(std::max(normal.dot((key + Point::UnitZ()).normalized()), 0.0), 50);
    const Point base =
        mix(channels_of(is_front ? style.front : style.back), channels_of(style.water),
            values[8] < style.water_level ? style.water.alpha / 255.0 : 0);
    rgb = mix(base, channels_of(style.patch_tint), is_tinted ? style.patch_tint.alpha / 255.0 : 0) *
              (0.56 + 0.12 * std::max(normal.z(), 0.0) + 0.7 * light) +
          Point::Constant(0.12 * gloss);
  } else if (style.shading == Shading::zebra) {
    const double phase = zebra_phase(values);
    const double change = std::abs(zebra_phase(values + across) - phase) +
                          std::abs(zebra_phase(values + down) - phase);
    const double wave = std::abs(phase - std::floor(phase) - 0.5) - 0.25;
    rgb = mix<Point>({0.12, 0.14, 0.19}, Point::Ones(),
                     std::clamp(0.5 + wave / std::max(change, 1e-6), 0.0, 1.0)) *
          (0.8 + 0.3 * light);
  } else {
    rgb =
        channels_of(curvature_colour(values[style.shading == Shading::gaussian_curvature ? 4 : 5] /
                                     style.curvature_scale)) *
        (0.78 + 0.34 * light);
  }
  double coverage = 0;
  for (int k = 0; k < 2; ++k) {
    const double pixel = std::max(std::hypot(across[6 + k], down[6 + k]), 1e-9);
    coverage = std::max(
        coverage,
        std::clamp(0.5 + ratio / 2 - std::abs(place[k] - std::round(place[k])) / pixel, 0.0, 1.0) *
            std::clamp(0.12 / (pixel * ratio) - 0.3, 0.0, 1.0));
  }
  return mix(rgb, channels_of(style.knot_lines), coverage * style.knot_lines.alpha / 255)
      .cwiseMin(1);
}

}  // namespace

ShadedImage::ShadedImage(const Rect& frame, double ratio)
    : image_(frame, ratio),
      depths_(static_cast<size_t>(image_.width()) * image_.height(),
              -std::numeric_limits<float>::infinity()) {}

void ShadedImage::add(const Solid& solid) {
  for (const auto& strip : solid.strips) {
    const std::vector<uint32_t>& indices = *strip->triangles;
    for (size_t k = 0; k < indices.size(); k += 3) {
      add_triangle(solid, {&strip->vertices[indices[k]], &strip->vertices[indices[k + 1]],
                           &strip->vertices[indices[k + 2]]});
    }
  }
}

void ShadedImage::add_triangle(const Solid& solid,
                               const std::array<const MeshVertex*, 3>& corners) {
  std::array<Pixel, 3> at;
  std::array<Varying, 3> values;
  for (int k = 0; k < 3; ++k) {
    const Point seen = solid.seen(*corners[k]);
    at[k] = image_.own(seen.head<2>());
    values[k] << seen.z(), solid.rotation * corners[k]->normal.cast<double>(),
        corners[k]->curvature.cast<double>(), corners[k]->grid.cast<double>(),
        solid.style.water_normal.dot(corners[k]->position.cast<double>());
  }
  const Pixel first = at[1] - at[0];
  const Pixel second = at[2] - at[0];
  const double area = first.x() * second.y() - first.y() * second.x();
  if (area == 0) return;
  // The rates at which the second and the third corner's shares grow.
  const Pixel of_first = Pixel(second.y(), -second.x()) / area;
  const Pixel of_second = Pixel(-first.y(), first.x()) / area;
  const Varying across =
      of_first.x() * (values[1] - values[0]) + of_second.x() * (values[2] - values[0]);
  const Varying down =
      of_first.y() * (values[1] - values[0]) + of_second.y() * (values[2] - values[0]);
  image_.for_each_in(
      Rect::spanning(at[0], at[1]).including(at[2]), [&](int x, int y, const Pixel& centre) {
        const Pixel offset = centre - at[0];
        if (std::min({of_first.dot(offset), of_second.dot(offset),
                      1 - (of_first + of_second).dot(offset)}) < -1e-6)
          return;
        const Varying here = values[0] + offset.x() * across + offset.y() * down;
        float& depth = depths_[y * image_.width() + x];
        if (here[0] < depth) return;
        depth = static_cast<float>(here[0]);
        const Point rgb = 255 * shaded(solid.style, here, across, down, area < 0, image_.ratio());
        image_.at(x, y) = {static_cast<uint8_t>(rgb.x()), static_cast<uint8_t>(rgb.y()),
                           static_cast<uint8_t>(rgb.z()), 255};
      });
}

bool ShadedImage::hides(const Pixel& place, double depth) const {
  // Only what is in front all round counts, so that a surface never hides a line that lies on it.
  bool is_hidden = image_.frame().contains(place);
  image_.for_each_in(Rect::around(image_.own(place), Pixel::Constant(image_.ratio())),
                     [&](int x, int y, const Pixel&) {
                       is_hidden = is_hidden && depths_[y * image_.width() + x] > depth;
                     });
  return is_hidden;
}

}  // namespace batten
