// PDF417 (ISO/IEC 15438).
//
// Options: the interpretation; the error correction level (−1 for the recommended one); the number
// of data columns (0 to choose).
#include <algorithm>
#include <cmath>
#include <optional>

#include "check_words.h"
#include "rows.h"
#include "writer.h"

namespace qz::pdf417 {
namespace {

constexpr int kMaxColumns = 30;
constexpr int kMinRows = 3;
constexpr int kMaxRows = 90;

// Annex E.
constexpr int recommendedLevel(int dataCodewords) {
  return 2 + (dataCodewords > 40) + (dataCodewords > 160) + (dataCodewords > 320);
}

std::optional<Shape> withColumns(int codewords, int columns) {
  const Shape shape{columns, std::max(kMinRows, divideUp(codewords, columns))};
  if (shape.rows > kMaxRows || shape.codewords() > kMaxCodewords) return std::nullopt;
  return shape;
}

// About three rows for each column, which draws a symbol two or three times as wide as high. Near
// the limit, only some numbers of columns leave little enough padding.
std::optional<Shape> chooseShape(int codewords) {
  const int preferred = static_cast<int>(std::sqrt(static_cast<float>(codewords) / 3) + 0.5F);
  for (int distance = 0; distance < kMaxColumns; distance++) {
    for (const int columns : {preferred + distance, preferred - distance}) {
      if (!within(columns, 1, kMaxColumns)) continue;
      if (const auto shape = withColumns(codewords, columns)) return shape;
    }
  }
  return std::nullopt;
}

Outcome encode(const Request& request, Symbol& symbol) {
  const MatrixMessage message = MatrixMessage::of(request);
  const int fixedLevel = request.options[1];
  const int columns = request.options[2];
  if (!within(message.interpretation, kPlain, kMaxEci) || !within(fixedLevel, -1, kMaxLevel) ||
      !within(columns, 0, kMaxColumns)) {
    return {.status = Status::BadValue};
  }
  if (message.length() > Search::kMaxLength) {
    return overflow(kMaxCodewords, divideUp(message.length(), 3));
  }
  const Search search(message);
  const int data = search.codewords() + message.readerInit + (message.hasEci() ? kEciCodewords : 0);
  const int level = fixedLevel < 0 ? recommendedLevel(data) : fixedLevel;
  const int needed = 1 + data + checkWordsAt(level);
  const auto shape = columns ? withColumns(needed, columns) : chooseShape(needed);
  if (!shape) {
    const int rows = columns ? std::min(kMaxRows, kMaxCodewords / columns) : 0;
    return overflow(columns ? rows * columns : kMaxCodewords, needed);
  }

  // The first codeword counts all that are not check words.
  std::array<uint16_t, kMaxCodewords> codewords;
  const int count = shape->codewords() - checkWordsAt(level);
  codewords[0] = count;
  std::fill(writeCodewords(message, search, &codewords[1]), &codewords[count], kTextLatch);
  addCheckWords(codewords.data(), count, level);
  drawRows(symbol, codewords.data(), *shape, level);
  return {};
}

}  // namespace
}  // namespace qz::pdf417

QZ_ENCODER(pdf417, qz::pdf417::encode)
