// POSTNET (USPS Publication 25), as two rows: the tall bars, then all bars. Options: Check.
#include <algorithm>

#include "digits.h"

namespace qz {
namespace {

// Five bars a digit; a 1 is tall.
constexpr uint8_t kHeights[] = {0b11000, 0b00011, 0b00101, 0b00110, 0b01001,
                                0b01010, 0b01100, 0b10001, 0b10010, 0b10100};

void draw(Symbol& symbol) {
  symbol.width = 2 * (5 * symbol.textLength + 2) - 1;
  symbol.height = 2;
  symbol.stride = (symbol.width + 31) / 32;
  std::fill_n(symbol.rows.begin(), 2 * symbol.stride, 0);
  int x = 0;
  const auto addBar = [&](uint32_t tall) {
    symbol.rows[x / 32] |= tall << x % 32;
    symbol.rows[symbol.stride + x / 32] |= 1u << x % 32;
    x += 2;
  };
  addBar(1);
  for (const uint8_t digit : textOf(symbol)) {
    for (int bit = 4; bit >= 0; --bit) addBar(kHeights[digitValue(digit)] >> bit & 1);
  }
  addBar(1);
}

Outcome encode(const Request& request, Symbol& symbol) {
  if (const Outcome outcome = readDigits(request.data, symbol); outcome.failed()) return outcome;
  const int length = symbol.textLength - (Check{request.options[0]} == Check::Verify);
  if (length != 5 && length != 9 && length != 11) return badLength(symbol.textLength);
  const int sum = weightedSum(textOf(symbol).first(length), 1, 1, digitValue);
  const Outcome outcome = settleCheck(symbol, length + 1, '0' + (10 - sum % 10) % 10);
  if (!outcome.failed()) draw(symbol);
  return outcome;
}

}  // namespace
}  // namespace qz

QZ_ENCODER(postnet, qz::encode)
