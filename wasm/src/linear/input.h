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

// Compares check characters, as they are written.
constexpr Outcome verify(int expected, int actual) {
  if (expected == actual) return {};
  return {.status = Status::BadCheck, .expected = expected, .actual = actual};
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

}  // namespace qz
