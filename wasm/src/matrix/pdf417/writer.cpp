// ISO/IEC 15438, 5.4 and 5.5.
#include "writer.h"

#include <algorithm>

namespace qz::pdf417 {
namespace {

constexpr int kBase = 900;
constexpr int kByteLatch = 901;
constexpr int kNumericLatch = 902;
constexpr int kByteShift = 913;
constexpr int kReaderInitialisation = 921;
constexpr int kWholeGroupsLatch = 924;
constexpr int kEci = 927;

class Writer {
 public:
  explicit Writer(uint16_t* codewords) : end_(codewords) {}

  [[nodiscard]] uint16_t* end() const { return end_; }

  void add(unsigned codeword) { *end_++ = static_cast<uint16_t>(codeword); }

  // Writes text from `index` for as long as the search stays in it, and returns where that ends.
  int writeText(Bytes data, const Search& search, int index) {
    for (int submode = Alpha; index < static_cast<int>(data.size()); index++) {
      const int latched = search.at(index).submode[submode];
      if (latched == kLeaveText) break;
      addValues(kLatches[submode][latched]);
      submode = latched;
      const Values values = valuesOf(data[index], submode);
      addValues(values);
      if (values.count > 0) continue;
      finishCodeword();
      add(kByteShift);
      add(data[index]);
    }
    finishCodeword();
    return index;
  }

  void writeBytes(Bytes bytes) {
    add(bytes.size() % kBytesPerGroup == 0 ? kWholeGroupsLatch : kByteLatch);
    for (; bytes.size() >= kBytesPerGroup; bytes = bytes.subspan(kBytesPerGroup)) {
      uint64_t group = 0;
      for (const uint8_t byte : bytes.first<kBytesPerGroup>()) group = group << 8 | byte;
      for (int place = 4; place >= 0; place--, group /= kBase) end_[place] = group % kBase;
      end_ += 5;
    }
    for (const uint8_t byte : bytes) add(byte);
  }

  // Each group, with a 1 in front to keep its leading zeros, goes from base 10 to base 900.
  void writeDigits(Bytes digits) {
    add(kNumericLatch);
    while (!digits.empty()) {
      const size_t count = std::min<size_t>(digits.size(), kDigitsPerGroup);
      uint16_t* const first = end_;
      add(1);
      for (const uint8_t digit : digits.first(count)) {
        unsigned carry = digit - '0';
        for (uint16_t* place = first; place < end_; place++, carry /= kBase) {
          carry += *place * 10;
          *place = carry % kBase;
        }
        if (carry > 0) add(carry);
      }
      std::reverse(first, end_);
      digits = digits.subspan(count);
    }
  }

 private:
  void addValue(unsigned value) {
    if (halfFull_) {
      end_[-1] += value;
    } else {
      add(value * 30);
    }
    halfFull_ = !halfFull_;
  }

  void addValues(Values values) {
    if (values.count > 0) addValue(values.values[0]);
    if (values.count > 1) addValue(values.values[1]);
  }

  void finishCodeword() {
    if (halfFull_) addValue(kPunctuationShift);
  }

  uint16_t* end_;
  bool halfFull_ = false;
};

}  // namespace

uint16_t* writeCodewords(const MatrixMessage& message, const Search& search, uint16_t* codewords) {
  Writer writer(codewords);
  if (message.readerInit) writer.add(kReaderInitialisation);
  if (message.hasEci()) {
    writer.add(kEci);
    writer.add(message.interpretation);
  }
  // A symbol begins in text compaction.
  for (int index = writer.writeText(message.data, search, 0); index < message.length();) {
    const Position& position = search.at(index);
    const Bytes segment = message.data.subspan(index, position.segmentEnd - index);
    if (position.numeric) {
      writer.writeDigits(segment);
    } else {
      writer.writeBytes(segment);
    }
    index = position.segmentEnd;
    if (!search.at(index).resumesText) continue;
    writer.add(kTextLatch);
    index = writer.writeText(message.data, search, index);
  }
  return writer.end();
}

}  // namespace qz::pdf417
