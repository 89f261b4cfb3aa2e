// The six encodation schemes and their character sets (ISO/IEC 16022, 5.2 and annex C).
#pragma once

#include "matrix/message.h"

namespace qz::datamatrix {

enum Encodation : uint8_t { C40, Text, X12, Edifact, Base256, Ascii };

// A longer Base 256 field needs a second length codeword.
inline constexpr int kShortField = 249;

// One to four base-40 values, the first in the lowest byte.
struct Values {
  uint32_t packed;
  int count;

  [[nodiscard]] constexpr Values after(int value) const { return {packed << 8 | value, count + 1}; }
};

enum Shift { Shift1, Shift2, Shift3 };

constexpr Values asciiValues(Encodation encodation, uint32_t character) {
  const auto shifted = [](Shift shift, uint32_t value) { return Values{value, 1}.after(shift); };
  // Text is C40 with the two cases exchanged.
  if (encodation == Text && within(character | 0x20, 'a', 'z')) character ^= 0x20;
  if (character == ' ') return {3, 1};
  if (within(character, '0', '9')) return {character - '0' + 4, 1};
  if (within(character, 'A', 'Z')) return {character - 'A' + 14, 1};
  if (encodation == X12) {
    if (character == '\r') return {0, 1};
    if (character == '*') return {1, 1};
    return {2, character == '>'};
  }
  if (character < ' ') return shifted(Shift1, character);
  if (character <= '/') return shifted(Shift2, character - '!');
  if (character <= '@') return shifted(Shift2, character - ':' + 15);
  if (character <= '_') return shifted(Shift2, character - '[' + 22);
  return shifted(Shift3, character - '`');
}

// Stands in for a byte where the message has an FNC1.
inline constexpr int kFnc1 = 256;

inline int characterAt(const MatrixMessage& message, int index) {
  return message.isFnc1(index) ? kFnc1 : message.data[index];
}

// A character in C40, Text or X12. The count is 0 if X12 does not hold it.
constexpr Values valuesOf(Encodation encodation, int character) {
  if (character < 128) return asciiValues(encodation, character);
  if (encodation == X12) return {};
  if (character == kFnc1) return Values{27, 1}.after(Shift2);
  constexpr int kUpperShift = 30;
  return asciiValues(encodation, character - 128).after(kUpperShift).after(Shift2);
}

inline bool hasDigitPairAt(const MatrixMessage& message, int index) {
  return message.hasDigitAt(index) && message.hasDigitAt(index + 1);
}

}  // namespace qz::datamatrix
