#pragma once

#include <string_view>

#include "draw/drawing.hpp"

namespace batten {

enum class Cursor { arrow, pointer, text, move, horizontal, vertical, rising, falling };

enum class HandleKind {
  // On the canvas.
  point,
  weight,
  tangent,
  /// An arrow along which a point in space is moved.
  axis,
  scale,
  turn,
  /// A surface's (u, v).
  place,
  whole_row,
  whole_column,
  /// The grip of several selected items.
  items,
  note,
  /// The line at which a curve is asked for its points, and its parallel curve.
  level,
  offset,
  // In the plots.
  /// Of the blossom.
  argument,
  knot,
  knot_v,
  parameter,
  parameter_v,
  domain,
  // In a hull's views.
  draft,
  draft_in_bonjean,
  draft_in_profile,
  heel,
  heel_in_curve,
  /// G.
  gravity,
  gravity_in_detail,
  /// Pressed to swap two plots that share a place.
  other_plot,
  // Only pointed at: a point that a step made, and a cell of a diagram.
  step,
  cell
};

struct HandleName {
  std::string_view key;
  /// What a drag of it does on the canvas.
  const char* hint = "";
};

HandleName name_of(HandleKind kind);

/// Something that can be dragged or pressed.
struct Handle {
  HandleKind kind;
  int index = -1;
  Pixel at;
  /// How near the pointer must come.
  double reach = 12;
  Cursor cursor = Cursor::move;
  /// For a point of a net, whose id has its row and its column.
  int row_length = 0;

  /// As `window.batten.status()` gives it, such as "point:3".
  std::string id() const;
};

/// The nearest handle within its reach. Of several in one place, the last.
std::optional<Handle> pick(const std::vector<Handle>& handles, const Pixel& at);

}  // namespace batten
