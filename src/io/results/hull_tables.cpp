#include "io/results/hull_tables.hpp"

#include <fmt/format.h>

#include "scene/kinds/hull_solution.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

constexpr int tabled_drafts = 20;

std::vector<Hydrostatics> tabled_curves(const Item& hull) {
  return hydrostatic_curves(*hull_solution(hull).shape, hull.as<HullDefinition>()->loading,
                            tabled_drafts);
}

std::string with_unit(const Particular& one) {
  return *one.unit ? fmt::format("{} ({})", one.title, one.unit) : one.title;
}

}  // namespace

std::vector<Particular> attitude_particulars(const Hydrostatics& at) {
  std::vector<Particular> all{
      {"trim", tr_later("Trim"), "m", at.trim},
      {"draft_aft", tr_later("Draft aft"), "m", at.draft + at.trim / 2},
      {"draft_forward", tr_later("Draft forward"), "m", at.draft - at.trim / 2},
      {"waterline_length", tr_later("Waterline"), "m", at.waterline_length}};
  if (at.heel == 0) return all;
  all.insert(all.end(), {{"heel", tr_later("Heel"), "°", at.heel}, {"tcb", "TCB", "m", at.tcb}});
  if (at.gz) all.push_back({"gz", "GZ", "m", *at.gz});
  return all;
}

std::vector<Particular> particulars(const Hydrostatics& exact, const Textbook* textbook) {
  const auto both = [&](std::string_view key, const char* title, const char* unit,
                        double Buoyancy::*member, bool is_place = false) {
    Particular one{key, title, unit, exact.*member};
    if (!textbook || !(textbook->volume > 0) || exact.heel != 0) return one;
    one.textbook = textbook->*member;
    one.difference = 100 * (textbook->*member - one.value) /
                     (is_place || one.value == 0 ? exact.length : std::abs(one.value));
    return one;
  };
  std::vector<Particular> all{
      both("volume", tr_later("Volume"), "m³", &Buoyancy::volume),
      {"displacement", tr_later("Displacement"), "t", exact.displacement},
      both("kb", "KB", "m", &Buoyancy::kb),
      both("lcb", "LCB", "m", &Buoyancy::lcb, true),
      both("waterplane_area", tr_later("Waterplane"), "m²", &Buoyancy::waterplane_area),
      both("lcf", "LCF", "m", &Buoyancy::lcf, true),
      both("bmt", "BMt", "m", &Buoyancy::bmt),
      both("bml", "BMl", "m", &Buoyancy::bml),
      {"kmt", "KMt", "m", exact.kmt},
      {"kml", "KMl", "m", exact.kml}};
  if (exact.gm && exact.gml)
    all.insert(all.end(), {{"gm", "GMt", "m", *exact.gm}, {"gml", "GMl", "m", *exact.gml}});
  all.insert(all.end(), {{"tpc", "TPC", "t/cm", exact.tpc},
                         {"mct", "MCT", "t·m/cm", exact.mct},
                         {"wetted_area", tr_later("Wetted area"), "m²", exact.wetted_area},
                         {"length", tr_later_as("ship", "Length"), "m", exact.length},
                         {"beam", tr_later("Beam"), "m", exact.beam},
                         {"draft", tr_later("Draft"), "m", exact.draft},
                         {"cb", tr_later("Block Cb"), "", exact.cb},
                         {"cm", tr_later("Midship Cm"), "", exact.cm},
                         {"cp", tr_later("Prismatic Cp"), "", exact.cp},
                         {"cw", tr_later("Waterplane Cw"), "", exact.cw},
                         {"cvp", tr_later("Vertical Cvp"), "", exact.cvp}});
  if (exact.trim != 0 || exact.heel != 0) {
    const std::vector<Particular> attitude = attitude_particulars(exact);
    all.insert(all.end(), attitude.begin(), attitude.end());
  }
  return all;
}

ResultTable hydrostatics_table(const Item& hull) {
  ResultTable table{"Hydrostatics", {"Quantity", "Exact", "Textbook", "Difference (%)"}};
  for (const Particular& one :
       particulars(*hull_solution(hull).hydrostatics, &*hull_solution(hull).textbook)) {
    table.labels.push_back(with_unit(one));
    table.values.insert(table.values.end(), {one.value, one.textbook.value_or(NAN),
                                             one.textbook ? one.difference : NAN});
  }
  return table;
}

ResultTable sections_table(const Item& hull) {
  const HullForm& form = hull_solution(hull).shape->form();
  ResultTable table{"Sections",
                    {tr_later("Station"), "x (m)", tr_later("Area (m²)"), tr_later("Moment (m³)"),
                     tr_later("Centroid z (m)"), tr_later("Half-breadth (m)")},
                    station_names(form)};
  for (size_t i = 0; i < form.stations.size(); ++i) {
    const Immersed& cut = hull_solution(hull).hydrostatics->sections[i];
    table.values.insert(table.values.end(),
                        {form.stations[i].x, cut.area, cut.moment,
                         cut.area > 0 ? cut.moment / cut.area : NAN, cut.reach});
  }
  return table;
}

