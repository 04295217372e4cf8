#include "io/surface_samples.hpp"

#include <fmt/format.h>

#include "io/sample_table.hpp"
#include "spline/surface_derivatives.hpp"
#include "spline/surface_frame.hpp"
#include "text/numbers.hpp"

namespace batten {

std::vector<Place> grid_of_places(const std::vector<double>& us, const std::vector<double>& vs) {
  check_table_size(1.0 * count_of(us) * count_of(vs), 5);
  std::vector<Place> places;
  for (const double u : us) {
    for (const double v : vs) places.push_back({u, v});
  }
  return places;
}

std::string surface_samples_csv(const Surface& surface, const std::vector<Place>& places,
                                SurfaceColumns columns) {
  check_table_size(count_of(places), 3 * partial_index(0, columns.derivatives) + 5);
  std::string text = "u,v";
  for (int order = 0; order <= columns.derivatives; ++order) {
    for (int in_v = 0; in_v <= order; ++in_v) {
      text += fmt::format(
          ",{0}x,{0}y,{0}z",
          order == 0 ? "" : "d" + std::string(order - in_v, 'u') + std::string(in_v, 'v'));
    }
  }
  if (columns.geometry) text += ",nx,ny,nz,gaussian,mean";
  for (const Place& place : places) {
    text += '\n' + exact_text(place[along_u]) + ',' + exact_text(place[along_v]);
    for (const Point& value : derivatives(surface, place, columns.derivatives)) {
      for (const double coordinate : value) text += ',' + exact_text(coordinate);
    }
    if (!columns.geometry) continue;
    const std::optional<SurfaceFrame> frame = frame_at(surface, place);
    if (!frame) {
      text += ",,,,,";
      continue;
    }
    for (const double value : {frame->normal.x(), frame->normal.y(), frame->normal.z(),
                               frame->gaussian_curvature, frame->mean_curvature})
      text += ',' + exact_text(value);
  }
  return text + '\n';
}

}  // namespace batten
