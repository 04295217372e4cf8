#include "steps/barycentric_walkthrough.hpp"

#include <numbers>

#include "draw/mask_picture.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"

namespace batten {

IndexPairs net_edges(TriangleSize size) {
  IndexPairs edges;
  for (const auto& [i, j, k] : size.powers()) {
    if (k == 0) continue;
    const std::array corners{size.index(i, j), size.index(i + 1, j), size.index(i, j + 1)};
    for (int side = 0; side < 3; ++side) edges.push_back({corners[side], corners[(side + 1) % 3]});
  }
  return edges;
}

BarycentricWalkthrough::BarycentricWalkthrough(Item item, const Place& place,
                                               const Notation& notation)
    : item_(std::move(item)),
      arithmetic_(arithmetic_for(notation, item_.as<TriangleDefinition>()->degree, 6)),
      shares_{Worked::given(place[along_u]), Worked::given(place[along_v])},
      nets_(de_casteljau_nets(*item_.as<TriangleDefinition>(), place)),
      nodes_(1) {
  shares_[2] = {barycentric_of(place)[2], 1 - shares_[0].exact - shares_[1].exact};
  if (shares_[2].exact.is_zero()) shares_[2].decimal = 0;
  if (arithmetic_ == Arithmetic::fractions) {
    exact_.resize(nets_.size());
    for (const Point& given : nets_[0].points) exact_[0].push_back(given_point(given));
  }
  for (int level = 1; level <= degree(); ++level) {
    for (const auto& [i, j, k] : nets_[level].size().powers()) {
      nodes_.push_back({level, i, j});
      if (!exact_.empty()) exact_[level].push_back(exact_sum(summands(nodes_.back())));
    }
  }
}

Term BarycentricWalkthrough::term(const Node& node) const {
  if (node.level == 0) return point_term(item_, nets_[0].size().index(node.i, node.j));
  if (node.level == degree()) return {"S(u, v)", Ink::of_result()};
  return {"P" + triangle_subscript({node.i, node.j, degree() - node.level - node.i - node.j}) +
              superscript(node.level),
          Ink::of_level(node.level)};
}

std::array<Summand, 3> BarycentricWalkthrough::summands(const Node& node) const {
  std::array<Summand, 3> all;
  for (int k = 0; k < 3; ++k) {
    const Node parent = node.parents()[k];
    all[k] = {term(parent), shares_[k], point(parent)};
    if (!exact_.empty())
      all[k].exact = exact_[parent.level][nets_[parent.level].size().index(parent.i, parent.j)];
  }
  return all;
}

StepText BarycentricWalkthrough::text(int step, int digits) const {
  const Node& node = nodes_[step];
  return tell_step(
      arithmetic_, Precision(nets_[0].points, 3, {}, digits), 3, [&](Numerals& numerals) {
        if (step == 0)
          return StepText{tr("the net"),
                          tr("A place in the triangle has three barycentric coordinates, which add "
                             "up to 1. Each upright triangle of the net gives the point that has "
                             "those coordinates in it."),
                          {{{"u = " + numerals.number(shares_[0])}},
                           {{"v = " + numerals.number(shares_[1])}},
                           {{"w = 1 − u − v"}, {"= " + numerals.number(shares_[2])}}}};
        const std::array<Summand, 3> parents = summands(node);
        StepText told{tr("level {}", node.level),
                      tr("The new point takes the share u of {}, v of {} and w of {}.",
                         parents[0].term.text, parents[1].term.text, parents[2].term.text),
                      sum_lines(term(node), parents, false, numerals)};
        if (node.level == degree())
          add_sentence(told.caption,
                       tr("It is the surface’s point, and those three span its tangent plane."));
        return told;
      });
}

std::vector<Level> BarycentricWalkthrough::levels() const {
  std::vector<Level> all;
  all.reserve(nets_.size());
  for (const TriangleDefinition& net : nets_)
    all.push_back({net.points, std::vector<double>(net.points.size(), 1)});
  return all;
}

void BarycentricWalkthrough::draw_lines(DrawingBuilder& builder, const Moment& moment) const {
  if (moment.step == 0) return;
  const Node& now = nodes_[moment.step];
  for (int level = std::max(now.level - 3, 1); level <= now.level; ++level) {
    IndexPairs edges = net_edges(nets_[level].size());
    if (level == now.level) {
      const int last = nets_[level].size().index(now.i, now.j);
      std::erase_if(
          edges, [&](const std::array<int, 2>& ends) { return std::max(ends[0], ends[1]) > last; });
    }
    builder.lines(edges, [&](int index) { return nets_[level].points[index]; },
                  {builder.theme().level(level), 1.6});
  }
  if (!moment.in_focus) return;
  const auto [a, b, c] = now.parents();
  builder.face(std::array{point(a), point(b), point(c)},
               builder.theme().level(now.level).faded(0.25));
}

void BarycentricWalkthrough::draw_points(DrawingBuilder& builder, const Moment& moment) const {
  const Theme& theme = builder.theme();
  for (int step = 1; step <= moment.step; ++step) {
    const Node& node = nodes_[step];
    if (node.level < nodes_[moment.step].level - 3) continue;
    const bool is_newest = step == moment.step;
    const Colour colour = node.level == degree() ? theme.text : theme.level(node.level);
    const Point place = mix(point(node.parents()[2]), point(node), is_newest ? moment.progress : 1);
    if (is_newest) builder.marker(place, {.radius = 13, .fill = colour.faded(0.2)});
    builder.marker(place, {Shape::round,
                           is_newest      ? 6.5
                           : degree() > 5 ? 2.5
                                          : 4.5,
                           colour, theme.canvas, 1});
    if (is_newest && moment.with_labels)
      builder.label(term(node).text, place, colour, LabelNeed::essential);
  }
}

Diagram BarycentricWalkthrough::diagram(const Rect& frame, const Moment& moment,
                                        const Look& look) const {
  const Node& now = nodes_[std::max(moment.step, 1)];
  const TriangleSize size = nets_[now.level - 1].size();
  const auto flat = [](double i, double j) {
    return Pixel(i + j / 2, j * std::numbers::sqrt3 / 2);
  };
  MaskPicture picture{.result = flat(now.i + shares_[0].decimal, now.j + shares_[1].decimal),
                      .result_ink = term(now).ink};
  for (const auto& [i, j, k] : size.powers()) picture.nodes.push_back({flat(i, j)});
  for (const auto& [from, to] : net_edges(size)) picture.lines.push_back({from, to});
  for (int k = 0; k < 3 && size.degree <= 6; ++k) {
    const Node parent = now.parents()[k];
    MaskPicture::Node& node = picture.nodes[size.index(parent.i, parent.j)];
    node = {node.at, {"uvw"[k]}, term(parent).ink};
  }
  return draw_mask(picture, frame, moment.highlight, look);
}

}  // namespace batten
