/** Sets the bits from `from` to just before `to`, in the row that begins at the byte `row`. */
export function setBits(bits: Buffer, row: number, from: number, to: number): void {
  for (let first = from & ~7; first < to; first += 8) {
    const before = Math.max(0, from - first)
    const after = Math.max(0, first + 8 - to)
    bits[row + (first >> 3)]! |= (0xff >> before) & (0xff << after)
  }
}
