#pragma once

#include "batten/detail/fit_methods.hpp"
#include "batten/surface_fit.hpp"
#include "spline/messages.hpp"

namespace batten {

struct SurfaceMethodName {
  SurfaceMethod method;
  std::string_view key;
  const char* title;
  Aim aim;
  unsigned options;

  bool takes(unsigned bit) const { return (options & bit) != 0; }
};

// clang-format off
inline constexpr std::array surface_method_names{
    SurfaceMethodName{SurfaceMethod::global, "global", tr_later("Global interpolation"), Aim::through, option::degree},
    SurfaceMethodName{SurfaceMethod::local_bicubic, "local-bicubic", tr_later("Local bicubic"), Aim::through, 0},
    SurfaceMethodName{SurfaceMethod::least_squares, "least-squares", tr_later("Least squares"), Aim::near, option::degree | option::count | option::hold},
    SurfaceMethodName{SurfaceMethod::tolerance_insert, "tolerance-insert", tr_later("By inserting knots"), Aim::within, option::degree | option::tolerance},
    SurfaceMethodName{SurfaceMethod::tolerance_remove, "tolerance-remove", tr_later("By removing knots"), Aim::within, option::degree | option::tolerance},
};
// clang-format on

constexpr const SurfaceMethodName& name_of(SurfaceMethod method) {
  return surface_method_names[static_cast<size_t>(method)];
}

}  // namespace batten
