// GS1 DataBar Limited (ISO/IEC 24724, clause 6), without the five light modules that end it.
// Options: Check. BadValue: the GTIN begins with neither 0 nor 1.
#include "databar.h"

namespace qz {
namespace {

using namespace databar;

constexpr Group kGroups[] = {{0, {17, 6}, {9, 3}, 28},          {183064, {13, 5}, {13, 4}, 728},
                             {820064, {9, 3}, {17, 6}, 6454},   {1000776, {15, 5}, {11, 4}, 203},
                             {1491021, {11, 4}, {15, 5}, 2408}, {1979845, {19, 8}, {7, 1}, 1},
                             {1996939, {7, 1}, {19, 8}, 16632}};
constexpr Shape kShape = {.elements = 7, .oddIsRemainder = false, .oddNeedsNarrow = false};
constexpr int kCharacterValues = 2013571;

// The 89 check characters, as ranges among the 21 x 21 patterns of their shape (annex C).
constexpr int kCheckRanges[][2] = {
    {0, 43},    {45, 45},   {52, 52},   {57, 57},   {63, 66},   {73, 79},   {82, 82},   {126, 130},
    {132, 132}, {141, 146}, {210, 217}, {220, 220}, {316, 320}, {322, 323}, {326, 326}, {337, 337}};

Pattern checkCharacter(int checksum) {
  int rank = checksum;
  for (const auto& [first, last] : kCheckRanges) {
    if (rank <= last - first) {
      rank += first;
      break;
    }
    rank -= last - first + 1;
  }
  constexpr Subset kSubset = {.modules = 8, .widest = 3};
  Pattern pattern = interleave(subsetWidths(rank / 21, kSubset, 6, false),
                               subsetWidths(rank % 21, kSubset, 6, false));
  pattern.add(1);
  pattern.add(1);
  return pattern;
}

Outcome encode(const Request& request, Symbol& symbol) {
  if (const Outcome outcome = readGtin(request, symbol, 14); outcome.failed()) return outcome;
  if (symbol.text[0] > '1') return badValue();
  const int64_t value = numberOf(textOf(symbol).first(13));
  const Pattern left = character(static_cast<int>(value / kCharacterValues), kGroups, kShape);
  const Pattern right = character(static_cast<int>(value % kCharacterValues), kGroups, kShape);
  Checksum checksum{.modulus = 89};
  checksum.add(left);
  checksum.add(right);
  for (const Pattern& pattern :
       {kLeftGuard, left, checkCharacter(checksum.sum), right, kRightGuard}) {
    addPattern(symbol, pattern);
  }
  return {};
}

}  // namespace
}  // namespace qz

QZ_ENCODER(databar_limited, qz::encode)
