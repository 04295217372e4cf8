#include <algorithm>
#include <utility>

#include "batten/detail/point_helpers.hpp"
#include "hull/loft/loft.hpp"
#include "hull/mesh/polygon.hpp"

namespace batten {
namespace {

/// As a share of the half-beam, how far a chord may be from its stringer.
constexpr double chord_tolerance = 1.3e-4;
/// How many times nearer it must be along the lowest part of the keel.
constexpr double keel_fineness = 10;
/// Along the whole hull. It is no round number, so that rounding cannot decide a bay's steps.
constexpr double least_steps = 59.3;

/// A vertex in a row across a strip, with its place as `Loft::stringer` counts it.
struct RowVertex {
  double place;
  int vertex;
};
using VertexRow = std::vector<RowVertex>;

/// The places of both rows, less those that crowd a neighbour. Seams and corners stay.
std::vector<double> inner_places(const std::array<VertexRow, 2>& rows,
                                 const std::vector<double>& corners) {
  // Each place comes with the spacing of its own row there, which is 0 if it must stay.
  std::vector<std::pair<double, double>> all;
  all.reserve(corners.size() + rows[0].size() + rows[1].size());
  for (const double place : corners) all.emplace_back(place, 0);
  for (const VertexRow& row : rows) {
    for (size_t k = 1; k + 1 < row.size(); ++k)
      all.emplace_back(row[k].place, (row[k + 1].place - row[k - 1].place) / 2);
  }
  std::sort(all.begin(), all.end());
  std::vector<double> places;
  for (const auto& [place, spacing] : all) {
    // The odd factor keeps even rows off the limit, where rounding would decide.
    if (places.empty() || place - places.back() > 0.6037 * spacing) places.push_back(place);
  }
  return places;
}

/// Adds a line, or lengthens one that ends where it starts.
void add_joined(Polylines& lines, const std::vector<Point>& line) {
  const auto before = std::find_if(lines.rbegin(), lines.rend(),
                                   [&](const auto& other) { return other.back() == line.front(); });
  if (before == lines.rend())
    lines.push_back(line);
  else
    before->insert(before->end(), line.begin() + 1, line.end());
}

class ShellBuilder {
 public:
  explicit ShellBuilder(const Loft& loft)
      : loft_(loft), framing_(loft.framing()), is_fine_(loft.finish() == Loft::Finish::fine) {
    for (int station = 0; station < count_of(framing_.frames); ++station) add_frame(station);
    for (int bay = 0; bay < count_of(framing_.bays); ++bay) {
      for (const Strip& strip : framing_.bays[bay].strips) add_strip(bay, strip);
    }
    if (framing_.bays.front().strips.empty()) add_flat_end(0, false);
    if (framing_.bays.back().strips.empty()) add_flat_end(count_of(framing_.frames) - 1, true);
  }

  Shell shell;

 private:
  int add_vertex(const Point& point) {
    shell.vertices.push_back(point);
    return count_of(shell.vertices) - 1;
  }

  void add_triangle(std::vector<Shell::Triangle>& part, int a, int b, int c) {
    const bool has_breadth =
        shell.vertices[a].y() + shell.vertices[b].y() + shell.vertices[c].y() > 0;
    if (has_breadth && a != b && b != c && c != a) part.push_back({a, b, c});
  }

  void add_frame(int station) {
    const HullFrame& frame = *framing_.frames[station];
    std::vector<int>& firsts = first_vertices_.emplace_back();
    for (int lobe = 0; lobe < count_of(frame.lobes); ++lobe) {
      firsts.push_back(count_of(shell.vertices));
      for (const Girth::Mark* mark : loft_.row(station, lobe))
        add_vertex({frame.x, mark->point.x(), mark->point.y()});
      size_ = std::max(size_, frame.lobes[lobe].widest());
      lowest_ = std::min(lowest_, frame.lobes[lobe].heights().from);
    }
  }

  /// The middle of the deck beside a vertex of its edge.
  int deck_centre(int vertex) {
    const Point edge = shell.vertices[vertex];
    if (edge.y() == 0) return vertex;
    deck_centres_.resize(shell.vertices.size(), -1);
    if (deck_centres_[vertex] < 0) deck_centres_[vertex] = add_vertex({edge.x(), 0, edge.z()});
    return deck_centres_[vertex];
  }

