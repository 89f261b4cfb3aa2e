// The finder and clock tracks of a size, and the path of its codewords.
#pragma once

#include "matrix/layout.h"
#include "sizes.h"

namespace qz::datamatrix {

using SizeLayout = Layout<kMaxCodewords * 8>;

// Valid until the next call.
const SizeLayout& layoutOf(const Size& size);

}  // namespace qz::datamatrix
