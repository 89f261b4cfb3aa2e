// Finds the mix of encodations that takes the fewest codewords.
#pragma once

#include <optional>

#include "encodations.h"

namespace qz::datamatrix {

struct Segment {
  Encodation encodation;
  uint16_t start;
  uint16_t end;
  bool implicitEnd;  // It ends because the symbol does, with no unlatch or length.
};

class Search {
 public:
  // Two digits a codeword in the largest symbol.
  static constexpr int kMaxLength = 2 * 1558;

  explicit Search(const MatrixMessage& message);

  // The codewords needed if the message does not end where the symbol does. That can save two.
  [[nodiscard]] int codewords() const;

  // The segments that fit into `capacity` codewords, if any do. Valid until the next call.
  std::optional<std::span<const Segment>> fit(int capacity);

 private:
  // Codewords so far, where the last segment starts, and its encodation. Cheaper sorts first.
  using Path = uint32_t;

  // The best paths that have consumed the bytes before one position.
  struct Position {
    Path ascii;
    std::array<Path, 4> latched;  // C40, Text, X12 and EDIFACT, at the end of a group.
  };

  [[nodiscard]] int asciiCodewords(int start) const;
  std::span<const Segment> trace(Path last, int end, bool implicitEnd);

  const MatrixMessage& message_;
  std::array<Position, kMaxLength + 1> positions_;
  std::array<Path, 2> oneValueShort_;  // C40 and Text, with two values of a triplet at the end.
  Path field_;                         // Base 256 up to the end, with one length codeword.
  std::array<Segment, kMaxLength + 1> segments_;
};

}  // namespace qz::datamatrix
