#include <fmt/format.h>

#include <iostream>

#include "cli/commands.hpp"
#include "fit/construct/construction_parts.hpp"
#include "scene/file/scene_file.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

/// Puts the profile first.
void order_sweep(std::vector<int>& order, const Scene& scene, Input input,
                 const std::string& path) {
  if (order.size() != 2) return;
  if (!path.empty()) {
    input.item = path;
    curve_of(input.find(scene));
    if (input.index_in(scene) == order[0]) std::swap(order[0], order[1]);
    return;
  }
  const auto is_named = [&](int k, const char* word) {
    return lower_case(scene.items[order[k]].name()).find(word) != std::string::npos;
  };
  const bool first_is_named = is_named(0, "path") || is_named(1, "profile");
  const bool second_is_named = is_named(1, "path") || is_named(0, "profile");
  if (first_is_named != second_is_named
          ? first_is_named
          : looks_like_path(*scene.items[order[0]].curve(), *scene.items[order[1]].curve()))
    std::swap(order[0], order[1]);
  std::cerr << fmt::format("batten: {} is taken as the path; --path picks the other.\n",
                           in_quotes(scene.label(order[1])));
}

}  // namespace

void run_make(const Input& input, const MakeOptions& options, std::ostream& out) {
  const auto method = choice_argument<Making>(making_keys, options.method);
  if (!options.path.empty() && method != Making::sweep) throw WrongCall("--path is for a sweep");
  if (!input.item.empty()) throw WrongCall("make takes all the scene’s curves, and so no --item");
  Scene scene = input.read();
  std::vector<int> order = curve_indices(scene);
  if (method == Making::sweep) order_sweep(order, scene, input, options.path);

  std::vector<Curve> curves;
  std::vector<CurveDefinition> definitions;
  for (const int index : order) {
    const Curve& curve = *scene.items[index].curve();
    if ((method == Making::ruled || method == Making::loft) && !curves.empty() &&
        untwisted(curve, curves.back()))
      print_warning(input.path, {fmt::format("{} runs the other way from the curve before it, or "
                                             "starts elsewhere, so the surface twists.",
                                             in_quotes(scene.label(index)))});
    curves.push_back(curve);
    definitions.push_back(curve.definition());
  }
  SurfaceDefinition surface = made_surface(method, curves);
  scene.insert(count_of(scene.items),
               {{making_titles[static_cast<size_t>(method)],
                 options.live ? Recipe(ConstructionDefinition::of(method, definitions))
                              : Recipe(std::move(surface))}});
  out << write_scene_to_keep({scene, {.selected = count_of(scene.items) - 1}});
}

}  // namespace batten
