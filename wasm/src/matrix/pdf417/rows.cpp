// ISO/IEC 15438, 5.2 and 5.11.
#include "rows.h"

#include "clusters.h"
#include "matrix/message.h"

namespace qz::pdf417 {
namespace {

// Leftmost module in bit 0.
constexpr uint32_t kStart = 0b000'1'0'1'0'1'0'11111111;
constexpr uint32_t kStop = 0b1'00'1'0'1'000'1'0'1111111;

class RowWriter {
 public:
  RowWriter(uint32_t* words, const uint16_t* cluster) : words_(words), cluster_(cluster) {}

  void addModules(uint32_t modules, int count) {
    pending_ |= uint64_t{modules} << length_;
    length_ += count;
    if (length_ < 32) return;
    *words_++ = static_cast<uint32_t>(pending_);
    pending_ >>= 32;
    length_ -= 32;
  }

  void addCodeword(int codeword) { addModules(cluster_[codeword] << 1 | 1, 17); }

  void finish() {
    if (length_ > 0) *words_ = static_cast<uint32_t>(pending_);
  }

 private:
  uint32_t* words_;
  const uint16_t* cluster_;
  uint64_t pending_ = 0;
  int length_ = 0;
};

}  // namespace

void drawRows(Symbol& symbol, const uint16_t* codewords, Shape shape, int level) {
  symbol.width = shape.width();
  symbol.height = shape.rows;
  symbol.stride = divideUp(shape.width(), 32);
  // The indicators of any three rows tell the shape and the level between them.
  const int facts[3] = {(shape.rows - 1) / 3, level * 3 + (shape.rows - 1) % 3, shape.columns - 1};
  for (int row = 0; row < shape.rows; row++) {
    RowWriter writer(&symbol.rows[row * symbol.stride], kClusters[row % 3]);
    writer.addModules(kStart, 17);
    writer.addCodeword(row / 3 * 30 + facts[row % 3]);
    for (int column = 0; column < shape.columns; column++) writer.addCodeword(*codewords++);
    writer.addCodeword(row / 3 * 30 + facts[(row + 2) % 3]);
    writer.addModules(kStop, 18);
    writer.finish();
  }
}

}  // namespace qz::pdf417
