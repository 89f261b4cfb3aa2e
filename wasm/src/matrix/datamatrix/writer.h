// Turns segments into data codewords.
#pragma once

#include "search.h"

namespace qz::datamatrix {

class Writer {
 public:
  explicit Writer(uint8_t* codewords) : codewords_(codewords) {}

  // Writes what goes before the data, and returns the message that is left to encode.
  MatrixMessage writeHeader(MatrixMessage message);

  void write(const MatrixMessage& message, const Segment& segment);
  void pad(int capacity);

  [[nodiscard]] int count() const { return count_; }

 private:
  void add(unsigned codeword) { codewords_[count_++] = static_cast<uint8_t>(codeword); }
  void addRandomised(int byte);
  void writeAscii(const MatrixMessage& message, const Segment& segment);
  void writeTriplets(const MatrixMessage& message, const Segment& segment);
  void writeEdifact(const MatrixMessage& message, const Segment& segment);
  void writeBase256(const MatrixMessage& message, const Segment& segment);

  uint8_t* codewords_;
  int count_ = 0;
};

}  // namespace qz::datamatrix
