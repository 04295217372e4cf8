#include "app/inspectors/knots_field.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/widgets/form_rows.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "scene/edits/knot_edits.hpp"
#include "spline/messages.hpp"
#include "text/expression.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

/// A longer line could not be edited by hand, and would slow every frame.
constexpr size_t most_typed_knots = 2000;

std::string exact_knots_text(std::span<const double> knots) {
  std::string text;
  for (const double knot : knots) text += (text.empty() ? "" : " ") + typed_text(knot);
  return text;
}

/// As many knots as fit in `width`, well spaced if there is room.
std::string brief_knots_text(const Ui& ui, std::span<const double> knots, float width) {
  std::vector<std::string> texts;
  for (const double knot : knots.first(std::min<size_t>(knots.size(), 30))) {
    const std::string exact = typed_text(knot);
    texts.push_back(exact.size() <= 8
                        ? exact
                        : text_to_resolution(knot, (knots.back() - knots.front()) / 1000));
  }
  std::string text = fmt::format("{}", fmt::join(texts, "  "));
  if (ui.fonts.width(text, TextStyle::body) > width)
    text = fmt::format("{}", fmt::join(texts, " "));
  while (ui.fonts.width(text, TextStyle::body) > width && texts.size() > 1) {
    texts.pop_back();
    text = fmt::format("{} …", fmt::join(texts, " "));
  }
  return text;
}

}  // namespace

void knots_field(Ui& ui, const std::function<void(std::vector<double>)>& preview, Along along) {
  const SplineSpace space = *ui.editor.space(along);
  const std::span<const double> knots = space.listed_knots();
  if (knots.size() > most_typed_knots) {
    paragraph(ui,
              tr_count(knots.size(), "{} knot, too many to type", "{} knots, too many to type",
                       knots.size()),
              ui.theme->muted, TextStyle::small);
    return;
  }
  text_field(ui, {.id = "knots",
                  .shown = brief_knots_text(ui, knots, shared_width(1) - 16),
                  .exact = [&] { return exact_knots_text(knots); },
                  .apply =
                      [&](const std::string& text) {
                        std::vector<double> typed = parse_typed_list(text);
                        if (typed.empty())
                          throw Error(Fault::knot_count, tr("type the knots, parted by spaces"));
                        preview(std::move(typed));
                      },
                  .width = shared_width(1),
                  .tip = space.closed ? tr("The knots of one period. Click to type them.")
                                      : tr("The knot vector. Click to type it.")});
}

void show_line_degree(Ui& ui, Along along, const CurveDefinition& line,
                      const CurvePreview& preview) {
  degree_row(ui,
             {"degree", tr("Degree"), line.degree, 1, highest_degree(line), "",
              !ui.editor.surface() ? tr("A higher degree needs another point")
              : along == along_u   ? tr("A higher degree needs another row")
                                   : tr("A higher degree needs another column")},
             [&](int to) {
               preview([&](CurveDefinition curve) { return with_degree(std::move(curve), to); });
             });
}

void show_line_knots(Ui& ui, Along along, const CurveDefinition& line,
                     const CurvePreview& preview) {
  row_label(ui, tr("Knots"), label_width);
  std::vector<std::string> styles;
  styles.reserve(knot_style_titles.size());
  for (const char* title : knot_style_titles) styles.emplace_back(tr_as("knots", title));
  const std::string current = styles[static_cast<size_t>(knot_style(line))];
  styles.pop_back();
  if (const std::optional<int> chosen =
          dropdown(ui, "knot-style", current, styles, shared_width(1))) {
    apply_now(ui, [&] {
      preview([&](CurveDefinition curve) {
        return with_knot_style(std::move(curve), static_cast<KnotStyle>(*chosen));
      });
    });
  }
  knots_field(
      ui,
      [&](const std::vector<double>& knots) {
        preview([&](CurveDefinition curve) {
          curve.knots = knots;
          return curve;
        });
      },
      along);
}

}  // namespace batten
