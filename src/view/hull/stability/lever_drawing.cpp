#include "view/hull/stability/lever_drawing.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "spline/messages.hpp"
#include "view/hull/stability/stability_marks.hpp"

namespace batten {
namespace {

class LeverDrawer {
 public:
  LeverDrawer(Drawing& part, const StabilityStudy& study, const SternView& view, bool is_close,
              const Look& look)
      : part_(part),
        study_(study),
        now_(*study.now()),
        view_(view),
        is_close_(is_close),
        look_(look),
        theme_(look.theme),
        gravity_(view.place(study.fluid_gravity())),
        buoyancy_(view.place(now_.submerged.centre)),
        foot_(buoyancy_.x(), gravity_.y()) {}

  void draw() {
    const size_t first_obstacle = part_.shapes.size();
    draw_path([](const Heeled& state) { return state.submerged.centre; }, theme_.accent);
    draw_path([](const Heeled& state) { return state.metacentre; }, metacentre_ink(theme_));

    draw_forces();
    draw_centres();
    name_forces();
    place_labels(part_, first_obstacle, std::move(names_), look_, 0);
  }

 private:
  /// Faintly as far as 90° on the side that she is heeled to, and strongly as far as she has come.
  void draw_path(Point (*place_of)(const Heeled&), Colour colour) {
    if (!study_.stability()) return;
    const double angle = std::abs(now_.heel);
    const Point side(1, now_.heel < 0 ? -1 : 1, 1);
    std::vector<Pixel> behind;
    std::vector<Pixel> ahead{view_.place(place_of(now_))};
    for (const Heeled& state : study_.curve().points()) {
      if (state.heel <= std::max(angle, 90.0))
        (state.heel < angle ? behind : ahead)
            .push_back(view_.place(place_of(state).cwiseProduct(side)));
    }
    behind.push_back(ahead.front());
    stroke_inside(part_, ahead, {colour.faded(0.4), 1.1});
    stroke_inside(part_, behind, {colour.faded(0.85), 1.8});
  }

  double arrow_length() const {
    return std::clamp((is_close_ ? 0.5 : 0.3) * view_.radius(), 22.0, 70.0);
  }
  /// The buoyancy's arrow pushes up at B or, if that is out of sight, along its line.
  Pixel buoyancy_tip() const {
    const double lowest = part_.frame.bottom - arrow_length() - 4;
    return {buoyancy_.x(), std::max(std::min(buoyancy_.y() + 8, lowest), part_.frame.top + 4)};
  }
  Pixel weight_tip() const {
    const bool meets_b = std::abs(foot_.x() - gravity_.x()) < 12 && buoyancy_.y() > gravity_.y();
    const double lowest =
        meets_b ? std::min(buoyancy_.y() - 9, part_.frame.bottom - 2) : part_.frame.bottom - 2;
    return {gravity_.x(), std::min(gravity_.y() + arrow_length(), lowest)};
  }
  Colour lever_ink() const { return verdict_ink(theme_, study_.is_righted()); }

  void draw_forces() {
    const Pixel tip = buoyancy_tip();
    const double top = std::min({view_.place(now_.metacentre).y(), foot_.y(), buoyancy_.y()});
    const double bottom = std::max(tip.y(), foot_.y());
    stroke_inside(part_, {{foot_.x(), bottom}, {foot_.x(), is_close_ ? part_.frame.top : top - 12}},
                  {theme_.accent, 1.1, 6});
    draw_arrow(part_, tip + Pixel(0, arrow_length()), tip, {theme_.accent, 2.2});
    if (weight_tip().y() > gravity_.y() + 18)
      draw_arrow(part_, gravity_, weight_tip(), {theme_.text, 2.2});
    stroke_inside(part_, {gravity_, foot_}, {lever_ink(), 4});
  }

  void mark(const std::string& name, const Pixel& at, const MarkerStyle& style, Colour ink,
            LabelNeed need) {
    if (!part_.frame.contains(at)) return;
    part_.marker(at, style);
    if (!name.empty()) names_.push_back({{name, at, ink, TextStyle::bold}, need});
  }

  void draw_centres() {
    const Colour pink = metacentre_ink(theme_);
    const double size = view_.radius() < 70 && !is_close_ ? 0.7 : 1;
    const auto solid = [&](Colour ink, double radius) {
      return MarkerStyle{Shape::round, size * radius, ink, theme_.canvas, 1.2};
    };
    const auto hollow = [&](Colour ink) {
      return MarkerStyle{Shape::round, 4, theme_.canvas, ink, 1.6};
    };
    const Pixel gravity = view_.place(study_.condition().gravity);
    const Pixel upright = view_.place(study_.metacentre());
    const Pixel moving = view_.place(now_.metacentre);
    // The ring says that it can be dragged.
    if (part_.frame.contains(gravity))
      part_.marker(gravity,
                   {Shape::round, 11 * size, theme_.text.faded(0.1), theme_.text.faded(0.4), 1});
    mark("G", gravity, solid(theme_.text, 6), theme_.text, LabelNeed::essential);
    mark("B", buoyancy_, solid(theme_.accent, 6), theme_.accent, LabelNeed::essential);
    mark("M", upright, solid(pink, 5), pink, LabelNeed::essential);
    if (!is_close_ && !part_.frame.contains(upright)) point_to_metacentre();
    if ((moving - upright).norm() > 7) mark("Mφ", moving, hollow(pink), pink, LabelNeed::wanted);
    if ((gravity_ - gravity).norm() > 5)
      mark("G′", gravity_, hollow(theme_.text), theme_.text, LabelNeed::wanted);
    if ((foot_ - gravity_).norm() > 9)
      mark("Z", foot_, solid(lever_ink(), 4.5), lever_ink(), LabelNeed::wanted);
  }

  void point_to_metacentre() {
    const Pixel at = mix(view_.centre(), view_.masthead(), 0.8);
    const Colour pink = metacentre_ink(theme_);
    draw_arrow(part_, mix(view_.centre(), view_.masthead(), 0.68), at, {pink, 1.8});
    names_.push_back({{tr("to M"), at, pink, TextStyle::small_bold}, LabelNeed::wanted});
  }

  void name_forces() {
    if (!is_close_ || part_.frame.height() < 210) return;
    names_.push_back({{tr("Weight"), weight_tip(), theme_.text}, LabelNeed::wanted});
    names_.push_back(
        {{tr("Buoyancy"), buoyancy_tip() + Pixel(0, arrow_length() / 2), theme_.accent},
         LabelNeed::wanted});
  }

  Drawing& part_;
  const StabilityStudy& study_;
  const Heeled& now_;
  const SternView& view_;
  bool is_close_;
  const Look& look_;
  const Theme& theme_;
  /// G as it is in effect, B, and Z.
  Pixel gravity_;
  Pixel buoyancy_;
  Pixel foot_;
  std::vector<LabelRequest> names_;
};

}  // namespace

void draw_lever(Drawing& part, const StabilityStudy& study, const SternView& view, bool is_close,
                const Look& look) {
  LeverDrawer(part, study, view, is_close, look).draw();
}

}  // namespace batten
