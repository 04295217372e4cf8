#include "app/panels/formulas_view.hpp"

#include <fmt/format.h>

#include <utility>

#include "app/widgets/menus.hpp"
#include "app/widgets/widgets.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

/// Past this, exact fractions take too long to follow a drag, and are too long to read.
constexpr int highest_degree_shown = 40;
constexpr size_t most_spans_copied = 2000;
constexpr double title_height = 24;
constexpr double equation_height = 31;

std::string readable(const std::string& number, bool is_exact) {
  constexpr size_t longest_double = 24;  // A longer decimal needs all its digits.
  return is_exact || number.size() > longest_double
             ? replace_all(with_decimal_mark(number), "-", "−")
             : rounded_text(parse_decimal(number).value_or(0), 10);
}

/// Sets a line of mathematics from left to right.
class MathLine {
 public:
  MathLine(const Ui& ui, Pixel start) : ui_(ui), at_(std::move(start)) {}

  void text(const std::string& words, std::optional<Colour> colour = {},
            TextStyle style = TextStyle::body) {
    paint_label(ui_, {words, at_, colour.value_or(ui_.theme->text), style, Align::left});
    at_.x() += ui_.fonts.width(words, style);
  }

  /// A fraction is stacked.
  void number(const std::string& digits) {
    const size_t slash = digits.find('/');
    if (slash == std::string::npos) return text(digits);
    const std::array parts{digits.substr(0, slash), digits.substr(slash + 1)};
    const double width = std::max(ui_.fonts.width(parts[0], TextStyle::small),
                                  ui_.fonts.width(parts[1], TextStyle::small)) +
                         4;
    paint_label(ui_, {parts[0], at_ + Pixel(width / 2, -7), ui_.theme->text});
    paint_label(ui_, {parts[1], at_ + Pixel(width / 2, 8), ui_.theme->text});
    paint_rule({at_.x(), std::round(at_.y()), at_.x() + width, 0}, ui_.theme->text);
    at_.x() += width;
  }

  void polynomial(const Polynomial& coefficients, const std::string& variable, bool is_exact) {
    bool is_first = true;
    for (int power = 0; power < count_of(coefficients); ++power) {
      if (coefficients[power] == "0" && coefficients.size() > 1) continue;
      const bool negative = coefficients[power].starts_with('-');
      const std::string size = readable(coefficients[power].substr(negative ? 1 : 0), is_exact);
      text(std::exchange(is_first, false) ? (negative ? "−" : "") : (negative ? "  −  " : "  +  "));
      if (size != "1" || power == 0) number(size);
      if (power > 0)
        text((size == "1" ? "" : " ") + variable + (power > 1 ? superscript(power) : ""));
    }
  }

  double x() const { return at_.x(); }

 private:
  const Ui& ui_;
  Pixel at_;
};

}  // namespace

void FormulasView::show(Ui& ui, const Rect& box) {
  const Item& item = *ui.editor.subject();
  if (solution_ != item.shared_solution()) {
    item_ = item;
    solution_ = item.shared_solution();
    spans_ = formula_spans(item);
    pieces_.clear();
  }
  const bool can_show = item.space()->degree <= highest_degree_shown;
  if (can_show) show_options(ui);
  ImGui::SetCursorScreenPos(to_imgui(box.left + 12, box.top));
  ImGui::BeginChild("formulas", to_imgui(box.width() - 14, box.height() - 2), 0,
                    ImGuiWindowFlags_HorizontalScrollbar);
  if (can_show) {
    show_list(ui);
  } else {
    paragraph(ui,
              tr("Formulas are shown here up to degree {}. The command batten formulas prints "
                 "longer ones.",
                 highest_degree_shown),
              ui.theme->muted);
  }
  ImGui::EndChild();
}

void FormulasView::show_options(Ui& ui) {
  PlotChoices& chosen_plots = ui.editor.plots;
  if (item_->curve()) {
    ImGui::SameLine(0, 10);
    if (chip(ui, "formulas-basis", tr("Of each Nᵢ"), chosen_plots.basis_formulas))
      chosen_plots.basis_formulas = !chosen_plots.basis_formulas;
  }
  ImGui::SameLine(0, item_->curve() ? 2 : 10);
  // Far from zero, powers of u need dozens of digits.
  const Interval range = item_->space()->range;
  bool local = chosen_plots.local_powers.value_or(std::abs(range.from) > 100 * range.length());
  if (chip(ui, "formulas-local", tr("In u − uᵢ"), local))
    chosen_plots.local_powers = local = !local;
  const Powers powers = local ? Powers::from_span_start : Powers::of_u;
  if (powers != options_.powers) pieces_.clear();
  options_ = {chosen_plots.basis_formulas, powers, ui.editor.notation};
  const float copy_width = width_for(ui, tr("Copy"), 76, 32);
  ImGui::SameLine(
      std::max(ImGui::GetWindowWidth() - copy_width - 12,
               static_cast<float>(last_item_box().right) - ImGui::GetWindowPos().x + 4));
  const std::optional<int> chosen =
      dropdown(ui, "copy-formulas", tr("Copy"), {tr("As text"), tr("As LaTeX")}, copy_width, 26);
  if (!chosen) return;
  ui.attempt([&] {
    if (spans_.size() > most_spans_copied) {
      throw Error(
          Fault::too_large,
          tr("there are {} spans; the command batten formulas prints them all", spans_.size()));
    }
    ui.workspace.host().copy_text(
        formulas_text(*item_, options_, *chosen == 0 ? Markup::text : Markup::latex));
    ui.workspace.tell({tr("Copied the formulas of every span.")});
  });
}

