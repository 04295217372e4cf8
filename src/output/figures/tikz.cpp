// A figure as TikZ.

#include <fmt/format.h>

#include <set>

#include "batten/error.hpp"
#include "output/figures/figure.hpp"
#include "output/figures/outlines.hpp"
#include "output/figures/typeface.hpp"
#include "output/latex/typesetter.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

/// To a CSS pixel. The usual figure is then 16 cm wide.
constexpr double tex_points = 0.5;
/// TeX holds a whole picture in a memory of a fixed size. This fills about half of
/// pdfTeX's. A point costs 1.
constexpr size_t most_tikz_cost = 40'000;
constexpr size_t cost_of_path = 10;
/// The time that TikZ takes over a path grows as the square of its length.
constexpr size_t most_points_in_path = 200;

constexpr std::string_view tikz_opening =
    R"(% A figure from Batten. \input it in a document that has \usepackage{{tikz}},
% inside \resizebox{{\linewidth}}{{!}}{{...}} to fit the page, or run pdflatex on this file alone.
\ifdefined\tikzpicture\else
  \documentclass{{article}}
  \usepackage[papersize={{{}pt,{}pt}},margin=1pt]{{geometry}}
  \usepackage{{tikz}}
  \pagestyle{{empty}}\setlength\parindent{{0pt}}
  \def\battenalone{{\end{{document}}}}
  \begin{{document}}
\fi
\begin{{tikzpicture}}[x={}pt,y=-{}pt,line cap=round,line join=round,
  every node/.style={{inner sep=0pt,font=\fontsize{{10}}{{12}}\selectfont}}]
\providecommand\text{{\mbox}}
)";

std::string tikz_number(double value) {
  return fmt::format("{}", std::round(100 * value) / 100 + 0.0);
}

std::string tikz_length(double pixels) { return tikz_number(tex_points * pixels) + "pt"; }

std::string tikz_place(const Pixel& at) {
  return "(" + tikz_number(at.x()) + "," + tikz_number(at.y()) + ")";
}

std::string tikz_box(const Rect& box) {
  return tikz_place({box.left, box.top}) + " rectangle " + tikz_place({box.right, box.bottom});
}

Colour mean_colour(const Image& image) {
  Eigen::Vector4d sum = Eigen::Vector4d::Zero();
  for (int y = 0; y < image.height(); ++y) {
    for (int x = 0; x < image.width(); ++x) {
      if (const Colour colour = image.at(x, y); colour.alpha > 0)
        sum += Eigen::Vector4d(colour.red, colour.green, colour.blue, 1);
    }
  }
  const Eigen::Matrix<uint8_t, 4, 1> mean = (sum / std::max(sum[3], 1.0)).cast<uint8_t>();
  return {mean[0], mean[1], mean[2], 255};
}

class TikzWriter {
 public:
  explicit TikzWriter(const Figure& figure) : frame_(figure.frame) {
    body_ = "\\useasboundingbox " + tikz_box(frame_) + ";\n";
    // White is left to the paper.
    if (figure.background != Colour::hex(0xFFFFFF))
      add_path(paint("fill", figure.background), tikz_box(frame_));
    for (const FlatDrawing& pane : figure.panes) add_pane(pane);
  }

  Exported finish() const {
    Exported exported{
        fmt::format(tikz_opening, tikz_number(tex_points * frame_.width() + 3),
                    tikz_number(tex_points * frame_.height() + 3), tex_points, tex_points),
        typesetter_.notes()};
    exported.bytes += typesetter_.definitions();
    for (const std::string& hex : colours_)
      exported.bytes += fmt::format("\\definecolor{{c{0}}}{{HTML}}{{{0}}}\n", hex);
    exported.bytes += body_ + "\\end{tikzpicture}%\n\\csname battenalone\\endcsname\n";
    if (has_solids_)
      exported.notes.emplace_back(
          tr("In TikZ, surfaces are one flat tint, with no shading, stripes or knot lines; SVG and "
             "PNG keep those."));
    return exported;
  }

 private:
  void add_pane(const FlatDrawing& pane) {
    const Drawing& drawing = pane.drawing;
    // What is far outside would also be too large a dimension for TeX.
    reach_ = drawing.frame.grown(200);
    body_ += "\\begin{scope}\n\\clip " + tikz_box(drawing.frame) + ";\n";
    pane.for_each_shape([this](const auto& shape) { this->add(shape); });
    for (const Label& label : drawing.labels) add(label);
    body_ += "\\end{scope}\n";
  }

  /// `role` is "fill", "draw" or "text".
  std::string paint(std::string_view role, Colour colour) {
    const std::string hex =
        fmt::format("{:02X}{:02X}{:02X}", colour.red, colour.green, colour.blue);
    colours_.insert(hex);
    const std::string opacity =
        colour.alpha == 255 ? "" : fmt::format(",{} opacity={:.3f}", role, colour.alpha / 255.0);
    return fmt::format("{}=c{}{}", role, hex, opacity);
  }

