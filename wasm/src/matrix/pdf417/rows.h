// Draws codewords as rows, each between its row indicators and the start and stop patterns.
#pragma once

#include "abi.h"

namespace qz::pdf417 {

struct Shape {
  int columns;
  int rows;

  [[nodiscard]] constexpr int codewords() const { return columns * rows; }

  // The start pattern, two row indicators and the stop pattern take 69 modules.
  [[nodiscard]] constexpr int width() const { return 17 * columns + 69; }
};

void drawRows(Symbol& symbol, const uint16_t* codewords, Shape shape, int level);

}  // namespace qz::pdf417
