#include "view/kind_view.hpp"

#include "spline/messages.hpp"
#include "view/kinds.hpp"
#include "view/pane_layout.hpp"

namespace batten {

Pane& KindView::upper_pane(PaneLayout& layout, const Rect& /*box*/) const {
  return layout.canvas();
}

unsigned KindView::switches(const Editor& editor) const {
  const Item& item = *editor.subject();
  unsigned kinds = item.net_size() || item.has_v() ? shown_for::surfaces : shown_for::curves;
  if (item.has_data()) kinds |= shown_for::fits;
  if (item.curve() && !item.is_graph() && !editor.edits_part())
    kinds |= item.dimension() == 2 ? shown_for::plane_shapes : shown_for::space_curves;
  return kinds;
}

unsigned switches_for(const Editor& editor) {
  return editor.subject() ? view_of(*editor.subject()).switches(editor) : shown_for::curves;
}

const char* switch_title(const ShownName& name, unsigned switches) {
  return tr((switches & shown_for::nets) != 0 && name.surface_title ? name.surface_title
                                                                    : name.title);
}

const KindView& view_of(const Item& item) {
  return std::visit([](const auto& kind) -> const KindView& { return view_for(kind); },
                    item.recipe());
}

const OwnViews* own_views(const Editor& editor) {
  return editor.item() ? view_of(*editor.item()).own_views(editor.choices) : nullptr;
}

const Item& shown_item(const Editor& editor) {
  return own_views(editor) ? *editor.item() : *editor.subject();
}

bool has_plots(const Editor& editor) {
  return !own_views(editor) && (!editor.subject() || view_of(*editor.subject()).has_plots());
}

}  // namespace batten
