#include "io/svg/svg_space.hpp"

#include <array>
#include <string>
#include <utility>
#include <vector>

#include "batten/error.hpp"
#include "io/svg/svg_scanner.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

Placement svg_matrix(double a, double b, double c, double d, double e = 0, double f = 0) {
  return {Eigen::Matrix3d{{a, c, 0}, {b, d, 0}, {0, 0, 1}}, {e, f, 0}};
}

Placement svg_transform_step(std::string_view name, std::vector<double> values) {
  const size_t count = values.size();
  values.resize(6);
  const double first = values[0];
  const Eigen::Vector2d turn = direction_at(first);
  if (name == "matrix" && count == 6)
    return svg_matrix(first, values[1], values[2], values[3], values[4], values[5]);
  if (name == "translate" && count <= 2) return svg_shift(first, values[1]);
  if (name == "scale" && count <= 2) return svg_scaling(first, values[count - 1]);
  if (name == "rotate" && (count == 1 || count == 3)) {
    return svg_matrix(turn.x(), turn.y(), -turn.y(), turn.x(), values[1], values[2])
        .after(svg_shift(-values[1], -values[2]));
  }
  if (name == "skewX" && count == 1) return svg_matrix(1, 0, turn.y() / turn.x(), 1);
  if (name == "skewY" && count == 1) return svg_matrix(1, turn.y() / turn.x(), 0, 1);
  throw Error(Fault::syntax,
              tr_count(count, "there is no transform {} of {} number",
                       "there is no transform {} of {} numbers", in_quotes(name), count));
}

}  // namespace

std::optional<SvgLength> parse_svg_length(std::string_view text, std::string_view attribute) {
  using Kind = SvgLength::Kind;
  struct Unit {
    std::string_view name;
    Kind kind;
    double in_inch;
  };
  static constexpr std::array units{
      Unit{"", Kind::pixels, 96},       Unit{"px", Kind::pixels, 96},
      Unit{"%", Kind::percentage, 1},   Unit{"in", Kind::physical, 1},
      Unit{"cm", Kind::physical, 2.54}, Unit{"mm", Kind::physical, 25.4},
      Unit{"q", Kind::physical, 101.6}, Unit{"pt", Kind::physical, 72},
      Unit{"pc", Kind::physical, 6},    Unit{"em", Kind::font, 6},
      Unit{"rem", Kind::font, 6},       Unit{"ex", Kind::font, 12}};
  SvgScanner scanner(text, attribute);
  if (scanner.at_end() || scanner.take("auto")) return std::nullopt;
  const double number = scanner.number();
  const std::string name = scanner.take("%") ? "%" : lower_case(scanner.letters());
  for (const Unit& unit : units) {
    if (unit.name == name && scanner.at_end()) return SvgLength{number, unit.kind, unit.in_inch};
  }
  throw Error(Fault::syntax,
              tr("{} is {}, which is not a length in a known unit", attribute, in_quotes(text)));
}

Placement parse_svg_transform(std::string_view text) {
  SvgScanner scanner(text, tr("the transform"));
  Placement whole;
  if (scanner.take("none")) return whole;
  while (!scanner.at_end()) {
    const std::string_view name = scanner.letters();
    if (!scanner.take("(")) scanner.refuse(tr("an opening bracket"));
    std::vector<double> values;
    do {
      values.push_back(scanner.number());
      if (scanner.take("px") || scanner.take("deg")) scanner.take(",");
    } while (scanner.at_number() && values.size() < 6);
    if (!scanner.take(")")) scanner.refuse(tr("a closing bracket"));
    scanner.take(",");
    whole = whole.after(svg_transform_step(name, std::move(values)));
  }
  return whole;
}

Placement SvgViewBox::fitted_to(const SvgSize& viewport, std::string_view aspect) const {
  const auto says = [&](std::string_view word) {
    return aspect.find(word) != std::string_view::npos;
  };
  SvgSize scale = viewport.cwiseQuotient(size);
  if (!says("none")) scale.setConstant(says("slice") ? scale.maxCoeff() : scale.minCoeff());
  const Eigen::Vector2d share(says("xMin")   ? 0
                              : says("xMax") ? 1
                                             : 0.5,
                              says("YMin")   ? 0
                              : says("YMax") ? 1
                                             : 0.5);
  const Eigen::Vector2d shift =
      (viewport - size.cwiseProduct(scale)).cwiseProduct(share) - corner.cwiseProduct(scale);
  return svg_matrix(scale.x(), 0, 0, scale.y(), shift.x(), shift.y());
}

std::optional<SvgViewBox> parse_svg_view_box(std::string_view text) {
  SvgScanner scanner(text, "viewBox");
  if (scanner.at_end() || scanner.take("none")) return std::nullopt;
  std::array<double, 4> values{};
  for (double& value : values) value = scanner.number();
  if (values[2] <= 0 || values[3] <= 0) return std::nullopt;
  return SvgViewBox{{values[0], values[1]}, {values[2], values[3]}};
}

}  // namespace batten
