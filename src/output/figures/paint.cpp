// A figure as pixels, drawn without a GPU so that the command gives the same picture as the app.

#include <utility>

#include "batten/detail/point_helpers.hpp"
#include "output/figures/figure.hpp"
#include "output/figures/typeface.hpp"

namespace batten {
namespace {

/// The distance to a marker's edge, negative inside. `at` is from its centre, y up, with x
/// positive.
double edge_distance(Shape shape, double radius, const Pixel& at) {
  if (shape == Shape::round) return at.norm() - radius;
  if (shape == Shape::square) return at.cwiseAbs().maxCoeff() - radius;
  if (shape == Shape::diamond) return (at.cwiseAbs().sum() - radius) / std::sqrt(2);
  return std::max((2 * at.x() + at.y() - radius) / std::sqrt(5), -at.y() - radius);
}

/// Paints flat drawings on an opaque image, as the shaders would.
class Painter {
 public:
  explicit Painter(const Figure& figure)
      : image_(figure.frame, figure.ratio, figure.background),
        coverage_(static_cast<size_t>(image_.width()) * image_.height()) {}

  Image& image() { return image_; }

  void paint(const FlatDrawing& pane) {
    const Drawing& drawing = pane.drawing;
    clip_ = Rect::spanning(image_.own(drawing.frame.corners()[0]),
                           image_.own(drawing.frame.corners()[2]));
    pane.for_each_shape([this](const auto& shape) { this->paint(shape); });
    for (const Label& label : drawing.labels) {
      const double before = static_cast<int>(label.align) * text_width(label.text, label.style) / 2;
      rasterise_text(label.text, label.style,
                     image_.own(label.at + Pixel(-before, baseline_drop(label.style))),
                     image_.ratio(),
                     [&](int x, int y, double coverage) { blend(x, y, label.colour, coverage); });
    }
  }

 private:
  static double unit_clamp(double value) { return std::clamp(value, 0.0, 1.0); }

  bool is_in_clip(int x, int y) const {
    return image_.contains(x, y) && x + 0.5 >= clip_.left && x + 0.5 <= clip_.right &&
           y + 0.5 >= clip_.top && y + 0.5 <= clip_.bottom;
  }

  void blend(int x, int y, Colour colour, double coverage) {
    if (coverage > 0 && is_in_clip(x, y))
      image_.at(x, y) = blended(image_.at(x, y), colour, coverage);
  }

  /// Most of a fill lies on one colour, so that is blended only when it changes.
  void fill_row(int y, double from, double to, Colour colour) {
    Colour under;
    Colour result;
    for (int x = static_cast<int>(std::ceil(from - 0.5)); x + 0.5 < to; ++x) {
      if (!is_in_clip(x, y)) continue;
      Colour& pixel = image_.at(x, y);
      if (pixel != under) result = blended(pixel, colour, 1);
      under = pixel;
      pixel = result;
    }
  }

  static Colour blended(Colour pixel, Colour colour, double coverage) {
    const auto over = [&](uint8_t under, uint8_t top) {
      return static_cast<uint8_t>(
          std::lround(mix<double>(under, top, coverage * colour.alpha / 255)));
    };
    return {over(pixel.red, colour.red), over(pixel.green, colour.green),
            over(pixel.blue, colour.blue), 255};
  }

  void paint(const Image& solids) {
    image_.for_each_in(clip_, [&](int x, int y, const Pixel& centre) {
      const Eigen::Vector2i own = (centre - Pixel(clip_.left, clip_.top)).cast<int>();
      if (solids.contains(own.x(), own.y())) blend(x, y, solids.at(own.x(), own.y()), 1);
    });
  }

  /// The whole line is covered first and blended once, so that its joints are no darker.
  void paint(const Stroke& stroke) {
    const double reach = stroke.pen.width * image_.ratio() / 2 + 0.5;
    const double period = stroke.pen.dash * image_.ratio();
    std::vector<int> touched;
    double travelled = 0;
    for (size_t i = 1; i < stroke.points.size(); ++i) {
      const Pixel from = image_.own(stroke.points[i - 1]);
      const Pixel to = image_.own(stroke.points[i]);
      const double length = (to - from).norm();
      const auto cover = [&](int x, int y, const Pixel& centre) {
        const double ratio = nearest_ratio(from, to, centre);
        double coverage = unit_clamp(reach - (centre - mix(from, to, ratio)).norm());
        if (period > 0)
          coverage *=
              unit_clamp(0.275 * period + 0.5 -
                         std::abs(std::fmod(travelled + ratio * length, period) - period / 2));
        uint8_t& kept = coverage_[y * image_.width() + x];
        if (kept == 0 && coverage * 255 >= 1) touched.push_back(y * image_.width() + x);
        kept = std::max(kept, static_cast<uint8_t>(coverage * 255));
      };
      const int pieces = 1 + static_cast<int>(length / 12);
      for (int k = 0; k < pieces; ++k)
        image_.for_each_in(
            Rect::spanning(mix(from, to, 1.0 * k / pieces), mix(from, to, (k + 1.0) / pieces))
                .grown(reach),
            cover);
      travelled += length;
    }
    for (const int index : touched)
      blend(index % image_.width(), index / image_.width(), stroke.pen.colour,
            std::exchange(coverage_[index], 0) / 255.0);
  }

  void paint(const Fill& fill) {
    std::vector<Pixel> corners(fill.corners.size());
    std::transform(fill.corners.begin(), fill.corners.end(), corners.begin(),
                   [&](const Pixel& corner) { return image_.own(corner); });
    Rect box = Rect::spanning(corners[0], corners[0]);
    for (const Pixel& corner : corners) box = box.including(corner);
    std::vector<double> crossings;
    image_.for_each_in({0, box.top, 0, box.bottom}, [&](int, int y, const Pixel& row) {
      crossings.clear();
      for (size_t k = 0; k < corners.size(); ++k) {
        const Pixel& a = corners[k];
        const Pixel& b = corners[(k + 1) % corners.size()];
        if ((a.y() > row.y()) != (b.y() > row.y()))
          crossings.push_back(mix(a.x(), b.x(), (row.y() - a.y()) / (b.y() - a.y())));
      }
      std::sort(crossings.begin(), crossings.end());
      for (size_t k = 0; k + 1 < crossings.size(); k += 2)
        fill_row(y, crossings[k], crossings[k + 1], fill.colour);
    });
  }

  void paint(const Marker& marker) {
    const MarkerStyle& style = marker.style;
    const Pixel middle = image_.own(marker.centre);
    image_.for_each_in(
        Rect::around(middle,
                     image_.ratio() * Pixel(style.radius + style.stretch + 1, style.radius + 1)),
        [&](int x, int y, const Pixel& centre) {
          const Pixel offset = (centre - middle) / image_.ratio();
          const double distance =
              image_.ratio() *
              edge_distance(style.shape, style.radius,
                            {std::max(std::abs(offset.x()) - style.stretch, 0.0), -offset.y()});
          const double inner = unit_clamp(0.5 - distance - image_.ratio() * style.outline_width);
          blend(x, y, style.outline, unit_clamp(0.5 - distance) - inner);
          blend(x, y, style.fill, inner);
        });
  }

  Image image_;
  std::vector<uint8_t> coverage_;
  Rect clip_;
};

}  // namespace

Image paint_figure(const Figure& figure) {
  Painter painter(figure);
  for (const FlatDrawing& pane : figure.panes) painter.paint(pane);
  return std::move(painter.image());
}

}  // namespace batten