  /// The vertices that a strip has on a frame, without those of its endings' edges.
  VertexRow frame_row(int bay, const Strip& strip, int side, std::vector<double>& corners) const {
    VertexRow row;
    for (int index = 0; index < count_of(strip); ++index) {
      const Stretch& stretch = strip[index].sides[side];
      if (!stretch.exists()) continue;
      const std::vector<const Girth::Mark*>& marks = loft_.row(bay - 1 + side, stretch.lobe);
      const int first = first_vertices_[bay - 1 + side][stretch.lobe];
      for (int k = 0; k < count_of(marks); ++k) {
        if (!stretch.girths.contains(marks[k]->girth)) continue;
        const bool is_point = stretch.girths.length() == 0;
        const double place = index + (is_point ? 0 : stretch.girths.ratio_of(marks[k]->girth));
        if (row.empty() || row.back().place != place || row.back().vertex != first + k)
          row.push_back({place, first + k});
        if (is_point) row.push_back({place + 1, first + k});
        if (marks[k]->is_corner()) corners.push_back(place);
      }
    }
    return row;
  }

  /// Fills the gap that an ending leaves in the `row` of its far side.
  void add_edge(const Strip& strip, int index, const VertexRow& source, VertexRow& row) {
    std::vector<double> shares{0, 1};
    for (const RowVertex& own : source) {
      if (own.place > index && own.place < index + 1) shares.push_back(own.place - index);
    }
    const int least = is_fine_ ? 24 : 6;
    if (count_of(shares) < least) shares = evenly_spaced({0, 1}, least);
    std::sort(shares.begin(), shares.end());
    auto at = std::find_if(row.begin(), row.end(),
                           [&](const RowVertex& one) { return one.place > index; });
    std::vector<Point> line;
    for (const double share : shares) {
      const Point point = strip[index].edge(share);
      line.push_back(point);
      const double place = index + share;
      if ((at != row.begin() && at[-1].place == place) || (at != row.end() && at->place == place))
        continue;
      int vertex = -1;
      for (const int known :
           {at != row.begin() ? at[-1].vertex : source.front().vertex, source.back().vertex}) {
        if (shell.vertices[known] == point) vertex = known;
      }
      at = row.insert(at, {place, vertex < 0 ? add_vertex(point) : vertex}) + 1;
    }
    if (line.front() != line.back()) shell.profile.push_back(std::move(line));
  }

  /// Enough for chords to stay near the stringers, and for a twist to show.
  int steps_along(int bay, const std::vector<Stringer>& stringers) const {
    double bend = 0;
    double run = 0;
    for (const auto& [a, b, c, d] : stringers) {
      const Point way = (d - a).normalized();
      for (const Point& turn : {Point(a - 2 * b + c), Point(b - 2 * c + d)})
        bend = std::max(bend, (turn - turn.dot(way) * way).squaredNorm());
      run = std::max(run, d.x() - a.x());
    }
    if (framing_.bays[bay].crowding < step_crowding) return 1;
    // The least drafts feel the chords at the keel's lowest part most.
    const auto& [a, b, c, d] = stringers.front();
    if (std::min(a.z(), d.z()) < lowest_ + 0.03 * size_)
      bend = std::max(bend, std::pow(keel_fineness * (a.z() - b.z() - c.z() + d.z()) / 2, 2));
    const double length = framing_.frames.back()->x - framing_.frames.front()->x;
    const double wanted = std::max(std::sqrt(0.75 * std::sqrt(bend) / (chord_tolerance * size_)),
                                   std::min(run / length, 1.0) * least_steps);
    const double most = std::max(700.0 / count_of(framing_.frames), 1.0);
    return 1 + static_cast<int>(std::min({wanted, most, 31.0}) / (is_fine_ ? 1 : 4.5));
  }

  /// Triangles between two rows. Their diagonals lean the other way in the after body, so that a
  /// hull with two like ends has two like halves.
  void zip(const VertexRow& aft, const VertexRow& fore, bool is_after_body) {
    const double lean = is_after_body ? 1e-9 : -1e-9;
    for (size_t a = 0, f = 0; a + 1 < aft.size() || f + 1 < fore.size();) {
      const bool moves_aft = f + 1 == fore.size() ||
                             (a + 1 < aft.size() && aft[a + 1].place < fore[f + 1].place + lean);
      const int next = moves_aft ? aft[a + 1].vertex : fore[f + 1].vertex;
      add_triangle(shell.skin, aft[a].vertex, next, fore[f].vertex);
      ++(moves_aft ? a : f);
    }
  }

