// Numbers as people write them, and GS1's modulo 10 check digit.
#pragma once

#include "input.h"

namespace qz {

inline constexpr std::string_view kDigits = "0123456789";

constexpr int digitValue(int character) {
  return character - '0';
}

// The number that at most 18 digits spell.
constexpr int64_t numberOf(Bytes digits) {
  int64_t number = 0;
  for (const uint8_t digit : digits) number = number * 10 + digitValue(digit);
  return number;
}

// Whether the character at `index` only groups digits: a space, or a hyphen inside the number.
constexpr bool isGrouping(Bytes data, int index) {
  return data[index] == ' ' || (data[index] == '-' && index > 0 && index + 1 < lengthOf(data));
}

// Appends the digits of a number that may be typed in groups to the symbol's text.
inline Outcome readDigits(Bytes data, Symbol& symbol) {
  if (const Outcome outcome = checkLength(data); outcome.failed()) return outcome;
  int length = symbol.textLength;
  for (int index = 0; index < lengthOf(data); ++index) {
    if (isDigit(data[index])) {
      symbol.text[length++] = data[index];
    } else if (!isGrouping(data, index)) {
      return badCharacter(index);
    }
  }
  symbol.textLength = length;
  return {};
}

// GS1 General Specifications 7.9.1: weights 3, 1, 3, ... from the right.
constexpr int gs1CheckDigit(Bytes digits) {
  int sum = 0;
  int weight = 3;
  for (int index = lengthOf(digits) - 1; index >= 0; --index) {
    sum += weight * (digits[index] - '0');
    weight = 4 - weight;
  }
  return '0' + (10 - sum % 10) % 10;
}

// Weights 2, 3, ... `lastWeight` from the right, modulo 11: a value from 0 to 10.
constexpr int modulo11Check(Bytes digits, int lastWeight) {
  return (11 - weightedSum(digits, 2, lastWeight, digitValue) % 11) % 11;
}

// Whether `check` allows a number of `given` characters, where a complete one has `length`.
constexpr bool fitsLength(int given, int length, Check check) {
  return (given == length && check != Check::Add) ||
         (given == length - 1 && check != Check::Verify);
}

// Ends the text with the check character `expected`: adds it, or verifies the one that is there.
inline Outcome settleCheck(Symbol& symbol, int length, int expected) {
  if (symbol.textLength == length) return verify(expected, symbol.text[length - 1]);
  symbol.addText(expected);
  return {};
}

// Makes the symbol's digits a GTIN of `length` digits, the last of them its check digit.
inline Outcome completeGtin(Symbol& symbol, int length, Check check) {
  if (!fitsLength(symbol.textLength, length, check)) return badLength(symbol.textLength);
  return settleCheck(symbol, length, gs1CheckDigit(textOf(symbol).first(length - 1)));
}

// Reads a GTIN of `length` digits into the symbol's text. The first option is a Check.
inline Outcome readGtin(const Request& request, Symbol& symbol, int length) {
  if (const Outcome outcome = readDigits(request.data, symbol); outcome.failed()) return outcome;
  return completeGtin(symbol, length, Check{request.options[0]});
}

}  // namespace qz
