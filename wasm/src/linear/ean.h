// The symbol characters of the EAN/UPC family (ISO/IEC 15420).
#pragma once

#include "digits.h"
#include "pattern.h"

namespace qz::ean {

// Number set A. Set C has the same widths, starting with a bar; set B is their mirror image.
inline constexpr std::array<Pattern, 10> kSetA = {"3211", "2221", "2122", "1411", "1132",
                                                  "1231", "1114", "1312", "1213", "3112"};

inline constexpr auto kSetB = [] {
  std::array<Pattern, 10> set;
  for (int digit = 0; digit < 10; ++digit) set[digit] = kSetA[digit].reversed();
  return set;
}();

inline constexpr Pattern kGuard = "111";
inline constexpr Pattern kCentreGuard = "11111";

// `parities` has a bit per digit, the last digit's lowest; a 1 takes the digit from set B.
inline void addDigits(Symbol& symbol, Bytes digits, unsigned parities = 0) {
  int bit = lengthOf(digits);
  for (const uint8_t digit : digits) {
    addPattern(symbol, (parities >> --bit & 1 ? kSetB : kSetA)[digit - '0']);
  }
}

// Two halves between guards, as EAN-13, EAN-8 and UPC-A have them.
inline void addHalves(Symbol& symbol, Bytes digits, unsigned leftParities = 0) {
  addPattern(symbol, kGuard);
  addDigits(symbol, digits.first(digits.size() / 2), leftParities);
  addPattern(symbol, kCentreGuard);
  addDigits(symbol, digits.last(digits.size() / 2));
  addPattern(symbol, kGuard);
}

// Draws the 13 digits of the symbol's text. The first has no bars: it sets the left parities.
inline void addEan13(Symbol& symbol) {
  static constexpr uint8_t kParities[] = {0b000000, 0b001011, 0b001101, 0b001110, 0b010011,
                                          0b011001, 0b011100, 0b010101, 0b010110, 0b011010};
  addHalves(symbol, textOf(symbol).subspan(1), kParities[symbol.text[0] - '0']);
}

}  // namespace qz::ean
