#include "batten/detail/fit_methods.hpp"
#include "scene/edits/fit_edits.hpp"
#include "scene/kinds/fit_solution.hpp"
#include "spline/messages.hpp"
#include "view/canvas/handle_drawing.hpp"
#include "view/curve/curve_drawing.hpp"
#include "view/curve/curve_view.hpp"
#include "view/fit/data_drawing.hpp"
#include "view/kinds.hpp"

namespace batten {
namespace {

class FitView : public CurveView {
 public:
  void draw(DrawingBuilder& builder, const Editor& editor) const override {
    if (!editor.curve()) return draw_handles(builder, editor);
    const FitDefinition& fit = *editor.recipe<FitDefinition>();
    const FitReport* report = fit_report(*editor.subject());
    const bool has_joints_at_data =
        name_of(fit.method).aim == Aim::through || fit.method == Method::smoothing;
    const auto mark_swing = [&] {
      if (report && report->swing) draw_swing(builder, *report->swing);
    };
    draw_selected_curve(builder, editor,
                        {.under = [&] { draw_residuals(builder, editor); },
                         .over = mark_swing,
                         .has_joints = !has_joints_at_data});
  }

  std::vector<Tab> tabs(const Item& item) const override {
    if (!item.curve()) return {};
    return tabs_after({"tab-Data",
                       tr_later("Data"),
                       {{Plot::residuals, tr("Residuals")}, {Plot::motion, tr("Motion")}}},
                      item);
  }

  bool takes_data_tools() const override { return true; }

  std::vector<std::pair<int, Point>> tangents(const Item& item) const override {
    const FitDefinition& fit = *item.as<FitDefinition>();
    const FitReport* report = fit_report(item);
    if (fit.method != Method::hermite || !report || item.point_count() > most_full_size_points)
      return given_tangents(fit);
    std::vector<std::pair<int, Point>> all;
    for (const Point& tangent : report->tangents) all.emplace_back(count_of(all), tangent);
    return all;
  }

  RowMarks row_marks(const Item& item) const override {
    return {pinned_rows(*item.as<FitDefinition>()), corner_rows(item)};
  }
};

}  // namespace

const KindView& view_for(const FitDefinition& /*kind*/) {
  static const FitView instance;
  return instance;
}

}  // namespace batten
