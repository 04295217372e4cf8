#include "view/hull/hull_curves_pane.hpp"

#include <algorithm>
#include <chrono>
#include <utility>

#include "draw/grid.hpp"
#include "draw/label_layout.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "view/hull/hull_selection.hpp"
#include "view/hull/lines_pane.hpp"
#include "view/hull/plans.hpp"

namespace batten {
namespace {

constexpr int curve_drafts = 40;

enum Band : uint8_t { areas_band, bonjean_band, hydrostatics_band };

struct CurveSeries {
  const char* name;
  double Hydrostatics::*member;
};

struct CurveGroup {
  const char* unit;
  std::vector<CurveSeries> series;
};

void add_band_title(Drawing& drawing, const Rect& box, const std::string& title, const Theme& theme,
                    double rise = 16) {
  drawing.labels.push_back({title,
                            {drawing.frame.left + 14, box.top - rise},
                            theme.muted,
                            TextStyle::small_bold,
                            Align::left});
}

void draw_station_names(Drawing& drawing, const HullShape& shape, const Rect& box,
                        const Look& look) {
  const std::vector<std::string> names = drawn_station_names(shape);
  double taken = -1e9;
  for (size_t i = 0; i < names.size(); ++i) {
    const double x = box.left + Interval{shape.bounds().low.x(), shape.bounds().high.x()}.ratio_of(
                                    shape.sections()[i].x) *
                                    box.width();
    const Label label{names[i], {x, box.bottom + 10}, look.theme.muted};
    if (label_box(label, look).left < taken + 8) continue;
    taken = label_box(label, look).right;
    drawing.labels.push_back(label);
  }
}

void draw_curve_group(Drawing& drawing, const Rect& box, const CurveGroup& group,
                      const std::vector<Hydrostatics>& curves, const Hydrostatics* now,
                      Interval drafts, const Theme& theme) {
  // The least drafts give metacentres far off the scale.
  Interval values{1e300, -1e300};
  for (size_t k = curves.size() / 6; k < curves.size(); ++k) {
    for (const CurveSeries& series : group.series)
      values = {std::min(values.from, curves[k].*series.member),
                std::max(values.to, curves[k].*series.member)};
  }
  const double step = round_step(std::max({values.length() / 8, std::abs(values.to) / 100, 0.01}));
  values = {values.from > 0 && values.from < values.to / 2
                ? 0
                : step * std::floor(values.from / step - 0.01),
            step * std::ceil(values.to / step + 0.01)};
  const auto place = [&](double value, double draft) {
    return Pixel(box.left + values.ratio_of(value) * box.width(),
                 box.bottom - drafts.ratio_of(draft) * box.height());
  };
  drawing.outline(box.corners(), {theme.border});
  drawing.labels.push_back({text_to_resolution(values.from, step),
                            {box.left, box.bottom + 10},
                            theme.curve,
                            TextStyle::small,
                            Align::left});
  drawing.labels.push_back({text_to_resolution(values.to, step),
                            {box.right, box.bottom + 10},
                            theme.curve,
                            TextStyle::small,
                            Align::right});
  for (int i = 0; i < count_of(group.series); ++i) {
    const auto& [name, member] = group.series[i];
    const Colour colour = theme.point_ink(std::array{0, 4, 2}[i]);
    std::vector<Pixel> line;
    for (const Hydrostatics& at : curves) {
      if (values.contains(at.*member)) line.push_back(place(at.*member, at.draft));
    }
    drawing.stroke(std::move(line), {colour, 1.8});
    if (now && values.contains(now->*member) && drafts.contains(now->draft))
      drawing.marker(place(now->*member, now->draft), {Shape::round, 4, colour, theme.canvas, 1});
    const std::string value =
        now ? " " + rounded_text(std::abs(now->*member) < 1e-9 ? 0 : now->*member) +
                  (box.width() > 96 ? group.unit : "")
            : "";
    drawing.labels.push_back({name + value,
                              {box.left, box.top - 9 - 13.0 * (count_of(group.series) - 1 - i)},
                              colour,
                              TextStyle::small,
                              Align::left});
  }
}

}  // namespace

Rect HullCurvesPane::band(int index) const {
  const double top = frame().top + tool_strip_height;
  const double height = frame().bottom - top;
  constexpr std::array ends{0.0, 0.26, 0.54, 1.0};
  const double start = top + ends[index] * height + (index == hydrostatics_band ? 68 : 34);
  return {frame().left + 48, start, std::max(frame().right - 58, frame().left + 60),
          std::max(top + ends[index + 1] * height - 22, start + 1)};
}

Interval HullCurvesPane::drafts() const {
  const HullShape& shape = hull_shape(editor());
  return {std::min(shape.heights().from, 0.0), shape.heights().to};
}

double HullCurvesPane::y_of(int band_index, double draft) const {
  return band(band_index).bottom -
         drafts().ratio_of(drafts().clamp(draft)) * band(band_index).height();
}

void HullCurvesPane::follow_hull() const {
  if (shape_ == hull_solution(editor()).shape) return;
  shape_ = hull_solution(editor()).shape;
  areas_.reset();
  loading_.reset();
  curves_.clear();
}

bool HullCurvesPane::work(double seconds) {
  const auto start = std::chrono::steady_clock::now();
  follow_hull();
  Loading wanted = hull_loading(editor());
  wanted.draft = wanted.heel = 0;
  while (true) {
    // In a long drag each round is finished for the loading that it began with.
    if (!loading_ || (drafts_done_ == curve_drafts && loading_ != wanted)) {
      loading_ = wanted;
      drafts_done_ = 0;
      unfinished_.clear();
    }
    if (drafts_done_ == curve_drafts) return false;
    if (auto at = point_of_curves(*shape_, *loading_, ++drafts_done_, curve_drafts))
      unfinished_.push_back(std::move(*at));
    if (drafts_done_ == curve_drafts) curves_ = std::exchange(unfinished_, {});
    if (std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() >= seconds)
      return true;
  }
}

void HullCurvesPane::draw_areas(Drawing& drawing) const {
  const HullSolution& solved = hull_solution(editor());
  const Theme& theme = look().theme;
  const Rect box = band(areas_band);
  add_band_title(drawing, box, tr("Curve of areas, m²"), theme);
  if (!solved.hydrostatics) return;
  if (!areas_) areas_.emplace(*solved.shape);
  const std::vector<Point> areas = areas_->curve(solved.hydrostatics->water);
  if (areas.size() < 2 || !(bounds_of(areas).high.y() > 0)) return;
  const auto curve = [&](double x) {
    const auto end = std::partition_point(areas.begin() + 1, areas.end() - 1,
                                          [x](const Point& point) { return point.x() < x; });
    const Interval step{end[-1].x(), end->x()};
    return step.length() > 0 ? mix(end[-1].y(), end->y(), step.ratio_of(step.clamp(x))) : end->y();
  };
  const Interval lengths{solved.shape->bounds().low.x(), solved.shape->bounds().high.x()};
  const Interval values{0, 1.08 * bounds_of(areas).high.y()};
  const auto place = [&](double x, double area) {
    return Pixel(box.left + lengths.ratio_of(x) * box.width(),
                 box.bottom - values.ratio_of(area) * box.height());
  };
  draw_value_axis(drawing, box, values, look());
  std::vector<Pixel> line(areas.size());
  for (size_t i = 0; i < areas.size(); ++i) line[i] = place(areas[i].x(), areas[i].y());
  drawing.stroke(std::move(line), {theme.accent, 2.2});
  for (const HullShape::Section& section : solved.shape->sections())
    drawing.marker(place(section.x, curve(section.x)),
                   {Shape::round, solved.shape->sections().size() > 60 ? 2.0 : 3.5, theme.canvas,
                    theme.accent, 1.3});
  const double lcb = solved.hydrostatics->lcb;
  drawing.line(place(lcb, 0), place(lcb, curve(lcb)), {theme.accent, 1, 6});
  drawing.labels.push_back(
      {"LCB", place(lcb, 0) + Pixel(5, -10), theme.accent, TextStyle::small_bold, Align::left});
  draw_station_names(drawing, *solved.shape, box, look());
}

void HullCurvesPane::draw_bonjean(Drawing& drawing) const {
  const HullShape& shape = hull_shape(editor());
  const Theme& theme = look().theme;
  const Rect box = band(bonjean_band);
  const Interval lengths{shape.bounds().low.x(), shape.bounds().high.x()};
  const int stride = 1 + count_of(shape.sections()) / 26;
  double largest = 0;
  for (const Immersed& cut : curves_.empty() ? std::vector<Immersed>{} : curves_.back().sections)
    largest = std::max(largest, cut.area);
  const double reach = std::min(1.3 * box.width() * stride / count_of(shape.sections()), 54.0);
  const std::string title =
      box.width() > 420 ? tr("Bonjean curves: each station’s area by draft; the largest is {} m²",
                             rounded_text(largest))
                        : tr("Bonjean curves, up to {} m²", rounded_text(largest));
  add_band_title(drawing, box, largest > 0 ? title : tr("Bonjean curves"), theme);
  draw_value_axis(drawing, box, drafts(), look());
  for (int i = 0; i < count_of(shape.sections()) && largest > 0; i += stride) {
    const double x = box.left + lengths.ratio_of(shape.sections()[i].x) * box.width();
    drawing.line({x, box.top}, {x, box.bottom}, {theme.border});
    std::vector<Pixel> line{{x, y_of(bonjean_band, shape.heights().from)}};
    for (const Hydrostatics& at : curves_)
      line.emplace_back(x + reach * at.sections[i].area / largest, y_of(bonjean_band, at.draft));
    drawing.stroke(std::move(line), {theme.text, 1.2});
  }
  draw_station_names(drawing, shape, box, look());
}

void HullCurvesPane::draw_hydrostatic_curves(Drawing& drawing) const {
  using H = Hydrostatics;
  const std::array<CurveGroup, 7> groups{{{" t", {{"Δ", &H::displacement}}},
                                          {" m", {{"KB", &H::kb}, {"KMt", &H::kmt}}},
                                          {" m", {{"KMl", &H::kml}}},
                                          {" m", {{"LCB", &H::lcb}, {"LCF", &H::lcf}}},
                                          {" t", {{"TPC", &H::tpc}}},
                                          {" t·m", {{"MCT", &H::mct}}},
                                          {"", {{"Cb", &H::cb}, {"Cp", &H::cp}, {"Cw", &H::cw}}}}};
  const Rect box = band(hydrostatics_band);
  const bool is_upright = hull_loading(editor()).heel == 0;
  add_band_title(drawing, box,
                 is_upright ? tr("Hydrostatic curves, by draft in m")
                            : tr("Hydrostatic curves when upright, by draft in m"),
                 look().theme, 52);
  draw_value_axis(drawing, box, drafts(), look());
  const int count = std::clamp(static_cast<int>(box.width() / 80), 1, count_of(groups));
  const double pitch = (box.width() + 12) / count;
  const std::optional<Hydrostatics>& now = hull_solution(editor()).hydrostatics;
  for (int i = 0; i < count && !curves_.empty(); ++i) {
    draw_curve_group(
        drawing, {box.left + i * pitch, box.top, box.left + (i + 1) * pitch - 12, box.bottom},
        groups[i], curves_, now && is_upright ? &*now : nullptr, drafts(), look().theme);
  }
}

Drawing HullCurvesPane::draw() const {
  follow_hull();
  Drawing drawing{.frame = frame()};
  draw_areas(drawing);
  draw_bonjean(drawing);
  draw_hydrostatic_curves(drawing);
  for (const Handle& handle : handles()) {
    drawing.line({band(0).left, handle.at.y()}, handle.at, {look().theme.accent, 1.2});
    draw_draft_pill(drawing, look(), handle.at, hull_loading(editor()).draft);
  }
  return drawing;
}

std::vector<Handle> HullCurvesPane::handles() const {
  const auto place = [&](int index) {
    return Pixel(band(index).right + 28, y_of(index, hull_loading(editor()).draft));
  };
  return {{HandleKind::draft_in_bonjean, -1, place(bonjean_band), 22, Cursor::vertical},
          {HandleKind::draft, -1, place(hydrostatics_band), 22, Cursor::vertical}};
}

Hover HullCurvesPane::hover(const Pixel& at) const {
  return at.y() > band(bonjean_band).top - 10
             ? Hover{.cursor = Cursor::vertical, .hint = tr("Drag to change the draft")}
             : Hover{};
}

Drag HullCurvesPane::begin_drag(const Pointer& pointer) {
  if (pointer.secondary || hover(pointer.at).cursor == Cursor::arrow) return nullptr;
  return [this, box = band(pointer.at.y() > band(bonjean_band).bottom + 30
                               ? hydrostatics_band
                               : bonjean_band)](const Pointer& now) {
    preview_draft(editor(), drafts().at((box.bottom - now.at.y()) / box.height()),
                  drafts().length() / box.height());
  };
}

}  // namespace batten
