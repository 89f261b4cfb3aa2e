// Code 128 (ISO/IEC 15417), in the fewest symbol characters.
//
// code128 options: the one code set to use (1 to 3 for A to C, 0 for any); whether invisible
// characters are meant; whether the data has function characters, in which case its second half
// gives the Function at each place of the first. gs1_128 takes an element string with GS for each
// separating FNC1.
#include <algorithm>

#include "input.h"
#include "pattern.h"

namespace qz {
namespace {

constexpr std::array<Pattern, 107> kPatterns = {
    "212222", "222122", "222221", "121223", "121322", "131222", "122213", "122312", "132212",
    "221213", "221312", "231212", "112232", "122132", "122231", "113222", "123122", "123221",
    "223211", "221132", "221231", "213212", "223112", "312131", "311222", "321122", "321221",
    "312212", "322112", "322211", "212123", "212321", "232121", "111323", "131123", "131321",
    "112313", "132113", "132311", "211313", "231113", "231311", "112133", "112331", "132131",
    "113123", "113321", "133121", "313121", "211331", "231131", "213113", "213311", "213131",
    "311123", "311321", "331121", "312113", "312311", "332111", "314111", "221411", "431111",
    "111224", "111422", "121124", "121421", "141122", "141221", "112214", "112412", "122114",
    "122411", "142112", "142211", "241211", "221114", "413111", "241112", "134111", "111242",
    "121142", "121241", "114212", "124112", "124211", "411212", "421112", "421211", "212141",
    "214121", "412121", "111143", "111341", "131141", "114113", "114311", "411113", "411311",
    "113141", "114131", "311141", "411131", "211412", "211214", "211232", "2331112"};

enum Set { A, B, C, kSets };

enum Function { Character, Fnc1, Fnc2, Fnc3, Fnc4 };

constexpr int kFnc3 = 96;
constexpr int kFnc2 = 97;
constexpr int kShift = 98;
constexpr int kFnc1 = 102;
constexpr int kStartA = 103;
constexpr int kStop = 106;
constexpr int kGroupSeparator = 0x1d;
constexpr int kNever = 10000;

// Changes to `set` from another. Within set A or B, the same value is FNC4.
constexpr int codeFor(Set set) {
  return 101 - set;
}

constexpr bool holds(Set set, int character) {
  return set == A ? (character & 0x7f) < 96 : (character & 0x7f) >= 32;
}

// A code set, and whether two FNC4 have latched the upper half of Latin-1.
struct Mode {
  Set set;
  bool upper;
};

// In order of preference among equally short encodings. ASCII needs only the first three.
constexpr Mode kModes[] = {{C, false}, {B, false}, {A, false}, {C, true}, {B, true}, {A, true}};

constexpr int changeCost(Mode from, Mode to) {
  if (from.upper == to.upper) return from.set != to.set;
  if (from.set == C && to.set == C) return kNever;  // Set C has no FNC4.
  return 2 + (from.set != to.set);
}

struct Message {
  Bytes data;
  int onlySet;  // A Set, or kSets for any.
  bool gs1;
  Bytes functions;  // A Function for each character, or empty.

  [[nodiscard]] int functionAt(int index) const {
    if (gs1 && data[index] == kGroupSeparator) return Fnc1;
    return functions.empty() ? +Character : functions[index];
  }

  [[nodiscard]] bool isPair(int index) const {
    return index + 1 < lengthOf(data) && isDigit(data[index]) && isDigit(data[index + 1]) &&
           !functionAt(index + 1);
  }
};

class Writer {
 public:
  Writer(Symbol& symbol, Set start) : symbol_(symbol), mode_{start, false}, sum_(kStartA + start) {
    addPattern(symbol_, kPatterns[sum_]);
  }

  void add(int value) {
    addPattern(symbol_, kPatterns[value]);
    sum_ += value * ++count_;
  }

  void change(Mode to) {
    if (to.set == C) latch(to.upper);
    if (to.set != mode_.set) add(codeFor(mode_.set = to.set));
    latch(to.upper);
  }

  void addCharacter(int character) {
    if ((character > 0x7f) != mode_.upper) add(codeFor(mode_.set));
    if (!holds(mode_.set, character)) add(kShift);
    const int ascii = character & 0x7f;
    add(ascii < 32 ? ascii + 64 : ascii - 32);
  }

  void addFunction(int function) {
    constexpr int kValues[] = {kFnc1, kFnc2, kFnc3};
    add(function == Fnc4 ? codeFor(mode_.set) : kValues[function - Fnc1]);
  }

  void finish() {
    addPattern(symbol_, kPatterns[sum_ % 103]);
    addPattern(symbol_, kPatterns[kStop]);
  }

 private:
  void latch(bool upper) {
    if (upper == mode_.upper) return;
    add(codeFor(mode_.set));
    add(codeFor(mode_.set));
    mode_.upper = upper;
  }

  Symbol& symbol_;
  Mode mode_;
  int sum_;
  int count_ = 0;
};

// Finds the shortest encoding by dynamic programming, from the end of the data backwards.
template <int kModeCount>
class Plan {
 public:
  explicit Plan(const Message& message)
      : message_(message),
        hasFnc4_(std::find(message.functions.begin(), message.functions.end(), Fnc4) !=
                 message.functions.end()) {
    const int length = lengthOf(message.data);
    shortest_[length].fill(0);
    staying_[length].fill(0);
    for (int index = length - 1; index >= 0; --index) {
#pragma clang loop unroll(full)
      for (int mode = 0; mode < kModeCount; ++mode) staying_[index][mode] = costIn(mode, index);
#pragma clang loop unroll(full)
      for (int mode = 0; mode < kModeCount; ++mode) shortest_[index][mode] = costFrom(mode, index);
    }
  }