void FormulasView::show_list(Ui& ui) {
  const SplineSpace space = *item_->space();
  const Curve* curve = item_->curve();
  const int lines = curve && !options_.basis ? curve->dimension() + (curve->is_rational() ? 1 : 0)
                                             : std::min(space.degree + 1, space.function_count());
  const double height = title_height + lines * equation_height + 8;
  const int current = space.span_at(ui.editor.u());
  const auto place = std::lower_bound(spans_.begin(), spans_.end(), current) - spans_.begin();
  const double top = static_cast<double>(place) * height;
  if (std::exchange(followed_top_, top) != top || ImGui::IsWindowAppearing()) {
    const double spare = std::max(ImGui::GetWindowHeight() - height, 0.0);
    ImGui::SetScrollY(static_cast<float>(top - spare / 2));
  }
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  ImGuiListClipper clipper;
  clipper.Begin(count_of(spans_), static_cast<float>(height));
  while (clipper.Step()) {
    for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i) {
      const Pixel corner = to_pixel(ImGui::GetCursorScreenPos());
      const Rect box = Rect::spanning(
          corner, corner + Pixel(ImGui::GetContentRegionAvail().x + ImGui::GetScrollMaxX() - 4,
                                 height - 4));
      if (spans_[i] == current) paint_box(box, ui.theme->tint(), ui.theme->accent.faded(0.35));
      const double width = show_block(ui, spans_[i], box, i + 1 == count_of(spans_));
      if (hit_area(ui, fmt::format("span:{}", spans_[i]),
                   to_imgui(std::max(width, box.width() - ImGui::GetScrollMaxX()), height))) {
        ui.editor.set_u(Interval{space.knots[spans_[i]], space.knots[spans_[i] + 1]}.at(0.5));
      }
    }
  }
  ImGui::PopStyleVar();
}

double FormulasView::show_block(Ui& ui, int span, const Rect& box, bool is_last) {
  const Theme& theme = *ui.theme;
  MathLine title(ui, {box.left + 10, box.top + title_height / 2 + 2});
  try {
    if (!pieces_.contains(span)) pieces_.emplace(span, piece_of(*item_, span, options_.powers));
  } catch (const Error& error) {
    title.text(as_sentence(error.what()), theme.danger, TextStyle::small);
    return 0;
  }
  const Piece& piece = pieces_.at(span);
  const std::string from = readable(piece.from, piece.is_exact);
  title.text(
      fmt::format("{} ≤ u {} {}", from, is_last ? "≤" : "<", readable(piece.to, piece.is_exact)),
      theme.muted, TextStyle::small_bold);
  if (!piece.denominator.empty() && !options_.basis) {
    title.text(piece.coordinates.size() == 3 ? "     x = X / w,  y = Y / w,  z = Z / w"
                                             : "     x = X / w,  y = Y / w",
               theme.muted, TextStyle::small);
  }
  if (!piece.is_exact)
    title.text(set_apart(tr("rounded, since not every input is a simple fraction")), theme.muted,
               TextStyle::small);

  std::string variable = "u";
  if (options_.powers == Powers::from_span_start && from != "0")
    variable =
        from.starts_with("−") ? "(u + " + replace_all(from, "−", "") + ")" : "(u − " + from + ")";
  const SplineSpace space = *item_->space();
  double right = title.x();
  double y = box.top + title_height + equation_height / 2;
  for (const Equation& equation : equations_of(*item_, piece, options_.basis)) {
    MathLine line(ui, {box.left + 10, y});
    line.text(equation.index ? basis_name(*equation.index, space.degree, options_.notation)
                             : equation.symbol + "(u)",
              equation.index ? theme.point_ink(space.listed_index(*equation.index)) : theme.text,
              TextStyle::bold);
    line.text("  =  ");
    line.polynomial(equation.polynomial, variable, piece.is_exact);
    right = std::max(right, line.x());
    y += equation_height;
  }
  return right - box.left + 12;
}

}  // namespace batten
