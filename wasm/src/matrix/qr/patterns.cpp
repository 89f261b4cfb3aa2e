// ISO/IEC 18004, 6.3, 7.7, 7.9 and 7.10.
#include "patterns.h"

#include <cstdlib>

#include "matrix/cache.h"

namespace qz::qr {
namespace {

constexpr int kTimingLine = 6;
constexpr int kFormatLine = 8;

class Builder {
 public:
  Builder(VersionLayout& layout, int version)
      : layout_(layout), version_(version), side_(sideOf(version)) {}

  [[gnu::noinline]] void build() {
    layout_.fixed.reset(side_, side_);
    reserved_.reset(side_, side_);
    layout_.masks.reset(side_);
    drawFinders();
    drawAlignment();
    drawTiming();
    reserveFormat();
    if (version_ >= 7) drawVersion();
    traceCodewords();
  }

 private:
  // The first pattern to claim a module keeps it.
  [[gnu::noinline]] void draw(int x, int y, bool dark) {
    if (!within(x, 0, side_ - 1) || !within(y, 0, side_ - 1) || reserved_.has(x, y)) return;
    reserved_.set(x, y);
    layout_.fixed.set(x, y, dark);
  }

  // Concentric squares; `rings` has a bit for each, from the centre out.
  [[gnu::noinline]] void drawRings(int x, int y, int radius, unsigned rings) {
    for (int dy = -radius; dy <= radius; dy++) {
      for (int dx = -radius; dx <= radius; dx++) {
        draw(x + dx, y + dy, rings >> std::max(std::abs(dx), std::abs(dy)) & 1);
      }
    }
  }

  void drawFinders() {
    constexpr unsigned kRings = 0b01011;
    drawRings(3, 3, 4, kRings);
    drawRings(side_ - 4, 3, 4, kRings);
    drawRings(3, side_ - 4, 4, kRings);
  }

  // Annex E: lines are an even step apart from the far side, and the first takes up the slack.
  void drawAlignment() {
    const int lines = alignmentLines(version_);
    if (lines == 0) return;
    const int step = version_ == 32 ? 26 : 2 * divideUp(side_ - 13, 2 * (lines - 1));
    const auto centre = [&](int line) {
      return line == 0 ? kTimingLine : side_ - 7 - (lines - 1 - line) * step;
    };
    for (int row = 0; row < lines; row++) {
      for (int column = 0; column < lines; column++) {
        const int x = centre(column);
        const int y = centre(row);
        if (!reserved_.has(x, y)) drawRings(x, y, 2, 0b101);
      }
    }
  }

  void drawTiming() {
    for (int along = 0; along < side_; along++) {
      draw(along, kTimingLine, along % 2 == 0);
      draw(kTimingLine, along, along % 2 == 0);
    }
  }

  void reserveFormatBit(int copy, int bit, int x, int y) {
    draw(x, y, false);
    layout_.format[copy][kFormatBits - 1 - bit] = layout_.fixed.place(x, y);
    layout_.masks.addFormatModule(x, y, bit);
  }

  void reserveFormat() {
    const auto pastTiming = [](int along) { return along + (along >= kTimingLine); };
    for (int bit = 0; bit < kFormatBits; bit++) {
      const int fromEnd = kFormatBits - 1 - bit;
      if (bit < 8) {
        reserveFormatBit(0, bit, kFormatLine, pastTiming(bit));
        reserveFormatBit(1, bit, side_ - 1 - bit, kFormatLine);
      } else {
        reserveFormatBit(0, bit, pastTiming(fromEnd), kFormatLine);
        reserveFormatBit(1, bit, kFormatLine, side_ - 1 - fromEnd);
      }
    }
    draw(kFormatLine, side_ - 8, true);
  }

  void drawVersion() {
    const unsigned information = versionInformation(version_);
    for (int bit = 0; bit < 18; bit++) {
      draw(side_ - 11 + bit % 3, bit / 3, information >> bit & 1);
      draw(bit / 3, side_ - 11 + bit % 3, information >> bit & 1);
    }
  }

  // Two columns at a time from the right, up and down in turn. Modules left over are masked too.
  void traceCodewords() {
    const int bits = totalCodewords(version_) * 8;
    int count = 0;
    bool upward = true;
    for (int right = side_ - 1; right > 0; right -= 2, upward = !upward) {
      if (right == kTimingLine) right--;
      for (int step = 0; step < 2 * side_; step++) {
        const int x = right - step % 2;
        const int y = upward ? side_ - 1 - step / 2 : step / 2;
        if (reserved_.has(x, y)) continue;
        if (count < bits) layout_.places[count++] = layout_.fixed.place(x, y);
        layout_.masks.addDataModule(x, y);
      }
    }
  }

  VersionLayout& layout_;
  int version_;
  int side_;
  Bitmap reserved_;
};

}  // namespace

const VersionLayout& layoutOf(int version) {
  static Cache<VersionLayout, 12> cache;
  return cache.get(version, [&](VersionLayout& layout) { Builder(layout, version).build(); });
}

}  // namespace qz::qr
