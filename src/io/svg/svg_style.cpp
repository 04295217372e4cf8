#include "io/svg/svg_style.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "batten/error.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr size_t most_css_selectors = 100'000;

// The cascade as one number. Below these comes the order of the rules.
constexpr std::int64_t css_element_rank = std::int64_t{1} << 32U;
constexpr std::int64_t css_class_rank = 2 * css_element_rank;
constexpr std::int64_t css_id_rank = 4 * css_element_rank;
constexpr std::int64_t css_own_rank = 8 * css_element_rank;
constexpr std::int64_t css_important_rank = 16 * css_element_rank;

/// What comes before the first of `ends`, which is removed from `text` with it.
std::string_view take_css_until(std::string_view& text, std::string_view ends) {
  const std::string_view piece = text.substr(0, text.find_first_of(ends));
  text.remove_prefix(std::min(text.size(), piece.size() + 1));
  return trimmed(piece);
}

/// What comes before the brace that closes a block which is open already.
std::string_view take_css_block(std::string_view& text) {
  size_t length = 0;
  for (int depth = 1; length < text.size(); ++length) {
    if (text[length] == '{') ++depth;
    if (text[length] == '}' && --depth == 0) break;
  }
  const std::string_view block = text.substr(0, length);
  text.remove_prefix(std::min(text.size(), length + 1));
  return block;
}

bool is_simple_css_selector(std::string_view selector) {
  return selector == "*" || (selector.find_first_of(" \t\n>+~:[*\\@") == std::string_view::npos &&
                             selector.find_first_of(".#") == selector.find_last_of(".#"));
}

}  // namespace

bool SvgStyle::is_empty() const {
  return std::all_of(values_.begin(), values_.end(), [](const Value& one) { return one.rank < 0; });
}

void SvgStyle::declare(std::string_view declarations, std::int64_t rank) {
  while (!declarations.empty()) {
    std::string_view rest = take_css_until(declarations, ";{}");
    const std::string name = lower_case(take_css_until(rest, ":"));
    const std::string_view text = take_css_until(rest, "!");
    const Value value{text, rank + (trimmed(rest) == "important" ? css_important_rank : 0)};
    for (size_t i = 0; i < values_.size(); ++i) {
      if (name == svg_property_names[i] && value.rank >= values_[i].rank) values_[i] = value;
    }
  }
}

void SvgStyle::merge(const SvgStyle& other, std::int64_t bonus) {
  for (size_t i = 0; i < values_.size(); ++i) {
    const auto& [text, rank] = other.values_[i];
    if (rank >= 0 && rank + bonus >= values_[i].rank) values_[i] = {text, rank + bonus};
  }
}

void SvgStyleSheet::add(std::string& css) {
  for (size_t at = css.find("/*"); at != std::string::npos; at = css.find("/*", at)) {
    const size_t end = std::min(css.find("*/", at + 2), css.size() - 2) + 2;
    while (at < end) css[at++] = ' ';
  }
  for (std::string_view rest = css; !rest.empty();) {
    const std::string_view start = take_css_until(rest, "{");
    // A statement such as @import ends with a semicolon, and is no part of the rule after it.
    add_rule(trimmed(start.substr(start.rfind(';') + 1)), take_css_block(rest));
  }
}

void SvgStyleSheet::add_rule(std::string_view selectors, std::string_view declarations) {
  SvgStyle style;
  style.declare(declarations, ++rule_count_);
  if (style.is_empty()) return;
  while (!selectors.empty()) {
    const std::string_view selector = take_css_until(selectors, ",");
    if (is_simple_css_selector(selector)) {
      rules_[std::string(selector)].merge(style);
    } else {
      has_unread_rules_ = true;
    }
    if (rules_.size() > most_css_selectors)
      throw Error(Fault::too_large,
                  tr("its styles have more than {} selectors", most_css_selectors));
  }
}

SvgStyle SvgStyleSheet::style_of(std::string_view element, std::string_view id,
                                 std::string_view classes, std::string_view own_style) const {
  SvgStyle style;
  style.declare(own_style, css_own_rank);
  if (rules_.empty()) return style;
  const auto apply = [&](const std::string& selector, std::int64_t rank) {
    if (const auto rule = rules_.find(selector); rule != rules_.end())
      style.merge(rule->second, rank);
  };
  const auto apply_both = [&](char mark, std::string_view name, std::int64_t rank) {
    if (name.empty()) return;
    apply(fmt::format("{}{}", mark, name), rank);
    apply(fmt::format("{}{}{}", element, mark, name), rank + css_element_rank);
  };
  apply("*", 0);
  apply(std::string(element), css_element_rank);
  while (!classes.empty()) apply_both('.', take_css_until(classes, " \t\n"), css_class_rank);
  apply_both('#', id, css_id_rank);
  return style;
}

}  // namespace batten
