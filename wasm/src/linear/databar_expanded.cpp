// GS1 DataBar Expanded (ISO/IEC 24724, clause 7), from an element string with GS for FNC1.
// TooLong counts data characters.
#include "databar.h"
#include "databar_bits.h"

namespace qz {
namespace {

using namespace databar;

constexpr Group kGroups[] = {{0, {12, 7}, {5, 2}, 4},
                             {348, {10, 5}, {7, 4}, 20},
                             {1388, {8, 4}, {9, 5}, 52},
                             {2948, {6, 3}, {11, 6}, 104},
                             {3988, {4, 1}, {13, 8}, 204}};
constexpr Shape kShape = {.elements = 4, .oddIsRemainder = false, .oddNeedsNarrow = true};
constexpr int kModulus = 211;

// Finders A to F. Every second one in a symbol is mirrored.
constexpr Pattern kFinders[] = {"18411", "36411", "34611", "32811", "26511", "22911"};

// The finders of a symbol that has 2, 3, ... 11 of them.
constexpr std::string_view kSequences[] = {"AA",         "ABB",        "ACBD",     "AEBDC",
                                           "AEBDDF",     "AEBDEFF",    "AABBCCDD", "AABBCCDEE",
                                           "AABBCCDEFF", "AABBCDDEEFF"};

// The weights run on in powers of 3 through the places beside the finders: right of A, left and
// right of mirrored A, left and right of B, and so on. Left of the first A is the check character.
int firstWeight(std::string_view sequence, int index) {
  const int place = 4 * (sequence[index / 2] - 'A') + index % 4 - 1;
  int weight = 1;
  for (int power = 0; power < 8 * place; ++power) weight = weight * 3 % kModulus;
  return weight;
}

Outcome encode(const Request& request, Symbol& symbol) {
  const Bytes data = request.data;
  if (const Outcome outcome = checkLength(data); outcome.failed()) return outcome;
  for (int index = 0; index < lengthOf(data); ++index) {
    if (!isEncodable(data[index])) return badCharacter(index);
  }
  const Bits bits = compact(data);
  if (bits.characters() > kMaxDataCharacters) {
    return {.status = Status::TooLong, .expected = kMaxDataCharacters, .actual = bits.characters()};
  }

  const int count = bits.characters() + 1;
  const std::string_view sequence = kSequences[(count + 1) / 2 - 2];
  std::array<Pattern, kMaxDataCharacters + 1> characters;
  Checksum checksum{.modulus = kModulus};
  for (int index = 1; index < count; ++index) {
    characters[index] = character(bits.values[index - 1], kGroups, kShape);
    checksum.weight = firstWeight(sequence, index);
    checksum.add(characters[index]);
  }
  characters[0] = character(kModulus * (count - 4) + checksum.sum, kGroups, kShape);

  addPattern(symbol, kLeftGuard);
  for (int index = 0; index < count; index += 2) {
    const Pattern& finder = kFinders[sequence[index / 2] - 'A'];
    addPattern(symbol, characters[index]);
    addPattern(symbol, index % 4 ? finder.reversed() : finder);
    if (index + 1 < count) addPattern(symbol, characters[index + 1].reversed());
  }
  addPattern(symbol, kRightGuard);
  return {};
}

}  // namespace
}  // namespace qz

QZ_ENCODER(databar_expanded, qz::encode)
