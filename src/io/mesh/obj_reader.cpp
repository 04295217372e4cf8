#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include "batten/detail/point_helpers.hpp"
#include "hull/mesh/polygon.hpp"
#include "io/mesh/mesh_readers.hpp"
#include "io/mesh/mesh_words.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

/// A corner is v, v/vt, v//vn or v/vt/vn. It counts from 1, or back from the last vertex so far.
int obj_corner(const MeshWords& words, std::string_view word, int count) {
  const std::optional<double> number = parse_decimal(word.substr(0, word.find('/')));
  if (!number || *number != std::floor(*number))
    throw words.error(tr("{} is not the number of a vertex", in_quotes(word)));
  if (*number == 0 || std::abs(*number) > count) {
    throw words.error(
        tr("the face has vertex {}, and there are {} so far, counted from 1", *number, count),
        Fault::outside_domain);
  }
  return static_cast<int>(*number > 0 ? *number - 1 : count + *number);
}

/// Those that have no bearing on the faces.
bool is_idle_obj_word(std::string_view word) {
  constexpr std::string_view idle =
      " vt vn vp g o s mg l p usemtl mtllib usemap maplib lod bevel c_interp d_interp shadow_obj "
      "trace_obj ctech stech cstype deg bmat step curv curv2 parm sp end ";
  return idle.find(fmt::format(" {} ", word)) != std::string_view::npos;
}

/// Unlike a face, a tag counts the vertices from 0.
void read_obj_tag(MeshWords& words, ObjCage& cage, int count) {
  if (words.word() != "crease" || words.word() != "2/1/0") {
    ++cage.other_tag_count;
    return;
  }
  const Point numbers = words.point();
  for (const double end : {numbers[0], numbers[1]}) {
    if (end != std::floor(end) || end < 0 || end >= count)
      throw words.error(
          tr("the crease has vertex {}, and there are {} so far, counted from 0", end, count),
          Fault::outside_domain);
  }
  cage.creases.push_back({{static_cast<int>(numbers[0]), static_cast<int>(numbers[1])},
                          std::clamp(numbers[2], 0.0, fully_sharp)});
}

}  // namespace

bool is_obj(std::string_view text) {
  MeshWords words(text);
  bool has_vertex = false;
  while (words.next_line()) {
    const std::string_view word = words.word();
    if (word == "f") return has_vertex;
    has_vertex = has_vertex || word == "v";
    if (word != "v" && !is_idle_obj_word(word)) return false;
    while (word.starts_with('v') && !words.word().empty()) continue;
  }
  return false;
}

Facets read_obj(std::string_view text, ObjCage* cage) {
  Facets facets;
  MeshWords words(text);
  std::vector<int> corners;
  while (words.next_line()) {
    const std::string_view word = words.word();
    if (word == "v") {
      facets.points.push_back(words.point());
    } else if (word == "f" || word == "fo") {
      corners.clear();
      for (std::string_view corner = words.word(); !corner.empty(); corner = words.word()) {
        corners.push_back(obj_corner(words, corner, count_of(facets.points)));
        words.check_size(0, corners.size());
      }
      if (corners.size() < 3)
        throw words.error(tr("a face needs at least 3 vertices, and this has {}", corners.size()),
                          Fault::point_count);
      if (cage) cage->faces.add(corners);
      add_polygon(facets, corners);
    } else if (word == "t") {
      if (cage) read_obj_tag(words, *cage, count_of(facets.points));
    } else if (word == "surf") {
      throw words.error(
          tr("it has free-form surfaces; save them as IGES, or as a mesh of polygons"));
    } else if (is_idle_obj_word(word)) {
      // A folder's name may end in a backslash, so only a list of numbers runs on.
      const bool runs_on = word != "mtllib" && word != "usemtl" && word != "g" && word != "o";
      while (runs_on && !words.word().empty()) continue;
    } else {
      throw words.error(tr("{} is not a statement of an OBJ file", in_quotes(word)));
    }
    words.check_size(facets.points.size(), facets.faces.size());
  }
  if (facets.faces.empty()) throw Error(Fault::missing, tr("it has no faces"));
  return facets;
}

}  // namespace batten
