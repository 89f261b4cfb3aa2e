// 128-bit vectors. The scalar branches let sanitisers run the encoders on the host.
#pragma once

#include <bit>
#include <cstdint>
#include <cstring>

#ifdef __wasm_simd128__
#include <wasm_simd128.h>
#endif

namespace qz {

using U8x16 = uint8_t __attribute__((vector_size(16)));
using U16x8 = uint16_t __attribute__((vector_size(16)));

inline U16x8 splat(unsigned value) {
  return U16x8{} + static_cast<uint16_t>(value);
}

// A lane of vectors in memory, read without loading a vector.
template <class Lane>
Lane laneAt(const void* vectors, int index) {
  Lane lane;
  std::memcpy(&lane, static_cast<const char*>(vectors) + index * sizeof lane, sizeof lane);
  return lane;
}

// The number of set bits in each lane.
inline U16x8 countBits(U16x8 lanes) {
#ifdef __wasm_simd128__
  return U16x8(wasm_u16x8_extadd_pairwise_u8x16(wasm_i8x16_popcnt(v128_t(lanes))));
#else
  for (int lane = 0; lane < 8; lane++) lanes[lane] = std::popcount<uint16_t>(lanes[lane]);
  return lanes;
#endif
}

// The top bit of every lane, lane 0 in bit 0.
inline uint16_t topBits(U8x16 lanes) {
#ifdef __wasm_simd128__
  return wasm_i8x16_bitmask(v128_t(lanes));
#else
  uint16_t bits = 0;
  for (int lane = 0; lane < 16; lane++) bits |= (lanes[lane] >> 7) << lane;
  return bits;
#endif
}

// Drops the first lane of `low` and appends the first of `high`.
inline U8x16 shiftLanes(U8x16 low, U8x16 high) {
  return __builtin_shufflevector(low, high, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);
}

inline U16x8 shiftLanes(U16x8 low, U16x8 high) {
  return __builtin_shufflevector(low, high, 1, 2, 3, 4, 5, 6, 7, 8);
}

}  // namespace qz
