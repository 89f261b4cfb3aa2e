// Finds the mix of text, byte and numeric compaction that takes the fewest codewords.
#pragma once

#include "matrix/message.h"
#include "submodes.h"

namespace qz::pdf417 {

inline constexpr int kBytesPerGroup = 6;
inline constexpr int kDigitsPerGroup = 44;

// The best way on from one position of the message. Costs are in half codewords, up to the end.
struct Position {
  // In text compaction, by sub-mode: the cost, and the sub-mode to latch to or kLeaveText.
  std::array<uint16_t, kSubmodes> textCost;
  std::array<uint8_t, kSubmodes> submode;
  // The best segment of bytes or digits that starts here.
  uint16_t segmentEnd;
  bool numeric;
  // Where such a segment has ended: the cost, and whether text comes next.
  bool resumesText;
  uint16_t latchedCost;
};

inline constexpr int kLeaveText = kSubmodes;

class Search {
 public:
  // The most digits that a symbol holds.
  static constexpr int kMaxLength = 2710;

  explicit Search(const MatrixMessage& message);

  [[nodiscard]] const Position& at(int index) const { return positions_[index]; }

  [[nodiscard]] int codewords() const { return divideUp(positions_[0].textCost[Alpha], 2); }

 private:
  unsigned planSegment(int start);
  void planText(int index, unsigned segmentCost);

  const MatrixMessage& message_;
  std::array<Position, kMaxLength + 1> positions_;
  // The best byte segments from the position being planned, by the bytes after their last group.
  std::array<uint32_t, kBytesPerGroup> byteEnds_;
  int digitsEnd_;  // Of the run of digits at the position being planned.
};

}  // namespace qz::pdf417
