// Code 11. It usually has the check character C, and from ten characters on also K.
// Options: Check; the ratio.
#include "input.h"
#include "pattern.h"

namespace qz {
namespace {

constexpr std::string_view kAlphabet = "0123456789-";
constexpr std::array<Pattern, 11> kPatterns = {"11112", "21112", "12112", "22111", "11212", "21211",
                                               "12211", "11122", "21121", "21111", "11211"};
constexpr Pattern kStartStop = "11221";
constexpr int kLongData = 10;

int valueOf(int character) {
  return indexIn(kAlphabet, character);
}

Outcome encode(const Request& request, Symbol& symbol) {
  const Bytes data = request.data;
  const Check check{request.options[0]};
  if (const Outcome outcome = checkAlphabet(data, kAlphabet, leastLength(check));
      outcome.failed()) {
    return outcome;
  }
  const bool verifies = check == Check::Verify;
  const bool isLong = lengthOf(data) >= kLongData + (verifies ? 2 : 0);
  const int checks = check == Check::None ? 0 : 1 + isLong;
  addText(symbol, data.first(data.size() - (verifies ? checks : 0)));
  for (int index = 0; index < checks; ++index) {
    symbol.addText(kAlphabet[weightedSum(textOf(symbol), 1, 10 - index, valueOf) % 11]);
  }

  const int ratio = readRatio(request.options[1]);
  addTwoWidth(symbol, kStartStop, ratio);
  symbol.addRun(1);
  for (const uint8_t character : textOf(symbol)) {
    addTwoWidth(symbol, kPatterns[valueOf(character)], ratio);
    symbol.addRun(1);
  }
  addTwoWidth(symbol, kStartStop, ratio);
  return verifies ? verifyEnding(symbol, data, checks) : Outcome{};
}

}  // namespace
}  // namespace qz

QZ_ENCODER(code11, qz::encode)
