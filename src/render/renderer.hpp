#pragma once

#include <array>

#include "draw/drawing.hpp"
#include "render/program.hpp"

namespace batten {

/// The surface being drawn on.
struct Screen {
  /// In device pixels.
  int width = 1;
  int height = 1;
  /// Device pixels to a CSS pixel.
  double ratio = 1;

  Rect frame() const { return {0, 0, width / ratio, height / ratio}; }
  /// Fills it with `colour`, and sets up blending for colours that are multiplied by their alpha.
  void begin_frame(Colour colour) const;
  void clip_to(const Rect& clip) const;
};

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
  void flush();

  Program stroke_program_{"stroke", 3, 1};
  Program fill_program_{"fill", 2, 1};
  Program marker_program_{"marker", 2, 2};
  std::vector<Segment> segments_;
  std::vector<Triangle> triangles_;
  std::vector<Stamp> stamps_;
  Screen screen_;
  /// Shapes are cut to this in doubles, since floats could not place a line whose ends are far off.
  Rect bounds_;
};

}  // namespace batten
