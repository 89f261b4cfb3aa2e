// ISO/IEC 24778, 7.1 and 7.3.3.
#include "patterns.h"

#include <cstdlib>
#include <utility>

#include "matrix/cache.h"

namespace qz::aztec {
namespace {

constexpr int kGridPitch = 16;

// The bullseye, its orientation marks and the reference grid, at an offset from the centre.
bool isFixedDark(Size size, int dx, int dy) {
  const int radius = size.coreRadius();
  const int ring = std::max(std::abs(dx), std::abs(dy));
  if (ring < radius) return ring % 2 == 0;
  if (ring == radius) {
    const bool topLeft = dx + dy <= 1 - 2 * radius;
    return topLeft || (dx == radius && (dy <= 1 - radius || dy == radius - 1));
  }
  const bool onGrid = dx % kGridPitch == 0 || dy % kGridPitch == 0;
  return !size.compact && onGrid && (dx + dy) % 2 == 0;
}

// Clockwise from the top left, between the orientation marks and around the reference grid.
void traceModeMessage(SizeLayout& layout, Size size) {
  const int centre = size.side() / 2;
  const int reach = size.coreRadius() - 2;
  const int perSide = size.compact ? 7 : 10;
  Place* place = layout.modeMessage.data();
  for (int along = -reach; along <= reach; along++) {
    if (along == 0 && !size.compact) continue;
    int dx = along;
    int dy = -size.coreRadius();
    for (int turn = 0; turn < 4; turn++) {
      place[turn * perSide] = layout.fixed.place(centre + dx, centre + dy);
      dy = std::exchange(dx, -dy);
    }
    place++;
  }
}

// A row or column of the data layers, moved past the lines of the reference grid.
int pastGrid(Size size, int line) {
  if (size.compact) return line;
  const int half = size.dataSide() / 2;
  const int outward = line < half ? half - 1 - line : line - half;
  const int offset = outward + outward / (kGridPitch - 1) + 1;
  return size.side() / 2 + (line < half ? -offset : offset);
}

// From the outer layer in, anticlockwise from the top left, two modules abreast.
void traceCodewords(SizeLayout& layout, Size size) {
  const int last = size.dataSide() - 1;
  Place* place = layout.places.data();
  for (int inset = 0; inset < 2 * size.layers; inset += 2) {
    const int perSide = 2 * (last - 1 - 2 * inset);
    for (int step = 0; step < perSide; step++) {
      int x = inset + step % 2;
      int y = inset + step / 2;
      for (int turn = 0; turn < 4; turn++) {
        place[turn * perSide + step] = layout.fixed.place(pastGrid(size, x), pastGrid(size, y));
        x = std::exchange(y, last - x);
      }
    }
    place += 4 * perSide;
  }
}

[[gnu::noinline]] void build(SizeLayout& layout, Size size) {
  const int side = size.side();
  layout.fixed.reset(side, side);
  for (int y = 0; y < side; y++) {
    for (int x = 0; x < side; x++) {
      layout.fixed.set(x, y, isFixedDark(size, x - side / 2, y - side / 2));
    }
  }
  traceModeMessage(layout, size);
  traceCodewords(layout, size);
}

}  // namespace

const SizeLayout& layoutOf(Size size) {
  static Cache<SizeLayout, 13> cache;
  // Sides are odd, and a compact symbol may have that of a full-range one.
  return cache.get(size.side() + size.compact, [&](SizeLayout& layout) { build(layout, size); });
}

}  // namespace qz::aztec
