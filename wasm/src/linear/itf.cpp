// Interleaved 2 of 5 (ISO/IEC 16390), and ITF-14, which holds a GTIN. Options: Check; the ratio.
#include "two_of_five.h"

namespace qz {
namespace {

constexpr Pattern kStart = "1111";
constexpr Pattern kStop = "211";

void draw(Symbol& symbol, int ratio) {
  addPattern(symbol, kStart);
  for (int index = 0; index < symbol.textLength; index += 2) {
    const Pattern& bars = two_of_five::kPatterns[digitValue(symbol.text[index])];
    const Pattern& spaces = two_of_five::kPatterns[digitValue(symbol.text[index + 1])];
    two_of_five::addInterleaved(symbol, bars, spaces, ratio);
  }
  addTwoWidth(symbol, kStop, ratio);
}

Outcome encode(const Request& request, Symbol& symbol) {
  if (const Outcome outcome = two_of_five::readNumber(request, symbol); outcome.failed()) {
    return outcome;
  }
  if (symbol.textLength % 2) return badLength(symbol.textLength);
  draw(symbol, readRatio(request.options[1]));
  return {};
}

Outcome encodeGtin(const Request& request, Symbol& symbol) {
  const Outcome outcome = readGtin(request, symbol, 14);
  if (!outcome.failed()) draw(symbol, readRatio(request.options[1]));
  return outcome;
}

}  // namespace
}  // namespace qz

QZ_ENCODER(itf, qz::encode)
QZ_ENCODER(itf14, qz::encodeGtin)
