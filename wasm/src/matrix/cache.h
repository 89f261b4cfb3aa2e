#pragma once

#include <array>

namespace qz {

// Keeps what depends only on a symbol's size. An entry is built on first use, so start-up pays
// nothing, and is valid until the next call. Give a cache static storage, which starts as zeros.
template <class Entry, int kSlots>
class Cache {
 public:
  // `key` is positive.
  template <class Build>
  const Entry& get(int key, Build build) {
    const int slot = key % kSlots;
    if (keys_[slot] != key) {
      build(entries_[slot]);
      keys_[slot] = key;
    }
    return entries_[slot];
  }

 private:
  std::array<int, kSlots> keys_;
  std::array<Entry, kSlots> entries_;
};

}  // namespace qz
