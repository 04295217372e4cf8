#include "app/lessons/model/question.hpp"

#include "draw/maths/markup.hpp"
#include "scene/file/json.hpp"
#include "spline/messages.hpp"
#include "text/expression.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr size_t most_likely_mistakes = 20;

double number_or_expression(const Field& field) {
  if (!field.json().is_string()) return field.number();
  try {
    return parse_typed_number(field.text());
  } catch (const Error&) {
    field.refuse(tr("it must be a number, or a text such as \"17/6\""));
  }
}

Point read_answer_value(const Field& owner, const Question& question) {
  if (question.kind == Question::Kind::number) return {number_or_expression(owner["number"]), 0, 0};
  const std::vector<Field> coordinates = owner["point"].elements();
  if (count_of(coordinates) != question.dimension)
    owner["point"].refuse(tr("it must be a list of {} coordinates", question.dimension));
  Point point = Point::Zero();
  for (int axis = 0; axis < question.dimension; ++axis)
    point[axis] = number_or_expression(coordinates[axis]);
  return point;
}

Json answer_value_json(const Point& value, const Question& question) {
  return question.kind == Question::Kind::number
             ? Json{{"number", value.x()}}
             : Json{{"point", json_of(value, question.dimension)}};
}

AnswerVerdict judge_choice(const Question& question, const std::string& answer) {
  for (int i = 0; i < count_of(question.choices); ++i) {
    if (answer != std::to_string(i)) continue;
    const Question::Choice& choice = question.choices[i];
    const bool is_right = choice.is_right || question.is_prediction();
    return {is_right, is_right || !choice.reply.empty() ? choice.reply : tr("Not that one.")};
  }
  return {false, tr("Choose one.")};
}

}  // namespace

bool Question::is_prediction() const {
  return kind == Kind::choice && std::none_of(choices.begin(), choices.end(),
                                              [](const Choice& one) { return one.is_right; });
}

Point parse_answer(const std::string& typed, int dimension) {
  if (dimension == 1) return {parse_typed_number(typed), 0, 0};
  const std::vector<double> numbers = parse_field_list(typed);
  if (count_of(numbers) != dimension)
    throw Error(Fault::syntax,
                tr("the point has {} coordinates, and you gave {}", dimension, numbers.size()));
  return {numbers[0], numbers[1], dimension == 3 ? numbers[2] : 0};
}

std::string answer_text(const Point& value, int dimension) {
  std::string text = typed_text(value.x());
  for (int axis = 1; axis < dimension; ++axis)
    text += std::string(list_separator()) + typed_text(value[axis]);
  return text;
}

AnswerVerdict judge(const Question& question, const std::string& answer, double allowance) {
  if (question.kind == Question::Kind::choice) return judge_choice(question, answer);
  Point given;
  try {
    given = parse_answer(answer, question.dimension);
  } catch (const Error& error) {
    return {false, as_markup(as_sentence(error.what()))};
  }
  const double reach = std::max(question.within, allowance) + 1e-12 * question.answer.norm();
  const double miss = (given - question.answer).norm();
  // Where a loose click reaches both, the nearer is meant.
  for (const Question::Mistake& mistake : question.mistakes) {
    const double distance = (given - mistake.value).norm();
    if (distance <= reach && distance < miss && !mistake.reply.empty())
      return {false, mistake.reply};
  }
  if (miss <= reach) return {true};
  return {false, miss <= 5 * reach && allowance == 0
                     ? tr("Near, but not near enough. Check your working, and keep more digits.")
                     : tr("Not yet. Check your working, and try again.")};
}

Question read_question(const Field& field,
                       const std::function<std::string(const Field&, const char*)>& read_text) {
  Question question;
  if (const auto choices = field.find("choices")) {
    field.allow_only({"choices"});
    for (const Field& choice : choices->elements()) {
      choice.allow_only({"text", "right", "reply"});
      question.choices.push_back({read_text(choice, "text"),
                                  choice.find("right") && choice["right"].boolean(),
                                  read_text(choice, "reply")});
    }
    if (question.choices.size() < 2 || count_of(question.choices) > most_choices)
      choices->refuse(tr("it must be a list of 2 to {} choices", most_choices));
    return question;
  }
  if (!field.find("number") && !field.find("point"))
    field.refuse(tr("it must be a question with \"choices\", a \"number\" or a \"point\""));
  const bool is_point = !field.find("number");
  const char* const key = is_point ? "point" : "number";
  field.allow_only({key, "within", "mistakes"});
  question.kind = is_point ? Question::Kind::point : Question::Kind::number;
  if (is_point) question.dimension = std::clamp(count_of(field["point"].elements()), 2, 3);
  question.answer = read_answer_value(field, question);
  if (const auto within = field.find("within")) {
    question.within = within->number();
    if (question.within < 0) within->refuse(tr("it must be 0 or more"));
  }
  if (!field.find("mistakes")) return question;
  for (const Field& mistake : field["mistakes"].elements()) {
    mistake.allow_only({key, "reply"});
    question.mistakes.push_back(
        {read_answer_value(mistake, question), read_text(mistake, "reply")});
    if (question.mistakes.size() > most_likely_mistakes)
      field["mistakes"].refuse(tr("it must be a list of at most {}", most_likely_mistakes));
  }
  return question;
}

Json question_json(const Question& question) {
  if (question.kind == Question::Kind::choice) {
    Json choices = Json::array();
    for (const Question::Choice& choice : question.choices) {
      Json one{{"text", choice.text}};
      if (choice.is_right) one["right"] = true;
      if (!choice.reply.empty()) one["reply"] = choice.reply;
      choices.push_back(std::move(one));
    }
    return {{"choices", std::move(choices)}};
  }
  Json json = answer_value_json(question.answer, question);
  json["within"] = question.within;
  for (const Question::Mistake& mistake : question.mistakes) {
    Json one = answer_value_json(mistake.value, question);
    one["reply"] = mistake.reply;
    json["mistakes"].push_back(std::move(one));
  }
  return json;
}

}  // namespace batten
