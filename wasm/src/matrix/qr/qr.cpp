// QR Code (ISO/IEC 18004).
//
// Options: the interpretation; the level (0 to 3 for L, M, Q, H); the version (0 for the smallest
// that fits); the mask (−1 for the best).
#include "matrix/reed_solomon.h"
#include "patterns.h"
#include "segments.h"

namespace qz::qr {
namespace {

using Codewords = std::array<uint8_t, kMaxCodewords + BitWriter::kSlack>;

// 7.4.9 and 7.4.10: a terminator, then the two pad codewords in turn.
void writeData(const Segments& segments, int capacity, Codewords& data) {
  BitWriter bits(data.data());
  segments.write(bits);
  bits.write(0, 4);
  const int used = divideUp(bits.length(), 8);
  for (int index = used; index < capacity; index++) data[index] = (index - used) % 2 ? 0x11 : 0xec;
}

// 7.5 and 7.6. Where blocks differ in length, the last ones have one more data codeword.
void interleave(const Codewords& data, int version, Level level, Codewords& codewords) {
  const int blocks = kBlocks[level][version - 1];
  const int degree = kCheckWordsPerBlock[level][version - 1];
  const int capacity = dataCodewords(version, level);
  const int shortLength = capacity / blocks;
  const int shortBlocks = blocks - capacity % blocks;
  const auto& reedSolomon = ReedSolomon<uint8_t>::of({0x11d, 0, degree});
  const uint8_t* source = data.data();
  for (int block = 0; block < blocks; block++) {
    const int length = shortLength + (block >= shortBlocks);
    std::array<uint8_t, 30> check;
    reedSolomon.encode(source, length, check.data());
    for (int index = 0; index < degree; index++) {
      codewords[capacity + index * blocks + block] = check[index];
    }
    for (int index = 0; index < shortLength; index++) codewords[index * blocks + block] = *source++;
    if (block >= shortBlocks) codewords[shortLength * blocks + block - shortBlocks] = *source++;
  }
}

void draw(const Segments& segments, int version, Level level, int mask, Symbol& symbol) {
  Codewords data;
  Codewords codewords;
  writeData(segments, dataCodewords(version, level), data);
  interleave(data, version, level, codewords);
  const VersionLayout& layout = layoutOf(version);
  layout.draw(symbol, codewords.data(), totalCodewords(version));
  for (const Place* copy : layout.format) paint(symbol, copy, levelFormat(level), kFormatBits);
  layout.masks.apply(symbol, mask < 0 ? layout.masks.best(symbol) : mask);
}

Outcome encode(const Request& request, Symbol& symbol) {
  const auto [interpretation, levelNumber, fixedVersion, mask] = request.options;
  if (!within(interpretation, kKanji, kMaxEci) || !within(levelNumber, L, H) ||
      !within(fixedVersion, 0, kMaxVersion) || !within(mask, -1, kMasks - 1)) {
    return {.status = Status::BadValue};
  }
  const auto level = Level(levelNumber);
  const MatrixMessage message{request.data, interpretation};
  Segments segments;
  if (const Outcome outcome = segments.read(message); outcome.failed()) return outcome;

  const int first = fixedVersion ? fixedVersion : 1;
  const int last = fixedVersion ? fixedVersion : kMaxVersion;
  int needed = 0;
  for (int version = first; version <= last; version++) {
    if (version == first || rangeOf(version) != rangeOf(version - 1)) {
      needed = divideUp(segments.plan(rangeOf(version)), 8);
    }
    if (needed > dataCodewords(version, level)) continue;
    draw(segments, version, level, mask, symbol);
    return {};
  }
  return overflow(dataCodewords(last, level), needed);
}

}  // namespace
}  // namespace qz::qr

QZ_ENCODER(qr, qz::qr::encode)
