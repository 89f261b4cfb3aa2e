// EAN-8 (ISO/IEC 15420). Options: Check.
#include "ean.h"

namespace qz {
namespace {

Outcome encode(const Request& request, Symbol& symbol) {
  const Outcome outcome = readGtin(request, symbol, 8);
  if (!outcome.failed()) ean::addHalves(symbol, textOf(symbol));
  return outcome;
}

}  // namespace
}  // namespace qz

QZ_ENCODER(ean8, qz::encode)
