#include "scene/item_json.hpp"
#include "spline/de_boor.hpp"
#include "spline/de_casteljau.hpp"
#include "spline/derivatives.hpp"
#include "support/curves.hpp"

namespace batten {
namespace {

/// The answers are given to twelve significant digits.
constexpr double given_precision = 1e-10;

using ExampleCheck = std::function<void(const Item&, const Field& answer)>;

/// Checks every example that has an answer under `key`. There must be `count` of them.
void check_examples(const std::string& key, int count, const ExampleCheck& check) {
  const Json examples = parse_json(read_data("worked-examples.json"));
  for (const Field& example : Field(examples).elements()) {
    if (!example.find(key)) continue;
    SCOPED_TRACE(example["name"].text());
    check(read_item(example["item"]), example[key]);
    --count;
  }
  EXPECT_EQ(count, 0);
}

TEST(WorkedExamples, Points) {
  check_examples("values", 11, [](const Item& item, const Field& values) {
    for (const Field& value : values.elements()) {
      for (const auto algorithm : {de_boor, de_casteljau}) {
        EXPECT_TRUE(near(algorithm(*item.curve(), value["at"].number(), nullptr),
                         value["point"].point(), given_precision));
      }
    }
  });
}

TEST(WorkedExamples, Domains) {
  check_examples("domain", 2, [](const Item& item, const Field& domain) {
    EXPECT_EQ(item.curve()->domain(), (Interval{domain.numbers()[0], domain.numbers()[1]}));
  });
}

TEST(WorkedExamples, Levels) {
  check_examples("levels", 1, [](const Item& item, const Field& levels) {
    for (const auto algorithm : {de_boor, de_casteljau}) {
      Trace trace;
      algorithm(*item.curve(), levels["at"].number(), &trace);
      Json made = Json::array();
      for (const auto& level : trace.levels) {
        made.push_back(Json::array());
        for (const TraceNode& node : level) made.back().push_back(json_of(node.point, 2));
      }
      EXPECT_EQ(made, levels["points"].json());
    }
  });
}

TEST(WorkedExamples, Derivatives) {
  check_examples("derivatives", 1, [](const Item& item, const Field& answer) {
    const std::vector<Point> values = derivatives(*item.curve(), answer["at"].number(), 2);
    EXPECT_TRUE(near(values[1], answer["first"].point(), given_precision));
    EXPECT_TRUE(near(values[2], answer["second"].point(), given_precision));
    EXPECT_NEAR(cross(values[1], values[2]).z() / std::pow(values[1].norm(), 3),
                answer["curvature"].number(), given_precision);
  });
}

}  // namespace
}  // namespace batten
