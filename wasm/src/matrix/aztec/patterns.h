// The finder and reference grid of a size, and the paths of its mode message and codewords.
#pragma once

#include "matrix/layout.h"
#include "sizes.h"

namespace qz::aztec {

struct SizeLayout : Layout<kLargest.bits()> {
  std::array<Place, 40> modeMessage;
};

// Valid until the next call.
const SizeLayout& layoutOf(Size size);

}  // namespace qz::aztec
