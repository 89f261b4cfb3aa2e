/** A small seeded generator (mulberry32), so that random tests see the same values every run. */
export function seeded(seed: number) {
  let state = seed >>> 0
  const next = () => {
    state = (state + 0x6d2b79f5) >>> 0
    let mixed = Math.imul(state ^ (state >>> 15), state | 1)
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61)
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32
  }
  const int = (least: number, most: number) => least + Math.floor(next() * (most - least + 1))
  const pick = <Item>(items: readonly Item[]) => items[int(0, items.length - 1)]
  const string = (alphabet: string, length: number) => {
    const characters = [...alphabet]
    return Array.from({ length }, () => pick(characters)).join('')
  }
  return { int, pick, string, digits: (length: number) => string('0123456789', length) }
}
