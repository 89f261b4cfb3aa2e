// The four sub-modes of text compaction (ISO/IEC 15438, 5.4.2). Two values make a codeword.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace qz::pdf417 {

enum Submode : uint8_t { Alpha, Lower, Mixed, Punctuation, kSubmodes };

struct Values {
  uint8_t count;
  std::array<uint8_t, 2> values;
};

inline constexpr uint8_t kAlphaShift = 27;
inline constexpr uint8_t kPunctuationShift = 29;  // Also pads the last codeword.

// From each sub-mode to each other.
inline constexpr Values kLatches[kSubmodes][kSubmodes] = {
    {{}, {1, {27}}, {1, {28}}, {2, {28, 25}}},
    {{2, {28, 28}}, {}, {1, {28}}, {2, {28, 25}}},
    {{1, {28}}, {1, {27}}, {}, {1, {25}}},
    {{1, {29}}, {2, {29, 27}}, {2, {29, 28}}, {}}};

// Each ASCII character in each sub-mode, directly or by a shift. The count is 0 if neither works.
inline constexpr auto kCharacters = [] {
  // Mixed has a latch before its space.
  constexpr std::string_view kAlphabets[kSubmodes] = {
      "ABCDEFGHIJKLMNOPQRSTUVWXYZ ", "abcdefghijklmnopqrstuvwxyz ",
      "0123456789&\r\t,:#-.$/+%*=^\377 ", ";<>@[\\]_`~!\r\t,:\n-.$/\"|*()?{}'"};
  constexpr uint8_t kAbsent = 0xff;
  std::array<std::array<Values, kSubmodes>, 128> table{};
  for (int character = 0; character < 128; character++) {
    const auto valueIn = [&](int submode) {
      return static_cast<uint8_t>(kAlphabets[submode].find(char(character)));
    };
    for (int submode = 0; submode < kSubmodes; submode++) {
      Values& entry = table[character][submode];
      if (valueIn(submode) != kAbsent) {
        entry = {1, {valueIn(submode)}};
      } else if (valueIn(Punctuation) != kAbsent) {
        entry = {2, {kPunctuationShift, valueIn(Punctuation)}};
      } else if (submode == Lower && valueIn(Alpha) != kAbsent) {
        entry = {2, {kAlphaShift, valueIn(Alpha)}};
      }
    }
  }
  return table;
}();

constexpr Values valuesOf(int character, int submode) {
  return character < 128 ? kCharacters[character][submode] : Values{};
}

}  // namespace qz::pdf417
