// Open CASCADE, SISL and Eigen's splines, each by its fastest route. Building the shape is not
// timed.

#include <sisl.h>

#include <GCPnts_QuasiUniformDeflection.hxx>
#include <GCPnts_TangentialDeflection.hxx>
#include <GCPnts_UniformDeflection.hxx>
#include <GeomAdaptor_Curve.hxx>
#include <GeomAdaptor_Surface.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <Standard_Version.hxx>
#include <map>
#include <numbers>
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

/// The inputs whose names start with `prefix`.
struct Shape {
  Shape(const Inputs& inputs, const std::string& prefix)
      : points(inputs.read(prefix + "_points")),
        weights(inputs.read(prefix + "_weights")),
        knots(inputs.read(prefix + "_knots")),
        n(static_cast<int>(knots.size()) - 4) {
    for (size_t i = 0; i < weights.size(); ++i)
      lifted.insert(lifted.end(), {weights[i] * points[3 * i], weights[i] * points[3 * i + 1],
                                   weights[i] * points[3 * i + 2], weights[i]});
  }

  gp_Pnt pole(size_t i) const { return {points[3 * i], points[3 * i + 1], points[3 * i + 2]}; }

  /// The curve of the n points from `first` on.
  GeomAdaptor_Curve occt_curve(size_t first) const {
    TColgp_Array1OfPnt poles(1, n);
    for (int i = 0; i < n; ++i) poles(i + 1) = pole(first + i);
    const Knots runs(knots);
    return {new Geom_BSplineCurve(poles, {weights[first], 1, n}, runs.values, runs.counts, 3)};
  }

  Numbers points;
  Numbers weights;
  Numbers knots;
  /// Control points in each direction.
  int n;
  /// The points in homogeneous coordinates.
  Numbers lifted;
};

template <class Evaluate>
void time_points(const Numbers& us, const Timer& time, const Evaluate& evaluate) {
  Numbers out(3 * us.size(), 1);
  time(
      [&] {
        for (size_t i = 0; i < us.size(); ++i) evaluate(us[i], &out[3 * i]);
      },
      [&] { return out; });
}

void occt_curve(const Inputs& inputs, const Timer& time, const char* order) {
  const GeomAdaptor_Curve adaptor = Shape(inputs, "curve").occt_curve(0);
  time_points(inputs.read(order), time,
              [&](double u, double* out) { adaptor.Value(u).Coord(out[0], out[1], out[2]); });
}

void eigen_curve(const Inputs& inputs, const Timer& time, const char* order) {
  Shape shape(inputs, "curve");
  const Eigen::Spline<double, 4, 3> spline(
      Eigen::Map<Eigen::RowVectorXd>(shape.knots.data(), shape.n + 4),
      Eigen::Map<Eigen::Matrix4Xd>(shape.lifted.data(), 4, shape.n));
  time_points(inputs.read(order), time, [&](double u, double* out) {
    const Eigen::Array4d point = spline(u);
    Eigen::Array3d::Map(out) = point.head<3>() / point[3];
  });
}

void sisl_curve(const Inputs& inputs, const Timer& time, const char* order) {
  Shape shape(inputs, "curve");
  SISLCurve* curve = newCurve(shape.n, 4, shape.knots.data(), shape.lifted.data(), 2, 3, 1);
  int span = 0;
  int status = 0;
  time_points(inputs.read(order), time,
              [&](double u, double* out) { s1221(curve, 0, u, &span, out, &status); });
  freeCurve(curve);
}

