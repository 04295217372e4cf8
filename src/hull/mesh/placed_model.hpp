#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string_view>

namespace batten {

class HullModel;

/// A direction in a model's own coordinates.
enum class Way { plus_x, minus_x, plus_y, minus_y, plus_z, minus_z };
inline constexpr std::array<std::string_view, 6> way_keys{"+x", "-x", "+y", "-y", "+z", "-z"};

inline int axis_of(Way way) { return static_cast<int>(way) / 2; }
inline Way way_along(int axis) { return static_cast<Way>(2 * axis); }
inline Way opposite(Way way) { return static_cast<Way>(static_cast<unsigned>(way) ^ 1U); }
inline std::string_view key_of(Way way) { return way_keys[static_cast<size_t>(way)]; }

/// How a model's coordinates become the ship's.
struct Placing {
  /// Metres to the model's unit.
  double scale = 1;
  Way bow = Way::plus_x;
  Way up = Way::plus_z;
  /// Whether the base line is at the lowest point, and not at the model's zero.
  bool base_is_lowest = false;
  /// The model's coordinate across the ship at the centre plane. By default it is found.
  std::optional<double> centre_plane;

  bool operator==(const Placing&) const = default;
};

/// Surfaces or a mesh that give a hull its form. Copies share the model, and compare at once.
struct PlacedModel {
  std::shared_ptr<const HullModel> model;
  Placing placing;

  bool operator==(const PlacedModel& other) const;
};

}  // namespace batten
