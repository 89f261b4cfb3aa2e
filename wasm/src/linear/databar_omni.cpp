// GS1 DataBar Omnidirectional (ISO/IEC 24724, clause 5). Options: Check.
#include "databar.h"

namespace qz {
namespace {

using namespace databar;

constexpr Group kOutsideGroups[] = {{0, {12, 8}, {4, 1}, 1},
                                    {161, {10, 6}, {6, 3}, 10},
                                    {961, {8, 4}, {8, 5}, 34},
                                    {2015, {6, 3}, {10, 6}, 70},
                                    {2715, {4, 1}, {12, 8}, 126}};
constexpr Group kInsideGroups[] = {{0, {5, 2}, {10, 7}, 4},
                                   {336, {7, 4}, {8, 5}, 20},
                                   {1036, {9, 6}, {6, 3}, 48},
                                   {1516, {11, 8}, {4, 1}, 81}};
constexpr Shape kOutside = {.elements = 4, .oddIsRemainder = false, .oddNeedsNarrow = false};
constexpr Shape kInside = {.elements = 4, .oddIsRemainder = true, .oddNeedsNarrow = true};
constexpr int kInsideValues = 1597;
constexpr int kPairValues = 2841 * kInsideValues;

constexpr Pattern kFinders[] = {"38211", "35511", "33711", "31911", "27411",
                                "25611", "23811", "15711", "13911"};

struct Pair {
  Pattern outside;
  Pattern inside;

  explicit Pair(int64_t value)
      : outside(character(static_cast<int>(value / kInsideValues), kOutsideGroups, kOutside)),
        inside(character(static_cast<int>(value % kInsideValues), kInsideGroups, kInside)) {}
};

Outcome encode(const Request& request, Symbol& symbol) {
  if (const Outcome outcome = readGtin(request, symbol, 14); outcome.failed()) return outcome;
  const int64_t value = numberOf(textOf(symbol).first(13));
  const Pair left(value / kPairValues);
  const Pair right(value % kPairValues);
  Checksum checksum{.modulus = 79};
  for (const Pattern& data : {left.outside, left.inside, right.outside, right.inside}) {
    checksum.add(data);
  }
  // The two finders carry the checksum. The pairs 0, 8 and 8, 0 are not used.
  int finders = checksum.sum;
  if (finders >= 8) ++finders;
  if (finders >= 72) ++finders;
  for (const Pattern& pattern :
       {kLeftGuard, left.outside, kFinders[finders / 9], left.inside.reversed(), right.inside,
        kFinders[finders % 9].reversed(), right.outside.reversed(), kRightGuard}) {
    addPattern(symbol, pattern);
  }
  return {};
}

}  // namespace
}  // namespace qz

QZ_ENCODER(databar_omni, qz::encode)
