// A shortest path through the message. Every latch passes through ASCII, so a path need only
// remember where its last segment starts: the best ASCII path to there is the rest of it.
#include "search.h"

#include <algorithm>

namespace qz::datamatrix {
namespace {

constexpr uint32_t kCodeword = 1 << 16;
constexpr uint32_t kNever = 1U << 31;

// Among paths of one cost, ASCII wins, and then the latest start.
constexpr uint32_t pathOf(int codewords, Encodation encodation, int start) {
  return codewords * kCodeword | (Ascii - encodation) << 12 | (0xfff - start);
}

constexpr int costOf(uint32_t path) {
  return static_cast<int>(path / kCodeword);
}

constexpr Encodation encodationOf(uint32_t path) {
  return Encodation(Ascii - (path >> 12 & 7));
}

constexpr int startOf(uint32_t path) {
  return 0xfff - static_cast<int>(path & 0xfff);
}

constexpr auto kValueCounts = [] {
  std::array<std::array<uint8_t, 3>, kFnc1 + 1> counts{};
  for (int character = 0; character <= kFnc1; character++) {
    for (const Encodation encodation : {C40, Text, X12}) {
      counts[character][encodation] = valuesOf(encodation, character).count;
    }
  }
  return counts;
}();

// Paths in C40, Text or X12, by the number of values in their unfinished triplet.
struct Triplets {
  uint32_t none = kNever;
  uint32_t one = kNever;
  uint32_t two = kNever;

  void add(int values) {
    if (values == 0) *this = {};
    for (; values > 0; values--) *this = {two + 2 * kCodeword, none, one};
  }
};

// Paths in EDIFACT, by the number of values in their unfinished group of four.
struct Quartets {
  std::array<uint32_t, 4> paths = {kNever, kNever, kNever, kNever};

  void add(int character) {
    paths = {paths[3] + 3 * kCodeword, paths[0], paths[1], paths[2]};
    if (!within(character, ' ', '^')) *this = {};
  }

  // The unlatch is one more six-bit value, and the rest of its codeword is lost.
  [[nodiscard]] uint32_t unlatched() const {
    const uint32_t late = std::min(paths[2], paths[3]) + 3 * kCodeword;
    return std::min(std::min(paths[0] + kCodeword, paths[1] + 2 * kCodeword), late);
  }
};

}  // namespace

Search::Search(const MatrixMessage& message) : message_(message) {
  std::array<Triplets, 3> triplets;
  Quartets quartets;
  Path field = kNever;
  positions_[0] = {pathOf(0, Ascii, 0), {kNever, kNever, kNever, kNever}};
  for (int index = 0; index < message.length(); index++) {
    const int character = characterAt(message, index);
    const int cost = costOf(positions_[index].ascii);
    Position& next = positions_[index + 1];

    Path best = pathOf(cost + (within(character, 128, 255) ? 2 : 1), Ascii, index);
    if (index > 0 && hasDigitPairAt(message, index - 1)) {
      best = std::min(best, pathOf(costOf(positions_[index - 1].ascii) + 1, Ascii, index - 1));
    }
#pragma clang loop unroll(full)
    for (int number = C40; number <= X12; number++) {
      Triplets& paths = triplets[number];
      paths.none = std::min(paths.none, pathOf(cost + 1, Encodation(number), index));
      paths.add(kValueCounts[character][number]);
      next.latched[number] = paths.none;
      best = std::min(best, paths.none + kCodeword);
    }
    quartets.paths[0] = std::min(quartets.paths[0], pathOf(cost + 1, Edifact, index));
    quartets.add(character);
    next.latched[Edifact] = quartets.paths[0];
    best = std::min(best, quartets.unlatched());

    field = std::min(field, pathOf(cost + 2, Base256, index)) + kCodeword;
    if (character == kFnc1) field = kNever;
    next.ascii = std::min(best, field + (index + 1 - startOf(field) > kShortField) * kCodeword);
  }
  oneValueShort_ = {triplets[C40].two, triplets[Text].two};
  field_ = field;
}

int Search::codewords() const {
  return costOf(positions_[message_.length()].ascii);
}

int Search::asciiCodewords(int start) const {
  int count = 0;
  for (int index = start; index < message_.length(); index++) {
    count += message_.data[index] >= 128 ? 2 : 1;
    if (hasDigitPairAt(message_, index)) index++;
  }
  return count;
}

std::optional<std::span<const Segment>> Search::fit(int capacity) {
  const int length = message_.length();
  if (codewords() > capacity + 2) return std::nullopt;

  // 5.2.8.2: readers leave EDIFACT by themselves when fewer than three codewords remain. This goes
  // first, since they would take an unlatch there for data.
  for (int end = length; end >= std::max(length - 4, 0); end--) {
    const Path path = positions_[end].latched[Edifact];
    if (within(capacity - costOf(path), asciiCodewords(end), 2)) return trace(path, end, true);
  }
  if (codewords() <= capacity) return trace(positions_[length].ascii, length, false);

  // 5.2.5.2 and 5.2.7.2: they leave the base-40 schemes when fewer than two remain.
  for (int end = length; end >= std::max(length - 2, 0); end--) {
    for (const Encodation encodation : {C40, Text, X12}) {
      const Path path = positions_[end].latched[encodation];
      const int rest = asciiCodewords(end);
      if (rest <= 1 && costOf(path) + rest == capacity) return trace(path, end, true);
    }
  }
  for (const Path path : oneValueShort_) {
    if (costOf(path) + 2 == capacity) return trace(path, length, true);
  }
  // 5.2.9: a length of 0 means the rest of the symbol.
  if (costOf(field_) == capacity) return trace(field_, length, true);
  return std::nullopt;
}

// Follows `last`, which reaches `end`, back to the start. What comes after `end` is ASCII.
std::span<const Segment> Search::trace(Path last, int end, bool implicitEnd) {
  Segment* const stop = segments_.data() + segments_.size();
  Segment* first = stop;
  *--first = {Ascii, uint16_t(end), uint16_t(message_.length()), false};
  for (Path path = last; end > 0; path = positions_[end].ascii, implicitEnd = false) {
    const Segment segment{encodationOf(path), uint16_t(startOf(path)), uint16_t(end), implicitEnd};
    if (segment.encodation == Ascii && first->encodation == Ascii) {
      first->start = segment.start;
    } else {
      *--first = segment;
    }
    end = segment.start;
  }
  return {first, stop};
}

}  // namespace qz::datamatrix
