#include "draw/maths/constructs.hpp"

#include <cmath>
#include <numbers>

#include "spline/messages.hpp"

namespace batten {
namespace {

/// The height of a minus sign, about which fractions and fences are centred.
double maths_axis(double size) { return 0.29 * size; }

std::string spoken_as_one(const TypeBox& box) {
  return box.spoken.find_first_of(" +−/") == std::string::npos ? box.spoken
                                                               : "(" + box.spoken + ")";
}

std::string spoken_with_scripts(const TypeBox& base, const TypeBox& lower, const TypeBox& upper) {
  return base.spoken + (lower.width > 0 ? "_" + spoken_as_one(lower) : "") +
         (upper.width > 0 ? "^" + spoken_as_one(upper) : "");
}

/// `shape` runs from 0 to 1 across, and from −1 at the top to 1 at the bottom.
TypeBox drawn_sign(std::vector<std::vector<Pixel>> shape, double width, double half_height,
                   double size) {
  const double margin = 0.12 * size;
  const double axis = maths_axis(size);
  for (std::vector<Pixel>& stroke : shape) {
    for (Pixel& point : stroke)
      point = {margin + point.x() * width, point.y() * half_height - axis};
  }
  return {width + 2 * margin, half_height + axis, half_height - axis, {}, std::move(shape)};
}

std::vector<Pixel> traced_downwards(double (*across)(double)) {
  constexpr int segments = 32;
  std::vector<Pixel> points;
  for (int i = 0; i <= segments; ++i) {
    const double y = 2.0 * i / segments - 1;
    points.emplace_back(across(y), y);
  }
  return points;
}

double across_brace(double y) {
  const double from_arm = 2 * std::abs(y) - 1;
  return 0.5 + 0.5 * std::pow(from_arm, 7);
}

TypeBox fence_sign(std::string_view sign, double half_height, double size) {
  if (sign == ".") return {};
  std::vector<std::vector<Pixel>> shape{{{0.5, -1}, {0.5, 1}}};
  if (sign == "‖") shape = {{{0.1, -1}, {0.1, 1}}, {{0.9, -1}, {0.9, 1}}};
  if (sign == "[" || sign == "]") shape = {{{1, -1}, {0, -1}, {0, 1}, {1, 1}}};
  if (sign == "(" || sign == ")")
    shape = {traced_downwards([](double y) { return std::pow(std::abs(y), 2.4); })};
  const bool is_brace = sign == "{" || sign == "}";
  if (is_brace) shape = {traced_downwards(across_brace)};
  if (sign == ")" || sign == "]" || sign == "}") {
    for (Pixel& point : shape[0]) point.x() = 1 - point.x();
  }
  TypeBox box = drawn_sign(std::move(shape), (is_brace ? 0.45 : 0.26) * size, half_height, size);
  box.spoken = sign;
  return box;
}

/// `start` gives a cell's x from its row, its column and the columns' widths.
template <class Start>
TypeBox in_rows(const TypeRows& rows, double gap, const Start& start) {
  std::vector<double> widths;
  for (const std::vector<TypeBox>& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], row[i].width);
  }
  TypeBox box;
  for (const std::vector<TypeBox>& row : rows) {
    TypeBox line;
    for (size_t i = 0; i < row.size(); ++i) {
      line.place(row[i], {start(row[i], i, widths), 0});
      box.spoken += (box.spoken.empty() ? "" : i == 0 ? "; " : " ") + row[i].spoken;
    }
    box.place(line, {0, &row == rows.data() ? 0 : std::round(box.descent + gap + line.ascent)});
  }
  return box;
}

TypeBox centred_on_axis(const TypeBox& table, double size) {
  TypeBox centred{.spoken = table.spoken};
  centred.place(table, {0, (table.ascent - table.descent) / 2 - maths_axis(size)});
  return centred;
}

}  // namespace

TypeBox with_scripts(const TypeBox& base, const TypeBox& lower, const TypeBox& upper, double size) {
  const bool has_both = lower.width > 0 && upper.width > 0;
  TypeBox box = base;
  if (lower.width > 0)
    box.place(lower, {base.width, std::max((has_both ? 0.3 : 0.22) * size, base.descent - 1)});
  if (upper.width > 0)
    box.place(upper, {base.width + 0.07 * size,
                      -std::max((has_both ? 0.43 : 0.38) * size, base.ascent - 0.45 * size)});
  box.width += 0.03 * size;
  box.spoken = spoken_with_scripts(base, lower, upper);
  return box;
}

TypeBox with_limits(const TypeBox& base, const TypeBox& lower, const TypeBox& upper, double size) {
  const double width = std::max({base.width, lower.width, upper.width});
  const double gap = 0.2 * size;
  TypeBox box;
  box.place(base, {(width - base.width) / 2, 0});
  box.place(lower, {(width - lower.width) / 2, base.descent + gap + lower.ascent});
  box.place(upper, {(width - upper.width) / 2, -base.ascent - gap - upper.descent});
  box.spoken = spoken_with_scripts(base, lower, upper);
  return box;
}

