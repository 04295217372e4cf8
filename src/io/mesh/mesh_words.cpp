#include "io/mesh/mesh_words.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "hull/mesh/model.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

bool is_mesh_blank(char letter) { return letter == ' ' || letter == '\t' || letter == '\f'; }

}  // namespace

size_t MeshWords::continuation() const {
  if (!rest_.starts_with('\\')) return 0;
  const size_t end = rest_.find_first_not_of(" \t", 1);
  return end != std::string_view::npos && rest_[end] == '\n' ? end + 1 : 0;
}

bool MeshWords::next_line() {
  while (true) {
    if (line_ > 0) {
      const size_t end = rest_.find('\n');
      if (end == std::string_view::npos) return false;
      rest_.remove_prefix(end + 1);
    }
    ++line_;
    while (!rest_.empty() && is_mesh_blank(rest_[0])) rest_.remove_prefix(1);
    if (!rest_.empty() && rest_[0] != '\n' && rest_[0] != '#') return true;
  }
}

std::string_view MeshWords::word() {
  while (!rest_.empty() && (is_mesh_blank(rest_[0]) || continuation() > 0)) {
    line_ += continuation() > 0 ? 1 : 0;
    rest_.remove_prefix(std::max<size_t>(continuation(), 1));
  }
  const std::string_view start = rest_;
  while (!rest_.empty() && !is_mesh_blank(rest_[0]) && rest_[0] != '\n' && rest_[0] != '#' &&
         continuation() == 0)
    rest_.remove_prefix(1);
  return start.substr(0, start.size() - rest_.size());
}

Point MeshWords::point() {
  Point point;
  for (int axis = 0; axis < 3; ++axis) {
    const std::string_view text = word();
    if (text.empty())
      throw error(tr("a point needs 3 coordinates, and this has {}", axis), Fault::point_count);
    // Some programs write the decimal mark of their computer's language.
    std::optional<double> value = parse_decimal(text);
    if (!value) value = parse_decimal(replace_all(text, ",", "."));
    if (!value || !std::isfinite(*value))
      throw error(tr("the coordinate {} is not a number", in_quotes(text)));
    point[axis] = *value;
  }
  return point;
}

Error MeshWords::error(const std::string& message, Fault fault) const {
  return {fault, tr("line {}: {}", line_, message)};
}

void MeshWords::check_size(size_t points, size_t triangles) const {
  if (std::max(points, triangles) > max_model_triangles)
    throw error(tr("a mesh can have at most {} triangles, and as many points", max_model_triangles),
                Fault::too_large);
}

}  // namespace batten
