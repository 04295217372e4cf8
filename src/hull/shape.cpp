#include "hull/shape.hpp"

#include <fmt/format.h>

#include "batten/error.hpp"
#include "batten/evaluate.hpp"
#include "batten/fit.hpp"
#include "hull/loft.hpp"

namespace batten {
namespace {

constexpr int slices_in_an_end = 12;

std::vector<HullShape::Section> fit_sections(const HullForm& form, const HullShape* previous) {
  const bool is_alike = previous && previous->form().stations.size() == form.stations.size() &&
                        previous->form().counts_bulbs == form.counts_bulbs;
  std::vector<HullShape::Section> sections;
  for (int i = 0; i < count_of(form.stations); ++i) {
    const Station& station = form.stations[i];
    if (is_alike && previous->form().stations[i] == station) {
      sections.push_back(previous->sections()[i]);
      continue;
    }
    try {
      HullShape::Section section{
          station.x, curve_through(station.section), curve_through(station.bulb), {}};
      if (section.bulb && form.counts_bulbs) section.outline.append(*section.bulb);
      if (section.curve) section.outline.append(*section.curve);
      sections.push_back(std::move(section));
    } catch (const Error& error) {
      throw error.within(station_place(form, i));
    }
  }
  return sections;
}

/// A bulb is joined to the section along the centre line, which gives the loft one path to follow.
Girth girth_of(const Station& station, const HullShape::Section& section, bool counts_bulb) {
  const std::vector<Point>& own =
      station.section.data.empty() ? station.bulb.data : station.section.data;
  Girth girth{{}, {0, own.front().y()}};
  std::optional<Eigen::Vector2d> last;
  const auto follow = [&](const Curve& curve) {
    const Eigen::Vector2d first = curve.points().front().head<2>();
    if (last) {
      girth.outline.append_line(*last, {0, last->y()});
      girth.outline.append_line({0, last->y()}, {0, first.y()});
    }
    girth.outline.append_line({0, first.y()}, first);
    girth.outline.append(curve);
    last = curve.points().back().head<2>();
  };
  if (section.bulb && counts_bulb) follow(*section.bulb);
  if (section.curve) follow(*section.curve);
  if (!last) girth.outline.append_line(girth.start, own.front().head<2>());
  return girth;
}

SurfaceDefinition lofted_side(const HullForm& form,
                              const std::vector<HullShape::Section>& sections) {
  std::vector<Girth> girths;
  for (size_t i = 0; i < sections.size(); ++i)
    girths.push_back(girth_of(form.stations[i], sections[i], form.counts_bulbs));
  return loft(form, girths);
}

Shell shell_of(const Surface& side) {
  const auto parameters = [&](Along along, int least) {
    const KnotVector& knots = side.knots(along);
    std::vector<double> values{knots.domain().from};
    for (const int span : knots.spans()) {
      const Interval part = knots.span_interval(span);
      const int steps =
          std::max(least, static_cast<int>(140 * part.length() / knots.domain().length()));
      for (int k = 1; k <= steps; ++k) values.push_back(part.at(k, steps));
    }
    return values;
  };
  const std::vector<double> us = parameters(along_u, 2);
  const std::vector<double> vs = parameters(along_v, 1);
  const NetSize size{count_of(us), count_of(vs)};
  Shell shell{.vertices = std::vector<Point>(size.total())};
  grid_at(side, us, vs, shell.vertices);
  const auto add = [&](std::vector<Shell::Triangle>& part, int a, int b, int c) {
    if (shell.vertices[a].y() + shell.vertices[b].y() + shell.vertices[c].y() > 0)
      part.push_back({a, b, c});
  };
  for (int i = 1; i < size.rows; ++i) {
    for (int j = 1; j < size.columns; ++j) {
      add(shell.skin, size.index(i - 1, j - 1), size.index(i - 1, j), size.index(i, j));
      add(shell.skin, size.index(i - 1, j - 1), size.index(i, j), size.index(i, j - 1));
    }
  }
  std::vector<int> rim;
  for (int j = 0; j < size.columns - 1; ++j) rim.push_back(size.index(0, j));
  for (int i = 0; i < size.rows - 1; ++i) rim.push_back(size.index(i, size.columns - 1));
  for (int j = size.columns - 1; j >= 0; --j) rim.push_back(size.index(size.rows - 1, j));
  const int feet = count_of(shell.vertices);
  for (const int k : rim)
    shell.vertices.emplace_back(Point(shell.vertices[k].x(), 0, shell.vertices[k].z()));
  for (int k = 1; k < count_of(rim); ++k) {
    add(shell.lids, rim[k], rim[k - 1], feet + k - 1);
    add(shell.lids, rim[k], feet + k - 1, feet + k);
  }
  shell.sheer = {size.line_of(shell.vertices, along_u, size.columns - 1)};
  shell.profile = {size.line_of(shell.vertices, along_u, 0),
                   size.line_of(shell.vertices, along_v, 0),
                   size.line_of(shell.vertices, along_v, size.rows - 1)};
  return shell;
}

CurveDefinition reversed(CurveDefinition curve) {
  std::reverse(curve.points.begin(), curve.points.end());
  std::reverse(curve.knots.begin(), curve.knots.end());
  for (double& knot : curve.knots) knot = -knot;
  return curve;
}

/// The ruled surface between an edge and its mirror image.
SurfaceDefinition across_ship(const CurveDefinition& edge) {
  SurfaceDefinition surface{
      .degree = {edge.degree, 1}, .size = {count_of(edge.points), 2}, .knots = {edge.knots, {}}};
  for (const Point& point : edge.points)
    surface.points.insert(surface.points.end(), {{point.x(), -point.y(), point.z()}, point});
  return surface;
}

/// Sections of the surface where it runs on past the end stations. They are closest together at
/// its tips, where the area changes fastest.
std::vector<HullShape::Section> slices_past(Interval stations, const Plating& plating) {
  const Bounds& bounds = plating.bounds();
  std::vector<HullShape::Section> slices;
  for (const auto& [tip, station] :
       {std::pair(bounds.low.x(), stations.from), {bounds.high.x(), stations.to}}) {
    const bool runs_on = std::abs(station - tip) > 1e-6 * bounds.diagonal();
    if (!runs_on) continue;
    for (int k = 0; k < slices_in_an_end; ++k) {
      const double x = mix(tip, station, std::pow(1.0 * k / slices_in_an_end, 2));
      slices.push_back({x, {}, {}, Outline::of_polylines(plating.section_at(x))});
    }
  }
  return slices;
}

/// Of what has breadth. Throws `Error` if that has no height.
Interval heights_of_slices(const std::vector<const HullShape::Section*>& slices) {
  Bounds all;
  for (const HullShape::Section* slice : slices) {
    for (const Outline::Piece& piece : slice->outline.pieces()) {
      if (piece.is_on_centre_line()) continue;
      all.extend({0, 0, piece.start().y()});
      all.extend({0, 0, piece.end().y()});
    }
  }
  if (!(all.low.z() < all.high.z()))
    throw Error(Fault::point_count,
                "no section has both breadth and height, so the hull has no volume");
  return {all.low.z(), all.high.z()};
}

}  // namespace

HullShape::HullShape(HullForm form, const HullShape* previous)
    : form_(std::move(form)),
      sections_(fit_sections(form_, previous)),
      side_(lofted_side(form_, sections_)),
      plating_(shell_of(side_)) {
  if (!(bounds().high.y() > 0))
    throw Error(Fault::point_count, "every half-breadth is 0, so the hull has no volume");
  end_slices_ = slices_past({sections_.front().x, sections_.back().x}, plating_);
  for (const Section& section : sections_) slices_.push_back(&section);
  for (const Section& section : end_slices_) slices_.push_back(&section);
  heights_ = heights_of_slices(slices_);
  std::sort(slices_.begin(), slices_.end(),
            [](const Section* a, const Section* b) { return a->x < b->x; });
  for (const Waterline& waterline : form_.waterlines) {
    try {
      waterlines_.push_back(curve_through(waterline.measured));
    } catch (const Error& error) {
      throw error.within(fmt::format("the waterline at z = {}", waterline.z));
    }
  }
}

HullShape::NamedSurfaces HullShape::surfaces() const {
  SurfaceDefinition mirrored = side_.definition();
  for (Point& point : mirrored.points) point.y() = -point.y();
  NamedSurfaces all = lids();
  all.insert(all.begin(), {{"port", with_lines_changed(side_.definition(), along_v, reversed)},
                           {"starboard", std::move(mirrored)}});
  return all;
}

HullShape::NamedSurfaces HullShape::lids() const {
  NamedSurfaces all;
  const auto close = [&](const char* name, const CurveDefinition& edge) {
    if (bounds_of(edge.points).high.y() > 0) all.emplace_back(name, across_ship(edge));
  };
  close("deck", isocurve(side_, along_u, 1));
  close("transom", isocurve(side_, along_v, side_.domain(along_u).from));
  close("bow", reversed(isocurve(side_, along_v, side_.domain(along_u).to)));
  return all;
}

}  // namespace batten
