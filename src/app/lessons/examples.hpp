#pragma once

#include <string>
#include <vector>

#include "app/lessons/catalogue.hpp"
#include "scene/view_state.hpp"

namespace batten {

/// The example on the first screen.
inline constexpr std::string_view first_example = "cubic-b-spline";

/// The scenes in examples/, in the gallery's order.
std::vector<CatalogueEntry> example_catalogue();

/// Throws `Error` if there is none of that name.
Document read_example(std::string_view name);

/// Whether it is one of those, just as it opens.
bool is_untouched_example(const Scene& scene);

/// What the Add menu offers, by title.
std::vector<std::string> starter_titles();

/// A new item, sized and placed to sit in view of `camera`.
Item starter_item(const std::string& title, const Camera& camera);

/// The surfaces that the Add menu offers ready made.
const std::vector<Item>& surface_starters();

/// The first item of an example, for the Add menu to offer ready made.
Item example_item(std::string_view name);

}  // namespace batten
