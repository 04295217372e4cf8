#include "view/dense/dense_items.hpp"

#include <algorithm>
#include <list>
#include <numeric>

#include "batten/evaluate.hpp"
#include "view/dense/curve_thinning.hpp"
#include "view/dense/point_thinning.hpp"

namespace batten {
namespace {

/// What is kept of one solution.
struct DenseItem {
  std::weak_ptr<const Solution> solution;
  std::optional<Surroundings> round_points;
  ThinnedPoints points;
  std::optional<Surroundings> round_curve;
  std::vector<Polyline> polylines;
  std::optional<RowMarks> marks;
};

DenseItem& dense_item(const Editor& editor, const Item& item) {
  auto& all = editor.kept<std::list<DenseItem>>();
  all.remove_if([](const DenseItem& one) { return one.solution.expired(); });
  const SharedSolution solution = item.shared_solution();
  for (DenseItem& one : all) {
    if (one.solution.lock() == solution) return one;
  }
  return all.emplace_back(DenseItem{.solution = solution});
}

const ThinnedPoints& kept_thinning(const Editor& editor, const Projection& projection) {
  DenseItem& kept = dense_item(editor, *editor.subject());
  if (!kept.round_points || !kept.round_points->serve(projection)) {
    const BoundsTree& tree = editor.subject()->point_bounds();
    kept.points = thin_points(tree, kept.round_points.emplace(projection, tree.bounds()));
  }
  return kept.points;
}

/// The drawn ones, and any that the user has marked or is pointing at elsewhere.
std::vector<int> telling_points(const Editor& editor, const Projection& projection) {
  std::vector<int> indices = kept_thinning(editor, projection).indices;
  const auto drawn_count = static_cast<std::ptrdiff_t>(indices.size());
  const RowMarks marks = kept_row_marks(editor);
  for (const std::set<int>* marked : {&marks.pinned, &marks.corners, &editor.selected_points}) {
    if (count_of(*marked) <= most_unthinned_points)
      indices.insert(indices.end(), marked->begin(), marked->end());
  }
  const std::optional<int> lit =
      editor.subject()->has_data() ? editor.highlight.datum : editor.highlight.point;
  if (lit && *lit < editor.point_count()) indices.push_back(*lit);
  std::sort(indices.begin() + drawn_count, indices.end());
  std::inplace_merge(indices.begin(), indices.begin() + drawn_count, indices.end());
  indices.erase(std::unique(indices.begin(), indices.end()), indices.end());
  return indices;
}

}  // namespace

const std::vector<int>* thinned_points(const Editor& editor, const Projection& projection) {
  const int most = editor.subject()->has_data() ? most_unthinned_points : many_points;
  const bool has_handles = editor.subject()->has_data() || editor.show.polygon;
  if (editor.net_size() || editor.point_count() <= most || !has_handles) return nullptr;
  return &kept_thinning(editor, projection).indices;
}

bool thinning_keeps_all(const Editor& editor, const Projection& projection) {
  return kept_thinning(editor, projection).are_all;
}

std::vector<int> points_with_handles(const Editor& editor, const Projection& projection) {
  std::vector<int> indices;
  if (editor.point_count() > many_points && !editor.net_size()) {
    indices = telling_points(editor, projection);
  } else {
    indices.resize(editor.point_count());
    std::iota(indices.begin(), indices.end(), 0);
  }
  if (!editor.selected_points.empty())
    std::stable_partition(indices.begin(), indices.end(),
                          [&](int index) { return !editor.selected_points.contains(index); });
  return indices;
}

std::vector<int> points_within(const Editor& editor, const Projection& projection,
                               const Rect& box) {
  const Item* item = editor.subject();
  std::vector<int> indices;
  if (!item || !(item->has_data() || (item->points() && editor.show.polygon))) return indices;
  const std::vector<Point>& points = *item->points();
  for (int index = 0; index < count_of(points); ++index) {
    const Pixel at = projection.to_pixel(points[index]);
    if (box.contains(at) && projection.frame().contains(at)) indices.push_back(index);
  }
  return indices;
}

RowMarks kept_row_marks(const Editor& editor) {
  const Item& subject = *editor.subject();
  if (subject.point_count() <= many_points) return view_of(subject).row_marks(subject);
  std::optional<RowMarks>& marks = dense_item(editor, subject).marks;
  if (!marks) marks = view_of(subject).row_marks(subject);
  return *marks;
}

void draw_item_curve(DrawingBuilder& builder, const Editor& editor, const Item& item,
                     const Pen& pen, double last_u) {
  const Curve& curve = *item.curve();
  const Interval part{curve.domain().from, curve.domain().clamp(last_u)};
  if (count_of(curve.points()) <= many_points) return builder.curve(curve, part, pen);
  DenseItem& kept = dense_item(editor, item);
  if (!kept.round_curve || !kept.round_curve->serve(builder.projection())) {
    const BoundsTree& tree = item.solution().curve_bounds();
    kept.polylines =
        thin_curve(curve, tree, kept.round_curve.emplace(builder.projection(), tree.bounds()));
  }
  std::vector<Point> points;
  for (const Polyline& polyline : kept.polylines) {
    points.clear();
    points.reserve(polyline.size());
    for (const CurveSample& sample : polyline) {
      if (sample.u > part.to) break;
      points.push_back(sample.point);
    }
    if (!points.empty() && points.size() < polyline.size())
      points.push_back(de_boor(curve, part.to));
    if (points.size() > 1) builder.polyline(points, pen);
  }
}

}  // namespace batten
