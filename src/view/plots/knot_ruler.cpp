#include "view/plots/knot_ruler.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "batten/error.hpp"
#include "draw/fraction_text.hpp"
#include "scene/item_kind.hpp"
#include "text/numbers.hpp"
#include "view/editor/practice.hpp"

namespace batten {
namespace {

constexpr double snap_pixels = 8;

struct KnotLabel {
  double x;
  std::string value;
  std::string repeats;
  std::string continuity;
  /// "u₄", if the step refers to it.
  std::string name;
  Colour colour;
  /// Lower goes first where labels compete for room.
  int rank;
};

/// The lines of a label, moved in from the frame's sides.
std::vector<Label> set_label(const KnotLabel& knot, bool on_one_line, double top, const Rect& frame,
                             const Look& look) {
  const auto joined = [](const std::string& first, const char* between, const std::string& second) {
    return first.empty() || second.empty() ? first + second : first + between + second;
  };
  const std::string notes = joined(knot.repeats, ", ", knot.continuity);
  // "0 ×4" reads well, but without brackets "u₃ = 0 ×4" and "0.5 C²" would read as products.
  const bool is_bare = notes.empty() || (knot.name.empty() && knot.continuity.empty());
  std::vector<std::string> lines{knot.value, joined(knot.name, ", ", notes)};
  if (on_one_line)
    lines = {
        joined(joined(knot.name, " = ", knot.value), " ", is_bare ? notes : "(" + notes + ")")};
  std::vector<Label> labels;
  for (const std::string& line : lines) {
    const TextStyle style = knot.rank <= 1 ? TextStyle::small_bold : TextStyle::small;
    const double half = look.text_width(line, style) / 2 + 3;
    const double x = std::max(std::min(knot.x, frame.right - half), frame.left + half);
    labels.push_back({line, {x, top + 14.0 * count_of(labels)}, knot.colour, style});
  }
  return labels;
}

/// The labels that fit without touching, and whether all did.
std::pair<std::vector<Label>, bool> fit_labels(const std::vector<KnotLabel>& knots,
                                               bool on_one_line, double top, const Rect& frame,
                                               const Look& look) {
  std::vector<Label> placed;
  std::vector<Rect> taken;
  for (const KnotLabel& knot : knots) {
    const std::vector<Label> lines = set_label(knot, on_one_line, top, frame, look);
    const Rect first = label_box(lines.front(), look);
    const Rect last = label_box(lines.back(), look);
    const Rect box{std::min(first.left, last.left) - 2, 0, std::max(first.right, last.right) + 2,
                   1};
    if (std::any_of(taken.begin(), taken.end(),
                    [&](const Rect& other) { return box.overlaps(other); }))
      continue;
    taken.push_back(box);
    placed.insert(placed.end(), lines.begin(), lines.end());
  }
  return {placed, taken.size() == knots.size()};
}

bool try_knots(Editor& editor, Recipe recipe, Along along,
               const std::optional<std::vector<double>>& knots) {
  if (knots) *kind_of(recipe).knots(recipe, along) = *knots;
  try {
    editor.preview(std::move(recipe));
    return true;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace

KnotRuler::KnotRuler(const Editor& editor, const ParameterAxis& axis)
    : editor_(editor), space_(*editor.space(axis.along)), axis_(axis) {
  const std::span<const double> all = space_.knots;
  const double slack = 24 * axis.resolution();  // An outer knot can be dragged into the margin.
  const auto first = std::lower_bound(all.begin(), all.end(), axis.range.from - slack);
  const auto last = std::upper_bound(first, all.end(), axis.range.to + slack);
  knots_ = distinct_knots(all.subspan(first - all.begin(), last - first));
  for (DistinctKnot& knot : knots_) knot.first += static_cast<int>(first - all.begin());
}

bool KnotRuler::is_editable(const DistinctKnot& knot) const {
  return editor_.subject()->has_given_knots() &&
         (!space_.closed || space_.range.contains(knot.value));
}

std::vector<Handle> KnotRuler::handles() const {
  const int skipped = space_.wrapped_knots();
  const int count = count_of(space_.knots) - 2 * skipped;
  std::vector<Handle> result;
  for (const DistinctKnot& knot : knots_) {
    for (int i = knot.first - skipped; i < knot.first - skipped + knot.multiplicity; ++i) {
      if (is_editable(knot) && i >= 0 && i < count) {
        result.push_back({axis_.along == along_u ? HandleKind::knot : HandleKind::knot_v, i,
                          place(knot.value), 14, Cursor::horizontal});
      }
    }
  }
  return result;
}

std::optional<KnotRange> KnotRuler::marked() const {
  const Walkthrough* walkthrough = editor_.steps.walkthrough();
  if (!walkthrough || !editor_.show.construction || editor_.steps.is_replaying() ||
      editor_.steps.player.is_sweeping())
    return std::nullopt;
  // In practice the student needs the knots of the step that is asked for, not of the last one.
  const int in_hand = editor_.steps.player.step() + (open_exercise(editor_) ? 1 : 0);
  const int step = editor_.highlight.step.value_or(in_hand);
  const auto range =
      step < walkthrough->step_count() ? walkthrough->knot_range(step) : std::nullopt;
  return range && range->along == axis_.along ? range : std::nullopt;
}

void KnotRuler::draw(Drawing& drawing, const Look& look, std::optional<double> held) const {
  const Theme& theme = look.theme;
  const std::optional<KnotRange> range = marked();
  if (range) draw_marked_range(drawing, look, *range);
  const double radius =
      std::clamp(0.6 * axis_.box.width() / std::max(count_of(knots_), 1), 4.0, 8.0);
  for (const DistinctKnot& knot : knots_) {
    const bool is_marked =
        range && (knot.value == space_.knots[range->from] || knot.value == space_.knots[range->to]);
    const Colour edge = !is_editable(knot) ? theme.faint : theme.text;
    const Colour fill = is_marked ? range->ink.marker_colour(theme) : theme.canvas;
    if (knot.value == held)
      drawing.marker(place(knot.value) + Pixel(0, 2),
                     {.radius = 14, .fill = theme.accent.faded(0.2)});
    // A multiple knot shows as a pile.
    for (int layer = std::min(knot.multiplicity, 3) - 1; layer >= 0; --layer) {
      drawing.marker(place(knot.value) + Pixel(0, 2.5 * layer),
                     {Shape::triangle, radius, layer == 0 ? fill : theme.canvas,
                      is_marked && layer == 0 ? fill : edge, 1.3});
    }
  }
  draw_labels(drawing, look, held);
}

void KnotRuler::draw_marked_range(Drawing& drawing, const Look& look,
                                  const KnotRange& range) const {
  const Colour colour = range.ink.marker_colour(look.theme);
  const Rect band = axis_.band({space_.knots[range.from], space_.knots[range.to]});
  const double y = axis_.box.bottom + 11;
  drawing.line({band.left, y}, {band.right, y}, {colour.faded(0.25), 5});
  const double progress = open_exercise(editor_) ? 1 : editor_.steps.player.progress();
  const double reached =
      mix(band.left, axis_.x_of(range.at.value_or(editor_.parameter(axis_.along))), progress);
  drawing.line({band.left, y}, {reached, y}, {colour, 5});
}

void KnotRuler::draw_labels(Drawing& drawing, const Look& look, std::optional<double> held) const {
  const Interval domain = space_.range;
  const std::optional<KnotRange> range = marked();
  std::vector<KnotLabel> labels;
  for (const DistinctKnot& knot : knots_) {
    KnotLabel label{axis_.x_of(knot.value),
                    given_text(knot.value, axis_.resolution(), editor_.notation),
                    "",
                    "",
                    "",
                    look.theme.muted,
                    knot.multiplicity > 1 ? 2 : 3};
    if (knot.multiplicity > 1) label.repeats = fmt::format("×{}", knot.multiplicity);
    const bool is_joint = space_.closed ? domain.contains(knot.value)
                                        : knot.value > domain.from && knot.value < domain.to;
    if (is_joint) label.continuity = continuity_name(space_.degree, knot.multiplicity);
    for (const int index : range ? std::vector{range->from, range->to} : std::vector<int>{}) {
      if (space_.knots[index] != knot.value) continue;
      label.name = knot_name(space_, index, editor_.notation);
      label.colour = range->ink.text_colour(look.theme);
      label.rank = 1;
    }
    if (knot.value == held) label.rank = 0;
    labels.push_back(std::move(label));
  }
  std::stable_sort(labels.begin(), labels.end(),
                   [](const KnotLabel& a, const KnotLabel& b) { return a.rank < b.rank; });
  auto [placed, all_fit] = fit_labels(labels, true, axis_.box.bottom + 36, drawing.frame, look);
  if (!all_fit)
    placed = fit_labels(labels, false, axis_.box.bottom + 30, drawing.frame, look).first;
  drawing.labels.insert(drawing.labels.end(), placed.begin(), placed.end());
}

Drag drag_knot(Editor& editor, const ParameterAxis& axis, int index, const Pixel& from,
               std::function<void(double)> on_move) {
  const std::span<const double> listed = editor.space(axis.along)->listed_knots();
  return
      [&editor, axis, index, from, on_move = std::move(on_move), start = editor.subject()->recipe(),
       knots = std::vector(listed.begin(), listed.end())](const Pointer& pointer) {
        const double origin = knots[index];
        const double travel = pointer.at.x() - from.x();
        const auto run = std::equal_range(knots.begin(), knots.end(), origin);
        auto first = run.first - knots.begin();
        auto last = run.second - knots.begin() - 1;
        const bool in_pile = last > first && !pointer.shift;
        if (in_pile) first = last = travel > 0 ? last : first;

        const double margin = 20 * axis.resolution();
        const bool is_outermost = travel > 0 ? last + 1 == count_of(knots) : first == 0;
        const Interval reach{round_to_decimal(axis.range.from - margin, margin / 20),
                             round_to_decimal(axis.range.to + margin, margin / 20)};
        const double stop = is_outermost ? (travel > 0 ? reach.to : reach.from)
                                         : knots[travel > 0 ? last + 1 : first - 1];
        const double room = std::abs(stop - origin) / axis.resolution();
        const auto moved_by = [&](double pixels) {
          const double value = round_to_decimal(
              origin + std::copysign(pixels, travel) * axis.resolution(), axis.resolution());
          return reach.clamp(std::clamp(value, std::min(origin, stop), std::max(origin, stop)));
        };
        const auto put_at = [&](double value) {
          std::vector<double> moved = knots;
          std::fill(moved.begin() + first, moved.begin() + last + 1, value);
          const bool legal = try_knots(editor, start, axis.along,
                                       value == origin ? std::nullopt : std::optional(moved));
          if (legal) on_move(value);
          return legal;
        };

        const double snap = std::min(snap_pixels, room / 2);
        if (travel == 0 || (in_pile && std::abs(travel) < snap)) {
          put_at(origin);
        } else if (std::abs(travel) < room - snap) {
          put_at(moved_by(std::abs(travel)));
        } else if (!put_at(moved_by(std::abs(travel) + room + snap_pixels))) {
          // Joining would exceed the multiplicity p + 1 or leave no domain, so it stops just short.
          put_at(moved_by(room - snap));
        }
      };
}

}  // namespace batten
