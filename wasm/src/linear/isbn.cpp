// An ISBN of 10 or 13 digits as an EAN-13. Options: Check. BadValue: the prefix is not a book's.
#include "publication.h"

namespace qz {
namespace {

Outcome complete(Symbol& symbol, Check check) {
  const int given = symbol.textLength;
  // Nine digits may as well be an ISBN that has lost its leading zero, so they need Check::Add.
  if (given == (check == Check::Add ? 9 : 10)) {
    const int expected = publication::checkCharacter(textOf(symbol).first(9));
    if (const Outcome outcome = settleCheck(symbol, 10, expected); outcome.failed()) return outcome;
    publication::prefixText(symbol, "978", 9);
    return completeGtin(symbol, 13, Check::Add);
  }
  if (!fitsLength(given, 13, check)) return badLength(given);
  const int64_t prefix = numberOf(textOf(symbol).first(3));
  return prefix == 978 || prefix == 979 ? completeGtin(symbol, 13, check) : badValue();
}

Outcome encode(const Request& request, Symbol& symbol) {
  Outcome outcome = publication::readNumber(request.data, symbol, 9, 10);
  if (!outcome.failed()) outcome = complete(symbol, Check{request.options[0]});
  if (!outcome.failed()) ean::addEan13(symbol);
  return outcome;
}

}  // namespace
}  // namespace qz

QZ_ENCODER(isbn, qz::encode)
