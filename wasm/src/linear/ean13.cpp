// EAN-13 (ISO/IEC 15420). Options: Check.
#include "ean.h"

namespace qz {
namespace {

Outcome encode(const Request& request, Symbol& symbol) {
  const Outcome outcome = readGtin(request, symbol, 13);
  if (!outcome.failed()) ean::addEan13(symbol);
  return outcome;
}

}  // namespace
}  // namespace qz

QZ_ENCODER(ean13, qz::encode)
