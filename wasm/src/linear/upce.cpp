// UPC-E (ISO/IEC 15420), from its own digits or from a UPC-A that compresses. Options: Check.
// BadValue has position 0 for a number system other than 0 or 1, and 1 for too few zeros.
#include <algorithm>

#include "ean.h"

namespace qz {
namespace {

using Short = std::array<uint8_t, 7>;  // The number system and six digits.
using Long = std::array<uint8_t, 11>;  // A UPC-A without its check digit.

// For number system 0, by check digit. Number system 1 has the opposite parities.
constexpr uint8_t kParities[] = {0b111000, 0b110100, 0b110010, 0b110001, 0b101100,
                                 0b100110, 0b100011, 0b101010, 0b101001, 0b100101};
constexpr Pattern kEndGuard = "111111";

// The last digit says where the suppressed zeros belong.
Long expand(const Short& digits) {
  const auto [system, a, b, c, d, e, last] = digits;
  if (last <= '2') return {system, a, b, last, '0', '0', '0', '0', c, d, e};
  if (last == '3') return {system, a, b, c, '0', '0', '0', '0', '0', d, e};
  if (last == '4') return {system, a, b, c, d, '0', '0', '0', '0', '0', e};
  return {system, a, b, c, d, e, '0', '0', '0', '0', last};
}

// Replaces the UPC-A in the symbol's text by the first of the four short forms that expands to it.
Outcome compress(Symbol& symbol) {
  const auto& text = symbol.text;
  const Short forms[] = {{text[0], text[1], text[2], text[8], text[9], text[10], text[3]},
                         {text[0], text[1], text[2], text[3], text[9], text[10], '3'},
                         {text[0], text[1], text[2], text[3], text[4], text[10], '4'},
                         {text[0], text[1], text[2], text[3], text[4], text[5], text[10]}};
  for (const Short& form : forms) {
    const Long expanded = expand(form);
    if (!std::equal(expanded.begin(), expanded.end(), text.begin())) continue;
    symbol.textLength = 0;
    addText(symbol, form);
    symbol.addText(gs1CheckDigit(expanded));
    return {};
  }
  return badValue(1);
}

// Leaves eight digits in the symbol's text: the number system, six digits and the check digit.
Outcome complete(Symbol& symbol, Check check) {
  const int given = symbol.textLength;
  if (given == 6 && check != Check::Verify) {
    std::copy_backward(&symbol.text[0], &symbol.text[6], &symbol.text[7]);
    symbol.text[0] = '0';
    symbol.textLength = 7;
  }
  const bool isLong = fitsLength(given, 12, check);
  if (!isLong && !fitsLength(symbol.textLength, 8, check)) return badLength(given);
  if (symbol.text[0] > '1') return badValue(0);
  if (isLong) {
    const Outcome outcome = completeGtin(symbol, 12, check);
    return outcome.failed() ? outcome : compress(symbol);
  }
  Short digits;
  std::copy_n(symbol.text.begin(), digits.size(), digits.begin());
  return settleCheck(symbol, 8, gs1CheckDigit(expand(digits)));
}

Outcome encode(const Request& request, Symbol& symbol) {
  Outcome outcome = readDigits(request.data, symbol);
  if (!outcome.failed()) outcome = complete(symbol, Check{request.options[0]});
  if (outcome.failed()) return outcome;
  const unsigned parities = kParities[digitValue(symbol.text[7])];
  addPattern(symbol, ean::kGuard);
  ean::addDigits(symbol, textOf(symbol).subspan(1, 6),
                 symbol.text[0] == '0' ? parities : ~parities);
  addPattern(symbol, kEndGuard);
  return {};
}

}  // namespace
}  // namespace qz

QZ_ENCODER(upce, qz::encode)
