#include "draw/mask_picture.hpp"

namespace batten {

Diagram draw_mask(const MaskPicture& picture, const Rect& frame, const Highlight& highlight,
                  const Look& look) {
  constexpr size_t most_named_nodes = 25;
  Drawing drawing{frame};
  if (picture.nodes.empty()) return {drawing, {}};
  const Theme& theme = look.theme;
  Rect extent = Rect::spanning(picture.nodes[0].at, picture.nodes[0].at);
  double widest = 0;
  size_t named_count = 0;
  for (const MaskPicture::Node& node : picture.nodes) {
    extent = extent.including(node.at);
    widest = std::max(widest, look.text_width(node.share, TextStyle::small_bold));
    named_count += node.share.empty() ? 0 : 1;
  }
  const double height = std::min(frame.height(), 230.0);
  const double scale =
      std::max(std::min((frame.width() - widest - 24) / std::max(extent.width(), 1.0),
                        (height - 32) / std::max(extent.height(), 1.0)),
               1.0);
  const Pixel centre(frame.centre().x(), frame.top + 16 + scale * extent.height() / 2);
  const auto place = [&](const Pixel& at) -> Pixel {
    return centre + scale * (at - extent.centre()).cwiseProduct(Pixel(1, -1));
  };

  for (const std::vector<int>& line : picture.lines) {
    std::vector<Pixel> points(line.size());
    for (size_t k = 0; k < line.size(); ++k) points[k] = place(picture.nodes[line[k]].at);
    drawing.stroke(std::move(points), {theme.faint, 1.4});
  }
  if (picture.result)
    drawing.marker(place(*picture.result),
                   {Shape::round, 7, picture.result_ink.marker_colour(theme), theme.panel, 1.5});
  for (const MaskPicture::Node& node : picture.nodes) {
    const Colour colour = node.ink.marker_colour(theme);
    if (node.share.empty() || named_count > most_named_nodes) {
      drawing.marker(place(node.at),
                     {.radius = 3, .fill = node.share.empty() ? theme.faint : colour});
      continue;
    }
    const bool is_lit = node.ink.kind == Ink::Kind::point && highlight.point == node.ink.index;
    const double half = look.text_width(node.share, TextStyle::small_bold) / 2;
    drawing.marker(place(node.at), {Shape::round, 11.5, theme.control, colour, is_lit ? 3 : 1.6,
                                    std::max(half - 5, 0.0)});
    drawing.labels.push_back(
        {node.share, place(node.at), node.ink.text_colour(theme), TextStyle::small_bold});
  }
  return {std::move(drawing), {}};
}

}  // namespace batten
