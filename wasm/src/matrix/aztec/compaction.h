// Turns a message into the shortest stream of bits.
#pragma once

#include "matrix/bit_writer.h"
#include "matrix/message.h"
#include "modes.h"

namespace qz::aztec {

class Compaction {
 public:
  explicit Compaction(const MatrixMessage& message);

  // Without the ECI.
  [[nodiscard]] int bits() const { return static_cast<int>(positions_[0].rest[Upper] >> 3); }

  void write(BitWriter& bits) const;

 private:
  // The best way on from one position, in each mode.
  struct Position {
    std::array<uint32_t, kModes> rest;  // Bits to the end; in the low three, the mode to latch to.
    std::array<uint16_t, kModes> binary;  // After latching: the bytes to shift to binary, or 0.
  };

  [[nodiscard]] int restAt(int index, int mode) const;
  [[nodiscard]] int pairAt(int index) const;

  const MatrixMessage& message_;
  Position* positions_;
};

}  // namespace qz::aztec
