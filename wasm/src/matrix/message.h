// What every matrix encoder is given: bytes, and in its first option how a reader must take them.
#pragma once

#include "abi.h"

namespace qz {

// The first option is one of these, or an Extended Channel Interpretation from 1 to kMaxEci.
inline constexpr int kPlain = 0;
inline constexpr int kGs1 = -1;    // An element string, with GS for each separating FNC1.
inline constexpr int kKanji = -2;  // ASCII and the double bytes of Shift JIS.
inline constexpr int kMaxEci = 99;
// Added to kPlain or an ECI for a symbol that programs the reader. QR Codes have no such symbol.
inline constexpr int kReaderInit = 128;

inline constexpr int kGroupSeparator = 0x1d;

struct MatrixMessage {
  Bytes data;
  int interpretation;
  bool readerInit = false;

  static MatrixMessage of(const Request& request) {
    const bool readerInit = request.options[0] >= kReaderInit;
    return {request.data, request.options[0] - (readerInit ? kReaderInit : 0), readerInit};
  }

  [[nodiscard]] int length() const { return static_cast<int>(data.size()); }

  [[nodiscard]] bool hasEci() const { return interpretation > 0; }

  [[nodiscard]] bool isFnc1(int index) const {
    return interpretation == kGs1 && data[index] == kGroupSeparator;
  }

  [[nodiscard]] bool hasDigitAt(int index) const {
    return index < length() && data[index] >= '0' && data[index] <= '9';
  }
};

constexpr bool within(int value, int least, int most) {
  return value >= least && value <= most;
}

constexpr int divideUp(int dividend, int divisor) {
  return (dividend + divisor - 1) / divisor;
}

// The data needs more codewords than the largest symbol allowed has.
constexpr Outcome overflow(int capacity, int needed) {
  return {.status = Status::TooLong, .expected = capacity, .actual = needed};
}

}  // namespace qz
