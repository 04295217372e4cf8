#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "scene/scene.hpp"

namespace batten {

enum class Algorithm { de_boor, de_casteljau };

struct AlgorithmName {
  Algorithm algorithm;
  std::string_view key;  ///< In files and on the command line.
  std::string_view title;
};

inline constexpr std::array algorithm_names{
    AlgorithmName{Algorithm::de_boor, "de-boor", "de Boor’s algorithm"},
    AlgorithmName{Algorithm::de_casteljau, "de-casteljau", "de Casteljau’s algorithm"},
};

constexpr const AlgorithmName& name_of(Algorithm algorithm) {
  return algorithm_names[static_cast<size_t>(algorithm)];
}

/// Throws `Error`, listing the keys, if there is none such.
Algorithm algorithm_named(std::string_view key);

/// An orthographic camera. It names the part of the model to show, not a zoom factor, so that a
/// link is well framed in a window of any size.
struct Camera {
  Point centre = Point::Zero();
  double width = 10;
  double height = 10;
  /// Degrees about z, then degrees away from looking straight down it.
  double turn = 0;
  double tilt = 0;

  bool operator==(const Camera&) const = default;
};

struct Shown {
  bool polygon = true;
  bool span_hull = true;
  bool construction = true;
  bool weights = true;
  bool labels = true;

  bool operator==(const Shown&) const = default;
};

struct ShownName {
  bool Shown::*flag;
  std::string_view key;
  const char* title;
};

inline constexpr std::array shown_names{
    ShownName{&Shown::polygon, "polygon", "Control polygon"},
    ShownName{&Shown::span_hull, "span_hull", "Convex hull of the span"},
    ShownName{&Shown::construction, "construction", "Construction"},
    ShownName{&Shown::weights, "weights", "Weight handles"},
    ShownName{&Shown::labels, "labels", "Labels"},
};

/// How a scene is being looked at. Saved and shared with it, but left alone by undo.
struct ViewState {
  int selected = 0;
  /// Unset until the editor chooses one.
  std::optional<double> u;
  std::optional<Algorithm> algorithm;
  int step = 0;
  std::optional<Camera> camera;
  Shown show;

  bool operator==(const ViewState&) const = default;
};

/// What a scene file, a share link and an autosave all hold.
struct Document {
  Scene scene;
  ViewState view;

  bool operator==(const Document&) const = default;
};

}  // namespace batten
