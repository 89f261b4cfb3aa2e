// How Code 39 and Code 93 spell all of ASCII with 43 characters (ISO/IEC 16388, table A.2).
#pragma once

#include <string_view>

namespace qz {

// In order of their values, in both symbologies.
inline constexpr std::string_view kCode39Alphabet = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%";

struct Spelling {
  int shift;  // One of $ % / +, or 0 for a character that stands for itself.
  int letter;
};

constexpr Spelling spellAscii(int character) {
  if (character == 0) return {'%', 'U'};
  if (character <= 26) return {'$', 'A' + character - 1};
  if (character < ' ') return {'%', 'A' + character - 27};
  if ((character >= '!' && character <= ',') || character == '/' || character == ':') {
    return {'/', 'A' + character - '!'};
  }
  if (character >= ';' && character <= '?') return {'%', 'F' + character - ';'};
  if (character == '@') return {'%', 'V'};
  if (character >= '[' && character <= '_') return {'%', 'K' + character - '['};
  if (character == '`') return {'%', 'W'};
  if (character >= 'a' && character <= 'z') return {'+', 'A' + character - 'a'};
  if (character >= '{') return {'%', 'P' + character - '{'};
  return {0, character};
}

}  // namespace qz
