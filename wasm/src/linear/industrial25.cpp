// Industrial 2 of 5: only the bars carry data. Options: Check; the ratio.
#include "two_of_five.h"

namespace qz {
namespace {

constexpr Pattern kStart = "212111";
constexpr Pattern kStop = "21112";
constexpr Pattern kSpaces = "11111";

Outcome encode(const Request& request, Symbol& symbol) {
  const Outcome outcome = two_of_five::readNumber(request, symbol);
  if (outcome.failed()) return outcome;
  const int ratio = readRatio(request.options[1]);
  addTwoWidth(symbol, kStart, ratio);
  for (const uint8_t digit : textOf(symbol)) {
    two_of_five::addInterleaved(symbol, two_of_five::kPatterns[digitValue(digit)], kSpaces, ratio);
  }
  addTwoWidth(symbol, kStop, ratio);
  return {};
}

}  // namespace
}  // namespace qz

QZ_ENCODER(industrial25, qz::encode)
