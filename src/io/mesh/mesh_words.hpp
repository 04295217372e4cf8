#pragma once

#include <string>
#include <string_view>

#include "batten/error.hpp"
#include "hull/mesh/facets.hpp"

namespace batten {

/// The words of a mesh's text, a line at a time. A backslash joins a line to the next, and a #
/// starts a comment.
class MeshWords {
 public:
  explicit MeshWords(std::string_view text) : rest_(text) {}

  /// Passes what is left of this line, and any blank ones. False at the end of the text.
  bool next_line();
  /// Empty at the end of the line.
  std::string_view word();
  /// The next three words. Throws `Error`.
  Point point();
  /// With the line's number in front.
  Error error(const std::string& message, Fault fault = Fault::syntax) const;
  /// Throws `Error` if the mesh has grown past the limits.
  void check_size(size_t points, size_t triangles) const;

 private:
  /// The length of the backslash and line end at the start of the rest, or 0.
  size_t continuation() const;

  std::string_view rest_;
  int line_ = 0;
};

}  // namespace batten
