// An ISSN as an EAN-13: 977, seven digits, a two-digit variant and a check digit. Options: Check.
// The data is the ISSN, the ISSN and a variant, or the EAN-13. BadValue: the prefix is not 977.
// The text is the 13 digits, and then the check character of the ISSN itself.
#include "publication.h"

namespace qz {
namespace {

Outcome complete(Symbol& symbol, Check check) {
  const int given = symbol.textLength;
  if (fitsLength(given, 13, check)) {
    const bool isSerial = numberOf(textOf(symbol).first(3)) == 977;
    return isSerial ? completeGtin(symbol, 13, check) : badValue();
  }
  const bool hasVariant = given == 10 && check != Check::Add;
  if (!hasVariant && !fitsLength(given, 8, check)) return badLength(given);
  std::array<uint8_t, 2> variant = {'0', '0'};
  if (hasVariant) {
    variant = {symbol.text[8], symbol.text[9]};
    symbol.textLength = 8;
  }
  const int expected = publication::checkCharacter(textOf(symbol).first(7));
  if (const Outcome outcome = settleCheck(symbol, 8, expected); outcome.failed()) return outcome;
  publication::prefixText(symbol, "977", 7);
  addText(symbol, variant);
  return completeGtin(symbol, 13, Check::Add);
}

Outcome encode(const Request& request, Symbol& symbol) {
  Outcome outcome = publication::readNumber(request.data, symbol, 7, 10);
  if (!outcome.failed()) outcome = complete(symbol, Check{request.options[0]});
  if (outcome.failed()) return outcome;
  ean::addEan13(symbol);
  symbol.addText(publication::checkCharacter(textOf(symbol).subspan(3, 7)));
  return {};
}

}  // namespace
}  // namespace qz

QZ_ENCODER(issn, qz::encode)
