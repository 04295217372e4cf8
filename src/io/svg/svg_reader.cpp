#include "io/svg/svg_reader.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <initializer_list>
#include <optional>
#include <string>
#include <utility>

#include "batten/error.hpp"
#include "io/cad/cad_import.hpp"
#include "io/svg/svg_document.hpp"
#include "io/svg/svg_shapes.hpp"
#include "io/svg/svg_space.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

constexpr int most_svg_nesting = 200;
constexpr double millimetres_in_inch = 25.4;

bool is_svg_name_among(std::string_view name, std::initializer_list<std::string_view> names) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

/// What an element takes from those round it.
struct SvgSetting {
  Placement placement = svg_scaling(1, -1);
  /// A browser's size for a picture that gives none.
  SvgSize viewport{300, 150};
  /// Of the nearest group that has one.
  std::string name;
  bool is_visible = true;
  int nesting = 0;
  int use_depth = 0;
};

class SvgReader {
 public:
  explicit SvgReader(std::string_view text) : document_(text) {}

  Opened read() {
    if (document_.style_sheet().has_unread_rules())
      import_.note(
          tr("Style rules with complex selectors, which may hide or move shapes, were skipped."));
    try {
      read_children(document_.top(), {});
    } catch (const Error& error) {
      throw error.within(
          tr("the {} at line {}", shortened(current_.name(), 40), document_.line_of(current_)));
    }
    if (import_.is_empty() && has_definitions_) import_.skip(tr("set of unused definitions"));
    return import_.finish(metres_in_unit_, tr("it has no shapes"));
  }

 private:
  /// Counts the work of looking at a node, which a `use` can have done many times.
  std::string_view look_at(pugi::xml_node node, const SvgSetting& setting) {
    import_.visit(setting.use_depth);
    import_.count_bytes(std::strlen(node.name()));
    for (const pugi::xml_attribute one : node.attributes())
      import_.count_bytes(std::strlen(one.name()) + std::strlen(one.value()) + 4);
    return document_.name_of(node);
  }

  void read_children(pugi::xml_node parent, const SvgSetting& setting) {
    for (const pugi::xml_node child : parent) read_element(child, setting);
  }

  /// `use` is the element that refers to this one, if any.
  void read_element(pugi::xml_node element, const SvgSetting& outer, pugi::xml_node use = {}) {
    if (element.type() == pugi::node_element) current_ = element;
    const std::string_view name = look_at(element, outer);
    const bool is_shape = !svg_shape_title(name).empty();
    const bool is_viewport = name == "svg" || (name == "symbol" && use);
    if (!is_shape && !is_viewport && !is_svg_name_among(name, {"g", "a", "switch", "use"})) {
      if (is_svg_name_among(name, {"text", "flowRoot", "image", "foreignObject"}))
        import_.skip(std::string(name));
      has_definitions_ = has_definitions_ || name == "symbol" || name == "defs";
      return;
    }
    std::optional<SvgSetting> setting = setting_of(element, name, outer);
    if (!setting || (is_shape && !setting->is_visible))
      return import_.skip(tr("hidden {}", name == "g" ? tr("group") : name));
    if (is_shape) return read_shape(element, name, *setting);
    if (name == "use") return read_use(element, *setting);
    if (name == "switch") return read_switch(element, *setting);
    if (is_viewport && outer.nesting == 0) {
      enter_page(element, *setting);
    } else if (is_viewport) {
      enter_viewport(element, use, *setting);
    }
    read_children(element, *setting);
  }

