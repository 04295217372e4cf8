#include "draw/maths/signs.hpp"

#include <array>
#include <string>

#include "text/unicode.hpp"

namespace batten {
namespace {

struct SignList {
  SignRole role;
  /// Each entry is " name=sign", and a space ends the last.
  std::string_view entries;
};

constexpr std::array sign_lists{
    SignList{SignRole::ordinary,
             " alpha=α beta=β gamma=γ delta=δ epsilon=ε varepsilon=ε zeta=ζ eta=η theta=θ iota=ι "
             "kappa=κ lambda=λ mu=μ nu=ν xi=ξ pi=π rho=ρ sigma=σ tau=τ upsilon=υ phi=φ varphi=φ "
             "chi=χ psi=ψ omega=ω Gamma=Γ Delta=Δ Theta=Θ Lambda=Λ Xi=Ξ Pi=Π Sigma=Σ Phi=Φ Psi=Ψ "
             "Omega=Ω ell=ℓ infty=∞ partial=∂ nabla=∇ forall=∀ exists=∃ angle=∠ prime=′ dots=… "
             "ldots=… cdots=⋯ |=∥ Vert=∥ lVert=∥ rVert=∥ vert=| lvert=| rvert=| top=ᵀ }=} rangle=⟩ "
             "rfloor=⌋ rceil=⌉ %=% $=$ &=& #=# _=_ "},
    SignList{SignRole::binary, " cdot=· times=× div=÷ pm=± mp=∓ circ=∘ cup=∪ cap=∩ "},
    SignList{SignRole::relation,
             " le=≤ leq=≤ ge=≥ geq=≥ ne=≠ neq=≠ lt=< gt=> approx=≈ equiv=≡ cong=≅ sim=~ propto=∝ "
             "in=∈ notin=∉ subset=⊂ subseteq=⊆ perp=⊥ parallel=∥ mid=| to=→ rightarrow=→ "
             "leftarrow=← mapsto=↦ Rightarrow=⇒ implies=⇒ iff=⇔ "},
    SignList{SignRole::opening, " {={ langle=⟨ lfloor=⌊ lceil=⌈ "},
    SignList{SignRole::function,
             " sin=sin cos=cos tan=tan arcsin=arcsin arccos=arccos arctan=arctan exp=exp ln=ln "
             "log=log det=det max=max min=min lim=lim "}};

}  // namespace

std::optional<MathsSign> sign_of_command(std::string_view name) {
  const std::string key = " " + std::string(name) + "=";
  for (const auto& [role, entries] : sign_lists) {
    if (const size_t found = entries.find(key); found != std::string_view::npos) {
      const size_t start = found + key.size();
      return MathsSign{entries.substr(start, entries.find(' ', start) - start), role};
    }
  }
  return std::nullopt;
}

MathsSign sign_of_character(std::string_view character) {
  if (character == "-" || character == "−" || character == "–") return {"−", SignRole::binary};
  if (character == "+") return {character, SignRole::binary};
  if (character == "=") return {character, SignRole::relation};
  if (character == "(" || character == "[" || character == "/")
    return {character, SignRole::opening};
  if (character == "," || character == ";" || character == ":")
    return {character, SignRole::punctuation};
  const std::string key = "=" + std::string(character) + " ";
  for (const auto& [role, entries] : sign_lists) {
    if (character != "|" && entries.find(key) != std::string_view::npos) return {character, role};
  }
  return {character};
}

bool is_ignored_command(std::string_view name) {
  constexpr std::string_view names =
      " displaystyle textstyle limits nolimits nonumber notag big Big bigg bigl bigr Bigl Bigr "
      "noindent ";
  return name.size() > 1 && names.find(" " + std::string(name) + " ") != std::string_view::npos;
}

std::optional<std::string> accented_letter(char accent, std::string_view letter) {
  struct Accent {
    char mark;
    std::string_view plain;
    std::u32string_view accented;
  };
  constexpr std::array accents{Accent{'\'', "aeiouycnszAEIOUYCNSZ", U"áéíóúýćńśźÁÉÍÓÚÝĆŃŚŹ"},
                               Accent{'`', "aeiouAEIOU", U"àèìòùÀÈÌÒÙ"},
                               Accent{'^', "aeiouAEIOU", U"âêîôûÂÊÎÔÛ"},
                               Accent{'"', "aeiouAEIOU", U"äëïöüÄËÏÖÜ"},
                               Accent{'~', "anoANO", U"ãñõÃÑÕ"},
                               Accent{'c', "csCS", U"çşÇŞ"},
                               Accent{'v', "cersznCERSZN", U"čěřšžňČĚŘŠŽŇ"}};
  if (letter == "\\i") letter = "i";
  for (const auto& [mark, plain, accented] : accents) {
    if (const size_t at = plain.find(letter);
        mark == accent && letter.size() == 1 && at != std::string_view::npos)
      return utf8_of(accented[at]);
  }
  return std::nullopt;
}

std::optional<double> space_of_command(std::string_view name) {
  if (name == ",") return 0.17;
  if (name == ";" || name == ":" || name == " ") return 0.28;
  if (name == "!") return 0;
  if (name == "quad") return 1;
  if (name == "qquad") return 2;
  return std::nullopt;
}

}  // namespace batten
