// MSI (Modified Plessey). Options: Check; the ratio; the Checksum.
// BadValue: the modulo 11 check of the data to verify is 10, and the data has one digit for it.
#include "digits.h"
#include "pattern.h"

namespace qz {
namespace {

enum class Checksum : int32_t { Mod10, Mod11, Mod1010, Mod1110 };

constexpr Pattern kZero = "12";
constexpr Pattern kOne = "21";  // Also the start.
constexpr Pattern kStop = "121";

int luhnDigit(Bytes digits) {
  int sum = 0;
  for (int fromEnd = 0; fromEnd < lengthOf(digits); ++fromEnd) {
    const int product = digitValue(digits[digits.size() - 1 - fromEnd]) * (fromEnd % 2 ? 1 : 2);
    sum += product / 10 + product % 10;
  }
  return '0' + (10 - sum % 10) % 10;
}

bool hasSecondCheck(Checksum checksum) {
  return checksum == Checksum::Mod1010 || checksum == Checksum::Mod1110;
}

// Makes the text `digits` and their check digits. A modulo 11 check of 10 takes two digits.
void setCheckedText(Symbol& symbol, Bytes digits, Checksum checksum) {
  symbol.textLength = 0;
  addText(symbol, digits);
  if (checksum == Checksum::Mod11 || checksum == Checksum::Mod1110) {
    const int value = modulo11Check(digits, 7);
    if (value == 10) symbol.addText('1');
    symbol.addText('0' + value % 10);
  } else {
    symbol.addText(luhnDigit(digits));
  }
  if (hasSecondCheck(checksum)) symbol.addText(luhnDigit(textOf(symbol)));
}

Outcome verifyChecks(Symbol& symbol, Bytes data, Checksum checksum) {
  const int checks = 1 + hasSecondCheck(checksum);
  Outcome outcome = badLength(lengthOf(data));
  for (const int count : {checks + 1, checks}) {
    if (lengthOf(data) <= count) continue;
    setCheckedText(symbol, data.first(data.size() - count), checksum);
    const bool sameLength = symbol.textLength == lengthOf(data);
    outcome = sameLength ? verifyEnding(symbol, data, count) : badValue();
    if (!outcome.failed()) break;
  }
  return outcome;
}

Outcome encode(const Request& request, Symbol& symbol) {
  const Check check{request.options[0]};
  const Checksum checksum{request.options[2]};
  Outcome outcome = checkAlphabet(request.data, kDigits);
  if (outcome.failed()) return outcome;
  if (check == Check::Verify) {
    outcome = verifyChecks(symbol, request.data, checksum);
  } else if (check == Check::Add) {
    setCheckedText(symbol, request.data, checksum);
  } else {
    addText(symbol, request.data);
  }

  const int ratio = readRatio(request.options[1]);
  addTwoWidth(symbol, kOne, ratio);
  for (const uint8_t digit : textOf(symbol)) {
    for (int bit = 3; bit >= 0; --bit) addTwoWidth(symbol, digit >> bit & 1 ? kOne : kZero, ratio);
  }
  addTwoWidth(symbol, kStop, ratio);
  return outcome;
}

}  // namespace
}  // namespace qz

QZ_ENCODER(msi, qz::encode)
