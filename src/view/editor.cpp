#include "view/editor.hpp"

#include <algorithm>

#include "text/numbers.hpp"

namespace batten {
namespace {

/// A round value part of the way along, which is seldom a knot.
double telling_parameter(const Curve& curve) {
  const Interval domain = curve.domain();
  double u = domain.at(0.4);
  if (curve.knots().multiplicity(u) > 0) {
    u = curve.knots().span_interval(curve.knots().span_at(u)).at(0.4);
  }
  return domain.clamp(round_to_decimal(u, domain.length() / 100));
}

/// u for a new domain: the same if it can be, or else the nearer end, or, where the domain has
/// moved right away, as far along as it was.
double carried_over(double u, Interval from, Interval to) {
  if (from.from < to.to && to.from < from.to) return to.clamp(u);
  return to.clamp(round_to_decimal(to.at(from.ratio_of(u)), to.length() / 1000));
}

bool holds_first_item_of(const Scene& other, const Scene& scene) {
  return std::any_of(other.items.begin(), other.items.end(), [&](const Item& item) {
    return item.name() == scene.items[0].name() || item.recipe() == scene.items[0].recipe();
  });
}

}  // namespace

Editor::Editor(Document document) : history_(std::move(document.scene)) { adopt(document.view); }

Document Editor::document() const {
  return {scene(), {selected_, u_, algorithm(), player.step(), camera, show}};
}

void Editor::open(Document document) {
  apply(std::move(document.scene));
  adopt(document.view);
}

void Editor::adopt(const ViewState& view) {
  selected_ = view.selected;
  selected_points.clear();
  highlight = {};
  algorithm_ = view.algorithm;
  show = view.show;
  if (curve()) {
    domain_ = curve()->domain();
    u_ = view.u.value_or(telling_parameter(*curve()));
  }
  refresh();
  player.go_to(view.step);
  camera = view.camera.value_or(is_spatial() ? oblique_camera() : Camera{});
  if (!view.camera) fit_view();
}

void Editor::select(int item) {
  if (item == selected_) return;
  commit();
  selected_ = item;
  selected_points.clear();
  highlight = {};
  refresh();
}

const Item* Editor::item() const {
  return selected_ < count_of(scene().items) ? &scene().items[selected_] : nullptr;
}

void Editor::preview(Scene scene) {
  if (!u_before_gesture_) u_before_gesture_ = {u_, domain_};
  history_.preview(std::move(scene));
  std::tie(u_, domain_) = *u_before_gesture_;
  refresh();
}

void Editor::preview(Recipe recipe) {
  Scene edited = scene();
  edited.items[selected_] = Item(item()->name(), std::move(recipe));
  preview(std::move(edited));
}

void Editor::commit() {
  history_.commit();
  u_before_gesture_.reset();
}

void Editor::cancel() {
  preview(history_.committed());
  commit();
}

void Editor::undo() { travel(&History::undo); }

void Editor::redo() { travel(&History::redo); }

void Editor::travel(void (History::*move)()) {
  commit();
  const Scene before = scene();
  (history_.*move)();
  // Show the item that changed, or the undo would seem to have done nothing.
  const auto& items = scene().items;
  const auto changed =
      std::mismatch(items.begin(), items.end(), before.items.begin(), before.items.end());
  const int index = static_cast<int>(changed.first - items.begin());
  if (changed.first != items.end() && index != selected_) {
    selected_ = index;
    selected_points.clear();
  }
  refresh();
  // Undoing an Open brings back another scene, which the camera may be nowhere near.
  if (!items.empty() && !holds_first_item_of(before, scene())) fit_view();
}

void Editor::set_u(double u) {
  if (!curve()) return;
  curve()->knots().span_at(u);
  u_ = u;
  if (u_before_gesture_) u_before_gesture_ = {u_, domain_};
  refresh();
}

Algorithm Editor::algorithm() const {
  return algorithm_.value_or(item() ? default_algorithm(*item()) : Algorithm::de_boor);
}

void Editor::set_algorithm(Algorithm algorithm) {
  algorithm_ = algorithm;
  refresh();
}

Moment Editor::moment() const {
  return {player.step(), player.progress(), !player.is_sweeping(), show.labels, highlight};
}

void Editor::toggle_sweep() {
  if (!curve() || player.is_sweeping()) {
    player.go_to(player.step());
    return;
  }
  show.construction = true;
  set_u(domain_.from);
  player.start_sweep();
}

void Editor::advance(double seconds) {
  const double share = player.advance(seconds);
  if (share == 0 || holding_u) return;
  set_u(domain_.at(domain_.ratio_of(u_) + share));
  if (u_ == domain_.to || !curve()) player.go_to(player.step());
}

bool Editor::is_spatial() const {
  return std::any_of(scene().items.begin(), scene().items.end(), [](const Item& item) {
    return item.curve() && item.curve()->dimension() == 3;
  });
}

void Editor::fit_view() {
  std::vector<Point> points;
  for (const Item& item : scene().items) {
    if (const Curve* curve = item.curve()) {
      points.insert(points.end(), curve->points().begin(), curve->points().end());
    }
  }
  camera = fitted(camera, points);
}

void Editor::refresh() {
  selected_ = std::clamp(selected_, 0, std::max(count_of(scene().items) - 1, 0));
  const int point_count = curve() ? curve()->listed_count() : 0;
  selected_points.erase(selected_points.lower_bound(point_count), selected_points.end());
  if (highlight.point >= point_count) highlight = {};
  if (!is_spatial()) camera.turn = camera.tilt = 0;
  if (curve()) {
    u_ = carried_over(u_, domain_, curve()->domain());
    domain_ = curve()->domain();
  }
  walkthrough_ = item() ? make_walkthrough(*item(), algorithm(), u_) : nullptr;
  player.set_step_count(walkthrough_ ? walkthrough_->step_count() : 1);
}

}  // namespace batten
