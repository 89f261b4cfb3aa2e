// ISO/IEC 24778, 7.3.1.1. A shortest path, worked out from the end of the message.
#include "compaction.h"

#include <algorithm>

namespace qz::aztec {
namespace {

constexpr int kNever = 1 << 24;

// A binary shift has a five-bit count, or five zeros and an eleven-bit count of the excess.
constexpr int kShortShift = 31;
constexpr int kLongShift = kShortShift + 2047;
constexpr int kShortShiftBits = 10;
constexpr int kLongShiftBits = 21;

// An end for a binary shift, under the cost of the rest plus 8 bits for each byte before it. That
// sum does not depend on where the shift starts. The cheapest sorts first, and then the nearest.
using End = uint32_t;
constexpr int kEndBits = 14;

constexpr End endAt(int index, int rest) {
  return static_cast<End>(rest + 8 * index) << kEndBits | index;
}

constexpr int indexOf(End end) {
  return static_cast<int>(end % (1 << kEndBits));
}

constexpr int costFrom(int start, End end) {
  return static_cast<int>(end >> kEndBits) - 8 * start;
}

void writeCode(BitWriter& bits, Code code) {
  if (code.length > 0) bits.write(code.bits, code.length);
}

// FLG(n) and n digits.
void writeEci(BitWriter& bits, int eci) {
  writeCode(bits, punctuation(Upper, kFlag));
  bits.write(eci < 10 ? 1 : 2, 3);
  if (eci >= 10) writeCode(bits, kCharacters['0' + eci / 10][Digit]);
  writeCode(bits, kCharacters['0' + eci % 10][Digit]);
}

void writeBinary(BitWriter& bits, Bytes bytes) {
  const int count = static_cast<int>(bytes.size());
  bits.write(kBinaryShift, 5);
  if (count <= kShortShift) {
    bits.write(count, 5);
  } else {
    bits.write(count - kShortShift, 16);
  }
  for (const uint8_t byte : bytes) bits.write(byte, 8);
}

}  // namespace

int Compaction::restAt(int index, int mode) const {
  return static_cast<int>(positions_[index].rest[mode] >> 3);
}

int Compaction::pairAt(int index) const {
  if (index + 1 == message_.length()) return 0;
  return pairValue(message_.data[index], message_.data[index + 1]);
}

Compaction::Compaction(const MatrixMessage& message) : message_(message) {
  static std::array<Position, kMaxInput + 1> storage;  // Too large for the stack.
  positions_ = storage.data();
  const int length = message.length();
  positions_[length] = {};
  std::array<End, kBinaryModes> shortEnds = {~0U, ~0U, ~0U};
  std::array<End, kBinaryModes> longEnds = shortEnds;

  // Keeps `best` the best end within `reach` of `start`, as `start` moves back by one.
  const auto slide = [&](End& best, int start, int mode, int reach) {
    best = std::min(best, endAt(start + 1, restAt(start + 1, mode)));
    if (indexOf(best) - start <= reach) return;
    best = ~0U;
#pragma clang loop vectorize(disable) unroll(disable)
    for (int end = start + 1; end <= start + reach; end++) {
      best = std::min(best, endAt(end, restAt(end, mode)));
    }
  };

  for (int index = length - 1; index >= 0; index--) {
    Position& position = positions_[index];
    position.binary = {};
    const int character = message.data[index];
    const int pair = pairAt(index);
    std::array<int, kModes> staying;
#pragma clang loop unroll(full)
    for (int mode = 0; mode < kModes; mode++) {
      const int bits = character < 128 ? kCharacters[character][mode].length : 0;
      staying[mode] = bits ? bits + restAt(index + 1, mode) : kNever;
      if (pair) {
        staying[mode] =
            std::min(staying[mode], punctuation(mode, pair).length + restAt(index + 2, mode));
      }
    }
#pragma clang loop unroll(full)
    for (int mode = 0; mode < kBinaryModes; mode++) {
      slide(shortEnds[mode], index, mode, kShortShift);
      slide(longEnds[mode], index, mode, kLongShift);
      const End end = std::min(shortEnds[mode] + (kShortShiftBits << kEndBits),
                               longEnds[mode] + (kLongShiftBits << kEndBits));
      const bool shorter = costFrom(index, end) < staying[mode];
      position.binary[mode] = shorter ? indexOf(end) - index : 0;
      staying[mode] = std::min(staying[mode], costFrom(index, end));
    }
#pragma clang loop unroll(full)
    for (int from = 0; from < kModes; from++) {
      uint32_t best = ~0U;
#pragma clang loop unroll(full)
      for (int to = 0; to < kModes; to++) {
        best = std::min<uint32_t>(best, (staying[to] + kLatches[from][to].length) << 3 | to);
      }
      position.rest[from] = best;
    }
  }
}

void Compaction::write(BitWriter& bits) const {
  if (message_.hasEci()) writeEci(bits, message_.interpretation);
  int mode = Upper;
  for (int index = 0; index < message_.length();) {
    const Position& position = positions_[index];
    const int latched = static_cast<int>(position.rest[mode] & 7);
    const int rest = restAt(index, mode) - kLatches[mode][latched].length;
    writeCode(bits, kLatches[mode][latched]);
    mode = latched;
    const int pair = pairAt(index);
    if (const int count = position.binary[mode]) {
      writeBinary(bits, message_.data.subspan(index, count));
      index += count;
    } else if (pair && punctuation(mode, pair).length + restAt(index + 2, mode) == rest) {
      writeCode(bits, punctuation(mode, pair));
      index += 2;
    } else {
      writeCode(bits, kCharacters[message_.data[index++]][mode]);
    }
  }
}

}  // namespace qz::aztec
