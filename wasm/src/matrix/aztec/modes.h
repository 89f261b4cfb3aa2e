// The five character modes, with their shifts and latches (ISO/IEC 24778, table 2).
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace qz::aztec {

// The first three can shift to binary.
enum Mode : uint8_t { Upper, Lower, Mixed, Punctuation, Digit, kModes };
inline constexpr int kBinaryModes = 3;

// Up to three values in a row. The length is 0 if there is no way to write something.
struct Code {
  uint16_t bits;
  uint8_t length;

  [[nodiscard]] constexpr Code then(Code next) const {
    return {uint16_t(bits << next.length | next.bits), uint8_t(length + next.length)};
  }
};

constexpr Code codeIn(int mode, size_t value) {
  return {uint16_t(value), uint8_t(mode == Digit ? 4 : 5)};
}

inline constexpr int kPunctuationShift = 0;
inline constexpr int kBinaryShift = 31;
inline constexpr int kFlag = 0;  // In Punctuation.

// The shortest latches from each mode to each other.
inline constexpr auto kLatches = [] {
  std::array<std::array<Code, kModes>, kModes> latches{};
  latches[Upper][Lower] = latches[Mixed][Lower] = codeIn(Upper, 28);
  latches[Upper][Mixed] = latches[Lower][Mixed] = latches[Mixed][Upper] = codeIn(Upper, 29);
  latches[Upper][Digit] = latches[Lower][Digit] = latches[Mixed][Punctuation] = codeIn(Upper, 30);
  latches[Punctuation][Upper] = codeIn(Punctuation, 31);
  latches[Digit][Upper] = codeIn(Digit, 14);
  for (int via = 0; via < kModes; via++) {
    for (int from = 0; from < kModes; from++) {
      for (int to = 0; to < kModes; to++) {
        if (from == to || !latches[from][via].length || !latches[via][to].length) continue;
        const Code route = latches[from][via].then(latches[via][to]);
        Code& best = latches[from][to];
        if (!best.length || route.length < best.length) best = route;
      }
    }
  }
  return latches;
}();

// A value of Punctuation, from any mode, staying in that mode.
constexpr Code punctuation(int mode, int value) {
  const Code code = codeIn(Punctuation, value);
  return mode == Punctuation ? code : codeIn(mode, kPunctuationShift).then(code);
}

// Punctuation's value for two characters together, or 0.
constexpr int pairValue(int first, int second) {
  if (second != ' ') return first == '\r' && second == '\n' ? 2 : 0;
  return first == '.' ? 3 : first == ',' ? 4 : first == ':' ? 5 : 0;
}

// The shortest code for each ASCII character that stays in each mode.
inline constexpr auto kCharacters = [] {
  // From value 1 on. Punctuation's pairs are held by placeholders.
  constexpr std::string_view kAlphabets[kModes] = {
      " ABCDEFGHIJKLMNOPQRSTUVWXYZ", " abcdefghijklmnopqrstuvwxyz",
      " \1\2\3\4\5\6\7\b\t\n\v\f\r\33\34\35\36\37@\\^_`|~\177",
      "\r\377\377\377\377!\"#$%&'()*+,-./:;<=>?[]{}", " 0123456789,."};
  std::array<std::array<Code, kModes>, 128> codes{};
  for (int character = 0; character < 128; character++) {
    const auto valueIn = [&](int mode) { return kAlphabets[mode].find(char(character)) + 1; };
    for (int mode = 0; mode < kModes; mode++) {
      Code& code = codes[character][mode];
      if (valueIn(mode)) {
        code = codeIn(mode, valueIn(mode));
      } else if (valueIn(Punctuation)) {
        code = punctuation(mode, int(valueIn(Punctuation)));
      } else if (valueIn(Upper) && (mode == Lower || mode == Digit)) {
        const Code upperShift = codeIn(mode, mode == Lower ? 28 : 15);
        code = upperShift.then(codeIn(Upper, valueIn(Upper)));
      }
    }
  }
  return codes;
}();

}  // namespace qz::aztec
