#include "app/lessons/model/lesson_wording.hpp"

#include "spline/messages.hpp"

namespace batten {
namespace {

void translate_lesson_text(std::string& text) { text = std::string(tr_as("lesson", text.c_str())); }

void translate_question(Question& question) {
  for (Question::Choice& choice : question.choices) {
    translate_lesson_text(choice.text);
    translate_lesson_text(choice.reply);
  }
  for (Question::Mistake& mistake : question.mistakes) translate_lesson_text(mistake.reply);
}

}  // namespace

void translate_lesson(Lesson& lesson) {
  translate_lesson_text(lesson.title);
  translate_lesson_text(lesson.summary);
  for (LessonPage& page : lesson.pages) {
    for (std::string* text : {&page.title, &page.text, &page.task, &page.done})
      translate_lesson_text(*text);
    for (std::string& hint : page.hints) translate_lesson_text(hint);
    for (WrongWay& way : page.wrong_ways) translate_lesson_text(way.reply);
    for (PageMark& mark : page.marks) translate_lesson_text(mark.text);
    if (page.question) translate_question(*page.question);
  }
}

}  // namespace batten
