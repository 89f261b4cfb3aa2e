// ISO/IEC 16022, 5.2 and annex B.
#include "writer.h"

#include <algorithm>
#include <string_view>

namespace qz::datamatrix {
namespace {

// Table 2.
constexpr int kPad = 129;
constexpr int kDigitPairs = 130;
constexpr int kFnc1Codeword = 232;
constexpr int kReaderProgramming = 234;
constexpr int kUpperShift = 235;
constexpr int kMacro05 = 236;
constexpr int kEci = 241;
constexpr uint8_t kLatches[] = {230, 239, 238, 240, 231};
constexpr int kUnlatch = 254;
constexpr int kEdifactUnlatch = 31;

// 5.2.4.7: one codeword stands for the header and trailer of an ISO/IEC 15434 envelope.
constexpr std::string_view kMacroHeaders[] = {"[)>\03605\035", "[)>\03606\035"};
constexpr std::string_view kMacroTrailer = "\036\004";

// The library's own can abort, which would give a module that is compiled for size an import.
bool startsWith(std::string_view text, std::string_view part) {
  return text.size() >= part.size() && std::equal(part.begin(), part.end(), text.begin());
}

bool endsWith(std::string_view text, std::string_view part) {
  return text.size() >= part.size() && std::equal(part.rbegin(), part.rend(), text.rbegin());
}

}  // namespace

MatrixMessage Writer::writeHeader(MatrixMessage message) {
  if (message.readerInit) add(kReaderProgramming);
  if (message.interpretation == kGs1) {
    add(kFnc1Codeword);
  } else if (message.hasEci()) {
    add(kEci);
    add(message.interpretation + 1);
  } else if (!message.readerInit) {  // A macro, too, must be the first codeword.
    const std::string_view text(reinterpret_cast<const char*>(message.data.data()),
                                message.data.size());
    for (int macro = 0; macro < 2 && endsWith(text, kMacroTrailer); macro++) {
      const std::string_view header = kMacroHeaders[macro];
      if (!startsWith(text, header)) continue;
      add(kMacro05 + macro);
      message.data = message.data.first(text.size() - kMacroTrailer.size()).subspan(header.size());
    }
  }
  return message;
}

void Writer::write(const MatrixMessage& message, const Segment& segment) {
  if (segment.encodation == Ascii) return writeAscii(message, segment);
  add(kLatches[segment.encodation]);
  if (segment.encodation == Edifact) return writeEdifact(message, segment);
  if (segment.encodation == Base256) return writeBase256(message, segment);
  writeTriplets(message, segment);
}

void Writer::writeAscii(const MatrixMessage& message, const Segment& segment) {
  for (int index = segment.start; index < segment.end; index++) {
    const int character = characterAt(message, index);
    if (index + 1 < segment.end && hasDigitPairAt(message, index)) {
      add(kDigitPairs + (character - '0') * 10 + message.data[++index] - '0');
    } else if (character == kFnc1) {
      add(kFnc1Codeword);
    } else {
      if (character >= 128) add(kUpperShift);
      add(character % 128 + 1);
    }
  }
}

void Writer::writeTriplets(const MatrixMessage& message, const Segment& segment) {
  unsigned triplet = 0;
  int filled = 0;
  const auto addValue = [&](unsigned value) {
    triplet = triplet * 40 + value;
    if (++filled < 3) return;
    add((triplet + 1) >> 8);
    add(triplet + 1);
    triplet = filled = 0;
  };
  for (int index = segment.start; index < segment.end; index++) {
    const Values values = valuesOf(segment.encodation, characterAt(message, index));
    for (int value = 0; value < values.count; value++) addValue(values.packed >> 8 * value & 0xff);
  }
  if (filled > 0) addValue(Shift1);
  if (!segment.implicitEnd) add(kUnlatch);
}

void Writer::writeEdifact(const MatrixMessage& message, const Segment& segment) {
  unsigned recent = 0;
  int waiting = 0;  // Bits.
  const auto addValue = [&](unsigned value) {
    recent = recent << 6 | value;
    waiting += 6;
    if (waiting < 8) return;
    waiting -= 8;
    add(recent >> waiting);
  };
  for (int index = segment.start; index < segment.end; index++) addValue(message.data[index] & 63);
  if (!segment.implicitEnd) addValue(kEdifactUnlatch);
  if (waiting > 0) add(recent << (8 - waiting));
}

void Writer::addRandomised(int byte) {
  add(byte + 149 * (count_ + 1) % 255 + 1);
}

void Writer::writeBase256(const MatrixMessage& message, const Segment& segment) {
  const int length = segment.implicitEnd ? 0 : segment.end - segment.start;
  if (length > kShortField) addRandomised(length / 250 + kShortField);
  addRandomised(length % 250);
  for (int index = segment.start; index < segment.end; index++) addRandomised(message.data[index]);
}

void Writer::pad(int capacity) {
  if (count_ < capacity) add(kPad);
  while (count_ < capacity) {
    const int randomised = kPad + 149 * (count_ + 1) % 253 + 1;
    add(randomised > 254 ? randomised - 254 : randomised);
  }
}

}  // namespace qz::datamatrix
