#include "view/handle.hpp"

#include <fmt/format.h>

#include <cstdlib>

#include "spline/messages.hpp"

namespace batten {

HandleName name_of(HandleKind kind) {
  switch (kind) {
    case HandleKind::point:
      return {"point", tr("Drag to move · Shift-click to select more · Delete removes")};
    case HandleKind::weight:
      return {"weight", tr("Drag out for more weight · double-click for 1")};
    case HandleKind::tangent:
      return {"tangent", tr("Drag to change the derivative here")};
    case HandleKind::axis:
      return {"axis", tr("Drag to move along this axis")};
    case HandleKind::scale:
      return {"scale", tr("Drag to scale · Shift to stretch")};
    case HandleKind::turn:
      return {"turn", tr("Drag to turn · Shift for steps of 15°")};
    case HandleKind::place:
      return {"place", tr("Drag over the surface to move (u, v)")};
    case HandleKind::whole_row:
      return {"whole-row", tr("Drag to move all its points · click to select them")};
    case HandleKind::whole_column:
      return {"whole-column", tr("Drag to move all its points · click to select them")};
    case HandleKind::items:
      return {"items", tr("Drag to move them all · Shift keeps the move level or upright")};
    case HandleKind::note:
      return {"note", tr("Drag to move the note · double-click to change it")};
    case HandleKind::level:
      return {"level", tr("Drag to move the line")};
    case HandleKind::offset:
      return {"offset", tr("Drag to change the distance")};
    case HandleKind::argument:
      return {"argument"};
    case HandleKind::knot:
      return {"knot"};
    case HandleKind::knot_v:
      return {"knot-v"};
    case HandleKind::parameter:
      return {"parameter"};
    case HandleKind::parameter_v:
      return {"parameter-v"};
    case HandleKind::domain:
      return {"domain"};
    case HandleKind::draft:
      return {"draft"};
    case HandleKind::draft_in_bonjean:
      return {"draft-in-bonjean"};
    case HandleKind::draft_in_profile:
      return {"draft-in-profile"};
    case HandleKind::heel:
      return {"heel"};
    case HandleKind::heel_in_curve:
      return {"heel-in-curve"};
    case HandleKind::gravity:
      return {"gravity"};
    case HandleKind::gravity_in_detail:
      return {"gravity-in-detail"};
    case HandleKind::other_plot:
      return {"other-plot"};
    case HandleKind::step:
      return {"step"};
    case HandleKind::cell:
      return {"cell"};
  }
  std::abort();
}

std::string Handle::id() const {
  const std::string_view key = name_of(kind).key;
  if (index < 0) return std::string(key);
  return row_length > 0 ? fmt::format("{}:{},{}", key, index / row_length, index % row_length)
                        : fmt::format("{}:{}", key, index);
}

std::optional<Handle> pick(const std::vector<Handle>& handles, const Pixel& at) {
  std::optional<Handle> best;
  double least = 1;
  for (const Handle& handle : handles) {
    const double distance = (handle.at - at).norm() / handle.reach;
    if (distance > least) continue;
    least = distance;
    best = handle;
  }
  return best;
}

}  // namespace batten
