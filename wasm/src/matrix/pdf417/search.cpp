// A shortest path, worked out from the end of the message.
#include "search.h"

#include <algorithm>

namespace qz::pdf417 {
namespace {

constexpr unsigned kCodeword = 2;
constexpr unsigned kNever = 1 << 15;

constexpr unsigned padded(unsigned halves) {
  return (halves + 1) & ~1U;
}

// A group of n digits takes n / 3 + 1 codewords.
constexpr unsigned numericCost(unsigned count) {
  const unsigned rest = count % kDigitsPerGroup;
  return (count / kDigitsPerGroup * 15 + (rest > 0 ? rest / 3 + 1 : 0)) * kCodeword;
}

// A cost with a position in its low half, so that the least of several carries its position along.
constexpr uint32_t choice(unsigned cost, unsigned end) {
  return cost << 16 | end;
}

}  // namespace

Search::Search(const MatrixMessage& message) : message_(message), digitsEnd_(message.length()) {
  positions_[message.length()] = {};
  byteEnds_.fill(choice(kNever, message.length()));
  for (int index = message.length() - 1; index >= 0; index--) {
    const unsigned segmentCost = planSegment(index);
    planText(index, segmentCost);
    Position& position = positions_[index];
    const unsigned resuming = kCodeword + padded(position.textCost[Alpha]);
    position.resumesText = resuming < segmentCost;
    position.latchedCost = std::min(resuming, segmentCost);
  }
}

unsigned Search::planSegment(int start) {
  // Six bytes take five codewords: one more byte takes one more, unless it completes a group.
  constexpr uint32_t kOneByte = choice(kCodeword, 0);
  const uint32_t whole = std::min(byteEnds_[0], choice(at(start + 1).latchedCost, start + 1));
  byteEnds_ = {byteEnds_[5],
               whole + kOneByte,
               byteEnds_[1] + kOneByte,
               byteEnds_[2] + kOneByte,
               byteEnds_[3] + kOneByte,
               byteEnds_[4] + kOneByte};
  uint32_t bytes = byteEnds_[0];
  for (const uint32_t end : byteEnds_) bytes = std::min(bytes, end);

  // Leaving a digit or two of the run to what follows can save a codeword; leaving more cannot.
  uint32_t digits = choice(kNever, 0);
  if (!message_.hasDigitAt(start)) digitsEnd_ = start;
  for (int end = digitsEnd_; end > start && end >= digitsEnd_ - 2; end--) {
    digits = std::min(digits, choice(numericCost(end - start) + at(end).latchedCost, end));
  }

  const uint32_t best = std::min(bytes, digits);
  positions_[start].numeric = digits < bytes;
  positions_[start].segmentEnd = static_cast<uint16_t>(best);
  return kCodeword + (best >> 16);
}

void Search::planText(int index, unsigned segmentCost) {
  const int character = message_.data[index];
  std::array<unsigned, kSubmodes> staying;
#pragma clang loop unroll(full)
  for (int submode = 0; submode < kSubmodes; submode++) {
    const unsigned count = valuesOf(character, submode).count;
    const unsigned rest = at(index + 1).textCost[submode];
    // A shift to one byte may need padding before it, which in Punctuation would be a latch.
    const unsigned shifted = submode == Punctuation ? kNever : 2 * kCodeword + padded(rest);
    staying[submode] = count > 0 ? count + rest : shifted;
  }
#pragma clang loop unroll(full)
  for (int from = 0; from < kSubmodes; from++) {
    uint32_t best = choice(segmentCost, kLeaveText);
#pragma clang loop unroll(full)
    for (int to = 0; to < kSubmodes; to++) {
      best = std::min(best, choice(kLatches[from][to].count + staying[to], to));
    }
    positions_[index].textCost[from] = best >> 16;
    positions_[index].submode[from] = static_cast<uint8_t>(best);
  }
}

}  // namespace qz::pdf417
