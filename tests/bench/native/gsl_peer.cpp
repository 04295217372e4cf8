// GSL's side of the benchmark. `gsl_interp` is its faster route: `gsl_spline` copies the data.

#include <gsl/gsl_interp.h>
#include <gsl/gsl_version.h>

#include <array>
#include <memory>

#include "timing.hpp"

namespace {

void time_interpolation(const Inputs& inputs, const Timer& time) {
  const Numbers sites = inputs.read("sites");
  const std::array columns{inputs.read("data_x"), inputs.read("data_y"), inputs.read("data_z")};
  std::array<std::shared_ptr<gsl_interp>, 3> splines;
  time(
      [&] {
        for (size_t axis = 0; axis < 3; ++axis) {
          splines[axis].reset(gsl_interp_alloc(gsl_interp_cspline, sites.size()), gsl_interp_free);
          gsl_interp_init(splines[axis].get(), sites.data(), columns[axis].data(), sites.size());
        }
      },
      [&] {
        Numbers numbers;
        for (const double u : midpoints(sites)) {
          for (size_t axis = 0; axis < 3; ++axis)
            numbers.push_back(gsl_interp_eval(splines[axis].get(), sites.data(),
                                              columns[axis].data(), u, nullptr));
        }
        return numbers;
      });
}

Entrants entrants() { return {{"interpolate GSL", {gsl_version, time_interpolation}}}; }

}  // namespace

int main(int count, char** words) { return run_entrant(count, words, entrants); }
