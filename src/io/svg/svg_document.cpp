#include "io/svg/svg_document.hpp"

#include <algorithm>

#include "batten/error.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr int most_svg_nodes = 4'000'000;

/// Each element, attribute and text takes memory, so they are bounded before any is built.
void check_svg_size(std::string_view text) {
  if (std::count_if(text.begin(), text.end(),
                    [](char letter) { return letter == '<' || letter == '='; }) > most_svg_nodes)
    throw Error(Fault::too_large, tr("an SVG may have {} tags and attributes", most_svg_nodes));
}

/// In the order of the text, and without recursion, since nesting is not bounded yet.
pugi::xml_node next_svg_node(pugi::xml_node node) {
  if (node.first_child()) return node.first_child();
  while (node && !node.next_sibling()) node = node.parent();
  return node.next_sibling();
}

}  // namespace

SvgDocument::SvgDocument(std::string_view text) : text_(text) {
  check_svg_size(text);
  const pugi::xml_parse_result result =
      xml_.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
  if (!result)
    throw Error(Fault::syntax, tr("the SVG is broken or cut short at line {}: {}",
                                  line_at(result.offset), lower_case(result.description())));
  const std::string_view outermost = xml_.document_element().name();
  prefix_ = outermost.substr(0, outermost.find(':') + 1);  // npos + 1 is 0.
  for (pugi::xml_node node = top(); node; node = next_svg_node(node)) index(node);
}

void SvgDocument::index(pugi::xml_node element) {
  if (const pugi::xml_attribute id = element.attribute("id")) by_id_.emplace(id.value(), element);
  if (name_of(element) != "style") return;
  std::string& css = style_texts_.emplace_back();
  for (const pugi::xml_node piece : element) css += piece.value();
  style_sheet_.add(css);
}

std::string_view SvgDocument::name_of(pugi::xml_node node) const {
  const std::string_view name = node.name();
  const size_t colon = name.find(':');
  if (colon == std::string_view::npos) return name;
  const std::string_view prefix = name.substr(0, colon + 1);
  const bool is_svg = prefix == "svg:" || prefix == prefix_;
  return is_svg ? name.substr(colon + 1) : "";
}

pugi::xml_node SvgDocument::target_of(pugi::xml_node use) const {
  pugi::xml_attribute link = use.attribute("href");
  if (!link) {
    link = use.find_attribute(
        [](pugi::xml_attribute one) { return std::string_view(one.name()).ends_with(":href"); });
  }
  const std::string_view address = trimmed(link.value());
  const auto found = address.starts_with('#') ? by_id_.find(address.substr(1)) : by_id_.end();
  return found == by_id_.end() ? pugi::xml_node() : found->second;
}

int SvgDocument::line_at(std::ptrdiff_t offset) const {
  const std::string_view before = text_.substr(0, std::max<std::ptrdiff_t>(offset, 0));
  return 1 + static_cast<int>(std::count(before.begin(), before.end(), '\n'));
}

}  // namespace batten
