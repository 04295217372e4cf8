#include "app/widgets/form_rows.hpp"

#include <imgui_internal.h>

#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "batten/detail/fit_methods.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {

void apply_now(Ui& ui, const std::function<void()>& preview) {
  ui.editor.commit();
  ui.attempt(preview);
  ui.editor.commit_and_follow();
}

int whole_number(double value) {
  if (value != std::floor(value) || std::abs(value) > 1e9) {
    throw Error(Fault::syntax, tr("{} is not a whole number", value));
  }
  return static_cast<int>(value);
}

void stepper_row(Ui& ui, const Stepper& stepper, const std::function<void(int)>& preview) {
  row_label(ui, stepper.label, label_width);
  if (button(ui, {.id = stepper.id + "-down",
                  .icon = Icon::minus,
                  .width = 28,
                  .enabled = stepper.value > stepper.least})) {
    apply_now(ui, [&] { preview(stepper.value - 1); });
  }
  ImGui::SameLine(0, 2);
  const float width =
      std::max(34.0F, ui.fonts.width(std::to_string(stepper.value), TextStyle::bold) + 12);
  number_field(ui,
               {.id = stepper.id,
                .width = width,
                .align = Align::centre,
                .bare = true,
                .style = TextStyle::bold},
               stepper.value, [&](double typed) { preview(whole_number(typed)); });
  ImGui::SameLine(0, 2);
  const bool can_rise = stepper.value < stepper.most;
  if (button(ui, {.id = stepper.id + "-up",
                  .icon = Icon::plus,
                  .width = 28,
                  .enabled = can_rise,
                  .tip = can_rise ? "" : stepper.tip_at_most})) {
    apply_now(ui, [&] { preview(stepper.value + 1); });
  }
  const Rect box = last_item_box();
  if (box.right + 9 + ui.fonts.width(stepper.aside, TextStyle::small) >
      ImGui::GetWindowDrawList()->GetClipRectMax().x)
    return;
  paint_label(ui, {stepper.aside,
                   {box.right + 7, box.centre().y()},
                   ui.theme->muted,
                   TextStyle::small,
                   Align::left});
}

void degree_row(Ui& ui, Stepper degree, const std::function<void(int)>& preview) {
  const Notation notation = ui.editor.notation;
  degree.aside =
      notation.by_order ? tr("degree {}", degree.value) : tr("order {}", degree.value + 1);
  degree.label = replace_all(degree.label, tr("Degree"), notation.degree_title());
  for (int* value : {&degree.value, &degree.least, &degree.most})
    *value = notation.shown_degree(*value);
  stepper_row(ui, degree, [&](int shown) { preview(notation.degree_from_shown(shown)); });
}

void beside_field() {
  ImGui::SameLine();
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() + 4);
}

void in_card(Ui& ui, const std::function<void()>& contents) {
  constexpr float padding = 9;
  // The card goes under its contents, whose height is known only afterwards.
  ImDrawListSplitter layers;
  ImDrawList* const list = ImGui::GetWindowDrawList();
  layers.Split(list, 2);
  layers.SetCurrentChannel(list, 1);
  const Pixel corner = to_pixel(ImGui::GetCursorScreenPos());
  const float width = shared_width(1);
  float& right_edge = ImGui::GetCurrentWindow()->ContentRegionRect.Max.x;
  right_edge -= padding;
  ImGui::SetCursorScreenPos(to_imgui(corner + Pixel::Constant(padding)));
  ImGui::BeginGroup();
  contents();
  ImGui::EndGroup();
  right_edge += padding;
  const double height = last_item_box().bottom + padding - corner.y();
  ImGui::SetCursorScreenPos(to_imgui(corner));
  ImGui::Dummy(to_imgui(width, height));
  layers.SetCurrentChannel(list, 0);
  paint_box(last_item_box(), ui.theme->accent.faded(0.05), ui.theme->accent.faded(0.35), 8);
  layers.Merge(list);
}

void number_row(Ui& ui, const std::string& id, const std::string& label, double value,
                const std::function<void(double)>& preview, AngleUnit angles) {
  row_label(ui, label, label_width);
  number_field(ui, {.id = id, .width = shared_width(1), .angles = angles}, value, preview);
}

void interval_row(Ui& ui, Interval interval, const std::function<void(Interval)>& preview) {
  row_label(ui, tr("Interval"), label_width);
  const float width = shared_width(2);
  number_field(ui, {.id = "from", .width = width}, interval.from, [&](double from) {
    preview({from, interval.to});
  });
  ImGui::SameLine();
  number_field(ui, {.id = "to", .width = width}, interval.to, [&](double to) {
    preview({interval.from, to});
  });
}

void slider_row(Ui& ui, const std::string& id, double value,
                const std::function<void(double)>& preview) {
  const std::optional<double> held = slider(ui, id, value, shared_width(1));
  if (held &&
      (ImGui::IsItemActivated() || !ImGui::IsItemActive() || ImGui::GetIO().MouseDelta.x != 0))
    ui.attempt([&] { preview(*held); });
  if (ImGui::IsItemDeactivated()) ui.editor.commit();
}

void fact_row(Ui& ui, const std::string& name, const std::string& value) {
  ImGui::Dummy({shared_width(1), 16});
  const Rect box = last_item_box();
  paint_label(
      ui, {name, {box.left, box.centre().y()}, ui.theme->muted, TextStyle::caption, Align::left});
  const double room = box.width() - ui.fonts.width(name, TextStyle::caption) - 6;
  const TextStyle style =
      ui.fonts.width(value, TextStyle::medium) <= room ? TextStyle::medium : TextStyle::small;
  paint_label(ui, {fitted_text(ui, value, style, room),
                   {box.right, box.centre().y()},
                   ui.theme->text,
                   style,
                   Align::right});
}

bool note_rows(Ui& ui, const std::vector<std::string>& notes, const Swing* swing,
               const char* remedy) {
  bool is_pressed = false;
  if (swing) {
    paragraph(ui, swing->note, ui.theme->danger, TextStyle::small);
    is_pressed = button(ui, {.id = "remedy",
                             .text = remedy,
                             .look = ButtonLook::primary,
                             .width = shared_width(1),
                             .height = 28});
  }
  for (const std::string& note : notes) {
    if (!swing || note != swing->note) paragraph(ui, note, ui.theme->muted, TextStyle::small);
  }
  return is_pressed;
}

void logarithmic_slider(Ui& ui, const std::string& id, double value, Interval range,
                        const std::function<void(double)>& preview) {
  const Interval logs{std::log(range.from), std::log(range.to)};
  slider_row(ui, id, value > 0 && logs.length() > 0 ? logs.ratio_of(std::log(value)) : 0,
             [&](double place) {
               const double chosen = std::exp(logs.at(place));
               preview(round_to_decimal(chosen, chosen / 100));
             });
}

void tolerance_rows(Ui& ui, double tolerance, double size,
                    const std::function<void(double)>& preview) {
  const auto checked = [&](double typed) {
    check_tolerance(typed);
    preview(typed);
  };
  size = std::max(size, 1e-90);
  number_row(ui, "tolerance", tr("Tolerance"), tolerance, checked);
  logarithmic_slider(ui, "tolerance", tolerance, {size * 1e-5, size / 5}, checked);
}

}  // namespace batten
