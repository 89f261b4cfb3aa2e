// What ISBN (ISO 2108) and ISSN (ISO 3297) share: a modulo 11 check, and an EAN-13 with a prefix.
#pragma once

#include <algorithm>

#include "ean.h"

namespace qz::publication {

// As readDigits, but in a number of at most `mostWithX` characters, the one that follows `checked`
// digits may be an X, which stands for 10.
inline Outcome readNumber(Bytes data, Symbol& symbol, int checked, int mostWithX) {
  if (const Outcome outcome = checkLength(data); outcome.failed()) return outcome;
  int positionOfX = -1;
  for (int index = 0; index < lengthOf(data); ++index) {
    if (isDigit(data[index])) {
      symbol.addText(data[index]);
    } else if ((data[index] == 'X' || data[index] == 'x') && symbol.textLength == checked) {
      symbol.addText('X');
      positionOfX = index;
    } else if (!isGrouping(data, index)) {
      return badCharacter(index);
    }
  }
  return positionOfX >= 0 && symbol.textLength > mostWithX ? badCharacter(positionOfX) : Outcome{};
}

constexpr int checkCharacter(Bytes digits) {
  const int value = modulo11Check(digits, 10);
  return value == 10 ? 'X' : '0' + value;
}

// Puts the three digits of `prefix` before the first `count` of the text, and drops the rest.
inline void prefixText(Symbol& symbol, std::string_view prefix, int count) {
  std::copy_backward(&symbol.text[0], &symbol.text[count], &symbol.text[count + 3]);
  std::copy(prefix.begin(), prefix.end(), symbol.text.begin());
  symbol.textLength = count + 3;
}

}  // namespace qz::publication
