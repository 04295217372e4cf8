#include "view/hull/hull_selection.hpp"

#include <memory>
#include <optional>

#include "hull/lines.hpp"
#include "scene/edits/hull_edits.hpp"

namespace batten {
namespace {

struct KeptParts {
  std::shared_ptr<const HullShape> shape;
  std::optional<std::vector<HullPart>> parts;
  std::optional<std::vector<double>> waterlines;
};

KeptParts& kept_parts(const Editor& editor) {
  auto& kept = editor.kept<KeptParts>();
  if (kept.shape != hull_solution(editor).shape) kept = {hull_solution(editor).shape};
  return kept;
}

}  // namespace

const HullSolution& hull_solution(const Editor& editor) { return hull_solution(*editor.item()); }

const HullShape& hull_shape(const Editor& editor) { return *hull_solution(editor).shape; }

const Loading& hull_loading(const Editor& editor) {
  return editor.item()->as<HullDefinition>()->loading;
}

const std::vector<HullPart>& hull_parts(const Editor& editor) {
  std::optional<std::vector<HullPart>>& parts = kept_parts(editor).parts;
  return parts ? *parts : parts.emplace(parts_of(*editor.item()));
}

const std::vector<double>& drawn_waterlines(const Editor& editor) {
  std::optional<std::vector<double>>& heights = kept_parts(editor).waterlines;
  return heights ? *heights : heights.emplace(waterline_heights(hull_shape(editor)));
}

const HullPart& selected_part(const Editor& editor) { return *editor.choices.part; }

void select_part(Editor& editor, const HullPart& part) {
  KindChoices choices = editor.choices;
  choices.part = part;
  editor.choose_part(choices);
}

void set_hull_view(Editor& editor, HullView view) {
  editor.choices.hull_view = view;
  editor.tool = Tool::edit;
  editor.refresh();
}

void keep_off_centre_line(const Editor& editor, std::vector<Point>& offsets) {
  const int axis = selected_part(editor).kind == HullPart::Kind::waterline ? 1 : 0;
  for (Point& point : offsets) point[axis] = std::max(point[axis], 0.0);
}

}  // namespace batten