  void spend(size_t cost) {
    cost_ += cost;
    if (cost_ > most_tikz_cost)
      throw Error(Fault::too_large,
                  tr("the figure has more lines and points than TeX’s memory holds; show less of "
                     "the scene, or export it as SVG or PNG"));
  }

  void add_path(const std::string& options, const std::string& path) {
    spend(cost_of_path);
    body_ += "\\path[" + options + "] " + path + ";\n";
  }

  std::string line_through(std::span<const Pixel> points) {
    spend(points.size());
    std::string path;
    for (size_t i = 0; i < points.size(); ++i)
      path += (i == 0 ? "" : i % 6 == 0 ? "\n  --" : "--") + tikz_place(points[i]);
    return path;
  }

  void add(const Image& solids) {
    std::string path;
    for (const std::vector<Pixel>& outline : outlines_of(solids)) {
      if (outline.size() > 2) path += "\n  " + line_through(outline) + "--cycle";
    }
    if (path.empty()) return;
    has_solids_ = true;
    add_path(paint("fill", mean_colour(solids)) + ",even odd rule", path);
  }

  void add(const Stroke& stroke) {
    const Pen& pen = stroke.pen;
    std::string options = paint("draw", pen.colour) + ",line width=" + tikz_length(pen.width);
    if (pen.dash > 0)
      options += fmt::format(",line cap=butt,dash pattern=on {} off {}",
                             tikz_length(0.55 * pen.dash), tikz_length(0.45 * pen.dash));
    const std::vector<Pixel> points = thinned(stroke.points, 0.08);
    for (size_t first = 0; first + 1 < points.size(); first += most_points_in_path) {
      const size_t count = std::min(most_points_in_path + 1, points.size() - first);
      add_path(options, line_through(std::span(points).subspan(first, count)));
    }
  }

  void add(const Fill& fill) {
    add_path(paint("fill", fill.colour), line_through(thinned(fill.corners, 0.08)) + "--cycle");
  }

  void add(const Marker& marker) {
    const MarkerStyle& style = marker.style;
    if (!reach_.contains(marker.centre)) return;
    std::string options = style.fill.alpha > 0 ? paint("fill", style.fill) : "fill=none";
    if (style.outline_width > 0)
      options +=
          "," + paint("draw", style.outline) + ",line width=" + tikz_length(style.outline_width);
    // An outline lies inside the radius, and TikZ centres it on the edge.
    const double radius = std::max(style.radius - style.outline_width / 2, 0.0);
    const std::string box = tikz_box(Rect::around(marker.centre, {radius + style.stretch, radius}));
    if (style.shape == Shape::square) {
      add_path(options, box);
    } else if (style.shape != Shape::round) {
      add_path(options, line_through(corners_of(marker, radius)) + "--cycle");
    } else if (style.stretch > 0) {
      add_path(options + ",rounded corners=" + tikz_length(radius), box);
    } else {
      add_path(options, tikz_place(marker.centre) + " circle[radius=" + tikz_length(radius) + "]");
    }
  }

  void add(Label label) {
    if (!reach_.contains(label.at) || trimmed(label.text).empty()) return;
    spend(2 * cost_of_path);
    const bool is_bold = label.style == TextStyle::bold || label.style == TextStyle::small_bold;
    // A sign between the terms of a row goes in the middle of its room, since TeX's widths differ.
    if (label.align == Align::left && label.text.starts_with(' ')) {
      label.at.x() += text_width(label.text, label.style) / 2;
      label.align = Align::centre;
    }
    // Every TeX has its fonts at 10 pt, so they are scaled from that; its bold runs wide. Outside a
    // box of its own, \boldmath leaves tokens after the node that end TikZ's path.
    body_ += fmt::format("\\node[{},anchor=base{},scale={}] at {} {{\\mbox{{{}{}}}}};\n",
                         paint("text", label.colour),
                         std::array{" west", "", " east"}[static_cast<size_t>(label.align)],
                         tikz_number(tex_points * font_size(label.style) * (is_bold ? 0.092 : 0.1)),
                         tikz_place(label.at + Pixel(0, baseline_drop(label.style))),
                         is_bold ? "\\bfseries\\boldmath " : "", typesetter_.prose(label.text));
  }

  Rect frame_;
  Rect reach_;
  std::string body_;
  std::set<std::string> colours_;
  Typesetter typesetter_;
  size_t cost_ = 0;
  bool has_solids_ = false;
};

}  // namespace

Exported write_tikz(const Figure& figure) { return TikzWriter(figure).finish(); }

}  // namespace batten
