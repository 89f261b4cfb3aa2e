// Turns a message into data codewords, along the path that the search found.
#pragma once

#include "search.h"

namespace qz::pdf417 {

inline constexpr int kTextLatch = 900;  // Also pads the symbol.
inline constexpr int kEciCodewords = 2;

// Returns the end of what it wrote.
uint16_t* writeCodewords(const MatrixMessage& message, const Search& search, uint16_t* codewords);

}  // namespace qz::pdf417
