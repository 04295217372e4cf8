#include "cli/hull_input.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <iostream>

#include "hull/afloat/equilibrium.hpp"
#include "scene/kinds/hull_solution.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

void check_has_shape(const Item& hull) {
  hull.finish();
  if (!hull.solution().as<HullSolution>()) check_solved(hull);
}

}  // namespace

Item read_hull_item(const Input& input) {
  const Scene scene = input.read({.role = TableRole::hull});
  const auto first = std::find_if(scene.items.begin(), scene.items.end(), is_hull);
  const Item& hull = input.item.empty() && first != scene.items.end() ? *first : input.pick(scene);
  if (!is_hull(hull)) throw Error(Fault::missing, input.path + ": the item is not a hull");
  return hull;
}

std::optional<double> displacement_argument(const LoadingOptions& options) {
  if (!options.displacement) return std::nullopt;
  const double tonnes = number_argument("--displacement", *options.displacement);
  if (!(tonnes > 0))
    throw Error(Fault::outside_domain,
                fmt::format("--displacement is {}; it must be a positive mass in tonnes", tonnes));
  return tonnes;
}

Item changed_loading(const Item& hull, const LoadingOptions& options) {
  HullDefinition changed = *hull.as<HullDefinition>();
  Loading& loading = changed.loading;
  if (options.draft) loading.draft = number_argument("--draft", *options.draft);
  if (options.trim) loading.trim = number_argument("--trim", *options.trim);
  if (options.heel) loading.heel = number_argument("--heel", *options.heel, AngleUnit::degrees);
  if (options.lpp) loading.lpp = number_argument("--lpp", *options.lpp);
  if (options.density) loading.density = number_argument("--density", *options.density);
  if (options.kg) loading.kg = number_argument("--kg", *options.kg);
  if (options.lcg) loading.lcg = number_argument("--lcg", *options.lcg);
  if (options.tcg) loading.tcg = number_argument("--tcg", *options.tcg);
  if (options.free_surface)
    loading.free_surface = number_argument("--free-surface", *options.free_surface);
  if (options.fixed_trim) loading.fixed_trim = true;
  if (options.without_bulbs) changed.form.counts_bulbs = false;
  Item item(hull.name(), std::move(changed), &hull);
  check_has_shape(item);
  return item;
}

Item loaded(const Item& hull, const LoadingOptions& options) {
  if (!is_hull(hull) || options == LoadingOptions{}) return hull;
  Item item = changed_loading(hull, options);
  const std::optional<double> displacement = displacement_argument(options);
  if (!displacement) return item;
  HullDefinition afloat = *item.as<HullDefinition>();
  const Equilibrium found = equilibrium(hull_solution(item).shape, afloat.loading, *displacement);
  if (!found.loading) throw Error(Fault::outside_domain, found.text);
  if (found.verdict != Verdict::upright) std::cerr << "batten: " << found.text << '\n';
  afloat.loading = *found.loading;
  return {item.name(), std::move(afloat), &item};
}

void warn_of_faults(const Item& item) {
  if (!is_hull(item)) return;
  for (const std::string& warning : hull_solution(item).faults.warnings)
    std::cerr << "batten: warning: " << warning << '\n';
}

void warn_of_faults_afloat(const Item& hull, std::optional<double> displacement) {
  const std::shared_ptr<const HullShape>& shape = hull_solution(hull).shape;
  HullDefinition afloat = *hull.as<HullDefinition>();
  if (displacement && shape->survey())
    afloat.loading =
        equilibrium(shape, afloat.loading, *displacement).loading.value_or(afloat.loading);
  warn_of_faults({hull.name(), std::move(afloat), &hull});
}

std::string aligned_text(const ResultTable& table, int label_width) {
  const bool has_labels = !table.labels.empty();
  std::string text = has_labels ? fmt::format("{:{}}", table.header[0], label_width) : "";
  for (size_t column = has_labels ? 1 : 0; column < table.header.size(); ++column)
    text += fmt::format(" {:>16}", table.header[column]);
  const auto end_line = [&] {
    text.erase(text.find_last_not_of(' ') + 1);
    text += '\n';
  };
  for (size_t k = 0; k < table.values.size(); ++k) {
    if (k % table.width() == 0) {
      end_line();
      if (has_labels)
        text += fmt::format("{:{}}", shortened(table.labels[k / table.width()], label_width - 1),
                            label_width);
    }
    text += std::isnan(table.values[k])
                ? std::string(17, ' ')
                : fmt::format(" {:16.7g}", std::abs(table.values[k]) < 1e-10 ? 0 : table.values[k]);
  }
  end_line();
  return text + '\n';
}

}  // namespace batten
