#pragma once

#include <string_view>

#include "hull/mesh/facets.hpp"
#include "spline/subdivide/cage.hpp"

namespace batten {

// Each reader throws `Error`, naming the line or the triangle.

/// By its length alone, since a binary STL's heading may say anything, even "solid".
bool is_binary_stl(std::string_view bytes);
/// Whether it starts as one does, whatever its length.
bool has_binary_count(std::string_view bytes);
Facets read_binary_stl(std::string_view bytes);

bool is_text_stl(std::string_view text);
Facets read_text_stl(std::string_view text);

bool is_obj(std::string_view text);
/// What an OBJ file says that its triangles do not.
struct ObjCage {
  Polygons faces;
  /// From OpenSubdiv's tags, as in "t crease 2/1/0 4 5 2.5".
  std::vector<Crease> creases;
  int other_tag_count = 0;
};

/// The faces of all its groups, as triangles; and into `cage`, if given, as they are.
Facets read_obj(std::string_view text, ObjCage* cage = nullptr);

}  // namespace batten
