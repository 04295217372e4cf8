#include "view/hull/stability/stability_facts.hpp"

#include <cmath>

#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "view/hull/stability/stability_marks.hpp"

namespace batten {
namespace {

FactGroup criteria_facts(const Stability& found, double resolution) {
  FactGroup group{tr("IMO general criteria")};
  for (const Criterion& criterion : found.criteria) {
    const bool is_angle = criterion.kind == Criterion::Kind::angle;
    const std::string unit = is_angle ? "°" : std::string(" ") + criterion.unit;
    group.facts.push_back({tr(criterion.title),
                           fixed_text_to(criterion.value, is_angle ? 0.1 : resolution) + unit,
                           rounded_text(criterion.least) + unit, criterion.passes()});
  }
  return group;
}

}  // namespace

std::vector<FactGroup> stability_facts(const StabilityStudy& study) {
  const Heeled* now = study.now();
  if (!now) return {};
  const auto metres = [&](double length) {
    return fixed_text_to(length, study.resolution()) + " m";
  };
  const LoadCondition& condition = study.condition();
  const double side = now->heel < 0 ? -1 : 1;
  const double lever = std::abs(now->gz) < 1e-9 * condition.length ? 0 : righting_arm(*now);
  std::vector<FactGroup> groups{
      {now->heel < 0   ? tr("At {} to port", angle_text(-now->heel))
       : now->heel > 0 ? tr("At {} to starboard", angle_text(now->heel))
                       : tr("At {}", angle_text(0)),
       {{"GZ", metres(lever)},
        {"KN", metres(side * now->kn)},
        {tr("Righting moment"), rounded_text(lever * condition.displacement) + " t·m"},
        {condition.fixed_trim ? tr("Trim, fixed") : tr("Trim"), metres(now->trim)}}},
      {tr("Her condition"),
       {{tr("Displacement"), rounded_text(condition.displacement, 5) + " t"},
        {study.assumes_kg() ? tr("KG, assumed") : "KG", metres(condition.gravity.z())}}}};
  std::vector<StabilityFact>& facts = groups.back().facts;
  facts.push_back({"LCG", metres(condition.gravity.x())});
  if (condition.gravity.y() != 0)
    facts.push_back({tr("TCG, to port"), metres(condition.gravity.y())});
  if (condition.free_surface != 0)
    facts.push_back({tr("GG′, for free surface"), metres(condition.free_surface)});
  const Stability* found = study.stability();
  if (!found) return groups;
  if (found->vanishing) {
    facts.push_back({tr("Greatest GZ"), metres(found->greatest_gz)});
    facts.push_back({tr("Range"), tr(/* Translators: a range of angles. */ "{0} to {1}",
                                     angle_text(found->rest), angle_text(*found->vanishing))});
  }
  if (found->deck_edge) facts.push_back({tr("Deck edge under at"), angle_text(*found->deck_edge)});
  groups.push_back(criteria_facts(*found, study.resolution()));
  return groups;
}

double height_of_fact(const StabilityFact& fact) { return fact.passes ? 37 : 22; }

std::vector<Label> fact_labels(const StabilityFact& fact, const Rect& row, const Theme& theme) {
  const double y = row.top + 11;
  std::vector<Label> labels{
      {fact.name, {row.left, y}, theme.text, TextStyle::caption, Align::left},
      {fact.value, {row.right, y}, theme.text, TextStyle::medium, Align::right}};
  if (!fact.passes) return labels;
  labels.push_back({tr("at least {}", fact.least),
                    {row.left, y + 16},
                    theme.muted,
                    TextStyle::small,
                    Align::left});
  labels.push_back({*fact.passes ? tr("Passes") : tr("Fails"),
                    {row.right, y + 16},
                    verdict_ink(theme, *fact.passes),
                    TextStyle::small_bold,
                    Align::right});
  return labels;
}

Drawing draw_facts(const StabilityStudy& study, const Rect& frame, const Look& look) {
  Drawing part{.frame = frame};
  double y = frame.top;
  for (const FactGroup& group : stability_facts(study)) {
    part.labels.push_back(
        {group.title, {frame.left, y + 9}, look.theme.muted, TextStyle::small_bold, Align::left});
    y += part_title_height;
    for (const StabilityFact& fact : group.facts) {
      const Rect row{frame.left, y, frame.right, y + height_of_fact(fact)};
      for (const Label& label : fact_labels(fact, row, look.theme)) part.labels.push_back(label);
      part.line({row.left, row.bottom + 0.5}, {row.right, row.bottom + 0.5}, {look.theme.grid});
      y = row.bottom + 2;
    }
    y += 18;
  }
  if (study.stability())
    add_paragraph(part, {tr(criteria_caveat), {}, look.theme.muted, TextStyle::small, Align::left},
                  {frame.left, y - 8, frame.right, frame.bottom}, look);
  return part;
}

}  // namespace batten
