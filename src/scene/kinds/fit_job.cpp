#include "scene/kinds/fit_job.hpp"

#include <utility>

#include "fit/fitter.hpp"
#include "spline/messages.hpp"

namespace batten {

template <class Archive>
void pack_fields(Archive& archive, EndCondition& end) {
  auto& [kind, value, is_one_number] = end;
  archive(kind, value, is_one_number);
}

template <class Archive>
void pack_fields(Archive& archive, FitDefinition& fit) {
  auto& [data, dimension, method, spacing, parameters, closed, start, end, rho, pinned, degree,
         derivatives, tangents, corners, count, data_weights, knots, tolerance, max_points, tension,
         hold] = fit;
  archive(data, dimension, method, spacing, parameters, closed, start, end, rho, pinned, degree,
          derivatives, tangents, corners, count, data_weights, knots, tolerance, max_points,
          tension, hold);
}

template <class Archive>
void pack_fields(Archive& archive, CurveDefinition& curve) {
  auto& [degree, points, dimension, weights, knots, closed] = curve;
  archive(degree, points, dimension, weights, knots, closed);
}

template <class Archive>
void pack_fields(Archive& archive, SystemPicture& system) {
  auto& [size, width, corner, right_sides] = system;
  archive(size, width, corner, right_sides);
}

template <class Archive>
void pack_fields(Archive& archive, FitRound& round) {
  auto& [curve, control_points, error, points, guides] = round;
  archive(curve, control_points, error, points, guides);
}

template <class Archive>
void pack_fields(Archive& archive, Swing& swing) {
  auto& [rows, point, foot, distance, note] = swing;
  archive(rows, point, foot, distance, note);
}

template <class Archive>
void pack_fields(Archive& archive, FitReport& report) {
  auto& [parameters, errors, max_error, rms_error, converged, rho, degrees_of_freedom, notes,
         found_corners, system, tangents, rounds, stray, swing, spacing, rho_range, is_held] =
      report;
  archive(parameters, errors, max_error, rms_error, converged, rho, degrees_of_freedom, notes,
          found_corners, system, tangents, rounds, stray, swing, spacing, rho_range, is_held);
}

namespace {

FitResult fit_reporting_progress(const FitDefinition& fit) {
  Fitter fitter(fit);
  for (;;) {
    // A method of one step has nothing to tell, but that it has begun.
    report_progress(0.1 + 0.9 * fitter.progress());
    if (std::optional<FitResult> result = fitter.step()) return std::move(*result);
  }
}

}  // namespace

bool suits_background(const FitDefinition& fit) {
  constexpr size_t least_rows = 50'000;
  return background() && fit.data.size() >= least_rows;
}

void BackgroundFit::pack(Packer& request) { request(JobKind::fit, fit_); }

void BackgroundFit::unpack(Unpacker& reply) {
  reply(problem_);
  if (problem_.empty()) reply(curve_, report_);
}

FitResult BackgroundFit::take_result() {
  if (stage() == Stage::failed)
    throw Error(Fault::too_large, tr("there is not enough memory to fit {} rows by this method; "
                                     "close other tabs, or choose another method",
                                     fit_.data.size()));
  if (!problem_.empty()) throw Error(Fault::conflict, problem_);
  return {Curve(std::move(curve_)), std::move(report_)};
}

void serve_fit(Unpacker& request, const Reply& reply) {
  FitDefinition fit;
  request(fit);
  request.lists().finish();
  Packer answer;
  try {
    const FitResult result = fit_reporting_progress(fit);
    fit = {};
    const CurveDefinition curve = result.curve.definition();
    answer(std::string(), curve, result.report);
    reply(answer.parts());
  } catch (const Error& error) {
    answer(std::string(error.what()));
    reply(answer.parts());
  }
}

}  // namespace batten
