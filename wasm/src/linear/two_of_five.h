// What the 2 of 5 symbologies share: two wide elements in five, and an optional check digit.
#pragma once

#include "digits.h"
#include "pattern.h"

namespace qz::two_of_five {

inline constexpr std::array<Pattern, 10> kPatterns = {"11221", "21112", "12112", "22111", "11212",
                                                      "21211", "12211", "11122", "21121", "12121"};

// Reads any number of digits into the symbol's text. The first option is a Check.
inline Outcome readNumber(const Request& request, Symbol& symbol) {
  const Check check{request.options[0]};
  const Outcome outcome = checkAlphabet(request.data, kDigits, leastLength(check));
  if (outcome.failed()) return outcome;
  addText(symbol, request.data);
  if (check != Check::Add && check != Check::Verify) return {};
  return completeGtin(symbol, symbol.textLength + (check == Check::Add), check);
}

// The elements of `bars` with those of `spaces` between them.
inline void addInterleaved(Symbol& symbol, const Pattern& bars, const Pattern& spaces, int ratio) {
  for (int index = 0; index < 5; ++index) {
    symbol.addRun(bars.runs[index] == 1 ? 1 : ratio);
    symbol.addRun(spaces.runs[index] == 1 ? 1 : ratio);
  }
}

}  // namespace qz::two_of_five
