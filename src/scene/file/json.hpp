#pragma once

// For .cpp files only: the JSON library is too heavy for the project's other headers.

#include <initializer_list>
#include <nlohmann/json.hpp>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "batten/error.hpp"
#include "batten/point.hpp"
#include "scene/file/json_names.hpp"

namespace batten {

/// Copying a JSON value recurses, and each takes many times its text's memory, so both are bounded
/// before any is built. Throws `Error`.
void check_json_size(std::string_view text);

/// Throws `Error` with the line and column of a syntax fault.
Json parse_json(std::string_view text);

/// JSON with lists of numbers kept on one line, each number in its shortest exact form.
std::string json_text(const Json& value);

Json json_of(const Point& point, int dimension);
Json json_of(std::span<const Point> points, int dimension);

struct PointList {
  std::vector<Point> points;
  int dimension = 2;
};

/// A JSON value that knows its path, such as `points[2][0]`, and reads itself as a given type or
/// throws an `Error` that says what is there instead.
class Field {
 public:
  explicit Field(const Json& value, std::string path = "")
      : value_(&value), path_(std::move(path)) {}

  const Json& json() const { return *value_; }

  /// A member of an object. `find` takes an absent or null one as not given.
  Field operator[](const std::string& key) const;
  std::optional<Field> find(const std::string& key) const;
  /// Refuses other members, since a misspelt optional one would change the result in silence.
  void allow_only(std::initializer_list<std::string_view> keys) const;
  /// The same object, for which `allow_only` takes these keys too. They must outlive it.
  Field allowing(std::span<const std::string_view> keys) const;

  std::vector<Field> elements() const;
  double number() const;
  int integer() const;
  bool boolean() const;
  std::string text() const;
  /// The index of the word that it is.
  int one_of(std::span<const std::string_view> words) const;
  std::vector<double> numbers() const;
  Point point() const;
  /// Points that all have two coordinates, or all three.
  PointList points() const;

  /// Throws "<path> is <value>; it must be <expected>".
  [[noreturn]] void refuse(std::string_view demand, Fault fault = Fault::syntax) const;

 private:
  const Json* value_;
  std::string path_;
  std::span<const std::string_view> further_keys_;
};

}  // namespace batten
