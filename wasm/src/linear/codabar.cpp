// Codabar (EN 798). Data without start and stop letters stands between two As.
// Options: Check, for a modulo 16 character before the stop; the ratio.
// BadValue: the letter at `position` is not one of a start and a stop.
#include "input.h"
#include "pattern.h"

namespace qz {
namespace {

constexpr std::string_view kAlphabet = "0123456789-$:/.+ABCD";
constexpr std::array<Pattern, 20> kPatterns = {
    "1111122", "1111221", "1112112", "2211111", "1121121", "2111121", "1211112",
    "1211211", "1221111", "2112111", "1112211", "1122111", "2111212", "2121112",
    "2121211", "1121212", "1122121", "1212112", "1112122", "1112221"};

constexpr bool isLetter(int character) {
  return character >= 'A';
}

Outcome encode(const Request& request, Symbol& symbol) {
  const Bytes data = request.data;
  const Check check{request.options[0]};
  if (const Outcome outcome = checkAlphabet(data, kAlphabet); outcome.failed()) return outcome;
  const bool framed = data.size() > 1 && isLetter(data.front()) && isLetter(data.back());
  const Bytes body = framed ? data.subspan(1, data.size() - 2) : data;
  for (int index = 0; index < lengthOf(body); ++index) {
    if (isLetter(body[index])) return badValue(index + framed);
  }
  if (lengthOf(body) < leastLength(check)) return badLength(lengthOf(body));

  int sum = 0;
  const auto add = [&](int character) {
    const int value = indexIn(kAlphabet, character);
    if (symbol.runCount) symbol.addRun(1);
    addTwoWidth(symbol, kPatterns[value], readRatio(request.options[1]));
    if (framed || !isLetter(character)) symbol.addText(character);
    sum += value;
  };
  const int stop = framed ? data.back() : 'A';
  add(framed ? data.front() : 'A');
  for (const uint8_t character : body.first(body.size() - (check == Check::Verify))) add(character);
  const int checkCharacter = kAlphabet[-(sum + indexIn(kAlphabet, stop)) & 15];
  if (check == Check::Add || check == Check::Verify) add(checkCharacter);
  add(stop);
  return check == Check::Verify ? verify(checkCharacter, body.back()) : Outcome{};
}

}  // namespace
}  // namespace qz

QZ_ENCODER(codabar, qz::encode)
