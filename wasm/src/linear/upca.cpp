// UPC-A (ISO/IEC 15420). Options: Check.
#include "ean.h"

namespace qz {
namespace {

Outcome encode(const Request& request, Symbol& symbol) {
  const Outcome outcome = readGtin(request, symbol, 12);
  if (!outcome.failed()) ean::addHalves(symbol, textOf(symbol));
  return outcome;
}

}  // namespace
}  // namespace qz

QZ_ENCODER(upca, qz::encode)
