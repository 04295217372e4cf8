#include "draw/maths/markup.hpp"

#include <fmt/format.h>

#include <cmath>
#include <utility>

#include "draw/maths/formula.hpp"
#include "draw/maths/signs.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr std::array<std::pair<std::string_view, std::string_view>, 4> text_ligatures{
    {{"---", "—"}, {"--", "–"}, {"``", "“"}, {"''", "”"}}};

/// Fills lines with words, from the top down.
class LineFiller {
 public:
  LineFiller(double width, double size) : width_(width), size_(size) {}

  void add_to_word(const TypeBox& part) { word_.append(part); }

  /// The next word goes `gap` after this one, if they share a line.
  void end_word(double gap) {
    if (word_.width > 0) {
      if (word_.width > width_) word_.scale(width_ / word_.width);
      if (line_.width > 0 && line_.width + gap_ + word_.width > width_) add_line();
      line_.append(std::exchange(word_, {}), line_.width > 0 ? gap_ : 0);
    }
    gap_ = gap;
  }

  void end_line() {
    end_word(0);
    add_line();
  }

  void end_paragraph() {
    end_word(0);
    if (line_.width > 0) add_line();
    space_above_ = page_.descent > 0 ? 0.65 * size_ : 0;
  }

  void add_display(TypeBox formula) {
    end_paragraph();
    if (formula.width > width_) formula.scale(width_ / formula.width);
    add(formula, std::round((width_ - formula.width) / 2));
    end_paragraph();
  }

  TypeBox finish() {
    end_paragraph();
    return std::move(page_);
  }

 private:
  void add_line() { add(std::exchange(line_, {}), 0); }

  void add(const TypeBox& box, double x) {
    const double base = std::round(page_.descent + std::exchange(space_above_, 0) +
                                   std::max(box.ascent + 2, 1.05 * size_));
    page_.place(box, {x, base});
    page_.descent = base + std::round(std::max(box.descent, 0.45 * size_));
    page_.spoken += (page_.spoken.empty() ? "" : " ") + box.spoken;
  }

  double width_;
  double size_;
  TypeBox page_;
  TypeBox line_;
  TypeBox word_;
  double gap_ = 0;
  double space_above_ = 0;
};

class MarkupSetter {
 public:
  MarkupSetter(std::string_view markup, double width, double size, const TypeWidth& width_of)
      : source_(markup), lines_(width, size), width_(width), width_of_(width_of), faces_{{size}} {}

  TypeBox set() {
    while (!source_.is_at_end()) {
      if (static_cast<unsigned char>(source_.peek()[0]) > ' ') {
        take_token();
        continue;
      }
      flush();
      source_.skip_spaces() > 1 ? lines_.end_paragraph()
                                : lines_.end_word(width_of_(" ", faces_.back()));
    }
    if (faces_.size() > 1) source_.refuse(tr("a { has no } to close it"));
    flush();
    return lines_.finish();
  }

 private:
  void flush() {
    if (!letters_.empty())
      lines_.add_to_word(TypeBox::of_text(std::exchange(letters_, ""), faces_.back(), width_of_));
  }

  /// A word that is longer than a line, such as an address, is cut.
  void add_letter(std::string_view letter) {
    if (letters_.size() > 16 && width_of_(letters_ + std::string(letter), faces_.back()) > width_) {
      flush();
      lines_.end_word(0);
    }
    letters_ += letter;
  }

  void take_token() {
    for (const auto& [typed, shown] : text_ligatures) {
      if (source_.skip(typed)) return add_letter(shown);
    }
    const std::string_view token = source_.take();
    if (take_accent(token)) return;
    if (token == "\\S") return add_letter("§");
    if (token.starts_with('\\') && is_ignored_command(token.substr(1))) return;
    const bool is_escaped = token.size() == 2 && token[0] == '\\' &&
                            std::string_view("$%&#_{} ").find(token[1]) != std::string_view::npos;
    if (is_escaped) return add_letter(token.substr(1));
    if (token == "~" || token == "\\,") return add_letter(" ");
    if (token == "\\dots" || token == "\\ldots") return add_letter("…");
    if (token == "\\textbackslash") return add_letter("\\");
    if (token.find_first_of("\\${}") != 0) return add_letter(token);
    flush();
    obey(token);
  }

