// One-track Pharmacode. BadValue: the number is out of range, or has a leading zero.
#include <bit>

#include "digits.h"

namespace qz {
namespace {

constexpr int kLeast = 3;
constexpr int kMost = 131070;

Outcome encode(const Request& request, Symbol& symbol) {
  const Bytes digits = request.data;
  if (const Outcome outcome = checkAlphabet(digits, kDigits); outcome.failed()) return outcome;
  if (digits.size() > 6 || digits[0] == '0') return badValue();
  const auto number = static_cast<unsigned>(numberOf(digits));
  if (number < kLeast || number > kMost) return badValue();
  // Bar n from the right counts 2^n if narrow and twice that if wide, so the bars are the binary
  // digits of number + 1 after its leading one.
  for (int bit = 30 - std::countl_zero(number + 1); bit >= 0; --bit) {
    symbol.addRun((number + 1) >> bit & 1 ? 3 : 1);
    if (bit > 0) symbol.addRun(2);
  }
  addText(symbol, digits);
  return {};
}

}  // namespace
}  // namespace qz

QZ_ENCODER(pharmacode, qz::encode)
