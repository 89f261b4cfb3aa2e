// Code 39 (ISO/IEC 16388), plain and full ASCII, with an optional modulo 43 check character.
// Options: Check; the ratio; for full ASCII, whether control characters are meant.
#include "full_ascii.h"
#include "input.h"
#include "pattern.h"

namespace qz {
namespace {

constexpr std::array<Pattern, 43> kPatterns = {
    "111221211", "211211112", "112211112", "212211111", "111221112", "211221111", "112221111",
    "111211212", "211211211", "112211211", "211112112", "112112112", "212112111", "111122112",
    "211122111", "112122111", "111112212", "211112211", "112112211", "111122211", "211111122",
    "112111122", "212111121", "111121122", "211121121", "112121121", "111111222", "211111221",
    "112111221", "111121221", "221111112", "122111112", "222111111", "121121112", "221121111",
    "122121111", "121111212", "221111211", "122111211", "121212111", "121211121", "121112121",
    "111212121"};
constexpr Pattern kStartStop = "121121211";

Outcome draw(const Request& request, Symbol& symbol, bool fullAscii) {
  const Check check{request.options[0]};
  const int ratio = readRatio(request.options[1]);
  const Bytes data = request.data.first(request.data.size() - (check == Check::Verify));
  int sum = 0;
  const auto add = [&](int character) {
    const int value = indexIn(kCode39Alphabet, character);
    addTwoWidth(symbol, kPatterns[value], ratio);
    symbol.addRun(1);
    sum += value;
  };

  addTwoWidth(symbol, kStartStop, ratio);
  symbol.addRun(1);
  for (const uint8_t character : data) {
    const auto [shift, letter] = fullAscii ? spellAscii(character) : Spelling{0, character};
    if (shift) add(shift);
    add(letter);
  }
  addText(symbol, data);
  const int checkCharacter = kCode39Alphabet[sum % 43];
  if (check == Check::Add || check == Check::Verify) {
    add(checkCharacter);
    symbol.addText(checkCharacter);
  }
  addTwoWidth(symbol, kStartStop, ratio);
  return check == Check::Verify ? verify(checkCharacter, request.data.back()) : Outcome{};
}

Outcome encode(const Request& request, Symbol& symbol) {
  const Outcome outcome =
      checkAlphabet(request.data, kCode39Alphabet, leastLength(Check{request.options[0]}));
  return outcome.failed() ? outcome : draw(request, symbol, false);
}

Outcome encodeAscii(const Request& request, Symbol& symbol) {
  const Outcome outcome =
      checkText(request.data, 0x7f, request.options[2], leastLength(Check{request.options[0]}));
  return outcome.failed() ? outcome : draw(request, symbol, true);
}

}  // namespace
}  // namespace qz

QZ_ENCODER(code39, qz::encode)
QZ_ENCODER(code39_ascii, qz::encodeAscii)
