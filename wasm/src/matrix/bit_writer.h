#pragma once

#include <cstdint>
#include <cstring>

namespace qz {

// Appends bits to a buffer, most significant first. After every call the buffer is complete, with
// zeros up to the end of the byte.
class BitWriter {
 public:
  // The buffer must be this many bytes longer than what is written.
  static constexpr int kSlack = 8;

  explicit BitWriter(uint8_t* bytes) : bytes_(bytes) {}

  // `count` is from 1 to 32.
  void write(uint32_t value, int count) {
    recent_ = recent_ << count | value;
    const uint64_t bigEndian = __builtin_bswap64(recent_ << (64 - length_ % 8 - count));
    std::memcpy(bytes_ + length_ / 8, &bigEndian, sizeof bigEndian);
    length_ += count;
  }

  [[nodiscard]] int length() const { return static_cast<int>(length_); }

 private:
  uint8_t* bytes_;
  uint64_t recent_ = 0;
  unsigned length_ = 0;
};

}  // namespace qz
