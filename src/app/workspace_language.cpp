// The workspace's part in the choice of language and of decimal mark.

#include "app/workspace.hpp"
#include "scene/file/link.hpp"
#include "text/language/language.hpp"

namespace batten {
namespace {

/// "comma" or "point", once the user has chosen.
constexpr const char* decimal_mark_setting = "decimal-mark";

}  // namespace

void Workspace::choose_language(const std::string& code) {
  set_setting(language_setting, code);
  host_.use_language(code);
}

void Workspace::choose_decimal_comma(bool has_comma) {
  set_setting(decimal_mark_setting, has_comma ? "comma" : "point");
  set_decimal_comma(has_comma);
}

void Workspace::restore_decimal_mark() {
  const std::string mark = setting(decimal_mark_setting);
  set_decimal_comma(mark.empty() ? std::nullopt : std::optional(mark == "comma"));
  wording_edition_ = wording_edition();
}

void Workspace::follow_linked_language(std::string_view address) {
  const std::optional<std::string> wanted = link_field(address, "lang");
  if (!wanted) return;
  const std::string code = best_language({&*wanted, 1}, host_.languages());
  if (code != language_code()) host_.use_language(code);
}

bool Workspace::follow_wording() {
  if (std::exchange(wording_edition_, wording_edition()) == wording_edition()) return false;
  if (message_edition_ != wording_edition_) message_.reset();
  imports_.reword();
  editor_.reword();
  exercise_desk_.reword();
  if (lesson_) lesson_->reword();
  return true;
}

}  // namespace batten
