#include "view/editor/editor.hpp"

#include <algorithm>
#include <utility>

#include "batten/detail/checks.hpp"
#include "text/numbers.hpp"
#include "view/editor/framing.hpp"
#include "view/kind_view.hpp"

namespace batten {
namespace {

/// A round value part of the way along, which is seldom a knot.
double telling_parameter(const Item& item, Along along, Interval range) {
  if (item.triangle_size()) return along == along_u ? 0.25 : 0.5;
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
  ViewState view{.selected = selected_,
                 .u = u(),
                 .camera = camera,
                 .show = show,
                 .plots = plots,
                 .choices = choices,
                 .selected_points = selected_points,
                 .tool = tool,
                 .snap_to_grid = snap_to_grid,
                 .questions = questions};
  if (net_size() || has_v()) view.v = parameter(along_v);
  if (notation != Notation{}) view.notation = notation;
  view.also_selected = selected_items_;
  view.also_selected.erase(selected_);
  steps.save(view);
  return {scene(), view};
}

void Editor::open(Document document) {
  apply(std::move(document.scene));
  adopt(document.view);
}

void Editor::adopt(const ViewState& view) {
  selected_ = view.selected;
  selected_items_ = view.also_selected;
  picture_points.reset();
  picking = {};
  selected_points = view.selected_points;
  tool = view.tool;
  snap_to_grid = snap_to_grid || view.snap_to_grid;
  notation = view.notation.value_or(notation);
  leave_subject();
  choices = view.choices;
  refresh_part();
  steps.adopt(view, subject());
  show = view.show;
  plots = view.plots;
  questions = view.questions;
  for (const Along along : both_directions) {
    const std::optional<double> given = along == along_u ? view.u : view.v;
    if (const auto range = subject() ? subject()->range(along) : std::nullopt) {
      parameters_[along] = {
          given.value_or(telling_parameter(
              *subject(), along, space(along) ? space(along)->domain.value_or(*range) : *range)),
          *range};
    } else if (given) {
      parameters_[along] = {*given, {*given, *given}};  // Until a pending fit has a domain.
    }
  }
  framing_.clear();
  refresh();
  steps.resume(view);
  if (view.camera) camera = *view.camera;
  if (!is_spatial(*this)) camera.turn = camera.tilt = 0;
}

void Editor::leave_subject() {
  highlight = {};
  proposal.reset();
  if (steps.end_replay()) steps.player.go_to(0);
}

void Editor::select(int item) { select({item}, item); }

void Editor::select(std::set<int> items, int first) {
  if (items.empty() || scene().items.empty()) return;
  selected_items_ = std::move(items);
  picking = {.gathers = picking.gathers};
  if (has_several_selected()) selected_points.clear();
  if (!selected_items_.contains(first)) first = *selected_items_.begin();
  if (first == selected_) return;
  commit();

  selected_ = first;
  if (tool != Tool::pull) tool = Tool::edit;
  selected_points.clear();
  leave_subject();
  refresh();

  if (const auto domain = space() ? space()->domain : std::nullopt;
      domain && !domain->contains(u()))
    set_u(telling_parameter(*subject(), along_u, *domain));
}

void Editor::choose_part(const KindChoices& changed) {
  if (changed == choices) return;
  commit();
  choices = changed;
  selected_points.clear();
  leave_subject();
  refresh();
}

void Editor::refresh_part() {
  std::optional<Recipe> part = item() ? view_of(*item()).part_of(*item(), choices) : std::nullopt;
  if (!part) {
    choices.part.reset();
    return part_.reset();
  }
  if (!part_ || part_->recipe() != *part) part_ = Item("", std::move(*part));
  part_->finish();
}

const Item* Editor::item() const {
  return selected_ < count_of(scene().items) ? &scene().items[selected_] : nullptr;
}

void Editor::preview(Scene scene) {
  if (!before_gesture_) before_gesture_ = parameters_;
  history_.preview(std::move(scene));
  parameters_ = *before_gesture_;
  leave_subject();
  refresh();
}

void Editor::preview(Recipe recipe) {
  scene().check_unlocked(selected_);
  Scene edited = scene();
  if (part_ && recipe.index() != item()->recipe().index()) {
    // From the gesture's start, so that what the part stands for stays the same all through it.
    const std::vector<Item>& before = history_.committed().items;
    const bool was_there = selected_ < count_of(before) &&
                           before[selected_].recipe().index() == item()->recipe().index();
    recipe = view_of(*item()).with_part(was_there ? before[selected_] : *item(), choices, recipe);
  }
  edited.items[selected_] =
      is_dragging_ ? item()->sketched(std::move(recipe)) : item()->edited(std::move(recipe));
  preview(std::move(edited));
}

void Editor::commit() {
  const bool was_rough = std::exchange(is_dragging_, false) && item() && item()->complete();
  history_.commit();
  before_gesture_.reset();
  if (was_rough) refresh();
}

void Editor::commit_and_follow() {
  const Scene before = history_.committed();
  commit();
  if (!camera_holds(*this, scene()) && camera_holds(*this, before)) fit_view(*this);
}

void Editor::cancel() {
  preview(history_.committed());
  commit();
}

void Editor::rearrange(Scene scene, std::set<int> items, int first) {
  commit();
  selected_ = first;
  selected_items_ = std::move(items);
  preview(std::move(scene));
  commit();
}

void Editor::undo() { travel(&History::undo); }

void Editor::redo() { travel(&History::redo); }

void Editor::travel(void (History::*move)()) {
  commit();
  picking = {};
  const Scene before = scene();
  (history_.*move)();
  // Show the item that changed, or the undo would seem to have done nothing.
  const auto& items = scene().items;
  const auto changed =
      std::mismatch(items.begin(), items.end(), before.items.begin(), before.items.end());
  const int index = static_cast<int>(changed.first - items.begin());
  if (items.size() != before.items.size() ||
      (changed.first != items.end() && !selected_items_.contains(index)))
    selected_items_.clear();
  if (changed.first != items.end() && index != selected_) {
    selected_ = index;
    selected_points.clear();
  }
  // Undoing an Open brings back another scene, which the camera may be nowhere near.
  if (!items.empty() && !holds_first_item_of(before, scene())) framing_.clear();
  leave_subject();
  refresh();
  // The same goes for undoing the addition of something far away.
  if (items.size() == before.items.size()) return;
  const Camera kept = camera;
  fit_view(*this);
  const double size = std::max(kept.width, kept.height);
  if (std::max(camera.width, camera.height) > size / 5 &&
      (camera.centre - kept.centre).norm() < 5 * size)
    camera = kept;
}

void Editor::set_parameter(Along along, double value) {
  check_in_domain(value, range(along), letter_of(along));
  parameters_[along].value = value;
  keep_place_in_domain(along);
  if (before_gesture_) before_gesture_ = parameters_;
  if (steps.end_replay() && !steps.player.is_sweeping()) steps.player.go_to(0);
  retell();
}

void Editor::point_at(const Place& place) {
  for (const Along along : both_directions)
    set_parameter(along,
                  range(along).clamp(round_to_decimal(place[along], range(along).length() / 1000)));
}

const Item* Editor::pending_item() const {
  if (subject() && subject()->progress()) return subject();
  const auto found = std::find_if(scene().items.begin(), scene().items.end(),
                                  [](const Item& one) { return one.progress().has_value(); });
  return found == scene().items.end() ? nullptr : &*found;
}

void Editor::work(double seconds) {
  if (pending_item() && pending_item()->work(seconds)) refresh();
}

void Editor::reword() {
  kept_.clear();
  part_.reset();
  steps.practice.verdict.reset();
  leave_subject();
  refresh();
}
void Editor::refresh() {
  selected_ = std::clamp(selected_, 0, std::max(count_of(scene().items) - 1, 0));
  selected_items_.insert(selected_);
  selected_items_.erase(selected_items_.lower_bound(count_of(scene().items)),
                        selected_items_.end());
  if (!scene().picture) picture_points.reset();
  if (picking.note >= count_of(scene().canvas_notes)) picking.note.reset();
  if (item()) item()->reword();
  refresh_part();
  if (!subject() || !(tool == Tool::pull ? subject()->has_control_polygon()
                                         : view_of(*subject()).takes_data_tools()))
    tool = Tool::edit;
  selected_points.erase(selected_points.lower_bound(point_count()), selected_points.end());
  for (const Along along : both_directions) {
    if (const auto now = subject() ? subject()->range(along) : std::nullopt)
      parameters_[along] = {carried_over(parameter(along), range(along), *now), *now};
  }
  keep_place_in_domain(along_u);
  meshes_.follow(scene());
  if (std::string framing = framing_key(*this); framing != framing_) {
    framing_ = std::move(framing);
    frame_afresh(*this);
  }
  retell();
}

void Editor::keep_place_in_domain(Along kept) {
  if (subject())
    parameters_[across(kept)].value = subject()->solution().in_domain(place(), kept)[across(kept)];
}

void Editor::retell() {
  StepInputs inputs{questions.arguments, {}, single_point()};
  for (int index = 0; steps.needs_other_curves() && index < count_of(scene().items); ++index) {
    const Item& other = scene().items[index];
    if (index != selected_ && other.curve() && is_on_canvas(*this, other))
      inputs.other_curves.push_back(other);
  }
  Notation told = notation;
  told.polar = show.blossoms;
  steps.follow(subject(), place(), told, std::move(inputs));
}

}  // namespace batten
