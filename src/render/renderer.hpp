#pragma once

#include <array>

#include "draw/drawing.hpp"
#include "render/backdrop_renderer.hpp"
#include "render/program.hpp"
#include "render/solid_renderer.hpp"
#include "render/wire_renderer.hpp"

namespace batten {

/// Draws a drawing's shapes with OpenGL ES 3 or WebGL 2. Labels are left to the interface's fonts.
class Renderer {
 public:
  /// The screen is already clipped to `clip`. Leaves its own program and arrays bound.
  void draw(const Drawing& drawing, const Rect& clip, const Screen& screen);

 private:
  using Vector = std::array<float, 4>;
  // Laid out as the shaders' attributes.
  struct Segment {
    Vector ends;
    Vector cuts;
    Vector pen;
    Vector depths;
    Colour colour;
  };
  struct Triangle {
    Vector first_two_corners;
    Vector last_corner;
    Colour colour;
  };
  struct Stamp {
    Vector centre;
    Vector form;
    Colour fill;
    Colour outline;
  };

  /// Two places in GL's device pixels, y up.
  Vector on_device(const Pixel& first, const Pixel& second = Pixel::Zero()) const;
  void add(const Stroke& stroke);
  void add(const Fill& fill);
  void add(const Marker& marker);
  void add(const Solid& solid);
  void add(const Wires& wires);
  void add(const Backdrop& backdrop);
  void flush();

  Program stroke_program_{"stroke", 4, 1};
  Program fill_program_{"fill", 2, 1};
  Program marker_program_{"marker", 2, 2};
  SolidRenderer solids_;
  // Made when first needed, so that the first frame does not wait for their shaders.
  std::optional<WireRenderer> wires_;
  std::optional<BackdropRenderer> backdrops_;
  DepthRange depths_;
  /// Whether anything waiting to be drawn shows through a solid.
  bool shows_behind_ = false;
  std::vector<Segment> segments_;
  std::vector<Triangle> triangles_;
  std::vector<Stamp> stamps_;
  Screen screen_;
  /// Shapes are cut to this in doubles, since floats could not place a line whose ends are far off.
  Rect bounds_;
};

}  // namespace batten
