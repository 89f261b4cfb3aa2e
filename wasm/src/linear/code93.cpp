// Code 93 (ANSI/AIM BC5), full ASCII. Options: whether control characters are meant.
#include <functional>

#include "full_ascii.h"
#include "input.h"
#include "pattern.h"

namespace qz {
namespace {

constexpr std::array<Pattern, 47> kPatterns = {
    "131112", "111213", "111312", "111411", "121113", "121212", "121311", "111114",
    "131211", "141111", "211113", "211212", "211311", "221112", "221211", "231111",
    "112113", "112212", "112311", "122112", "132111", "111123", "111222", "111321",
    "121122", "131121", "212112", "212211", "211122", "211221", "221121", "222111",
    "112122", "112221", "122121", "123111", "121131", "311112", "311211", "321111",
    "112131", "113121", "211131", "121221", "312111", "311121", "122211"};
constexpr Pattern kStart = "111141";
constexpr Pattern kStop = "1111411";

// Unlike Code 39, it has shift characters of its own, with the values from 43 on.
constexpr std::string_view kShifts = "$%/+";

Outcome encode(const Request& request, Symbol& symbol) {
  const Outcome outcome = checkText(request.data, 0x7f, request.options[0]);
  if (outcome.failed()) return outcome;

  std::array<uint8_t, 2 * kMaxLinearInput + 2> values;
  size_t count = 0;
  const auto add = [&](int value) {
    values[count++] = static_cast<uint8_t>(value);
    addPattern(symbol, kPatterns[value]);
  };
  addPattern(symbol, kStart);
  for (const uint8_t character : request.data) {
    if (const int value = indexIn(kCode39Alphabet, character); value >= 0) {
      add(value);
    } else {
      const auto [shift, letter] = spellAscii(character);
      add(43 + indexIn(kShifts, shift));
      add(indexIn(kCode39Alphabet, letter));
    }
  }
  for (const int lastWeight : {20, 15}) {
    add(weightedSum({values.data(), count}, 1, lastWeight, std::identity{}) % 47);
  }
  addPattern(symbol, kStop);
  addText(symbol, request.data);
  return {};
}

}  // namespace
}  // namespace qz

QZ_ENCODER(code93, qz::encode)
