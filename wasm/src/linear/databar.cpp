#include "databar.h"

namespace qz::databar {
namespace {

int choose(int from, int count) {
  if (from < count) return 0;
  int ways = 1;
  for (int taken = 1; taken <= count; ++taken) ways = ways * (from - count + taken) / taken;
  return ways;
}

// The ways to make `modules` from `elements` widths between `least` and `widest`, by inclusion and
// exclusion of the elements that are too wide.
int countWays(int modules, int elements, int least, int widest) {
  const int spare = modules - elements * least;
  int ways = 0;
  for (int tooWide = 0; tooWide <= elements; ++tooWide) {
    const int left = spare - tooWide * (widest - least + 1);
    if (left < 0) break;
    const int term = choose(elements, tooWide) * choose(left + elements - 1, elements - 1);
    ways += tooWide % 2 ? -term : term;
  }
  return ways;
}

}  // namespace

Pattern subsetWidths(int rank, Subset subset, int elements, bool needsNarrow) {
  Pattern widths;
  int modules = subset.modules;
  for (int after = elements - 1; after > 0; --after) {
    int width = 1;
    for (;; ++width) {
      int ways = countWays(modules - width, after, 1, subset.widest);
      if (needsNarrow && width > 1) ways -= countWays(modules - width, after, 2, subset.widest);
      if (rank < ways) break;
      rank -= ways;
    }
    widths.add(width);
    modules -= width;
    if (width == 1) needsNarrow = false;
  }
  widths.add(modules);
  return widths;
}

Pattern interleave(const Pattern& odd, const Pattern& even) {
  Pattern pattern;
  for (int index = 0; index < odd.count; ++index) {
    pattern.add(odd.runs[index]);
    pattern.add(even.runs[index]);
  }
  return pattern;
}

Pattern character(int value, std::span<const Group> groups, Shape shape) {
  const Group* group = &groups.back();
  while (value < group->first) --group;
  const int quotient = (value - group->first) / group->divisor;
  const int remainder = (value - group->first) % group->divisor;
  const int odd = shape.oddIsRemainder ? remainder : quotient;
  const int even = shape.oddIsRemainder ? quotient : remainder;
  return interleave(subsetWidths(odd, group->odd, shape.elements, shape.oddNeedsNarrow),
                    subsetWidths(even, group->even, shape.elements, !shape.oddNeedsNarrow));
}

}  // namespace qz::databar