  /// Returns whether `token` was one. A tilde over nothing is a tilde.
  bool take_accent(std::string_view token) {
    if (token.size() != 2 || token[0] != '\\' ||
        std::string_view("'`^\"~cv").find(token[1]) == std::string_view::npos)
      return false;
    const std::string_view letter = source_.take_group();
    const std::optional<std::string> accented =
        letter.empty() ? std::string(1, token[1]) : accented_letter(token[1], letter);
    if (!accented) source_.refuse(tr("that accent is not known, so type the letter itself"));
    add_letter(*accented);
    return true;
  }

  void take_environment() {
    const std::string_view name = source_.take_group();
    const std::string_view kind = name.substr(0, name.find('*'));
    if (kind != "equation" && kind != "align" && kind != "gather" && kind != "displaymath")
      source_.refuse(tr("outside a formula, the environments are equation, align and gather"));
    lines_.add_display(set_displayed_formula(source_, fmt::format("\\end{{{}}}", name),
                                             faces_[0].size, width_of_));
  }

  void obey(std::string_view token) {
    const double size = faces_[0].size;
    if (token == "\\[" || (token == "$" && source_.skip("$"))) {
      lines_.add_display(
          set_displayed_formula(source_, token == "$" ? "$$" : "\\]", size, width_of_));
    } else if (token == "$" || token == "\\(") {
      for (const auto& [gap, piece] :
           set_inline_formula(source_, token == "$" ? "$" : "\\)", size, width_of_)) {
        if (gap > 0) lines_.end_word(gap);
        lines_.add_to_word(piece);
      }
    } else if (token == "\\\\") {
      lines_.end_line();
    } else if (token == "\\begin") {
      take_environment();
    } else if (token == "\\par") {
      lines_.end_paragraph();
    } else if (token == "}") {
      if (faces_.size() == 1) source_.refuse(tr("the } is out of place"));
      faces_.pop_back();
    } else if (token == "{" || token == "\\textbf" || token == "\\emph" || token == "\\textit") {
      if (token != "{" && !source_.skip("{")) source_.refuse(tr("a { must follow"));
      TypeFace face = faces_.back();
      if (token != "{") (token == "\\textbf" ? face.is_bold : face.is_slanted) = true;
      faces_.push_back(face);
    } else {
      source_.refuse(tr("there is no command {} outside formulas", token));
    }
  }

  TexScanner source_;
  LineFiller lines_;
  double width_;
  const TypeWidth& width_of_;
  /// One for each brace that is open, after the plain one.
  std::vector<TypeFace> faces_;
  std::string letters_;
};

}  // namespace

TypeBox set_markup(std::string_view markup, double width, double size, const TypeWidth& width_of) {
  return MarkupSetter(markup, std::max(width, size), size, width_of).set();
}

std::string spoken_markup(std::string_view markup) {
  return set_markup(markup, 1e9, 14, [](std::string_view, const TypeFace&) { return 1.0; }).spoken;
}

std::string as_markup(std::string_view text) {
  std::string markup;
  for (const char sign : text) {
    const bool would_join = markup.ends_with(sign) && (sign == '-' || sign == '`' || sign == '\'');
    if (would_join) markup += "{}";
    if (sign == '\\' || sign == '~' || sign == '\n') {
      markup += sign == '\\' ? "\\textbackslash{}" : sign == '~' ? "\\~{}" : "\\\\";
    } else {
      if (sign == '$' || sign == '{' || sign == '}') markup += '\\';
      markup += sign;
    }
  }
  return markup;
}

}  // namespace batten