TypeBox stacked_fraction(const TypeBox& top, const TypeBox& bottom, bool has_rule, double size) {
  const double margin = has_rule ? 0.12 * size : 0;
  const double width = std::max(top.width, bottom.width) + 3 * margin;
  const double rule = 0.5 - std::ceil(maths_axis(size));
  TypeBox box{width};
  box.place(top, {(width - top.width) / 2, rule - 0.08 * size - top.descent});
  box.place(bottom, {(width - bottom.width) / 2, rule + 0.2 * size + bottom.ascent});
  if (has_rule) box.strokes.push_back({{margin, rule}, {width - margin, rule}});
  box.spoken = has_rule ? spoken_as_one(top) + "/" + spoken_as_one(bottom)
                        : tr("{} choose {}", spoken_as_one(top), spoken_as_one(bottom));
  return box;
}

TypeBox under_root(const TypeBox& inside, double size) {
  const double top = 0.5 - std::ceil(inside.ascent + 0.2 * size);
  const double bottom = inside.descent - 0.1 * size;
  const double hook = bottom - 0.45 * size;
  TypeBox box{.ascent = 1 - top};
  box.place(inside, {0.72 * size, 0});
  box.width += 0.1 * size;
  box.strokes.push_back({{0.05 * size, hook + 0.08 * size},
                         {0.17 * size, hook},
                         {0.36 * size, bottom},
                         {0.64 * size, top},
                         {box.width, top}});
  box.spoken = "√" + spoken_as_one(inside);
  return box;
}

TypeBox under_accent(std::string_view accent, const TypeBox& inside, double size) {
  const double tick = 0.14 * size;
  const Pixel left(tick, -inside.ascent - tick);
  const Pixel right(std::max(inside.width, 3 * tick), left.y());
  TypeBox box = inside;
  box.ascent += 2 * tick;
  box.strokes.push_back(
      {left, (left + right) / 2 - Pixel(0, accent == "hat" ? 1.3 * tick : 0), right});
  if (accent == "vec")
    box.strokes.push_back({right - Pixel(tick, tick), right, right - Pixel(tick, -tick)});
  return box;
}

TypeBox fenced(std::string_view left, const TypeBox& inside, std::string_view right, double size) {
  const double axis = maths_axis(size);
  const double half_height = std::max({inside.ascent - axis, inside.descent + axis, 0.55 * size});
  TypeBox box = fence_sign(left, half_height, size);
  box.append(inside);
  box.append(fence_sign(right, half_height, size));
  return box;
}

TypeBox with_serifs(const TypeBox& letter, const TypeFace& face) {
  const double reach = 0.19 * face.size;
  TypeBox box{.width = letter.width + 1.2 * reach, .spoken = letter.spoken};
  box.place(letter, {0.6 * reach, 0});
  for (const double height : {0.04, 0.69}) {
    const double lean = face.is_slanted ? type_slant * (height - slant_pivot) * face.size : 0;
    const Pixel middle(0.6 * reach + 0.135 * face.size + lean, -height * face.size);
    box.strokes.push_back({middle - Pixel(reach, 0), middle + Pixel(reach, 0)});
  }
  return box;
}

TypeBox large_operator(std::string_view sign, bool is_displayed, double size) {
  const double half_height = (is_displayed ? 0.72 : 0.48) * size;
  TypeBox box;
  if (sign == "∫") {
    const auto across = [](double y) { return 0.5 - 0.14 * y - 0.36 * std::pow(y, 11); };
    box = drawn_sign({traced_downwards(across)}, 0.9 * half_height, 1.3 * half_height, size);
  } else if (sign == "∏") {
    box = drawn_sign({{{0, -1}, {1, -1}}, {{0.18, -1}, {0.18, 1}}, {{0.82, -1}, {0.82, 1}}},
                     1.5 * half_height, half_height, size);
  } else {
    box = drawn_sign({{{1, -0.7}, {0.95, -1}, {0, -1}},
                      {{0, -1}, {0.55, 0}, {0, 1}},
                      {{0, 1}, {0.95, 1}, {1, 0.7}}},
                     1.5 * half_height, half_height, size);
  }
  box.spoken = sign;
  return box;
}

TypeBox aligned_rows(const TypeRows& rows, double size) {
  return in_rows(rows, 0.55 * size,
                 [size](const TypeBox& cell, size_t column, const std::vector<double>& widths) {
                   if (column == 0) return (widths[0] - cell.width) / (widths.size() > 1 ? 1 : 2);
                   double x = widths[0];
                   for (size_t i = 1; i < column; ++i) x += widths[i] + size;
                   return x;
                 });
}

TypeBox as_cases(const TypeRows& rows, double size) {
  const TypeBox table = in_rows(
      rows, 0.4 * size, [size](const TypeBox&, size_t column, const std::vector<double>& widths) {
        double x = 0.2 * size;
        for (size_t i = 0; i < column; ++i) x += widths[i] + size;
        return x;
      });
  return fenced("{", centred_on_axis(table, size), ".", size);
}

TypeBox as_matrix(const TypeRows& rows, bool is_round, double size) {
  const TypeBox table =
      in_rows(rows, 0.4 * size,
              [size](const TypeBox& cell, size_t column, const std::vector<double>& widths) {
                double x = (widths[column] - cell.width) / 2;
                for (size_t i = 0; i < column; ++i) x += widths[i] + size;
                return x;
              });
  return fenced(is_round ? "(" : "[", centred_on_axis(table, size), is_round ? ")" : "]", size);
}

}  // namespace batten
