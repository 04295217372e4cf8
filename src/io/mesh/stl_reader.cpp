#include <fmt/format.h>

#include <array>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <string>

#include "batten/detail/point_helpers.hpp"
#include "hull/mesh/model.hpp"
#include "io/mesh/mesh_readers.hpp"
#include "io/mesh/mesh_words.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr size_t stl_heading_size = 84;
constexpr size_t stl_triangle_size = 50;

uint32_t stl_word_at(std::string_view bytes, size_t at) {
  uint32_t value = 0;
  for (unsigned k = 0; k < 4; ++k)
    value |= uint32_t{static_cast<uint8_t>(bytes[at + k])} << (8 * k);
  return value;
}

/// The shortest decimal that is this float: 0.1, and not 0.10000000149.
double as_typed(double single) {
  return parse_decimal(fmt::format("{}", static_cast<float>(single))).value_or(single);
}

}  // namespace

bool is_binary_stl(std::string_view bytes) {
  return bytes.size() > stl_heading_size &&
         bytes.size() - stl_heading_size == uint64_t{stl_triangle_size} * stl_word_at(bytes, 80);
}

// No text has two zeros together, even in UTF-16; a count's high bytes or a triangle's spare ones
// are.
bool has_binary_count(std::string_view bytes) {
  return bytes.substr(0, 1000).find(std::string_view("\0\0", 2)) != std::string_view::npos;
}

Facets read_binary_stl(std::string_view bytes) {
  if (bytes.size() < stl_heading_size)
    throw Error(Fault::syntax, tr_count(bytes.size(), "it has {} byte, too few for a binary STL",
                                        "it has {} bytes, too few for a binary STL", bytes.size()));
  const size_t room = (bytes.size() - stl_heading_size) / stl_triangle_size;
  // A program that writes to a pipe cannot go back to fill in the count.
  const size_t count = stl_word_at(bytes, 80) == 0 ? room : stl_word_at(bytes, 80);
  if (count != room) {
    throw Error(
        Fault::syntax,
        tr_count(count, "as a binary STL it should have {} triangle, but its length is that of {}",
                 "as a binary STL it should have {} triangles, but its length is that of {}", count,
                 room));
  }
  if (count > max_model_triangles) {
    throw Error(Fault::too_large,
                tr("it has {} triangles; the most is {}", count, max_model_triangles));
  }
  Facets facets{std::vector<Point>(3 * count), {}};
  for (int face = 0; face < static_cast<int>(count); ++face) {
    for (int k = 0; k < 9; ++k) {
      const uint32_t bits =
          stl_word_at(bytes, stl_heading_size + face * stl_triangle_size + 12 + 4 * k);
      float value = 0;
      std::memcpy(&value, &bits, sizeof value);
      if (!std::isfinite(value))
        throw Error(Fault::not_finite,
                    tr("triangle {} has a coordinate that is not a number", face + 1));
      facets.points[3 * face + k / 3][k % 3] = value;
    }
    facets.faces.push_back({3 * face, 3 * face + 1, 3 * face + 2});
  }
  facets = welded(facets);
  for (Point& point : facets.points)
    point = {as_typed(point.x()), as_typed(point.y()), as_typed(point.z())};
  return facets;
}

bool is_text_stl(std::string_view text) {
  const std::string start = lower_case(trimmed(text).substr(0, 1000));
  return start.starts_with("solid") && start.find("facet normal") != std::string::npos;
}

Facets read_text_stl(std::string_view text) {
  Facets facets;
  MeshWords words(text);
  int corners = 0;
  bool is_in_solid = false;
  while (words.next_line()) {
    for (std::string_view given = words.word(); !given.empty(); given = words.word()) {
      const std::string word = lower_case(given);
      if (word == "solid" || word == "endsolid" || word == "end" || word == "color") {
        is_in_solid = word == "solid" || word == "color";
        break;
      }
      if (word == "vertex") {
        facets.points.push_back(words.point());
        ++corners;
      } else if (word == "normal") {
        for (int k = 0; k < 3; ++k) words.word();
      } else if (word == "endloop") {
        if (corners != 3)
          throw words.error(tr("a facet needs 3 vertices, and this has {}", corners),
                            Fault::point_count);
        const int first = count_of(facets.points) - 3;
        facets.faces.push_back({first, first + 1, first + 2});
        corners = 0;
      } else if (word != "facet" && word != "outer" && word != "loop" && word != "endfacet") {
        throw words.error(tr("{} is not a word of an STL file", in_quotes(given)));
      }
      words.check_size(facets.points.size() / 3, facets.faces.size());
    }
  }
  if (is_in_solid || corners > 0)
    throw words.error(tr("the file ends before its endsolid, so some of it is missing"));
  if (facets.faces.empty()) throw Error(Fault::missing, tr("it has no facets"));
  return welded(facets);
}

}  // namespace batten