  void add_strip(int bay, const Strip& strip) {
    std::vector<double> corners = evenly_spaced({0, 1.0 * count_of(strip)}, count_of(strip) + 1);
    std::array ends{frame_row(bay, strip, 0, corners), frame_row(bay, strip, 1, corners)};
    for (int index = 0; index < count_of(strip); ++index) {
      const int source = strip[index].source();
      if (strip[index].is_ending()) add_edge(strip, index, ends[source], ends[1 - source]);
    }
    const std::vector<double> places = inner_places(ends, corners);
    std::vector<Stringer> stringers;
    stringers.reserve(places.size());
    for (const double place : places) stringers.push_back(loft_.stringer(bay, strip, place));

    const int steps = steps_along(bay, stringers);
    std::array<std::vector<int>, 2> rails{{{ends[0].front().vertex}, {ends[0].back().vertex}}};
    VertexRow last = ends[0];
    VertexRow row;
    for (int step = 1; step <= steps; ++step, std::swap(last, row)) {
      row = step == steps ? ends[1] : VertexRow{};
      for (size_t k = 0; k < places.size() && step < steps; ++k) {
        // A stringer of no length is its frame's own vertex.
        const int own = (k == 0 ? last.front() : last.back()).vertex;
        const bool stands =
            stringers[k][0] == stringers[k][3] && stringers[k][0] == shell.vertices[own];
        row.push_back(
            {places[k],
             stands ? own : add_vertex(stringer_point(stringers[k], 1.0 * step / steps))});
      }
      zip(last, row, 2 * bay < count_of(framing_.frames) + (2 * step <= steps ? 1 : 0));
      rails[0].push_back(row.front().vertex);
      rails[1].push_back(row.back().vertex);
    }
    for (const std::vector<int>& rail : rails) add_rail(rail);
  }

  /// A strip's lowest or highest stringer: a part of the profile, or of the deck's edge.
  void add_rail(const std::vector<int>& rail) {
    if (rail.front() == rail.back()) return;
    std::vector<Point> line;
    line.reserve(rail.size());
    for (const int vertex : rail) line.push_back(shell.vertices[vertex]);
    const bool is_deck = line.front().y() + line.back().y() > 0;
    add_joined(is_deck ? shell.sheer : shell.profile, line);
    for (size_t k = 1; k < rail.size() && is_deck; ++k) {
      const int aft = deck_centre(rail[k - 1]);
      const int fore = deck_centre(rail[k]);
      add_triangle(shell.lids, rail[k], rail[k - 1], aft);
      add_triangle(shell.lids, rail[k], aft, fore);
    }
  }

  void add_flat_end(int station, bool faces_forward) {
    for (int lobe = 0; lobe < count_of(framing_.frames[station]->lobes); ++lobe) {
      std::vector<int> rim;
      std::vector<Point>& line = shell.profile.emplace_back();
      for (int k = 0; k < count_of(loft_.row(station, lobe)); ++k) {
        rim.push_back(first_vertices_[station][lobe] + k);
        line.push_back(shell.vertices[rim.back()]);
      }
      if (const int centre = deck_centre(rim.back()); centre != rim.back()) rim.push_back(centre);
      if (!faces_forward) std::reverse(rim.begin(), rim.end());
      Facets lid{std::move(shell.vertices), std::move(shell.lids)};
      add_polygon(lid, rim);
      shell.vertices = std::move(lid.points);
      shell.lids = std::move(lid.faces);
    }
  }

  const Loft& loft_;
  const Framing& framing_;
  bool is_fine_;
  /// The largest half-breadth.
  double size_ = 0;
  double lowest_ = max_hull_length;
  /// By station and lobe.
  std::vector<std::vector<int>> first_vertices_;
  /// By the vertex on the deck's edge, or −1.
  std::vector<int> deck_centres_;
};

}  // namespace

Shell shell_of(const Loft& loft) { return std::move(ShellBuilder(loft).shell); }

}  // namespace batten
