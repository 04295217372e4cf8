#include "view/canvas/faceted_items.hpp"

#include <map>

#include "draw/solids.hpp"
#include "view/editor/framing.hpp"

namespace batten {
namespace {

using KeptFacets = std::map<SharedSolution, Faceted>;

enum class FacetRole { subject, selected, other };

void for_each_faceted(const Editor& editor, bool with_subject,
                      const std::function<void(const Item&, FacetRole)>& visit) {
  const std::vector<Item>& items = editor.scene().items;
  for (int index = 0; index < count_of(items); ++index) {
    if (!items[index].has_facets() || !is_on_canvas(editor, items[index])) continue;
    const FacetRole role = !editor.selected_items().contains(index) ? FacetRole::other
                           : editor.has_several_selected()          ? FacetRole::selected
                                                                    : FacetRole::subject;
    if (with_subject || role != FacetRole::subject) visit(items[index], role);
  }
}

}  // namespace

const Faceted& facets_of(const Editor& editor, const Item& item) {
  auto& kept = editor.kept<KeptFacets>();
  const auto [entry, is_new] = kept.try_emplace(item.shared_solution());
  if (!is_new) return entry->second;
  const std::vector<Item>& items = editor.scene().items;
  for (auto old = kept.begin(); old != kept.end();) {
    const auto has_it = [&](const Item& one) { return &one.solution() == old->first.get(); };
    old = old == entry || std::any_of(items.begin(), items.end(), has_it) ? std::next(old)
                                                                          : kept.erase(old);
  }
  return entry->second = item.solution().facets();
}

SolidStyle subject_style(const Editor& editor, const Theme& theme) {
  const std::optional<int> colour = editor.item()->marks().colour;
  return {colour ? theme.surface_in(*colour) : theme.surface_front, theme.surface_back,
          editor.choices.shading == Shading::zebra ? Shading::zebra : Shading::lit};
}

bool draw_faceted_solids(DrawingBuilder& builder, const Editor& editor, bool with_subject,
                         const Point& selection_shift) {
  const Theme& theme = builder.theme();
  bool has_any = false;
  for_each_faceted(editor, with_subject, [&](const Item& item, FacetRole role) {
    const Faceted& facets = facets_of(editor, item);
    const std::optional<int> own = item.marks().colour;
    const Colour colour = role == FacetRole::selected ? theme.surface_front
                          : own                       ? theme.surface_in(*own)
                                                      : theme.surface_other;
    SolidStyle style =
        role == FacetRole::subject ? subject_style(editor, theme) : SolidStyle{colour, colour};
    if (const Shading shading = editor.choices.shading;
        role == FacetRole::subject && facets.has_curvature && shading > Shading::zebra) {
      style.shading = shading;
      style.curvature_scale =
          curvature_in_units(curvature_scale(facets, shading), shading, facets.unit);
    }
    builder.solid(facets, style, role == FacetRole::selected ? selection_shift : Point::Zero());
    has_any = true;
  });
  return has_any;
}

void draw_faceted_lines(DrawingBuilder& builder, const Editor& editor, bool with_subject,
                        const Point& selection_shift) {
  const Theme& theme = builder.theme();
  for_each_faceted(editor, with_subject, [&](const Item& item, FacetRole role) {
    const Faceted& facets = facets_of(editor, item);
    const Point shift = role == FacetRole::selected ? selection_shift : Point::Zero();
    const auto vertex = [&](int index) -> Point { return facets.vertex(index) + shift; };
    if (role == FacetRole::subject && editor.show.edges && editor.choices.shading == Shading::lit)
      builder.lines(facets.lines->edges, vertex, {Colour::hex(0x1B2330).faded(0.35), 0.9});
    builder.lines(facets.lines->rims, vertex,
                  {role == FacetRole::selected ? theme.accent : theme.muted, 1.4});
  });
}

}  // namespace batten