void occt_surface(const Inputs& inputs, const Timer& time) {
  const Shape net(inputs, "net");
  const int n = net.n;
  const Numbers grid = inputs.read("grid");
  const size_t count = grid.size() * grid.size();
  Numbers out(6 * count, 1);
  TColgp_Array2OfPnt poles(1, n, 1, n);
  for (int k = 0; k < n * n; ++k) poles(k / n + 1, k % n + 1) = net.pole(k);
  const Knots runs(net.knots);
  const GeomAdaptor_Surface adaptor(new Geom_BSplineSurface(poles, {net.weights[0], 1, n, 1, n},
                                                            runs.values, runs.values, runs.counts,
                                                            runs.counts, 3, 3));
  time(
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
}

/// SISL's first direction runs fastest, so it is our v, and its normal, not of unit length, is ours
/// reversed.
void sisl_surface(const Inputs& inputs, const Timer& time) {
  Shape net(inputs, "net");
  Numbers grid = inputs.read("grid");
  const int side = static_cast<int>(grid.size());
  const size_t count = grid.size() * grid.size();
  SISLSurf* surface =
      newSurf(net.n, net.n, 4, 4, net.knots.data(), net.knots.data(), net.lifted.data(), 2, 3, 1);
  Numbers partials(9 * count, 1);
  Numbers normals(3 * count, 1);
  int status = 0;
  time(
      [&] {
        s1506(surface, 1, side, grid.data(), side, grid.data(), partials.data(), normals.data(),
              &status);
      },
      [&] {
        Numbers out(6 * count);
        for (size_t k = 0; k < count; ++k) {
          std::copy_n(&partials[9 * k], 3, &out[3 * k]);
          Eigen::Vector3d::Map(&out[3 * (count + k)]) =
              -Eigen::Vector3d::Map(&normals[3 * k]).normalized();
        }
        return out;
      });
  freeSurf(surface);
}

/// With an angle so wide that only the chord error counts.
struct TangentialDeflection : GCPnts_TangentialDeflection {
  TangentialDeflection(const Adaptor3d_Curve& curve, double deflection)
      : GCPnts_TangentialDeflection(curve, std::numbers::pi, deflection) {}
};

template <class Tessellator>
void occt_tessellation(const Inputs& inputs, const Timer& time) {
  const Shape batch(inputs, "batch");
  const Numbers tolerances = inputs.read("batch_tolerances");
  std::vector<GeomAdaptor_Curve> curves;
  for (size_t first = 0; first < batch.weights.size(); first += batch.n)
    curves.push_back(batch.occt_curve(first));
  time(
      [&] {
        for (size_t k = 0; k < curves.size(); ++k) const Tessellator line(curves[k], tolerances[k]);
      },
      [&] {
        Numbers numbers;
        for (size_t k = 0; k < curves.size(); ++k) {
          const Tessellator line(curves[k], tolerances[k]);
          for (int i = 1; i <= line.NbPoints(); ++i) {
            const gp_Pnt point = line.Value(i);
            numbers.insert(numbers.end(), {line.Parameter(i), point.X(), point.Y(), point.Z()});
          }
        }
        return numbers;
      });
}

Entrants entrants() {
  const std::string occt = OCC_VERSION_COMPLETE;
  const std::string eigen = std::to_string(EIGEN_WORLD_VERSION) + "." +
                            std::to_string(EIGEN_MAJOR_VERSION) + "." +
                            std::to_string(EIGEN_MINOR_VERSION);
  const std::string sisl = BATTEN_SISL_VERSION;
  Entrants all{{"surface Open CASCADE", {occt, occt_surface}},
               {"surface SISL", {sisl, sisl_surface}},
               {"tessellate Open CASCADE QuasiUniformDeflection",
                {occt, occt_tessellation<GCPnts_QuasiUniformDeflection>}},
               {"tessellate Open CASCADE UniformDeflection",
                {occt, occt_tessellation<GCPnts_UniformDeflection>}},
               {"tessellate Open CASCADE TangentialDeflection",
                {occt, occt_tessellation<TangentialDeflection>}}};
  const auto add_curves = [&](const std::string& workload, const char* order) {
    const auto in_order = [order](auto* peer) {
      return [=](const Inputs& inputs, const Timer& time) { peer(inputs, time, order); };
    };
    all[workload + " Open CASCADE"] = {occt, in_order(occt_curve)};
    all[workload + " Eigen"] = {eigen, in_order(eigen_curve)};
    all[workload + " SISL"] = {sisl, in_order(sisl_curve)};
  };
  add_curves("curve", "ascending");
  add_curves("curve-scattered", "scattered");
  return all;
}

}  // namespace

int main(int count, char** words) { return run_entrant(count, words, entrants); }
