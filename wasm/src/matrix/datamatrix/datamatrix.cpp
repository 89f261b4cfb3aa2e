// Data Matrix ECC 200 (ISO/IEC 16022), in a fixed size or the smallest of its shape.
//
// Options: the interpretation; the Shape; the rows and the columns of a fixed size, or 0.
#include "matrix/reed_solomon.h"
#include "placement.h"
#include "writer.h"

namespace qz::datamatrix {
namespace {

enum Shape { Square, Rectangle, AnyRectangle };

using Sizes = std::span<const Size>;

// The sizes to try, in order. There are none if a fixed size does not exist.
Sizes sizesFor(int shape, int rows, int columns) {
  if (rows == 0) {
    if (shape == Square) return kSquares;
    return shape == Rectangle ? Sizes(kRectangles) : Sizes(kAllRectangles);
  }
  for (const Size& size : rows == columns ? Sizes(kSquares) : Sizes(kAllRectangles)) {
    if (size.height == rows && size.width == columns) return {&size, 1};
  }
  return {};
}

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
  const auto [unused, shape, rows, columns] = request.options;
  const MatrixMessage whole = MatrixMessage::of(request);
  const Sizes sizes = sizesFor(shape, rows, columns);
  if (!within(whole.interpretation, kGs1, kMaxEci) || sizes.empty())
    return {.status = Status::BadValue};
  const int capacity = sizes.back().dataCodewords;

  std::array<uint8_t, kMaxCodewords> codewords;
  Writer writer(codewords.data());
  const MatrixMessage message = writer.writeHeader(whole);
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
