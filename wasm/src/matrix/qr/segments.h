// Splits a message into the numeric, alphanumeric, byte and kanji segments that take fewest bits.
#pragma once

#include "matrix/bit_writer.h"
#include "matrix/message.h"

namespace qz::qr {

// Versions 1 to 9, 10 to 26 and 27 to 40 differ in the width of a segment's character count.
constexpr int rangeOf(int version) {
  return (version >= 10) + (version >= 27);
}

class Segments {
 public:
  // Fails on bytes that are marked as kanji but are not.
  Outcome read(const MatrixMessage& message);

  // Finds the best segments for a range of versions, and returns their length in bits.
  int plan(int range);

  // Writes what was last planned.
  void write(BitWriter& bits) const;

 private:
  enum Mode : uint8_t { Numeric, Alphanumeric, Byte, Kanji, kModes };

  void writeSegment(BitWriter& bits, Mode mode, int start, int end) const;

  const MatrixMessage* message_;
  int range_;
  std::array<Mode, kMaxInput> densest_;      // The densest mode that holds each byte.
  std::array<Mode, kMaxInput + 1> opening_;  // The best mode for a segment that opens here.
  std::array<uint8_t, kMaxInput> closes_;    // A bit per mode: its segment ends after this byte.
};

}  // namespace qz::qr
