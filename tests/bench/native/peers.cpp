// Open CASCADE, SISL and Eigen's splines, each by its fastest route. Building the shape is not
// timed.

#include <sisl.h>

#include <GeomAdaptor_Curve.hxx>
#include <GeomAdaptor_Surface.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <map>
#include <unsupported/Eigen/Splines>

#include "timing.hpp"

namespace {

struct Knots {
  explicit Knots(const Numbers& knots) {
    std::map<double, int> runs;
    for (const double knot : knots) ++runs[knot];
    values.Resize(1, static_cast<int>(runs.size()), false);
    counts.Resize(1, static_cast<int>(runs.size()), false);
    for (int i = 1; const auto& [value, count] : runs) {
      values(i) = value;
      counts(i++) = count;
    }
  }
  TColStd_Array1OfReal values;
  TColStd_Array1OfInteger counts;
};

Numbers homogeneous(const Numbers& points, const Numbers& weights) {
  Numbers lifted;
  for (size_t i = 0; i < weights.size(); ++i)
    lifted.insert(lifted.end(), {weights[i] * points[3 * i], weights[i] * points[3 * i + 1],
                                 weights[i] * points[3 * i + 2], weights[i]});
  return lifted;
}

void time_curves(const Bench& bench, const char* workload, const Numbers& us) {
  const Numbers points = bench["curve_points"];
  const Numbers weights = bench["curve_weights"];
  Numbers knots = bench["curve_knots"];
  Numbers lifted = homogeneous(points, weights);
  const int n = static_cast<int>(weights.size());
  Numbers out(3 * us.size());
  const auto answer = [&] { return std::exchange(out, Numbers(out.size())); };

  TColgp_Array1OfPnt poles(1, n);
  for (int i = 0; i < n; ++i) poles(i + 1) = {points[3 * i], points[3 * i + 1], points[3 * i + 2]};
  const Knots runs(knots);
  const GeomAdaptor_Curve adaptor(
      new Geom_BSplineCurve(poles, {weights[0], 1, n}, runs.values, runs.counts, 3));
  bench.time(
      workload, "Open CASCADE",
      [&] {
        for (size_t i = 0; i < us.size(); ++i)
          adaptor.Value(us[i]).Coord(out[3 * i], out[3 * i + 1], out[3 * i + 2]);
      },
      answer);

  const Eigen::Spline<double, 4, 3> spline(Eigen::Map<Eigen::RowVectorXd>(knots.data(), n + 4),
                                           Eigen::Map<Eigen::Matrix4Xd>(lifted.data(), 4, n));
  bench.time(
      workload, "Eigen",
      [&] {
        for (size_t i = 0; i < us.size(); ++i) {
          const Eigen::Array4d point = spline(us[i]);
          Eigen::Array3d::Map(&out[3 * i]) = point.head<3>() / point[3];
        }
      },
      answer);

  SISLCurve* curve = newCurve(n, 4, knots.data(), lifted.data(), 2, 3, 1);
  bench.time(
      workload, "SISL",
      [&] {
        int span = 0;
        int status = 0;
        for (size_t i = 0; i < us.size(); ++i) s1221(curve, 0, us[i], &span, &out[3 * i], &status);
      },
      answer);
  freeCurve(curve);
}

void time_surfaces(const Bench& bench) {
  constexpr int n = 32;
  const Numbers points = bench["net_points"];
  const Numbers weights = bench["net_weights"];
  Numbers knots = bench["net_knots"];
  Numbers grid = bench["grid"];
  const size_t count = grid.size() * grid.size();
  Numbers out(6 * count);

  TColgp_Array2OfPnt poles(1, n, 1, n);
  for (int k = 0; k < n * n; ++k)
    poles(k / n + 1, k % n + 1) = {points[3 * k], points[3 * k + 1], points[3 * k + 2]};
  const Knots runs(knots);
  const GeomAdaptor_Surface adaptor(new Geom_BSplineSurface(
      poles, {weights[0], 1, n, 1, n}, runs.values, runs.values, runs.counts, runs.counts, 3, 3));
  bench.time(
      "surface", "Open CASCADE",
      [&] {
        double* at = out.data();
        gp_Pnt point;
        gp_Vec in_u;
        gp_Vec in_v;
        for (const double u : grid) {
          for (const double v : grid) {
            adaptor.D1(u, v, point, in_u, in_v);
            point.Coord(at[0], at[1], at[2]);
            in_u.Crossed(in_v).Normalized().Coord(at[3 * count], at[3 * count + 1],
                                                  at[3 * count + 2]);
            at += 3;
          }
        }
      },
      [&] { return out; });

  // SISL's first direction runs fastest, so it is our v, and its normal, not of unit length, is
  // ours reversed.
  Numbers lifted = homogeneous(points, weights);
  SISLSurf* surface = newSurf(n, n, 4, 4, knots.data(), knots.data(), lifted.data(), 2, 3, 1);
  Numbers partials(9 * count);
  Numbers normals(3 * count);
  bench.time(
      "surface", "SISL",
      [&] {
        int status = 0;
        s1506(surface, 1, static_cast<int>(grid.size()), grid.data(), static_cast<int>(grid.size()),
              grid.data(), partials.data(), normals.data(), &status);
      },
      [&] {
        for (size_t k = 0; k < count; ++k) {
          std::copy_n(&partials[9 * k], 3, &out[3 * k]);
          Eigen::Vector3d::Map(&out[3 * (count + k)]) =
              -Eigen::Vector3d::Map(&normals[3 * k]).normalized();
        }
        return out;
      });
  freeSurf(surface);
}

void time_all(const Bench& bench) {
  time_curves(bench, "curve", bench["ascending"]);
  time_curves(bench, "curve-scattered", bench["scattered"]);
  time_surfaces(bench);
}

}  // namespace

int main(int count, char** words) { return run_benchmarks(count, words, time_all); }
