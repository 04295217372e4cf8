#include "output/series/storyboard.hpp"

#include "batten/error.hpp"
#include "draw/wrap.hpp"
#include "output/figures/typeface.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "view/editor/step_commands.hpp"
#include "view/kind_view.hpp"

namespace batten {
namespace {

constexpr double frame_seconds = 0.06;
/// As long as a step's movement takes in the player.
constexpr double movement_seconds = 0.6;
constexpr int most_moving_frames = 9;
constexpr int most_frames = 300;
/// With a round number of them, a round domain gives round values of u.
constexpr int sweep_intervals = 100;
constexpr double pause_before_loop = 1.5;

constexpr int caption_digits = 4;
constexpr double caption_margin = 16;
constexpr double caption_line_height = 20;

double reading_seconds(const std::string& text) {
  const auto words = static_cast<double>(std::count(text.begin(), text.end(), ' '));
  return std::clamp(1 + words / 4, 2.0, 10.0);
}

Document without_practice(Document document) {
  document.view.is_practice = false;
  document.view.speed.reset();
  document.view.show.construction = true;
  return document;
}

}  // namespace

Storyboard::Storyboard(const Editor& editor, Story story, const FigureOptions& options,
                       bool with_captions)
    : editor_(without_practice(editor.document())),
      options_(options),
      with_captions_(with_captions) {
  if (story == Story::sweep) {
    plan_sweep();
  } else {
    plan_steps(story == Story::moving_steps);
  }
  shots_.back().seconds += pause_before_loop;
}

void Storyboard::plan_steps(bool with_movement) {
  const Walkthrough* walkthrough = own_views(editor_) ? nullptr : editor_.steps.walkthrough();
  if (!walkthrough) {
    const std::string& problem = editor_.steps.problem();
    throw Error(Fault::missing, problem.empty() ? tr("this item has no steps") : problem);
  }
  const int count = walkthrough->step_count();
  if (count > most_steps)
    throw Error(Fault::too_large, tr("there are {} steps, and the most that can be drawn is {}; "
                                     "export the sweep, or the steps as text",
                                     count, most_steps));
  const int moving = with_movement ? std::min(most_frames / count - 1, most_moving_frames) : 0;
  for (int step = 0; step < count; ++step) {
    const StepText text = walkthrough->text(step, caption_digits);
    Caption caption{tr("Step {} of {}: {}", step + 1, count, text.heading)};
    for (const std::string_view line :
         wrapped(text.caption, options_.width - 2 * caption_margin,
                 [](std::string_view part) { return text_width(part, TextStyle::body); }))
      caption.lines.emplace_back(line);
    line_count_ = std::max(line_count_, caption.lines.size());
    for (int k = 1; step > 0 && k <= moving; ++k)
      shots_.push_back({step, movement_seconds * k / (moving + 1), {}, frame_seconds, caption});
    shots_.push_back({step, {}, {}, reading_seconds(with_captions_ ? text.caption : ""), caption});
  }
}

void Storyboard::plan_sweep() {
  if (!editor_.subject() || own_views(editor_) || !editor_.subject()->range())
    throw Error(Fault::missing, tr("this item has no u to sweep"));
  const Interval range = editor_.range();
  const double resolution = range.length() / sweep_intervals / 100;
  for (int k = 0; k <= sweep_intervals; ++k) {
    const bool is_end = k == 0 || k == sweep_intervals;
    const double u = range.at(1.0 * k / sweep_intervals);
    Shot shot{.u = range.clamp(is_end ? u : round_to_decimal(u, resolution)),
              .seconds = k == 0 ? 0.5 : 0.08};
    shot.caption.heading = "u = " + text_to_resolution(u, resolution);
    shots_.push_back(std::move(shot));
  }
}

Figure Storyboard::draw(int index) {
  const Shot& shot = shots_[index];
  Player& player = editor_.steps.player;
  if (shot.u) {
    player.start_sweep();
    editor_.set_u(*shot.u);
  } else if (shot.clock) {
    player.go_to(shot.step - 1);
    player.next();
    player.advance(*shot.clock);
  } else {
    player.go_to(shot.step);
  }
  Figure figure = draw_figure(editor_, options_);
  if (with_captions_) add_caption(figure, shot.caption);
  return figure;
}

void Storyboard::add_caption(Figure& figure, const Caption& caption) const {
  const Theme& theme = *options_.theme;
  const double top = figure.frame.bottom;
  figure.frame.bottom += caption_line_height * static_cast<double>(line_count_ + 2);
  Drawing band{{0, top, figure.frame.right, figure.frame.bottom}};
  band.line({0, top + 0.5}, {figure.frame.right, top + 0.5}, {theme.border});
  Pixel at(caption_margin, top + caption_line_height);
  band.labels.push_back({caption.heading, at, theme.text, TextStyle::bold, Align::left});
  for (const std::string& line : caption.lines) {
    at.y() += caption_line_height;
    band.labels.push_back({line, at, theme.text, TextStyle::body, Align::left});
  }
  figure.panes.push_back({std::move(band)});
}

}  // namespace batten
