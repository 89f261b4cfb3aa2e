// The 2- and 5-digit add-ons of EAN/UPC (ISO/IEC 15420). Options: the number of digits, 2 or 5.
#include "ean.h"

namespace qz {
namespace {

constexpr uint8_t kFiveParities[] = {0b11000, 0b10100, 0b10010, 0b10001, 0b01100,
                                     0b00110, 0b00011, 0b01010, 0b01001, 0b00101};
constexpr Pattern kStart = "112";
constexpr Pattern kDelineator = "11";

// An add-on has no check digit: its parities carry the check.
unsigned paritiesOf(Bytes digits) {
  if (digits.size() == 2) return numberOf(digits) % 4;
  int sum = 0;
  for (int index = 0; index < 5; ++index) sum += (index % 2 ? 9 : 3) * digitValue(digits[index]);
  return kFiveParities[sum % 10];
}

Outcome encode(const Request& request, Symbol& symbol) {
  const Bytes digits = request.data;
  const int length = request.options[0] == 2 ? 2 : 5;
  if (const Outcome outcome = checkAlphabet(digits, kDigits); outcome.failed()) return outcome;
  if (lengthOf(digits) != length) return badLength(lengthOf(digits));
  const unsigned parities = paritiesOf(digits);
  for (int index = 0; index < length; ++index) {
    addPattern(symbol, index == 0 ? kStart : kDelineator);
    ean::addDigits(symbol, digits.subspan(index, 1), parities >> (length - 1 - index));
  }
  addText(symbol, digits);
  return {};
}

}  // namespace
}  // namespace qz

QZ_ENCODER(addon, qz::encode)