  /// Nothing if the element is not displayed.
  std::optional<SvgSetting> setting_of(pugi::xml_node element, std::string_view name,
                                       SvgSetting setting) {
    if (++setting.nesting > most_svg_nesting)
      throw Error(Fault::too_large,
                  tr("its elements are nested more than {} deep", most_svg_nesting));
    const SvgStyle style = document_.style_sheet().style_of(name, element.attribute("id").value(),
                                                            element.attribute("class").value(),
                                                            element.attribute("style").value());
    const auto value_of = [&](SvgProperty property) {
      import_.count_bytes(style[property].size());
      const char* const attribute = svg_property_names[static_cast<size_t>(property)];
      return lower_case(style[property].empty() ? trimmed(element.attribute(attribute).value())
                                                : style[property]);
    };
    if (value_of(SvgProperty::display) == "none" && name != "symbol") return std::nullopt;
    const std::string visibility = value_of(SvgProperty::visibility);
    if (is_svg_name_among(visibility, {"visible", "hidden", "collapse"}))
      setting.is_visible = visibility == "visible";
    for (const SvgProperty property : {SvgProperty::clip_path, SvgProperty::mask}) {
      if (!is_svg_name_among(value_of(property), {"", "none"}))
        import_.note(tr("Clipping and masks were skipped, so shapes are whole."));
    }
    if (!value_of(SvgProperty::transform).empty()) {
      setting.placement = setting.placement.after(transform_of(element, style));
      if (!is_svg_name_among(value_of(SvgProperty::transform_origin), {"", "0 0", "0px 0px"}))
        import_.note(tr("A transform-origin was skipped, so some shapes may be out of place."));
    }
    if (std::string own = given_name(element, setting); !own.empty() && name != "svg")
      setting.name = std::move(own);
    return setting;
  }

  /// CSS has many more transforms than the attribute, so one that is not known is no fault.
  Placement transform_of(pugi::xml_node element, const SvgStyle& style) {
    try {
      if (!style[SvgProperty::transform].empty())
        return parse_svg_transform(style[SvgProperty::transform]);
    } catch (const Error&) {
      import_.note(tr("A transform in a style was skipped, so some shapes may be out of place."));
    }
    return parse_svg_transform(element.attribute("transform").value());
  }

  /// What a person chose comes before an id, which a program often did.
  std::string given_name(pugi::xml_node element, const SvgSetting& setting) {
    std::string_view name = trimmed(element.attribute("inkscape:label").value());
    for (const pugi::xml_node child : element) {
      if (!name.empty()) break;
      import_.visit(setting.use_depth);
      import_.count_bytes(std::strlen(child.name()));
      if (document_.name_of(child) != "title") continue;
      const std::string_view title = child.first_child().value();
      import_.count_bytes(title.size());
      name = trimmed(title);
    }
    // A character reference can give what is not UTF-8.
    std::string valid;
    for (const char32_t letter :
         code_points(shortened(name.empty() ? element.attribute("id").value() : name, 255)))
      valid += utf8_of(letter);
    return valid;
  }

  void read_shape(pugi::xml_node element, std::string_view name, const SvgSetting& setting) {
    const std::string title(setting.name.empty() ? svg_shape_title(name) : setting.name);
    for_each_svg_curve(name, {element, setting.viewport, import_}, [&](CurveDefinition curve) {
      import_.visit(setting.use_depth);
      import_.add_unless_point(title, std::move(curve), setting.placement, name);
    });
  }

  void read_use(pugi::xml_node use, SvgSetting setting) {
    const pugi::xml_node target = document_.target_of(use);
    if (!target) return import_.skip(tr("use of what is not in the file"));
    const Point shift = SvgLengths{use, setting.viewport, import_}.point("x", "y");
    setting.placement = setting.placement.after({.shift = shift});
    ++setting.use_depth;
    read_element(target, setting, use);
  }

  /// It shows its first child that asks for no extension and no language.
  void read_switch(pugi::xml_node element, const SvgSetting& setting) {
    for (const pugi::xml_node child : element) {
      const bool is_shown = !is_svg_name_among(look_at(child, setting), {"", "title", "desc"}) &&
                            !child.attribute("requiredExtensions") &&
                            !child.attribute("systemLanguage");
      if (is_shown) return read_element(child, setting);
    }
  }

