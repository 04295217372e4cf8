#include "io/results/item_tables.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string_view>
#include <utility>
#include <vector>

#include "batten/evaluate.hpp"
#include "io/results/as_written.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

ResultTable triples_table(std::string name, int columns, const std::vector<Point>& points) {
  ResultTable table{std::move(name)};
  for (int k = 0; k < 3 * columns; ++k)
    table.header.push_back(fmt::format("{}{}", "xyz"[k % 3], k / 3));
  for (const Point& point : points)
    table.values.insert(table.values.end(), point.begin(), point.end());
  return table;
}

/// With decimal points and spaces whatever the table has, and in lines that fit a spreadsheet's
/// cell, so that a spreadsheet saves them unchanged.
std::string list_comment(std::string_view name, const std::vector<double>& values) {
  constexpr size_t line_length = 50;
  std::string text;
  for (size_t k = 0; k < values.size(); ++k) {
    if (k % line_length == 0) text += fmt::format("{}# {}:", k == 0 ? "" : "\n", name);
    text += ' ' + exact_text(values[k]);
  }
  return text + '\n';
}

/// Whether they are what a bare table of points is given.
bool are_usual_knots(const KnotVector& knots) {
  const int count = knots.function_count();
  return knots.degree() == std::min(3, count - 1) &&
         knots.values() == KnotVector::clamped(knots.degree(), count).values();
}

}  // namespace

ResultTable points_table(const Item& item) {
  if (item.surface())
    return triples_table("Control net", item.surface()->size().columns,
                         as_written(*item.surface()).written_out().points);
  const Curve curve = as_written(*item.curve());
  ResultTable table{"Control points", {"x", "y", "z"}};
  table.header.resize(curve.dimension());
  if (curve.is_rational()) table.header.emplace_back("weight");
  for (size_t i = 0; i < curve.points().size(); ++i) {
    table.values.insert(table.values.end(), curve.points()[i].data(),
                        curve.points()[i].data() + curve.dimension());
    if (curve.is_rational()) table.values.push_back(curve.weights()[i]);
  }
  return table;
}

std::string form_comments(const Item& item) {
  if (!item.surface()) {
    const Curve curve = as_written(*item.curve());
    if (are_usual_knots(curve.knots())) return "";
    return fmt::format("# degree: {}\n{}", curve.degree(),
                       list_comment("knots", curve.knots().values()));
  }
  const Surface surface = as_written(*item.surface());
  std::string text;
  if (!are_usual_knots(surface.knots(along_u)) || !are_usual_knots(surface.knots(along_v))) {
    text = fmt::format("# degree: {} {}\n{}{}", surface.degree(along_u), surface.degree(along_v),
                       list_comment("knots u", surface.knots(along_u).values()),
                       list_comment("knots v", surface.knots(along_v).values()));
  }
  return surface.is_rational() ? text + list_comment("weights", surface.written_out().weights)
                               : text;
}

ResultTable knots_table(const Item& item, Along along) {
  std::vector<double> knots(item.space(along)->knots.begin(), item.space(along)->knots.end());
  if (item.surface()) knots = as_written(*item.surface()).knots(along).values();
  if (item.curve()) knots = as_written(*item.curve()).knots().values();
  const std::string name = item.surface() ? fmt::format("Knots {}", letter_of(along)) : "Knots";
  return {name, {name}, {}, std::move(knots)};
}

ResultTable weights_table(const Surface& surface) {
  ResultTable table{.name = "Weights", .values = as_written(surface).written_out().weights};
  for (int j = 0; j < surface.size().columns; ++j) table.header.push_back(fmt::format("w{}", j));
  return table;
}

ResultTable grid_table(const Item& item, const Sampling& sampling) {
  const auto [us, vs] = sampling.grid(item, 3);
  std::vector<Point> points(us.size() * vs.size());
  grid_at(*item.surface(), us, vs, points);
  return triples_table("Grid", count_of(vs), points);
}

ResultTable plain_points_table(std::span<const Point> points, int dimension) {
  ResultTable table{"Points", {"x", "y", "z"}};
  table.header.resize(dimension);
  for (const Point& point : points)
    table.values.insert(table.values.end(), point.data(), point.data() + dimension);
  return table;
}

}  // namespace batten