ResultTable simpson_table(const Item& hull) {
  ResultTable table{"Simpson",
                    {tr_later("Station"), tr_later("SM"), tr_later("Lever"), tr_later("Area"),
                     "f(V)", tr_later("f(V)·lever"), tr_later("Moment"), "f(KB)", "y", "f(A)",
                     tr_later("f(A)·lever"), tr_later("f(A)·lever²"), "f(y³)"}};
  using Row = Eigen::Array<double, 12, 1>;
  Row sums{NAN, NAN, NAN, 0, 0, NAN, 0, NAN, 0, 0, 0, 0};
  for (const auto& [name, x, sm, lever, cut] : hull_solution(hull).textbook->rows) {
    const double strip = sm * cut.half_breadth;
    const Row row{sm,
                  lever,
                  cut.area,
                  sm * cut.area,
                  sm * cut.area * lever,
                  cut.moment,
                  sm * cut.moment,
                  cut.half_breadth,
                  strip,
                  strip * lever,
                  strip * lever * lever,
                  sm * cut.cubed};
    table.labels.push_back(name);
    table.values.insert(table.values.end(), row.begin(), row.end());
    sums += row;
  }
  table.labels.emplace_back(tr_later("Sum"));
  table.values.insert(table.values.end(), sums.begin(), sums.end());
  return table;
}

std::vector<std::string> simpson_working(const Item& hull) {
  const Textbook& result = *hull_solution(hull).textbook;
  const auto text = [](double value) {
    return rounded_text(std::abs(value) < 1e-9 ? 0 : value, 5);
  };
  std::vector<std::string> lines{
      tr("h = {} m, and levers are from x = {} m. Areas and moments are by trapezoids.",
         text(result.spacing), text(result.origin)),
      fmt::format("V = h/3 · Σ f(V) = {} m³      KB = Σ f(KB) / Σ f(V) = {} m", text(result.volume),
                  text(result.kb)),
      tr("LCB = x + h · Σ f(V)·lever / Σ f(V) = {} m", text(result.lcb)),
      tr("A = 2h/3 · Σ f(A) = {} m²      LCF = x + h · Σ f(A)·lever / Σ f(A) = {} m",
         text(result.waterplane_area), text(result.lcf)),
      tr("BMt = 2h/9 · Σ f(y³) / V = {} m      BMl = (2h³/3 · Σ f(A)·lever² − A (LCF − x)²) / V = "
         "{} m",
         text(result.bmt), text(result.bml))};
  if (result.is_resampled)
    lines.insert(lines.begin(), tr("The stations do not fall into even runs, so these are evenly "
                                   "spaced sections of the surface."));
  const Bounds& bounds = hull_solution(hull).shape->bounds();
  const double past =
      std::max(result.rows.front().x - bounds.low.x(), bounds.high.x() - result.rows.back().x);
  if (past > 1e-6 * bounds.diagonal())
    lines.emplace_back(tr("What lies past the end stations is left out."));
  if (hull.as<HullDefinition>()->loading.heel != 0)
    lines.emplace_back(tr("This table is of the ship upright."));
  return lines;
}

ResultTable curves_table(const Item& hull) {
  ResultTable table{"Hydrostatic curves", {"Draft (m)"}};
  for (const Hydrostatics& at : tabled_curves(hull)) {
    const bool is_first = table.values.empty();
    table.values.push_back(at.draft);
    for (const Particular& one : particulars(at)) {
      if (one.key == "draft") continue;
      if (is_first) table.header.push_back(with_unit(one));
      table.values.push_back(one.value);
    }
  }
  return table;
}

ResultTable bonjean_table(const Item& hull) {
  ResultTable table{"Bonjean curves", {"Draft (m)"}};
  for (const std::string& name : station_names(hull_solution(hull).shape->form()))
    table.header.push_back("Station " + name + " (m²)");
  for (const Hydrostatics& at : tabled_curves(hull)) {
    table.values.push_back(at.draft);
    for (const Immersed& cut : at.sections) table.values.push_back(cut.area);
  }
  return table;
}

ResultTable offsets_table(const Item& hull) {
  ResultTable table{"Offsets", {"x (m)", "y (m)", "z (m)"}};
  for (const Station& station : hull_solution(hull).shape->form().stations) {
    for (const FitDefinition* offsets : {&station.bulb, &station.section}) {
      for (const Point& point : offsets->data)
        table.values.insert(table.values.end(), {station.x, point.x(), point.y()});
    }
  }
  return table;
}

}  // namespace batten
