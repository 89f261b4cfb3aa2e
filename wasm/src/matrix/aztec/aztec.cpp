// Aztec Code (ISO/IEC 24778), compact or full-range, in the smallest size.
//
// Options: the interpretation; the least share of check words, from 5 to 95 per cent.
#include "compaction.h"
#include "matrix/reed_solomon.h"
#include "patterns.h"

namespace qz::aztec {
namespace {

constexpr int kEciBits = 21;  // At most.

struct Stream {
  std::array<uint8_t, (kLargest.bits() + kEciBits) / 8 + 2 * BitWriter::kSlack> bytes;
  int length;

  [[nodiscard]] unsigned read(int position, int count) const {
    uint32_t window;
    std::memcpy(&window, &bytes[position / 8], sizeof window);
    return __builtin_bswap32(window) << position % 8 >> (32 - count);
  }
};

using Words = std::array<uint16_t, kLargest.words()>;

// 7.3.1.2: no word is all zeros or all ones. Where all but its last bit are alike, that bit is
// the opposite and carries no data. Returns the number of words, or stops when `words` is full.
int stuff(const Stream& stream, int wordBits, Words& words) {
  const unsigned ones = (1U << (wordBits - 1)) - 1;
  int count = 0;
  for (int position = 0; position < stream.length && count < kLargest.words(); count++) {
    unsigned word = stream.read(position, wordBits);
    const bool stuffed = word >> 1 == 0 || word >> 1 == ones;
    if (stuffed) word = (word & ~1U) | (word >> 1 == 0);
    words[count] = word;
    position += wordBits - stuffed;
  }
  return count;
}

// Table 3.
void addCheckWords(uint16_t* words, int count, int total, int wordBits) {
  constexpr int kPolynomials[] = {0x13, 0x43, 0x12d, 0x409, 0x1069};
  const Generator generator{kPolynomials[wordBits / 2 - 2], 1, total - count};
  if (wordBits <= 8) {
    ReedSolomon<uint8_t>::of(generator).encode(words, count, words + count);
  } else {
    ReedSolomon<uint16_t>::of(generator).encode(words, count, words + count);
  }
}

[[gnu::noinline]] void drawWords(Symbol& symbol, const Place* places, uint16_t* words, int count,
                                 int total, int wordBits) {
  addCheckWords(words, count, total, wordBits);
  for (int index = 0; index < total; index++) {
    paint(symbol, places + index * wordBits, words[index], wordBits);
  }
}

// 7.2: the numbers of layers and of data words, each less one, in four-bit words. The highest bit
// of the second marks a symbol that programs the reader.
void drawModeMessage(Symbol& symbol, const SizeLayout& layout, Size size, int dataWords,
                     bool readerInit) {
  const int countBits = size.compact ? 6 : 11;
  const int value =
      (size.layers - 1) << countBits | readerInit << (countBits - 1) | (dataWords - 1);
  const int count = size.compact ? 2 : 4;
  std::array<uint16_t, 10> words;
  for (int index = 0; index < count; index++) words[index] = value >> 4 * (count - 1 - index) & 15;
  drawWords(symbol, layout.modeMessage.data(), words.data(), count, size.compact ? 7 : 10, 4);
}

void draw(Symbol& symbol, Size size, Words& words, int count, bool readerInit) {
  const SizeLayout& layout = layoutOf(size);
  layout.fixed.copyTo(symbol);
  drawModeMessage(symbol, layout, size, count, readerInit);
  // Bits that make no whole word come first, and are light.
  const Place* places = &layout.places[size.bits() % size.wordBits()];
  drawWords(symbol, places, words.data(), count, size.words(), size.wordBits());
}

Outcome encode(const Request& request, Symbol& symbol) {
  const MatrixMessage message = MatrixMessage::of(request);
  const int percent = request.options[1];
  if (!within(message.interpretation, kPlain, kMaxEci) || !within(percent, 5, 95)) {
    return {.status = Status::BadValue};
  }
  if (request.data.empty()) return {.status = Status::BadLength, .expected = 1};
  const Compaction compaction(message);
  const Size largest = message.readerInit ? kLargestReaderInit : kLargest;
  const int capacity = largest.dataWords(percent);
  if (compaction.bits() > kLargest.bits()) {
    return overflow(capacity, divideUp(compaction.bits(), kLargest.wordBits()));
  }

  Stream stream;
  BitWriter bits(stream.bytes.data());
  compaction.write(bits);
  stream.length = bits.length();
  bits.write(0xffff, 16);  // The last word is filled with ones.

  Words words;
  int count = divideUp(stream.length, kLargest.wordBits());
  int stuffedFor = 0;
  for (Size size = kSmallest; size.layers <= largest.layers; size = size.next(message.readerInit)) {
    if (stream.length > size.dataWords(percent) * size.wordBits()) continue;
    if (stuffedFor != size.wordBits()) count = stuff(stream, stuffedFor = size.wordBits(), words);
    if (count > size.dataWords(percent)) continue;
    draw(symbol, size, words, count, message.readerInit);
    return {};
  }
  return overflow(capacity, count);
}

}  // namespace
}  // namespace qz::aztec

QZ_ENCODER(aztec, qz::aztec::encode)
