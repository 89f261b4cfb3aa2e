// Bar patterns, written as the standards print them: the widths of bar, space, bar, ...
#pragma once

#include <cstring>

#include "abi.h"

namespace qz {

struct Pattern {
  std::array<uint8_t, 14> runs{};
  uint8_t count = 0;
  uint8_t width = 0;

  constexpr Pattern() = default;

  constexpr Pattern(const char* widths) {
    for (; *widths; ++widths) add(*widths - '0');
  }

  constexpr void add(int modules) {
    runs[count++] = static_cast<uint8_t>(modules);
    width += static_cast<uint8_t>(modules);
  }

  [[nodiscard]] constexpr Pattern reversed() const {
    Pattern result = *this;
    for (int index = 0; index < count; ++index) result.runs[index] = runs[count - 1 - index];
    return result;
  }
};

// One 16-byte move copies any pattern; the next pattern overwrites what spills past its end.
inline void addPattern(Symbol& symbol, const Pattern& pattern) {
  std::memcpy(&symbol.runs[symbol.runCount], &pattern, sizeof pattern);
  symbol.runCount += pattern.count;
  symbol.width += pattern.width;
}

// For two-width symbologies, whose patterns have 1 for narrow and 2 for wide.
inline void addTwoWidth(Symbol& symbol, const Pattern& pattern, int ratio) {
  for (int index = 0; index < pattern.count; ++index) {
    symbol.addRun(pattern.runs[index] == 1 ? 1 : ratio);
  }
}

// The wide-to-narrow ratio that an option asks for: 2, or else 3.
constexpr int readRatio(int32_t option) {
  return option == 2 ? 2 : 3;
}

}  // namespace qz
