// The symbol sizes (ISO/IEC 24778, table 1).
#pragma once

#include <algorithm>

namespace qz::aztec {

inline constexpr int kMaxCompactLayers = 4;
inline constexpr int kMaxLayers = 32;

struct Size {
  int layers;
  bool compact;

  // From the centre to the ring that holds the mode message.
  [[nodiscard]] constexpr int coreRadius() const { return compact ? 5 : 7; }

  // The side without the lines of the reference grid, which only full-range symbols have.
  [[nodiscard]] constexpr int dataSide() const { return (compact ? 11 : 14) + 4 * layers; }

  [[nodiscard]] constexpr int side() const {
    return compact ? dataSide() : dataSide() + 1 + 2 * ((dataSide() / 2 - 1) / 15);
  }

  [[nodiscard]] constexpr int bits() const { return ((compact ? 88 : 112) + 16 * layers) * layers; }

  [[nodiscard]] constexpr int wordBits() const {
    return 6 + 2 * ((layers > 2) + (layers > 8) + (layers > 22));
  }

  [[nodiscard]] constexpr int words() const { return bits() / wordBits(); }

  // What is left for data when `percent` of the words, and three more, are check words. A compact
  // symbol's mode message cannot count past 64.
  [[nodiscard]] constexpr int dataWords(int percent) const {
    const int left = words() - words() * percent / 100 - 3;
    return compact ? std::min(left, 64) : left;
  }

  // Full-range symbols of one to three layers are skipped: compact ones of their size hold more.
  // But of the compact ones, only the smallest can program a reader.
  [[nodiscard]] constexpr Size next(bool readerInit) const {
    if (readerInit && compact) return {1, false};
    return compact && layers == kMaxCompactLayers ? Size{layers, false} : Size{layers + 1, compact};
  }
};

inline constexpr Size kSmallest = {1, true};
inline constexpr Size kLargest = {kMaxLayers, false};
// A larger one needs the bit of the mode message that marks a symbol as programming the reader.
inline constexpr Size kLargestReaderInit = {22, false};

}  // namespace qz::aztec
