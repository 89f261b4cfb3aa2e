#include "check_words.h"

#include <algorithm>

#include "matrix/cache.h"

namespace qz::pdf417 {
namespace {

constexpr uint32_t kPrime = 929;

// Highest power first, from the leading 1.
using Coefficients = std::array<uint32_t, checkWordsAt(kMaxLevel) + 1>;

// The product of (x − 3^i) for i from 1 to `degree`.
void expand(Coefficients& generator, int degree) {
  generator = {1};
  uint32_t root = 1;
  for (int factors = 1; factors <= degree; factors++) {
    root = root * 3 % kPrime;
    for (int index = factors; index > 0; index--) {
      generator[index] = (generator[index] + generator[index - 1] * (kPrime - root)) % kPrime;
    }
  }
}

}  // namespace

// Long division. A term gathers at most 512 products below 929², so it is reduced only when read.
void addCheckWords(uint16_t* codewords, int count, int level) {
  static Cache<Coefficients, kMaxLevel + 1> cache;
  const int degree = checkWordsAt(level);
  const Coefficients& generator =
      cache.get(level + 1, [&](Coefficients& entry) { expand(entry, degree); });

  std::array<uint32_t, kMaxCodewords> terms;
  std::fill_n(std::copy_n(codewords, count, terms.begin()), degree, 0);
  for (int index = 0; index < count; index++) {
    const uint32_t factor = kPrime - terms[index] % kPrime;
    for (int power = 1; power <= degree; power++) terms[index + power] += factor * generator[power];
  }
  for (int index = count; index < count + degree; index++) {
    codewords[index] = (kPrime - terms[index] % kPrime) % kPrime;
  }
}

}  // namespace qz::pdf417