  void write(Symbol& symbol) const {
    int mode = 0;
    for (int start = 1; start < kSets; ++start) {
      if (startCost(start) < startCost(mode)) mode = start;
    }
    Writer writer(symbol, kModes[mode].set);
    if (message_.gs1) writer.add(kFnc1);
    const Bytes data = message_.data;
    for (int index = 0; index < lengthOf(data); ++index) {
      const bool followsFnc4 = hasFnc4_ && index > 0 && message_.functionAt(index - 1) == Fnc4;
      if (!followsFnc4 && staying_[index][mode] != shortest_[index][mode]) {
        mode = bestChange(mode, index);
        writer.change(kModes[mode]);
      }
      if (const int function = message_.functionAt(index)) {
        writer.addFunction(function);
      } else if (kModes[mode].set == C) {
        writer.add((data[index] - '0') * 10 + data[index + 1] - '0');
        ++index;
      } else {
        writer.addCharacter(data[index]);
      }
    }
    writer.finish();
  }

 private:
  [[nodiscard]] int startCost(int mode) const {
    const bool allowed = message_.onlySet == kSets || message_.onlySet == kModes[mode].set;
    return allowed ? shortest_[0][mode] : kNever;
  }

  // Symbol characters for the data from `index` on, if its first character is encoded in `mode`.
  [[nodiscard]] int costIn(int mode, int index) const {
    const auto [set, upper] = kModes[mode];
    if (message_.onlySet != kSets && message_.onlySet != set) return kNever;
    // FNC4 acts on the characters of sets A and B, and no change of set comes between them.
    if (set == C && hasFnc4_) return kNever;
    if (const int function = message_.functionAt(index)) {
      if (set == C && function != Fnc1) return kNever;
      return 1 + (function == Fnc4 ? staying_ : shortest_)[index + 1][mode];
    }
    if (set == C) return message_.isPair(index) ? 1 + shortest_[index + 2][mode] : kNever;
    const int character = message_.data[index];
    return 1 + ((character > 0x7f) != upper) + !holds(set, character) + shortest_[index + 1][mode];
  }

  [[nodiscard]] int costVia(int from, int to, int index) const {
    return changeCost(kModes[from], kModes[to]) + staying_[index][to];
  }

  [[nodiscard]] int costFrom(int from, int index) const {
    int least = kNever;
#pragma clang loop unroll(full)
    for (int to = 0; to < kModeCount; ++to) least = std::min(least, costVia(from, to, index));
    return least;
  }

  [[nodiscard]] int bestChange(int from, int index) const {
    int to = 0;
    while (costVia(from, to, index) != shortest_[index][from]) ++to;
    return to;
  }

  using Costs = std::array<std::array<int, kModeCount>, kMaxLinearInput + 1>;

  const Message& message_;
  const bool hasFnc4_;
  Costs staying_;
  Costs shortest_;
};

bool hasUpperHalf(Bytes data) {
  return std::any_of(data.begin(), data.end(), [](uint8_t character) { return character > 0x7f; });
}

Outcome checkSet(const Message& message, Set set) {
  const Bytes data = message.data;
  int digits = 0;
  for (int index = 0; index < lengthOf(data); ++index) {
    if (const int function = message.functionAt(index)) {
      if (set == C && function != Fnc1) return badValue(index);
      if (digits % 2) break;
    } else if (set == C ? !isDigit(data[index]) : !holds(set, data[index])) {
      return badValue(index);
    } else {
      digits += set == C;
    }
  }
  return digits % 2 ? badLength(digits) : Outcome{};
}

// The upper half of Latin-1 is written with FNC4, which one of the caller's own would undo.
Outcome checkFunctions(const Message& message) {
  const auto& [data, onlySet, gs1, functions] = message;
  for (int index = 0; index < lengthOf(functions); ++index) {
    if (functions[index] > Fnc4) return badValue(index);
    if (functions[index] == Fnc4 && hasUpperHalf(data)) return badValue(index);
  }
  return {};
}

void draw(const Message& message, Symbol& symbol) {
  if (hasUpperHalf(message.data)) {
    Plan<2 * kSets>(message).write(symbol);
  } else {
    Plan<kSets>(message).write(symbol);
  }
}

Outcome encode(const Request& request, Symbol& symbol) {
  const auto [option, invisible, hasFunctions, unused] = request.options;
  const Set onlySet = option >= 1 && option <= kSets ? static_cast<Set>(option - 1) : kSets;
  const size_t half = hasFunctions ? request.data.size() / 2 : 0;
  const Bytes data = hasFunctions ? request.data.first(half) : request.data;
  const Message message{data, onlySet, false, request.data.last(half)};
  Outcome outcome = checkText(data, 0xff, invisible);
  if (!outcome.failed()) outcome = checkFunctions(message);
  if (!outcome.failed() && onlySet != kSets) outcome = checkSet(message, onlySet);
  if (outcome.failed()) return outcome;
  draw(message, symbol);
  addText(symbol, data);
  return {};
}

Outcome encodeGs1(const Request& request, Symbol& symbol) {
  const Outcome outcome = checkText(request.data, 0x7f, true);
  if (!outcome.failed()) draw({request.data, kSets, true, {}}, symbol);
  return outcome;
}

}  // namespace
}  // namespace qz

QZ_ENCODER(code128, qz::encode)
QZ_ENCODER(gs1_128, qz::encodeGs1)
