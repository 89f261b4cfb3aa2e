// Data Matrix ECC 200 (ISO/IEC 16022), in the smallest size of its shape.
//
// Options: the interpretation; 1 for a rectangle.
#include "matrix/reed_solomon.h"
#include "placement.h"
#include "writer.h"

namespace qz::datamatrix {
namespace {

// Codewords are dealt to the blocks in turn. The turns run on from the data into the check words,
// which matters only at 144 × 144, and is the order that readers expect there.
void addCheckWords(const Size& size, uint8_t* codewords) {
  const int blocks = size.blocks;
  const int degree = (size.totalCodewords() - size.dataCodewords) / blocks;
  const auto& reedSolomon = ReedSolomon<uint8_t>::of({0x12d, 1, degree});
  for (int block = 0; block < blocks; block++) {
    const int length = divideUp(size.dataCodewords - block, blocks);
    reedSolomon.encode(codewords + block, length, codewords + block + length * blocks, blocks);
  }
}

Outcome encode(const Request& request, Symbol& symbol) {
  const int interpretation = request.options[0];
  if (!within(interpretation, kGs1, kMaxEci)) return {.status = Status::BadValue};
  using Sizes = std::span<const Size>;
  const Sizes sizes = request.options[1] ? Sizes(kRectangles) : Sizes(kSquares);
  const int capacity = sizes.back().dataCodewords;

  std::array<uint8_t, kMaxCodewords> codewords;
  Writer writer(codewords.data());
  const MatrixMessage message = writer.writeHeader({request.data, interpretation});
  if (message.length() > Search::kMaxLength) {
    return overflow(capacity, divideUp(message.length(), 2));
  }
  Search search(message);
  for (const Size& size : sizes) {
    const auto segments = search.fit(size.dataCodewords - writer.count());
    if (!segments) continue;
    for (const Segment& segment : *segments) writer.write(message, segment);
    writer.pad(size.dataCodewords);
    addCheckWords(size, codewords.data());
    layoutOf(size).draw(symbol, codewords.data(), size.totalCodewords());
    return {};
  }
  return overflow(capacity, writer.count() + search.codewords());
}

}  // namespace
}  // namespace qz::datamatrix

QZ_ENCODER(datamatrix, qz::datamatrix::encode)
