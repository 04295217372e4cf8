#pragma once

#include "batten/fit.hpp"
#include "hull/mesh/placed_model.hpp"

namespace batten {

// x runs forward, y is the half-breadth and z the height above the base line, in metres. A plane
// curve of the hull keeps its two coordinates in a point's x and y.

/// A fit of the fair method, with no options yet.
inline FitDefinition fair_offsets(std::vector<Point> points) {
  return {.data = std::move(points), .method = Method::fair};
}

struct Station {
  double x = 0;
  /// Through (y, z), from keel to deck. It is closed to the centre line at both ends.
  FitDefinition section;
  /// A separate closed part, in the same way. It has no data if there is none.
  FitDefinition bulb = fair_offsets({});
  /// Its number on the drawing. By default, one that follows from its place.
  std::string name;

  bool operator==(const Station&) const = default;
};

struct Waterline {
  double z = 0;
  /// Through (x, y), if it was measured. It then gives the waterplane at this draft.
  FitDefinition measured = fair_offsets({});

  bool operator==(const Waterline&) const = default;
};

/// All that gives the hull its shape.
struct HullForm {
  /// From aft to forward.
  std::vector<Station> stations;
  /// Ascending. If none is only a height, the drawing chooses its own as well.
  std::vector<Waterline> waterlines;
  /// Profiles through (x, z), from the bottom up, that close the ends. Either may be empty.
  std::vector<Point> stern;
  std::vector<Point> stem;
  /// False leaves the bulbs out, as appendages.
  bool counts_bulbs = true;
  /// In place of stations. A solved shape's own form has both, with stations cut from the model.
  std::optional<PlacedModel> model;

  bool operator==(const HullForm&) const = default;
};

/// How it floats.
struct Loading {
  /// Amidships, on the centre plane.
  double draft = 0;
  /// The length between perpendiculars.
  std::optional<double> lpp;
  /// In tonnes to the cubic metre.
  double density = 1.025;
  std::optional<double> kg;
  /// The draft aft less the draft forward.
  double trim = 0;
  /// In degrees, from −180 to 180. Positive is to starboard, which is y < 0.
  double heel = 0;
  /// The x of G. By default G is over the upright centre of buoyancy.
  std::optional<double> lcg;
  /// The y of G, so positive to port.
  double tcg = 0;
  /// The moment of slack tanks, in tonne-metres.
  double free_surface = 0;
  /// Whether she keeps her trim as she heels.
  bool fixed_trim = false;

  bool operator==(const Loading&) const = default;
};

/// The fields of a `hull` item.
struct HullDefinition {
  HullForm form;
  Loading loading;

  bool operator==(const HullDefinition&) const = default;
};

inline constexpr int max_stations = 2000;
inline constexpr int max_waterlines = 200;
/// Keeps every moment within a double's range.
inline constexpr double max_hull_length = 1e9;

/// Throws `Error`, naming the station and the point, on a hull that has no shape.
void check_well_formed(const HullDefinition& hull);

/// "station 3 (x = 17.4)", for messages.
std::string station_place(const HullForm& form, int station);

/// Each station's name; or else its number, if all are on steps of one spacing or of its halves and
/// quarters; or else its x, as "17.4 m".
std::vector<std::string> station_names(const HullForm& form);
/// One of those for a reader: a number takes their decimal mark.
std::string shown_station_name(const std::string& name);

}  // namespace batten
