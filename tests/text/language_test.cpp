#include "text/language/language.hpp"

#include <gtest/gtest.h>

#include <random>

#include "batten/error.hpp"
#include "spline/messages.hpp"
#include "text/language/decimal_comma.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

using namespace std::string_literals;

/// As gettext's manual lays it out, with the low byte first.
std::string mo_file_of(const std::vector<std::pair<std::string, std::string>>& messages) {
  std::string tables;
  std::string texts;
  const auto add = [&](size_t word) {
    for (int i = 0; i < 4; ++i) tables += static_cast<char>(word >> (8 * i) & 0xFFU);
  };
  const size_t count = messages.size();
  for (const size_t word : std::array<size_t, 7>{0x950412DE, 0, count, 28, 28 + 8 * count, 0, 0})
    add(word);
  for (const bool is_original : {true, false}) {
    for (const auto& [original, translation] : messages) {
      const std::string& text = is_original ? original : translation;
      add(text.size());
      add(28 + 16 * count + texts.size());
      texts += text + '\0';
    }
  }
  return tables + texts;
}

std::string polish_file() {
  return mo_file_of({{"",
                      "Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && "
                      "(n%100<10 || n%100>=20) ? 1 : 2);\n"},
                     {"{} file\0{} files"s, "{} plik\0{} pliki\0{} plików"s},
                     {"{} of {}", "{1}: {0}"},
                     {"row {}", "wiersz {} {}"},
                     {"ship\x04Length", "Długość"}});
}

TEST(Language, AThirdLanguageNeedsOnlyItsCatalogue) {
  set_language("pl", Translations(polish_file()));
  std::string counted;
  for (const int count : {1, 2, 5, 12, 22, 25})
    counted += tr_count(count, "{} file", "{} files", count) + ";";
  EXPECT_EQ(counted, "1 plik;2 pliki;5 plików;12 plików;22 pliki;25 plików;");
  EXPECT_EQ(tr("{} of {}", 1, 2), "2: 1");
  EXPECT_EQ(tr("row {}", 7), "row 7");
  EXPECT_STREQ(tr_as("ship", "Length"), "Długość");
  EXPECT_STREQ(tr("Length"), "Length");
  {
    const InEnglish as_any_file;
    EXPECT_EQ(tr("{} of {}", 1, 2), "1 of 2");
  }
  set_language("en", {});
  EXPECT_EQ(wording(), nullptr);
}

TEST(Language, ADamagedCatalogueIsRefusedOrRead) {
  const std::string whole = polish_file();
  for (size_t length = 0; length + 1 < whole.size(); ++length)
    EXPECT_THROW(Translations(whole.substr(0, length)), Error) << length;
  std::mt19937 random(1);
  int read = 0;
  for (int trial = 0; trial < 300; ++trial) {
    std::string damaged = whole;
    damaged[random() % whole.size()] = static_cast<char>(random());
    try {
      EXPECT_LT(Translations(damaged).form_for(22), 100U);
      ++read;
    } catch (const Error& error) {
      EXPECT_EQ(error.fault(), Fault::syntax);
    }
  }
  EXPECT_GT(read, 100);
}

TEST(Language, TheFirstOnOfferIsChosen) {
  const std::vector<Language> offered{{}, {"es"}, {"pt"}, {"pt_BR"}};
  const auto best = [&](const std::vector<std::string>& wanted) {
    return best_language(wanted, offered);
  };
  EXPECT_EQ(best({"es_AR.UTF-8"}), "es");
  EXPECT_EQ(best({"ca_ES@valencia", "es-419", "en"}), "es");
  EXPECT_EQ(best({"en-GB", "es"}), "en");
  EXPECT_EQ(best({"pt-br"}), "pt_BR");
  EXPECT_EQ(best({"C", "", "est"}), "en");
}

TEST(Language, ProseTakesTheDecimalComma) {
  EXPECT_EQ(with_decimal_commas("At (0.5, −2), about 3.77. Then 4, or 5."),
            "At (0,5; −2), about 3,77. Then 4, or 5.");
  EXPECT_EQ(with_decimal_commas("$u = 2.5$, not 2.5: $$[0, 1.5)$$ 1.5"),
            "$u = 2{,}5$, not 2,5: $$[0; 1{,}5)$$ 1,5");
  EXPECT_EQ(with_decimal_commas(R"($(\frac{1}{2},\ 3)$)"), R"($(\frac{1}{2};\ 3)$)");
  EXPECT_EQ(with_decimal_commas("S({0}, {1}) in [{:.3g}, {}) ({}, seed {}), {}"),
            "S({0}; {1}) in [{:.3g}; {}) ({}, seed {}), {}");
  for (const std::string same : {"{0:5.2f}, {1}", "$N_{2,3}$", "$P_1, 2$", "{0}, 5"})
    EXPECT_EQ(with_decimal_commas(same), same);
}

TEST(Language, AccentedLettersTakeCapitals) {
  EXPECT_EQ(upper_case("línea ñ ÷ ρ"), "LÍNEA Ñ ÷ ρ");
  EXPECT_EQ(as_sentence("índice 3"), "Índice 3.");
  EXPECT_EQ(as_sentence("ρ is 2"), "ρ is 2.");
}

}  // namespace
}  // namespace batten
