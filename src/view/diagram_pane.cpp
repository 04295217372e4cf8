#include "view/diagram_pane.hpp"

#include "spline/messages.hpp"
#include "view/editor/step_commands.hpp"

namespace batten {

Diagram DiagramPane::diagram() const {
  const Walkthrough* walkthrough = editor().steps.walkthrough();
  return walkthrough ? walkthrough->diagram(frame(), moment_of(editor()), look()) : Diagram{};
}

std::optional<DiagramCell> DiagramPane::cell_at(const Pixel& at) const {
  const std::vector<DiagramCell> cells = diagram().cells;
  std::vector<Handle> targets;
  targets.reserve(cells.size());
  for (const DiagramCell& cell : cells)
    targets.push_back({HandleKind::cell, count_of(targets), cell.centre, cell.radius});
  const std::optional<Handle> target = pick(targets, at);
  return target ? std::optional(cells[target->index]) : std::nullopt;
}

Hover DiagramPane::hover(const Pixel& at) const {
  const std::optional<DiagramCell> cell = cell_at(at);
  return cell ? Hover{Cursor::pointer, cell->highlight, tr("Click to go to this step")} : Hover{};
}

Drag DiagramPane::begin_drag(const Pointer& pointer) {
  if (const std::optional<DiagramCell> cell = cell_at(pointer.at))
    editor().steps.player.go_to(cell->step);
  return nullptr;
}

}  // namespace batten