  /// An inner `svg`, or a `symbol`, to which its `use` may give another size.
  void enter_viewport(pugi::xml_node element, pugi::xml_node use, SvgSetting& setting) {
    const SvgLengths own{element, setting.viewport, import_};
    const SvgLengths given{use, setting.viewport, import_};
    const SvgSize size(given.x("width").value_or(own.x("width").value_or(setting.viewport.x())),
                       given.y("height").value_or(own.y("height").value_or(setting.viewport.y())));
    setting.placement = setting.placement.after({.shift = own.point("x", "y")});
    setting.viewport = size;
    if (const auto box = parse_svg_view_box(element.attribute("viewBox").value())) {
      setting.placement = setting.placement.after(
          box->fitted_to(size, element.attribute("preserveAspectRatio").value()));
      setting.viewport = box->size;
    }
  }

  /// The outermost `svg`. A size in physical units gives the scene its unit. One in pixels means
  /// nothing off a screen, so the file's own numbers are kept, unless it stretches them.
  void enter_page(pugi::xml_node page, SvgSetting& setting) {
    const std::array lengths{page_length(page, "width"), page_length(page, "height")};
    const auto* const physical = std::find_if(lengths.begin(), lengths.end(), [](const auto& one) {
      return one && one->kind == SvgLength::Kind::physical;
    });
    const bool is_physical = physical != lengths.end();
    if (is_physical && !metres_in_unit_)
      metres_in_unit_ = (*physical)->in_inch == 1 ? 0.0254 : 0.001;
    const double unit_in_inch = metres_in_unit_ == 0.0254 ? 1 : millimetres_in_inch;
    const std::optional<SvgViewBox> box = parse_svg_view_box(page.attribute("viewBox").value());
    const std::string_view aspect = page.attribute("preserveAspectRatio").value();
    Placement fit;
    if (box) {
      setting.viewport = box->size;
      const auto side = [&](int axis) {
        if (lengths[axis]) return lengths[axis]->in(unit_in_inch);
        return lengths[1 - axis]->in(unit_in_inch)*box->size[axis] / box->size[1 - axis];
      };
      if (lengths[0] || lengths[1]) fit = box->fitted_to({side(0), side(1)}, aspect);
      if (!is_physical)
        fit = svg_scaling(1, lengths[0] && lengths[1] ? fit.linear(1, 1) / fit.linear(0, 0) : 1);
    } else {
      for (const int axis : {0, 1}) {
        if (lengths[axis]) setting.viewport[axis] = lengths[axis]->in(svg_pixels_in_inch);
      }
      const double scale = is_physical ? unit_in_inch / svg_pixels_in_inch : 1;
      fit = svg_scaling(scale, scale);
    }
    setting.placement = setting.placement.after(fit);
  }

  /// Nothing unless it gives the page a size of its own, and not one that depends on a window.
  static std::optional<SvgLength> page_length(pugi::xml_node page, const char* attribute) {
    const std::string_view text = trimmed(page.attribute(attribute).value());
    if (text.ends_with('%') || text.ends_with("vw") || text.ends_with("vh")) return std::nullopt;
    const std::optional<SvgLength> length = parse_svg_length(text, attribute);
    return length && length->number > 0 ? length : std::nullopt;
  }

  SvgDocument document_;
  CadImport import_;
  std::optional<double> metres_in_unit_;
  /// The element that a fault would be in.
  pugi::xml_node current_;
  bool has_definitions_ = false;
};

}  // namespace

bool is_svg(std::string_view text) {
  if (!text.starts_with('<')) return false;
  for (const std::string_view start : {"<svg", ":svg", "<path", "<line", "<polyline", "<polygon",
                                       "<rect", "<circle", "<ellipse"}) {
    const size_t at = text.find(start);
    if (at == std::string_view::npos) continue;
    const std::string_view after = text.substr(at + start.size(), 1);
    if (trimmed(after).empty() || (after == ">" && start.ends_with("svg"))) return true;
  }
  return false;
}

Opened read_svg(std::string_view text) {
  // A browser's inspector copies a tag without its end.
  const std::string_view tag = trimmed(text);
  const bool is_lone_open_tag = tag.rfind('<') == 0 && tag.ends_with('>') && !tag.ends_with("/>");
  if (!is_lone_open_tag) return SvgReader(text).read();
  return SvgReader(std::string(tag.substr(0, tag.size() - 1)) + "/>").read();
}

}  // namespace batten
