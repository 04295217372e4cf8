#pragma once

#include "output/figures/image.hpp"

namespace batten {

/// The line without the points that it can lose and stay within `tolerance` of where it was.
std::vector<Pixel> thinned(std::span<const Pixel> points, double tolerance);

/// The closed lines round what is not transparent in an image, and round its holes, in CSS pixels.
/// They fill by the even-odd rule.
std::vector<std::vector<Pixel>> outlines_of(const Image& image);

/// Of a marker that is a diamond or a triangle, and reaches `radius` from its centre.
std::vector<Pixel> corners_of(const Marker& marker, double radius);

}  // namespace batten
