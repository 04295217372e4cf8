#include <fmt/format.h>

#include <iostream>

#include "cli/commands.hpp"
#include "cli/hull_input.hpp"
#include "io/offsets/offset_checks.hpp"
#include "io/results/hull_tables.hpp"
#include "scene/file/json.hpp"
#include "scene/kinds/hull_solution.hpp"

namespace batten {
namespace {

Json hydrostatics_json(const Item& hull) {
  const HullSolution& solved = hull_solution(hull);
  Json json;
  Json textbook{{"spacing", solved.textbook->spacing},
                {"resampled", solved.textbook->is_resampled}};
  for (const Particular& one : particulars(*solved.hydrostatics, &*solved.textbook)) {
    json[std::string(one.key)] = one.value;
    if (one.textbook) textbook[std::string(one.key)] = *one.textbook;
  }
  for (const Particular& one : attitude_particulars(*solved.hydrostatics))
    json[std::string(one.key)] = one.value;
  json["heel"] = solved.hydrostatics->heel;
  json["tcb"] = solved.hydrostatics->tcb + 0.0;
  for (size_t i = 0; i < solved.shape->sections().size(); ++i) {
    const Immersed& cut = solved.hydrostatics->sections[i];
    json["sections"].push_back(
        {{"x", solved.shape->sections()[i].x}, {"area", cut.area}, {"moment", cut.moment}});
  }
  for (const Textbook::Row& row : solved.textbook->rows)
    textbook["sections"].push_back({{"x", row.x},
                                    {"multiplier", row.multiplier},
                                    {"area", row.section.area},
                                    {"moment", row.section.moment}});
  if (solved.hydrostatics->heel == 0) json["textbook"] = std::move(textbook);
  return json;
}

}  // namespace

void run_hydro(const Input& input, const LoadingOptions& options, bool as_json, std::ostream& out) {
  const Item source = read_hull_item(input);
  const Item hull = loaded(source, options);
  warn_of_faults(hull);
  check_solved(hull);
  if (!options.displacement && (options.lcg || (options.tcg && !options.heel)))
    std::cerr
        << "batten: she is held at her draft, trim and heel; with --displacement, G sets them\n";
  if (!options.draft && !options.displacement)
    std::cerr << fmt::format("batten: the draft is {} m; --draft sets it\n",
                             hull_solution(hull).hydrostatics->draft);
  for (const std::string& note : hull_solution(hull).hydrostatics->notes)
    std::cerr << "batten: " << note << '\n';
  // A table's reader has said so of the draft that it chose.
  const auto doubt = doubt_of_coefficients(*hull_solution(hull).hydrostatics);
  const std::optional<Hydrostatics>& as_read = hull_solution(source).hydrostatics;
  if (doubt && options.draft && !(as_read && doubt_of_coefficients(*as_read)))
    print_warning(input.path, *doubt);
  if (as_json) {
    out << json_text(hydrostatics_json(hull));
    return;
  }
  out << aligned_text(hydrostatics_table(hull)) << aligned_text(sections_table(hull));
  if (hull_solution(hull).hydrostatics->heel != 0) return;
  out << aligned_text(simpson_table(hull));
  for (const std::string& line : simpson_working(hull)) out << line << '\n';
}

}  // namespace batten
