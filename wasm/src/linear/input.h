// Checks on the data that several linear encoders share.
#pragma once

#include <string_view>

#include "abi.h"

namespace qz {

// The `check` option. With Usual, each symbology does what it does by default.
enum class Check : int32_t { Usual, Add, Verify, None };

constexpr bool isDigit(int character) {
  return character >= '0' && character <= '9';
}

constexpr int lengthOf(Bytes data) {
  return static_cast<int>(data.size());
}

constexpr Outcome badCharacter(int position) {
  return {.status = Status::BadCharacter, .position = position};
}

constexpr Outcome badLength(int actual) {
  return {.status = Status::BadLength, .actual = actual};
}

constexpr Outcome badValue(int position = 0) {
  return {.status = Status::BadValue, .position = position};
}

// Compares check characters, as they are written. `fromEnd` counts the check characters after it.
constexpr Outcome verify(int expected, int actual, int fromEnd = 0) {
  if (expected == actual) return {};
  return {.status = Status::BadCheck, .position = fromEnd, .expected = expected, .actual = actual};
}

// The fewest characters that a value can have: one, and a check character if it is to be verified.
constexpr int leastLength(Check check) {
  return check == Check::Verify ? 2 : 1;
}

// Refuses data that is shorter than `least` or too long for any linear symbol.
constexpr Outcome checkLength(Bytes data, int least = 1) {
  const int length = lengthOf(data);
  if (length < least) return badLength(length);
  if (length <= kMaxLinearInput) return {};
  return {.status = Status::TooLong, .expected = kMaxLinearInput, .actual = length};
}

// The index of `character` in `alphabet`, or -1.
constexpr int indexIn(std::string_view alphabet, int character) {
  for (size_t index = 0; index < alphabet.size(); ++index) {
    if (alphabet[index] == character) return static_cast<int>(index);
  }
  return -1;
}

// As checkLength, and refuses the first character that is not in `alphabet`.
constexpr Outcome checkAlphabet(Bytes data, std::string_view alphabet, int least = 1) {
  for (int index = 0; index < lengthOf(data); ++index) {
    if (indexIn(alphabet, data[index]) < 0) return badCharacter(index);
  }
  return checkLength(data, least);
}

// As checkLength, and refuses the first character above `highest`. Characters that nobody sees
// (controls, the no-break space, the soft hyphen) pass only if `invisible` says they are meant.
constexpr Outcome checkText(Bytes data, int highest, bool invisible, int least = 1) {
  for (int index = 0; index < lengthOf(data); ++index) {
    const int character = data[index];
    const bool unseen =
        character < ' ' || (character >= 0x7f && character <= 0xa0) || character == 0xad;
    if (character > highest || (unseen && !invisible)) return badCharacter(index);
  }
  return checkLength(data, least);
}

inline void addText(Symbol& symbol, Bytes text) {
  int length = symbol.textLength;
  for (const uint8_t character : text) symbol.text[length++] = character;
  symbol.textLength = length;
}

// The human-readable text so far. Numeric encoders build it first and then draw from it.
inline Bytes textOf(const Symbol& symbol) {
  return {symbol.text.data(), static_cast<size_t>(symbol.textLength)};
}

// Compares the check characters that end the symbol's text with those that end `data`.
inline Outcome verifyEnding(const Symbol& symbol, Bytes data, int count) {
  for (int fromEnd = count - 1; fromEnd >= 0; --fromEnd) {
    const int index = lengthOf(data) - 1 - fromEnd;
    const Outcome outcome = verify(symbol.text[index], data[index], fromEnd);
    if (outcome.failed()) return outcome;
  }
  return {};
}

// A sum with weights `first`, `first` + 1, ... `last` from the right, and then `first` again.
template <typename ValueOf>
constexpr int weightedSum(Bytes data, int first, int last, ValueOf valueOf) {
  int sum = 0;
  int weight = first;
  for (int index = lengthOf(data) - 1; index >= 0; --index) {
    sum += weight * valueOf(data[index]);
    weight = weight == last ? first : weight + 1;
  }
  return sum;
}

}  // namespace qz
