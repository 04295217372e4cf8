#include <batten/batten.hpp>
#include <iostream>

int main() {
  const batten::Curve arc(
      {.degree = 2, .points = {{1, 0, 0}, {1, 1, 0}, {0, 1, 0}}, .weights = {1, 1, 2}});
  std::cout << batten::de_boor(arc, 0.5).transpose() << '\n';

  const batten::FitResult fit = batten::fit_curve({.data = {{0, 0, 0}, {1, 1, 0}, {2, 0, 0}}});
  std::cout << batten::de_boor(fit.curve, 0.25).transpose() << '\n';
}
