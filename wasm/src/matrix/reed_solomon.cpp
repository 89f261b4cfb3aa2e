#include "reed_solomon.h"

namespace qz {

// The roots are consecutive powers of a = 2, so the q-binomial theorem gives each coefficient from
// the one before it: c(k) = c(k − 1) · a^(first + k − 1) · (1 + a^(degree − k + 1)) / (1 + a^k).
void expand(const Generator& generator, uint16_t* coefficients) {
  const auto [polynomial, firstRoot, degree] = generator;
  const int order = static_cast<int>(std::bit_floor<unsigned>(polynomial)) - 1;
  std::array<uint16_t, 4096> powers;
  std::array<uint16_t, 4096> logarithms;
  for (int exponent = 0, power = 1; exponent < order; exponent++) {
    powers[exponent] = power;
    logarithms[power] = exponent;
    power *= 2;
    if (power > order) power ^= polynomial;
  }
  int exponent = 0;
  for (int k = 1; k <= degree; k++) {
    exponent += firstRoot + k - 1 + logarithms[1 ^ powers[degree - k + 1]];
    exponent = (exponent + order - logarithms[1 ^ powers[k]]) % order;
    coefficients[k - 1] = powers[exponent];
  }
}

}  // namespace qz
