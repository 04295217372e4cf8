#pragma once

#include <string>

#include "hull/afloat/gz_curve.hpp"
#include "spline/messages.hpp"

namespace batten {

enum class Verdict { upright, lists, lolls, capsizes, upends, sinks };

/// One of the general criteria of the IMO's 2008 Intact Stability Code, part A, 2.2.
struct Criterion {
  enum class Kind { area, lever, angle, gm };

  Kind kind;
  /// In JSON.
  const char* key;
  const char* title;
  const char* unit;
  /// The heels that it looks at, towards the side that she is judged on.
  Interval heels;
  double value;
  double least;

  bool passes() const { return value >= least; }
};

/// What a GZ curve says. She is judged on the side that G is on. Angles are in degrees towards that
/// side, and levers are positive if they right her from it.
struct Stability {
  Verdict verdict = Verdict::sinks;
  /// 1 for starboard and −1 for port: a heel is `side` times an angle.
  int side = 1;
  /// Upright, less the free surface's effect.
  double gm = 0;
  /// Where she comes to rest: 0, or her angle of list or of loll, or where she lies capsized.
  double rest = 0;
  /// The greatest lever between `rest` and `vanishing`, or if she capsizes up to 90°.
  double greatest_gz = 0;
  double greatest_at = 0;
  /// The angle of vanishing stability; 180 if she rights herself from any. Unset if she capsizes.
  std::optional<double> vanishing;
  /// Where the deck edge first goes under.
  std::optional<double> deck_edge;
  /// The first angle at which no trim balances her.
  std::optional<double> upends_at;
  /// Empty if she sinks.
  std::vector<Criterion> criteria;

  double range() const { return vanishing ? *vanishing - rest : 0; }
};

/// The curve is whole, or she sinks. It makes no cuts, so it may be called in every frame.
Stability stability_of(const GzCurve& curve);

/// As in JSON.
const char* verdict_key(Verdict verdict);
/// A sentence or two, with the figures.
std::string verdict_text(const Stability& stability, const LoadCondition& condition);
/// That she sinks, with the most that the hull can carry.
std::string sinking_text(const Plating& plating, const LoadCondition& condition);

inline constexpr const char* criteria_caveat = tr_later(
    "The criteria are shown for study. The hull is closed at its deck, and openings are not "
    "modelled.");

}  // namespace batten
