#pragma once

#include <initializer_list>
#include <string>
#include <vector>

#include "draw/label_layout.hpp"

namespace batten {

// What the parts of the Stability view share. Each part is a drawing of its own, and they are then
// joined, so each must keep within its frame.

inline constexpr double part_title_height = 22;

inline Colour metacentre_ink(const Theme& theme) { return theme.level(4); }
/// Of a criterion, and of a lever that rights her or does not.
inline Colour verdict_ink(const Theme& theme, bool is_good) {
  return is_good ? theme.point_ink(2) : theme.danger;
}

/// With every decimal of `resolution`, so that it does not change its width in a drag.
std::string fixed_text_to(double value, double resolution);
/// "12.5°"
std::string angle_text(double degrees);

/// The first that is no wider than `width`, or else nothing.
std::string first_that_fits(std::initializer_list<std::string> texts, TextStyle style, double width,
                            const Look& look);
/// At the top left of the frame.
void add_part_title(Drawing& part, std::initializer_list<std::string> titles, const Look& look);
/// In place of a plot whose numbers are still being found.
void add_wait_notice(Drawing& part, const Look& look);
/// Adds it unless it would leave the frame or touch another, and says whether it did.
bool add_if_free(Drawing& part, const Label& label, const Look& look);
/// Broken at spaces, from the top of `room` down. Returns the height that it took.
double add_paragraph(Drawing& part, const Label& text, const Rect& room, const Look& look);

/// What there is of the line inside the frame.
void stroke_inside(Drawing& part, const std::vector<Pixel>& points, const Pen& pen);
void draw_arrow(Drawing& part, const Pixel& from, const Pixel& tip, const Pen& pen);

}  // namespace batten
