#include "view/editor.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "scene/hull_edits.hpp"
#include "spline/error.hpp"
#include "text/numbers.hpp"
#include "view/lifted_view.hpp"
#include "view/plans.hpp"

namespace batten {
namespace {

/// A round value part of the way along, which is seldom a knot.
double telling_parameter(const Item& item, Along along, Interval range) {
  double u = range.at(along == along_u ? 0.4 : 0.6);
  if (const auto space = item.space(along);
      space && std::binary_search(space->knots.begin(), space->knots.end(), u)) {
    u = space->span_interval(u).at(0.4);
  }
  return range.clamp(round_to_decimal(u, range.length() / 100));
}

/// u for a new domain: the same if it can be, or else the nearer end, or, where the domain has
/// moved right away, as far along as it was.
double carried_over(double u, Interval from, Interval to) {
  if (from.length() == 0 || (from.from < to.to && to.from < from.to)) return to.clamp(u);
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
  ViewState view{
      selected_, u(),  replayed_ ? algorithm_ : algorithm(), replayed_ ? 0 : player.step(), camera,
      show,      plots};
  if (net_size()) view.v = parameter(along_v);
  view.shading = shading;
  view.columns_first = columns_first_;
  view.hull_view = hull_view_;
  view.part = part_;
  return {scene(), view};
}

const SurfaceMesh& Editor::mesh_of(int item) const {
  const std::shared_ptr<const Solution> solution = scene().items[item].shared_solution();
  auto kept = meshes_.find(item);
  if (kept == meshes_.end())
    kept = meshes_.emplace(item, KeptMesh{solution, SurfaceMesh(*solution->surface)}).first;
  if (std::exchange(kept->second.solution, solution) != solution)
    kept->second.mesh.update(*solution->surface);
  return kept->second.mesh;
}

void Editor::open(Document document) {
  apply(std::move(document.scene));
  adopt(document.view);
}

void Editor::adopt(const ViewState& view) {
  selected_ = view.selected;
  practice = {};
  selected_points.clear();
  leave_item();
  hull_view_ = view.hull_view;
  part_ = view.part;
  refresh_part();
  algorithm_ = view.algorithm;
  kind_ = item() ? item()->recipe().index() : 0;
  show = view.show;
  plots = view.plots;
  shading = view.shading;
  columns_first_ = view.columns_first;
  for (const Along along : both_directions) {
    const std::optional<double> given = along == along_u ? view.u : view.v;
    if (const auto range = item() ? item()->range(along) : std::nullopt) {
      parameters_[along] = {
          given.value_or(telling_parameter(
              *item(), along, space(along) ? space(along)->domain.value_or(*range) : *range)),
          *range};
    } else if (given) {
      parameters_[along] = {*given, {*given, *given}};  // Until a pending fit has a domain.
    }
  }
  framing_.clear();
  refresh();
  player.go_to(view.step);
  if (view.camera) camera = *view.camera;
  if (!is_spatial()) camera.turn = camera.tilt = 0;
}

void Editor::leave_item() {
  highlight = {};
  proposal.reset();
  if (std::exchange(replayed_, std::nullopt)) player.go_to(0);
}

void Editor::select(int item) {
  if (item == selected_) return;
  commit();

  selected_ = item;
  tool = Tool::edit;
  selected_points.clear();
  leave_item();
  refresh();

  if (const auto domain = space() ? space()->domain : std::nullopt;
      domain && !domain->contains(u()))
    set_u(telling_parameter(*this->item(), along_u, *domain));
}

void Editor::select_part(const HullPart& part) {
  if (part == part_) return;
  commit();
  part_ = part;
  selected_points.clear();
  leave_item();
  refresh();
}

void Editor::set_hull_view(HullView view) {
  hull_view_ = view;
  tool = Tool::edit;
  refresh();
}

void Editor::refresh_part() {
  const Item* whole = scene_item();
  if (!whole || !whole->hull()) {
    part_.reset();
    return part_item_.reset();
  }
  const std::vector<HullPart> parts = parts_of(*whole);
  if (std::find(parts.begin(), parts.end(), part_) == parts.end())
    part_ = parts[whole->hull()->shape->sections().size() * 3 / 4];
  FitDefinition offsets = offsets_of(*whole, *part_);
  if (!part_item_ || *part_item_->as<FitDefinition>() != offsets)
    part_item_ = Item("", std::move(offsets));
  part_item_->finish();
}

const Item* Editor::scene_item() const {
  return selected_ < count_of(scene().items) ? &scene().items[selected_] : nullptr;
}

void Editor::preview(Scene scene) {
  if (!before_gesture_) before_gesture_ = parameters_;
  history_.preview(std::move(scene));
  parameters_ = *before_gesture_;
  leave_item();
  refresh();
}

void Editor::preview(Recipe recipe) {
  Scene edited = scene();
  if (const auto* offsets = std::get_if<FitDefinition>(&recipe); offsets && hull()) {
    // From the gesture's start, so that a waterline's points keep their stations all through it.
    const std::vector<Item>& before = history_.committed().items;
    recipe = with_offsets(
        selected_ < count_of(before) && before[selected_].hull() ? before[selected_] : *hull(),
        *part_, *offsets);
  }
  edited.items[selected_] = Item(scene_item()->name(), std::move(recipe), scene_item());
  preview(std::move(edited));
}

void Editor::commit() {
  history_.commit();
  before_gesture_.reset();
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
  // Undoing an Open brings back another scene, which the camera may be nowhere near.
  if (!items.empty() && !holds_first_item_of(before, scene())) framing_.clear();
  leave_item();
  refresh();
  // The same goes for undoing the addition of something far away.
  if (items.size() == before.items.size()) return;
  const Camera kept = camera;
  fit_view();
  const double size = std::max(kept.width, kept.height);
  if (std::max(camera.width, camera.height) > size / 5 &&
      (camera.centre - kept.centre).norm() < 5 * size)
    camera = kept;
}

void Editor::point_at(const Place& place) {
  for (const Along along : both_directions)
    set_parameter(along,
                  range(along).clamp(round_to_decimal(place[along], range(along).length() / 1000)));
}

void Editor::swap_order() {
  columns_first_ = !columns_first_;
  show.construction = true;
  refresh_walkthrough();
}

void Editor::set_parameter(Along along, double value) {
  check_in_domain(value, range(along), letter_of(along));
  parameters_[along].value = value;
  if (before_gesture_) before_gesture_ = parameters_;
  if (std::exchange(replayed_, std::nullopt) && !player.is_sweeping()) player.go_to(0);
  refresh_walkthrough();
}

Algorithm Editor::algorithm() const {
  if (replayed_) return *replayed_;
  const std::vector<Algorithm> offered =
      item() ? algorithms_for(*item()) : std::vector<Algorithm>{};
  const bool is_offered = std::find(offered.begin(), offered.end(), algorithm_) != offered.end();
  return is_offered || offered.empty() ? algorithm_.value_or(Algorithm::de_boor) : offered.front();
}

void Editor::set_algorithm(Algorithm algorithm) {
  // De Boor and de Casteljau have the same steps, so a switch between them compares one step.
  const bool was_evaluation = walkthrough_ && walkthrough_->is_evaluation();
  algorithm_ = algorithm;
  replayed_.reset();
  show.construction = true;
  if (algorithm == Algorithm::cox_de_boor) plots.plot = Plot::basis;
  refresh_walkthrough();
  if (!was_evaluation || !walkthrough_ || !walkthrough_->is_evaluation()) player.go_to(0);
}

void Editor::replay(const Item& before, Algorithm algorithm, double u) {
  walkthrough_ = make_walkthrough(before, algorithm, u, true);
  replayed_ = algorithm;
  player.set_step_count(walkthrough_->step_count());
  player.go_to(0);
  player.next();
  if (player.step() + 1 < player.step_count()) player.play_or_pause();
}

Moment Editor::moment() const {
  Moment now{player.step(), player.progress(), !player.is_sweeping(),
             show.labels,   highlight,         practice.is_on};
  if (practice.is_on && highlight.step > now.step) now.highlight.step.reset();
  return now;
}

void Editor::toggle_sweep() {
  if (!item() || !item()->range() || player.is_sweeping()) {
    player.go_to(player.step());
    return;
  }
  show.construction = true;
  set_u(range().from);
  player.start_sweep();
}

void Editor::advance(double seconds) {
  const double share = player.advance(seconds);
  if (share == 0 || holding_u) return;
  set_u(range().at(range().ratio_of(u()) + share));
  if (u() == range().to) player.go_to(player.step());
}

const Item* Editor::pending_item() const {
  if (item() && item()->progress()) return item();
  const auto found = std::find_if(scene().items.begin(), scene().items.end(),
                                  [](const Item& one) { return one.progress().has_value(); });
  return found == scene().items.end() ? nullptr : &*found;
}

void Editor::work(double seconds) {
  if (pending_item() && pending_item()->work(seconds)) refresh();
}

bool Editor::shares_canvas(const Item& other) const {
  if (hull() || other.hull()) return false;
  return !item() || other.is_graph() == item()->is_graph();
}

bool Editor::is_spatial() const {
  if (shows_hull()) return hull_view_ == HullView::lines || hull_view_ == HullView::solid;
  return is_lifted() ||
         std::any_of(scene().items.begin(), scene().items.end(), [&](const Item& item) {
           return shares_canvas(item) && item.dimension() == 3;
         });
}

std::vector<Point> Editor::extent_of(const Scene& scene) const {
  if (shows_hull()) return hull_extent(*hull()->hull()->shape, hull_view_);
  std::vector<Point> points;
  if (hull()) item()->add_extent(points);
  for (const Item& item : scene.items) {
    if (shares_canvas(item)) item.add_extent(points);
  }
  if (is_lifted() && selected_ < count_of(scene.items) && scene.items[selected_].curve())
    LiftedView(*scene.items[selected_].curve()).add_extent(points);
  return points;
}

void Editor::fit_view() {
  camera = fitted(camera, extent_of(scene()), item() && item()->is_graph());
}

void Editor::commit_and_follow() {
  const Scene before = history_.committed();
  commit();
  // The camera's own box, and the margin that every window leaves round it.
  const Projection view(
      camera, {0, 0, 1000, std::clamp(1000 * camera.height / camera.width, 600.0, 1000.0)}, 60);
  const auto holds = [&](const Scene& scene) {
    const std::vector<Point> points = extent_of(scene);
    return std::all_of(points.begin(), points.end(), [&](const Point& point) {
      return view.frame().contains(view.to_pixel(point));
    });
  };
  if (!holds(scene()) && holds(before)) fit_view();
}

void Editor::refresh() {
  selected_ = std::clamp(selected_, 0, std::max(count_of(scene().items) - 1, 0));
  refresh_part();
  if (!recipe<FitDefinition>()) tool = Tool::edit;
  if (item() && std::exchange(kind_, item()->recipe().index()) != item()->recipe().index()) {
    algorithm_.reset();
    player.go_to(0);
  }
  selected_points.erase(selected_points.lower_bound(point_count()), selected_points.end());
  for (const Along along : both_directions) {
    if (const auto now = item() ? item()->range(along) : std::nullopt)
      parameters_[along] = {carried_over(parameter(along), range(along), *now), *now};
  }
  std::erase_if(meshes_, [&](const auto& kept) {
    return kept.first >= count_of(scene().items) || !scene().items[kept.first].surface();
  });
  refresh_camera();
  refresh_walkthrough();
}

/// The camera starts afresh whenever the canvas comes to show another kind of thing.
void Editor::refresh_camera() {
  std::string framing = is_lifted()                    ? "lifted"
                        : is_spatial()                 ? "space"
                        : item() && item()->is_graph() ? "graph"
                                                       : "plane";
  if (const auto* asked = recipe<WeierstrassDefinition>()) {
    framing += fmt::format("{} {} {}", asked->function, asked->interval.from, asked->interval.to);
  }
  if (hull())
    framing += fmt::format("{} {} {}", selected_, static_cast<int>(hull_view_),
                           shows_hull() ? "" : part_name(*hull(), *part_));
  if (std::exchange(framing_, framing) == framing) return;
  camera = !is_spatial() ? Camera{} : hull() ? Camera{.turn = 50, .tilt = 76} : oblique_camera();
  fit_view();
}

void Editor::refresh_walkthrough() {
  if (replayed_) return;
  walkthrough_.reset();
  walkthrough_problem_.clear();
  try {
    if (item() && !algorithms_for(*item()).empty())
      walkthrough_ = surface() ? make_walkthrough(*item(), algorithm(), place(), columns_first_)
                               : make_walkthrough(*item(), algorithm(), u());
  } catch (const Error& error) {
    // The step is kept for when u or the curve moves on to where it can run again.
    walkthrough_problem_ = error.what();
    return;
  }
  player.set_step_count(walkthrough_ ? walkthrough_->step_count() : 1);
}

}  // namespace batten
