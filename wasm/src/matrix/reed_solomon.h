// Reed–Solomon check words over GF(2^m), as QR, Data Matrix and Aztec use them.
#pragma once

#include <algorithm>
#include <array>
#include <type_traits>

#include "cache.h"
#include "simd.h"

namespace qz {

// The generator is the product of (x − 2^i) for `degree` consecutive i from `firstRoot`.
struct Generator {
  int polynomial;  // The field's, with its leading term.
  int firstRoot;
  int degree;
};

// Writes the generator's coefficients after the leading 1, highest power first.
void expand(const Generator& generator, uint16_t* coefficients);

// Divides by one generator. `Lane` is uint8_t for fields of up to 8 bits, and uint16_t up to 12.
//
// Each step adds a multiple of the generator to the remainder. Multiplying is linear, so that
// multiple is the sum of one stored row for each nibble of the factor.
template <class Lane>
class ReedSolomon {
  static constexpr bool kNarrow = sizeof(Lane) == 1;
  static constexpr int kLanes = 16 / sizeof(Lane);
  static constexpr int kNibbles = kNarrow ? 2 : 3;
  static constexpr int kMaxDegree = kNarrow ? 240 : 1664;
  static constexpr int kMaxVectors = kMaxDegree / kLanes;
  using Vector = std::conditional_t<kNarrow, U8x16, U16x8>;

 public:
  // Valid until the next call.
  static const ReedSolomon& of(const Generator& generator) {
    static Cache<ReedSolomon, kNarrow ? 67 : 3> cache;
    const int key = generator.polynomial * 2048 + generator.degree;
    return cache.get(key, [&](ReedSolomon& entry) { entry.build(generator); });
  }

  // Reads `count` words and writes the check words. In both, words stand `step` apart.
  template <class Word>
  void encode(const Word* data, int count, Word* check, int step = 1) const {
    std::array<Vector, kMaxVectors + 1> remainder;
    for (int vector = 0; vector <= vectors_; vector++) remainder[vector] = Vector{};
    for (int index = 0; index < count; index++) {
      const int factor = data[index * step] ^ remainder[0][0];
#pragma clang loop unroll(disable)
      for (int vector = 0; vector < vectors_; vector++) {
        Vector sum = shiftLanes(remainder[vector], remainder[vector + 1]);
        for (int nibble = 0; nibble < kNibbles; nibble++) {
          sum ^= multiples_[vector][nibble][factor >> 4 * nibble & 15];
        }
        remainder[vector] = sum;
      }
    }
    for (int index = 0; index < degree_; index++) {
      check[index * step] = laneAt<Lane>(remainder.data(), index);
    }
  }

 private:
  [[gnu::noinline]] void build(const Generator& generator) {
    degree_ = generator.degree;
    vectors_ = (degree_ + kLanes - 1) / kLanes;
    std::array<uint16_t, kMaxDegree> coefficients{};
    expand(generator, coefficients.data());
    const int topBit = std::bit_width<unsigned>(generator.polynomial) - 2;
    for (int vector = 0; vector < vectors_; vector++) {
      std::array<Lane, kLanes> lanes;
      std::copy_n(&coefficients[vector * kLanes], kLanes, lanes.begin());
      Vector doubling;
      std::memcpy(&doubling, lanes.data(), sizeof doubling);
      for (auto& rows : multiples_[vector]) {
        rows[0] = Vector{};
        for (int bit = 1; bit < 16; bit *= 2) {
          for (int lower = 0; lower < bit; lower++) rows[bit + lower] = rows[lower] ^ doubling;
          doubling = (doubling << 1) ^ (-(doubling >> topBit) & Lane(generator.polynomial));
        }
      }
    }
  }

  int degree_;
  int vectors_;
  Vector multiples_[kMaxVectors][kNibbles][16];
};

}  // namespace qz
