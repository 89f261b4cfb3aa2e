// The function patterns of a version, and the path of its codewords.
#pragma once

#include "bch.h"
#include "masks.h"
#include "matrix/layout.h"
#include "versions.h"

namespace qz::qr {

struct VersionLayout : Layout<kMaxCodewords * 8> {
  Place format[2][kFormatBits];  // Both copies, most significant bit first.
  Masks masks;
};

// Valid until the next call.
const VersionLayout& layoutOf(int version);

}  // namespace qz::qr
