// Reed–Solomon check words over GF(929) (ISO/IEC 15438, 5.10).
#pragma once

#include <cstdint>

namespace qz::pdf417 {

inline constexpr int kMaxLevel = 8;
inline constexpr int kMaxCodewords = 928;

constexpr int checkWordsAt(int level) {
  return 2 << level;
}

// Writes the check words after the first `count` codewords.
void addCheckWords(uint16_t* codewords, int count, int level);

}  // namespace qz::pdf417
