// The symbol characters of GS1 DataBar (ISO/IEC 24724). A character's value is not looked up: it
// numbers the ways to share out a fixed count of modules among its odd and its even elements.
#pragma once

#include "digits.h"
#include "pattern.h"

namespace qz::databar {

// The odd or the even elements of a character.
struct Subset {
  int modules;
  int widest;
};

// A range of character values.
struct Group {
  int first;
  Subset odd;
  Subset even;
  int divisor;  // Splits a value within the group into a quotient and a remainder, one a subset.
};

// How a kind of character splits its value between the subsets.
struct Shape {
  int elements;  // In each subset.
  bool oddIsRemainder;
  bool oddNeedsNarrow;  // Otherwise the even subset needs a one-module element.
};

// The widths of `elements` elements that come `rank`th in lexical order.
Pattern subsetWidths(int rank, Subset subset, int elements, bool needsNarrow);

// Odd and even elements in turn.
Pattern interleave(const Pattern& odd, const Pattern& even);

Pattern character(int value, std::span<const Group> groups, Shape shape);

// A checksum whose weights are the powers of 3, one to an element.
struct Checksum {
  int modulus;
  int weight = 1;
  int sum = 0;

  void add(const Pattern& pattern) {
    for (int index = 0; index < pattern.count; ++index) {
      sum = (sum + weight * pattern.runs[index]) % modulus;
      weight = weight * 3 % modulus;
    }
  }
};

// A symbol begins with a space, so its first bar is empty.
inline constexpr Pattern kLeftGuard = "011";
inline constexpr Pattern kRightGuard = "11";

}  // namespace qz::databar
